/** The stopping test of the complex black boxes, with the modulus in place of |re| + |im|. */
import { doubles, uninitialised, withScratch } from "../kernels/memory.js";
import { modulus } from "../sparse/arithmetic.js";
import type { Coordinates } from "../sparse/coordinates.js";
import { solveSystem, type LinearSystem, type Solution } from "./drive.js";
import type { Settings } from "./settings.js";
import type { Vector } from "./vector-operations.js";

function vectorNorm(x: Vector): number {
  let largest = 0;
  for (let i = 0; 2 * i < x.length; i++) largest = Math.max(largest, modulus(2, x, i));
  return largest;
}

function matrixNorm({ n, count, rows, values }: Coordinates): number {
  return withScratch(() => {
    const sums = doubles(n);
    for (let k = 0; k < count; k++) sums[rows[k] - 1] += modulus(2, values, k);
    return sums.reduce((most, sum) => Math.max(most, sum));
  });
}

/**
 * Solves a complex system so that the backward test in the infinity norm holds in either magnitude.
 * They differ by at most √2, so half the tolerance in |re| + |im| is enough for the modulus; the
 * solve goes on to that only if it has to.
 */
export function solveInBothMagnitudes(
  settings: Settings,
  system: LinearSystem,
  matrix: Coordinates,
  b: Vector,
  x: Vector,
): Solution {
  const { tolerance, maxIterations } = settings;
  const residual = uninitialised(x.length);
  const first = solveSystem(settings, system, b, x, residual);
  if (first.outcome !== "converged" || first.lhs <= first.rhs / 2) return first;
  const bound = tolerance * vectorNorm(b) + tolerance * matrixNorm(matrix) * vectorNorm(x);
  if (vectorNorm(residual) <= bound) return first;

  const rest = { tolerance: tolerance / 2, maxIterations: maxIterations - first.iterations };
  const second = solveSystem({ ...settings, ...rest }, system, b, x);
  return { ...second, iterations: first.iterations + second.iterations };
}
