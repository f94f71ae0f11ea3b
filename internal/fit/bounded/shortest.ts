/** The shortest of the solutions of a rank-deficient bounded problem. */
import { gemv, norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { doubles, withScratch } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { BoundedSearch, type BoundedStatus, type Bounds } from "./active-set.js";
import { basisOf, project } from "./projection.js";
import { RotatedSystem } from "./rotated-system.js";

/** The least damping, relative to a column's length, that stands clear of its rounding errors. */
const LEAST_DAMPING = 1e-13;
/** A relative damping whose square does so too, as it must to pull a variable off its bound. */
const FIRM_DAMPING = 1e-5;

/** The equations D y = 0 and A y = A x, for the columns in `moving`. */
function dampedSystem(
  { equations, lengths, height }: RotatedSystem,
  moving: readonly number[],
  x: Float64Array,
  delta: number,
): RotatedSystem {
  const n = moving.length;
  const damped = Block.zeros(n + 2, n + height);
  moving.forEach((j, k) => damped.set(k, k, Math.max(delta, LEAST_DAMPING * lengths[j])));
  for (let i = 0; i < height; i++) {
    for (let k = 0; k < n; k++) damped.set(k, n + i, equations.get(moving[k], i));
    damped.set(n, n + i, kernels().dot(n, damped.at(0, n + i), x.byteOffset));
  }
  return new RotatedSystem(damped);
}

/**
 * Shortens x into y by projection, and says whether A y is as near A x as damping would leave it.
 */
function projects(
  { equations, lengths, height, n }: RotatedSystem,
  moving: readonly number[],
  bounds: Bounds,
  x: Float64Array,
  y: Float64Array,
  delta: number,
): boolean {
  const load = (columns: Block): void => {
    for (let i = 0; i < height; i++) {
      moving.forEach((j, k) => columns.set(k, i, equations.get(j, i)));
    }
  };
  const longest = lengths[moving[0]];
  const basis = basisOf(moving.length, height, load, Math.max(delta, LEAST_DAMPING * longest));
  if (!project(basis, bounds, x, y)) return false;

  const [change, drift] = [doubles(n), doubles(height)];
  moving.forEach((j, k) => (change[j] = y[k] - x[k]));
  gemv("T", 1, equations.part(0, 0, n, height), change.byteOffset, 0, drift.byteOffset);
  const terms = moving.reduce((sum, j, k) => sum + lengths[j] * Math.abs(x[k]), 0);
  const allowed = delta * norm2(y.length, y.byteOffset) + LEAST_DAMPING * terms;
  return norm2(height, drift.byteOffset) <= allowed;
}

/**
 * All solutions have the same A x, so this replaces a solution x by the shortest y that keeps it.
 * Singular values below delta, `tolerance` times the length of the shortest column, count as zero.
 * If rounding defeats the projection, y minimises |A (y - x)|^2 + delta^2 |y|^2 instead, after a
 * pass with firmer damping has found which bounds to leave. Damping the original problem would
 * magnify rounding errors by |r| / delta^2.
 */
export function shorten(
  system: RotatedSystem,
  { lower, upper }: Bounds,
  x: Float64Array,
  tolerance: number,
): BoundedStatus {
  const moving = [...x.keys()].filter((j) => lower[j] < upper[j] && system.lengths[j] > 0);
  if (moving.length === 0) return "optimal";
  // With the longest columns first, the errors of a QR factorization stay small beside each.
  moving.sort((j, k) => system.lengths[k] - system.lengths[j]);
  const select = (values: Float64Array): Float64Array => {
    const selected = doubles(moving.length);
    moving.forEach((j, k) => (selected[k] = values[j]));
    return selected;
  };
  const lengths = select(system.lengths);
  const bounds = { lower: select(lower), upper: select(upper) };
  const solution = select(x);
  const y = doubles(moving.length);
  const minimise = (delta: number): BoundedStatus =>
    withScratch(() => {
      const damped = dampedSystem(system, moving, solution, delta);
      return new BoundedSearch(damped, bounds, y, 0).minimise();
    });

  const delta = tolerance * lengths[moving.length - 1];
  let status: BoundedStatus = "optimal";
  if (!withScratch(() => projects(system, moving, bounds, solution, y, delta))) {
    y.set(solution);
    status = minimise(FIRM_DAMPING * lengths[0]);
    if (status === "optimal") status = minimise(delta);
  }
  moving.forEach((j, k) => (x[j] = y[k]));
  return status;
}
