/** Stage 3 of Barrodale and Phillips (1975): the simplex method on the dual problem. */
import { gemv, norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { doubles } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import { indexOfLargest, type Reference } from "./reference.js";

interface Ascent {
  /** "approximate" means within the relative error allowed. */
  readonly status: "optimal" | "approximate" | "stalled";
  readonly exchanges: number;
  /** y, then the level h of the reference's residuals. */
  readonly solution: Block;
  /** Whether every residual is zero to within the tolerance. */
  readonly exact: boolean;
}

/**
 * Exchanges equations until no residual exceeds the level by more than `tolerance` and rounding, or
 * by more than `relativeError` times the level. The level never falls, and never passes the
 * optimum.
 */
export function ascend(
  equations: Block,
  b: Float64Array,
  reference: Reference,
  tolerance: number,
  relativeError: number,
): Ascent {
  const { rows: rank, cols: m } = equations;
  const solution = Block.zeros(rank + 1, 1);
  const correction = Block.zeros(rank + 1, 1);
  const residuals = doubles(m);
  const limit = 1000 + 20 * m + 200 * rank;
  const { axpy, dot } = kernels();
  const defect = (i: number): number => b[i] - dot(rank, equations.at(0, i), solution.at(0, 0));

  for (let exchanges = 0; ; exchanges++) {
    // One step of refinement makes up for the errors that gather in the updated factors.
    reference.level((i) => b[i], solution);
    reference.level(defect, correction);
    axpy(rank, 1, correction.at(0, 0), solution.at(0, 0));
    const level = (solution.data[rank] = correction.data[rank]);
    residuals.set(b);
    gemv("T", -1, equations, solution.at(0, 0), 1, residuals.byteOffset);

    const equation = indexOfLargest(residuals);
    const largest = Math.abs(residuals[equation]);
    const terms = norm2(rank, equations.at(0, equation)) * norm2(rank, solution.at(0, 0));
    const margin = tolerance + 4 * UNIT_ROUNDOFF * (Math.abs(b[equation]) + terms + level);
    let status: Ascent["status"] | undefined;
    if (largest <= level + margin) status = "optimal";
    else if (largest < level + relativeError * level) status = "approximate";
    else if (exchanges === limit || !Number.isFinite(level)) status = "stalled";
    if (status) return { status, exchanges, solution, exact: level <= margin };
    reference.exchange({ equation, sign: Math.sign(residuals[equation]) });
  }
}
