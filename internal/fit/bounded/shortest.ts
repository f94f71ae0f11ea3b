/** The shortest of the solutions of a rank-deficient bounded problem. */
import { Block } from "../../kernels/block.js";
import { kernels } from "../../kernels/module.js";
import { BoundedSearch, type BoundedStatus, type Bounds } from "./active-set.js";
import { RotatedSystem } from "./rotated-system.js";

/** The least damping, relative to a column's length, that stands clear of its rounding errors. */
const LEAST_DAMPING = 1e-13;

/**
 * All solutions have the same A x, so this replaces a solution x by the minimiser of
 * |A (y - x)|^2 + delta^2 |y|^2, where delta is `tolerance` times the length of the shortest column.
 * Damping the original problem instead would magnify rounding errors by |r| / delta^2.
 */
export function shorten(
  system: RotatedSystem,
  bounds: Bounds,
  x: Float64Array,
  tolerance: number,
): BoundedStatus {
  const { equations, lengths, height } = system;
  const { lower, upper } = bounds;
  const moving: number[] = [];
  for (let j = 0; j < system.n; j++) if (lower[j] < upper[j] && lengths[j] > 0) moving.push(j);
  const n = moving.length;
  if (n === 0) return "optimal";
  const delta = tolerance * moving.reduce((least, j) => Math.min(least, lengths[j]), Infinity);

  const damped = Block.zeros(n + 2, n + height);
  const y = Block.zeros(n, 1).column(0);
  moving.forEach((j, k) => {
    y[k] = x[j];
    damped.set(k, k, Math.max(delta, LEAST_DAMPING * lengths[j]));
  });
  for (let i = 0; i < height; i++) {
    for (let k = 0; k < n; k++) damped.set(k, n + i, equations.get(moving[k], i));
    damped.set(n, n + i, kernels().dot(n, damped.at(0, n + i), y.byteOffset));
  }
  const own = {
    lower: Float64Array.from(moving, (j) => lower[j]),
    upper: Float64Array.from(moving, (j) => upper[j]),
  };
  const status = new BoundedSearch(new RotatedSystem(damped), own, y, 0).minimise();
  moving.forEach((j, k) => (x[j] = y[k]));
  return status;
}
