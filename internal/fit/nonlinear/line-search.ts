/** A safeguarded search for the minimum of phi(alpha) = F(x + alpha p), with or without slopes. */
import type { Objective } from "./objective.js";
import type { Point } from "./point.js";
import { combine, inner } from "./small.js";

/** The part of the decrease that the first slope promises which a step must achieve. */
export const SUFFICIENT = 1e-4;
/** Beyond this accuracy in the slope, a search gains nothing that the next step would not. */
const FINEST = 1e-3;
const MOST_TRIALS = 12;

/** The point x + alpha p. */
export interface Step {
  readonly alpha: number;
  readonly point: Point;
}

interface Sample {
  readonly alpha: number;
  readonly value: number;
  /** NaN where it is not known. */
  readonly slope: number;
}

/** The slope at `alpha` of the parabola that has the value and slope of `base`, and passes through it. */
function parabolaSlope(base: Sample, alpha: number, value: number): number {
  return (2 * (value - base.value)) / (alpha - base.alpha) - base.slope;
}

/**
 * The minimizer of the cubic through two samples, as a fraction of the way from the first to the
 * second (Nocedal and Wright, 2006, equation 3.59). NaN if there is none.
 */
function cubicMinimum(from: Sample, to: Sample): number {
  const width = to.alpha - from.alpha;
  const first = Math.abs(from.slope * width);
  const [a, b] = [(from.slope * width) / first, (to.slope * width) / first];
  const d1 = a + b - (3 * (to.value - from.value)) / first;
  const d2 = Math.sqrt(d1 * d1 - a * b);
  return 1 - (b + d2 - d1) / (b - a + 2 * d2);
}

const clamp = (value: number, low: number, high: number, otherwise: number): number =>
  Number.isNaN(value) ? otherwise : Math.min(Math.max(value, low), high);

/** The next step: inside the bracket that `far` closes, or else onward from `previous` and `best`. */
function nextAlpha(previous: Sample, best: Sample, far: Sample | undefined): number {
  if (far)
    return best.alpha + (far.alpha - best.alpha) * clamp(cubicMinimum(best, far), 0.02, 0.9, 0.2);
  const fraction = cubicMinimum(previous, best);
  return (
    previous.alpha +
    (best.alpha - previous.alpha) * clamp(fraction > 1 ? fraction : NaN, 1.01, 4, 4)
  );
}

/**
 * Searches along `p` from `origin`, beginning with the trial `first`, for a sufficient decrease and
 * a slope reduced to `accuracy` times its first value. Steps stay between `shortest` and `longest`.
 * Returns the best step with a sufficient decrease, if there was one.
 */
export function lineSearch(
  objective: Objective,
  origin: Point,
  p: Float64Array,
  first: Step,
  limits: { readonly accuracy: number; readonly shortest: number; readonly longest: number },
): Step | undefined {
  const start: Sample = { alpha: 0, value: origin.sumOfSquares, slope: inner(origin.gradient, p) };
  const flat = -Math.max(limits.accuracy, FINEST) * start.slope;
  let [previous, best] = [start, start];
  let far: Sample | undefined;
  let found: Step | undefined;
  for (let trial = first, trials = 1; ; trials++) {
    const { alpha, point } = trial;
    const value = point.sumOfSquares;
    const slope = point.differentiated
      ? inner(point.gradient, p)
      : parabolaSlope(best, alpha, value);
    const sample = { alpha, value, slope };
    if (value < best.value && value <= start.value + SUFFICIENT * alpha * start.slope) {
      found = trial;
      if (Math.abs(slope) <= flat) return found;
      if (slope * (alpha - best.alpha) > 0) far = best;
      [previous, best] = [best, sample];
    } else {
      far = sample;
    }

    const next = Math.min(nextAlpha(previous, best, far), limits.longest);
    const gain = Math.abs((next - best.alpha) * best.slope);
    if (trials === MOST_TRIALS || next < limits.shortest || !(gain > origin.noise())) return found;
    trial = { alpha: next, point: objective.at(combine(origin.x, next, p), origin, found?.point) };
  }
}
