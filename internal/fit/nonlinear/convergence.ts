/** When a minimization has succeeded. */
import type { LinearModel } from "./linear-model.js";
import type { Point } from "./point.js";
import { length } from "./small.js";

const EPSILON = Number.EPSILON;
const CUBE_ROOT_EPSILON = 6.0554544523933395e-6;

/** The last step: its Euclidean length, and the decrease in F. */
export interface Progress {
  readonly distance: number;
  readonly decrease: number;
}

/** Gill and Murray's test, as the manual gives it: (B1, B2 and B3) or B4 or B5. */
export function criterionHolds(
  point: Point,
  last: Progress | undefined,
  accuracy: number,
): boolean {
  const value = point.sumOfSquares;
  const slope = length(point.gradient);
  if (value < EPSILON * EPSILON || slope < Math.sqrt(EPSILON * Math.sqrt(value))) return true;
  const tolerance = accuracy + EPSILON;
  return (
    last !== undefined &&
    last.distance < tolerance * (1 + length(point.x)) &&
    Math.abs(last.decrease) < tolerance * tolerance * (1 + value) &&
    slope < CUBE_ROOT_EPSILON * (1 + value)
  );
}

/**
 * Whether another step would be pointless. The manual's test has absolute terms, which a problem in
 * small units passes anywhere; this one is free of units.
 */
export function hasSettled(
  point: Point,
  model: LinearModel,
  first: number,
  accuracy: number,
): boolean {
  const { gaussNewton } = model;
  return (
    length(gaussNewton, point.columnNorms) <= accuracy * length(point.x, point.columnNorms) ||
    point.sumOfSquares <= EPSILON * EPSILON * Math.min(1, first)
  );
}

/** Whether f is orthogonal to every column of J, as nearly as a search on F's values can make it. */
export function isStationary(point: Point): boolean {
  const bound = 2e3 * Math.sqrt(point.noise());
  return point.columnNorms.every((norm, j) => Math.abs(point.gradient[j]) <= bound * norm);
}
