/**
 * The tests that a point has to pass before it is called a solution. They use the constraints' own
 * data, not the factors, and allow nothing for the ill conditioning of the working set.
 */
import { addressOf } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { equilibrate } from "./equilibrate.js";
import type { Iterate } from "./iterate.js";
import { AT_LOWER, AT_UPPER, EQUALITY, INACTIVE, TEMPORARY } from "./problem.js";

/** The share of the terms of g that the multipliers may leave unexplained. */
const IMBALANCE = 1e-8;
/** Rounding may excuse this multiple of the caller's tolerance, or this share of the data. */
const EXCUSED_MULTIPLE = 100;
const EXCUSED_SHARE = 1e-12;

/**
 * Whether g = W'lambda, where a multiplier of the wrong sign counts as zero. It fails when the rows
 * are so nearly dependent that g is lost in the cancellation of their multipliers.
 */
export function isBalanced(iterate: Iterate, multipliers: Float64Array): boolean {
  const { constraints, gradient, magnitudes, set } = iterate;
  const { n, normals, states, units } = constraints;
  const weight = (j: number): number =>
    states[j] === EQUALITY || states[j] === (multipliers[j] > 0 ? AT_LOWER : AT_UPPER)
      ? multipliers[j]
      : 0;
  const residual = gradient.map((slope, j) => slope - weight(j));
  // A residual can vanish by luck in the rounding of large terms, so that rounding counts too.
  const rounding = new Float64Array(n);
  for (const j of set.rows) {
    const lambda = weight(j);
    for (let k = 0; k < n; k++) {
      const term = lambda * normals.get(k, j - n);
      residual[k] -= term;
      rounding[k] = Math.max(rounding[k], UNIT_ROUNDOFF * Math.abs(term));
    }
  }
  const errors = residual.map((error, k) => Math.max(Math.abs(error), rounding[k]));
  const isNegligible = (): boolean => {
    const size = magnitudes.reduce((most, terms, j) => Math.max(most, terms * units[j]), 0);
    return !errors.some((error, j) => error * units[j] > IMBALANCE * size);
  };
  if (isNegligible()) return true;
  // A variable in very small units is no sign of ill conditioning.
  equilibrate(constraints);
  return isNegligible();
}

/** The member of the working set whose multiplier weighs most. */
export function heaviest({ constraints }: Iterate, multipliers: Float64Array): number {
  const weight = (j: number): number => Math.abs(multipliers[j]) * constraints.sizes[j];
  return multipliers.reduce((best, _, j) => (weight(j) > weight(best) ? j : best), 0);
}

/**
 * A constraint that is violated, or that is in the working set but off its bound, by far more than
 * `tolerance`. The method overlooks that when x is too large for Ax to be computed any better, but
 * it can be excused only if the data themselves call for so large an x.
 */
export function strayConstraint(iterate: Iterate, tolerance: number): number | undefined {
  const { constraints, objective } = iterate;
  const { n, count, states, values, lower, upper, sizes } = constraints;
  const isHeld = (j: number): boolean => states[j] > INACTIVE && states[j] !== TEMPORARY;
  let natural = objective.naturalSize();
  for (let j = 0; j < count; j++) {
    if (isHeld(j)) natural = Math.max(natural, Math.abs(constraints.boundOf(j)) / sizes[j]);
  }
  natural = Math.min(natural, kernels().maxAbs(n, addressOf(values)));
  for (let j = 0; j < count; j++) {
    const error = isHeld(j)
      ? Math.abs(values[j] - constraints.boundOf(j))
      : Math.max(lower[j] - values[j], values[j] - upper[j]);
    const data = Math.max(natural * sizes[j], Math.abs(values[j]));
    if (error > Math.max(EXCUSED_MULTIPLE * tolerance, EXCUSED_SHARE * data)) return j;
  }
  return undefined;
}
