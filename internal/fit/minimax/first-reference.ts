/** Stages 1 and 2 of Barrodale and Phillips (1975), which find a reference to start from. */
import { swapColumns, upperTriangle } from "../../dense/dense.js";
import { gemv } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { doubles, resident, withScratch, type Address } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { UpdatedQr } from "../updated-qr.js";
import type { Coordinates } from "./coordinates.js";
import { indexOfLargest, type Member } from "./reference.js";

/**
 * An equation is taken only if the square of its distance from those already taken is at least this
 * share of the largest, so that the reference is well conditioned.
 */
const PIVOT_SHARE = 1e-3;

/** The equation of largest residual among those that are far enough from the ones taken. */
function nextEquation(residuals: Float64Array, squaredDistances: Float64Array): number {
  const least = PIVOT_SHARE * squaredDistances[indexOfLargest(squaredDistances)];
  let best = 0;
  let largest = -1;
  for (let i = 0; i < residuals.length; i++) {
    if (squaredDistances[i] < least || Math.abs(residuals[i]) <= largest) continue;
    best = i;
    largest = Math.abs(residuals[i]);
  }
  return best;
}

/**
 * Eliminates the unknown with the largest coefficient in an equation. The columns of `directions`,
 * from k on, stand for the unknowns that are left; the pivot's becomes column k, and the rest are
 * combined with it so that they leave the equation alone.
 */
function eliminate(
  directions: Block,
  k: number,
  equation: Address,
  coefficients: Float64Array,
): void {
  const { rows: rank } = directions;
  const left = coefficients.subarray(0, rank - k);
  gemv("T", 1, directions.part(0, k, rank, rank - k), equation, 0, left.byteOffset);
  const place = indexOfLargest(left);
  const pivot = left[place];
  swapColumns(directions, k, k + place);
  left[place] = left[0];
  for (let j = 1; j < left.length; j++) {
    kernels().axpy(rank, -left[j] / pivot, directions.at(0, k), directions.at(0, k + j));
  }
}

/** Stage 1: satisfies one more equation for each unit of rank, and returns them. */
function interpolate({ equations, r }: Coordinates, b: Float64Array, taken: UpdatedQr): number[] {
  const { rows: rank, cols: m } = equations;
  const { axpy, dot } = kernels();
  const directions = upperTriangle(r);
  const residuals = resident(b);
  const rates = doubles(m);
  const squaredDistances = doubles(m);
  for (let i = 0; i < m; i++) {
    squaredDistances[i] = dot(rank, equations.at(0, i), equations.at(0, i));
  }
  const chosen: number[] = [];
  for (let k = 0; k < rank; k++) {
    const next = nextEquation(residuals, squaredDistances);
    chosen.push(next);
    eliminate(directions, k, equations.at(0, next), rates);
    gemv("T", 1, equations, directions.at(0, k), 0, rates.byteOffset);
    axpy(m, -residuals[next] / rates[next], rates.byteOffset, residuals.byteOffset);

    taken.append(equations.at(0, next));
    gemv("T", 1, equations, taken.q.at(0, k), 0, rates.byteOffset);
    for (let i = 0; i < m; i++) squaredDistances[i] -= rates[i] * rates[i];
  }
  return chosen;
}

/**
 * Stage 2 adds the equation of largest residual, and gives the members the signs of the combination
 * of them that vanishes. If the fit is exact, one equation may be taken with both signs.
 */
export function firstReference(coordinates: Coordinates, b: Float64Array): Member[] {
  return withScratch(() => {
    const { equations } = coordinates;
    const rank = equations.rows;
    const taken = new UpdatedQr(rank);
    const chosen = interpolate(coordinates, b, taken);

    // Elimination is good enough to choose by, but the signs need accurate residuals.
    const y = Block.zeros(rank, 1);
    taken.meet(
      Block.from(
        rank,
        1,
        Float64Array.from(chosen, (i) => b[i]),
        rank,
      ),
      y,
    );
    const residuals = resident(b);
    gemv("T", -1, equations, y.at(0, 0), 1, residuals.byteOffset);

    const last = indexOfLargest(residuals);
    const sign = residuals[last] < 0 ? -1 : 1;
    const shares = Block.zeros(rank, 1);
    taken.resolve(equations.part(0, last, rank, 1), shares);
    const members = chosen.map((equation, k) => ({
      equation,
      sign: shares.data[k] > 0 ? -sign : sign,
    }));
    return [...members, { equation: last, sign }];
  });
}
