/** Checks a Jacobian against differences of the residuals. */
import { gemv } from "../../kernels/blas.js";
import { addressOf, doubles, resident, withScratch } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { jitter } from "../jitter.js";
import { addMultiple, difference, typicalSize } from "./differences.js";
import type { Point, Residuals } from "./point.js";
import { combine } from "./small.js";

/** The error that is accepted in an element, relative to the largest of its column. */
const AGREEMENT = 1e-4;
/** The relative interval for all the variables at once. */
const JOINT_INTERVAL = 1e-6;
/** Runs of intervals for one variable. The long ones, for a noisy f, are a last resort. */
const INTERVALS = [
  [1e-5, 1e-7, 1e-9, 1e-11, 1e-13],
  [1e-2, 1e-3, 1e-5],
];
/** A disagreement counts if it is this many times the uncertainty in the differences. */
const BEYOND_DOUBT = 10;

/** The largest magnitude; infinite if any is NaN. */
function largest(v: Float64Array): number {
  const magnitude = kernels().maxAbs(v.length, addressOf(v));
  return Number.isNaN(magnitude) ? Infinity : magnitude;
}

function distance(u: Float64Array, v: Float64Array): number {
  return withScratch(() => {
    const gap = resident(u);
    addMultiple(-1, v, gap);
    return largest(gap);
  });
}

/** Whether f(x + p) - f(x - p) = 2 J p, to within a small part of the least column's share. */
function directionAgrees(sample: Residuals, point: Point, sizes: Float64Array): boolean {
  const { x, f, jacobian } = point;
  // Irregular weights keep errors in two columns from cancelling.
  const p = sizes.map((size, j) => JOINT_INTERVAL * size * jitter(j));
  const [ahead, behind] = [combine(x, 1, p), combine(x, -1, p)];
  const span = resident(combine(ahead, -1, behind));
  const [reached, predicted] = [doubles(f.length), doubles(f.length)];
  sample(ahead, reached);
  sample(behind, predicted);
  gemv("N", 1, jacobian, addressOf(span), 1, addressOf(predicted));
  const error = distance(reached, predicted);
  return span.every((h, j) => error <= AGREEMENT * h * largest(jacobian.column(j)));
}

/** Those that are finite of the forward, backward and central quotients for variable j. */
function quotients(sample: Residuals, point: Point, j: number, h: number): Float64Array[] {
  const m = point.f.length;
  const central = doubles(m);
  const sides = [h, -h].map((step) => {
    const side = doubles(m);
    kernels().scale(m, 1 / difference(sample, point, j, step, side), addressOf(side));
    addMultiple(0.5, side, central);
    return side;
  });
  return [...sides, central].filter((quotient) => largest(quotient) < Infinity);
}

/**
 * A column is right if any quotient matches it, even a one-sided one, as at a kink. Otherwise it is
 * wrong if the two successive quotients that agree best are much nearer to each other than to it.
 * So neither noise in f nor a vanishing derivative is taken for a mistake.
 */
function columnIsWrong(sample: Residuals, point: Point, j: number, size: number): boolean {
  const column = point.jacobian.column(j);
  const accepted = AGREEMENT * largest(column);
  const rounding = 10 * Number.EPSILON * point.termSize();
  let best = { uncertainty: Infinity, error: 0 };
  for (const run of INTERVALS) {
    let longer: Float64Array | undefined;
    for (const interval of run) {
      const h = interval * size;
      const found = quotients(sample, point, j, h);
      const short = run === INTERVALS[0];
      // Over a long interval, the error of a one-sided quotient could mask a mistake.
      const trusted = short ? found : found.slice(-1);
      if (trusted.some((quotient) => distance(quotient, column) <= accepted)) return false;
      const quotient = found.at(-1);
      if (!quotient) continue;
      const vanishes = found.every((each) => largest(each) === 0);
      // A change that is lost in the rounding of f says nothing.
      if (vanishes && (longer ? largest(longer) > 0 : short)) break;
      const uncertainty = longer ? distance(quotient, longer) + rounding / h : Infinity;
      if (uncertainty < best.uncertainty) best = { uncertainty, error: distance(quotient, column) };
      longer = quotient;
    }
  }
  return best.error > BEYOND_DOUBT * best.uncertainty;
}

/**
 * The first variable whose column of the Jacobian at `point` is wrong, or `undefined`. One
 * directional difference clears most correct Jacobians.
 */
export function wrongColumn(sample: Residuals, point: Point): number | undefined {
  const termSize = point.termSize();
  const sizes = point.x.map((x, j) => typicalSize(x, point.columnNorms[j], termSize));
  if (withScratch(() => directionAgrees(sample, point, sizes))) return undefined;
  const j = sizes.findIndex((size, k) => withScratch(() => columnIsWrong(sample, point, k, size)));
  return j < 0 ? undefined : j;
}
