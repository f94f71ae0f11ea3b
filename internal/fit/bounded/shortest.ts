/** The shortest of the solutions of a rank-deficient bounded problem. */
import { Block } from "../../kernels/block.js";
import { doubles, resident, withScratch } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { BoundedSearch, type BoundedStatus, type Bounds } from "./active-set.js";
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
 * All solutions have the same A x, so this replaces a solution x by the minimiser of |A (y - x)|^2
 * + delta^2 |y|^2, where delta is `tolerance` times the length of the shortest column. Damping the
 * original problem instead would magnify rounding errors by |r| / delta^2. A first pass with firmer
 * damping finds which bounds to leave.
 */
export function shorten(
  system: RotatedSystem,
  { lower, upper }: Bounds,
  x: Float64Array,
  tolerance: number,
): BoundedStatus {
  const moving = [...x.keys()].filter((j) => lower[j] < upper[j] && system.lengths[j] > 0);
  if (moving.length === 0) return "optimal";
  const select = (values: Float64Array): Float64Array => {
    const selected = doubles(moving.length);
    moving.forEach((j, k) => (selected[k] = values[j]));
    return selected;
  };
  const lengths = select(system.lengths).sort();
  const bounds = { lower: select(lower), upper: select(upper) };
  const solution = select(x);
  const y = resident(solution);
  const minimise = (delta: number): BoundedStatus =>
    withScratch(() => {
      const damped = dampedSystem(system, moving, solution, delta);
      return new BoundedSearch(damped, bounds, y, 0).minimise();
    });

  let status = minimise(FIRM_DAMPING * lengths[moving.length - 1]);
  if (status === "optimal") status = minimise(tolerance * lengths[0]);
  moving.forEach((j, k) => (x[j] = y[k]));
  return status;
}
