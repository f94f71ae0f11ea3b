/**
 * Finds a lower point. Gill and Murray's method searches along its direction however long that is,
 * and so crawls, or leaps onto a plateau, when J is nearly singular. Here a Gauss-Newton step that
 * the residuals do not bear out is damped to a trusted radius before the search.
 */
import type { LinearModel } from "./linear-model.js";
import { lineSearch, SUFFICIENT, type Step } from "./line-search.js";
import type { Objective } from "./objective.js";
import type { Point } from "./point.js";
import { combine, inner, length } from "./small.js";

/** Ratios of the actual decrease to the predicted one. */
const GOOD = 0.75;
const POOR = 0.25;
/** The longest correction that is tried, relative to its step. */
const BEND = 0.75;
const MOST_CORRECTIONS = 6;
const MOST_SHORTENINGS = 60;
const MOST_POLISHES = 12;
/** A column that shrinks by this factor more than f does has lost its influence. */
const VANISHING = 1e-4;
/** The longest step of a line search, relative to its direction. */
const FURTHEST = 4;

export interface StepControls {
  /** The factor by which a line search must reduce the slope. */
  readonly lineAccuracy: number;
  /** A bound on the Euclidean length of any step. */
  readonly longestStep: number;
}

/** A step taken: `alpha` is its length relative to the undamped direction's. */
export interface Advance extends Step {
  /** Whether it was cut short although the linear model held well. */
  readonly restrained: boolean;
}

/**
 * Whether a variable has all but lost its influence over one step, while the residuals have not
 * shrunk to match. That is the edge of a plateau, from which no gradient leads back.
 */
function losesVariable(from: Point, to: Point): boolean {
  const shrinkage = Math.sqrt(to.sumOfSquares / from.sumOfSquares);
  return from.columnNorms.some((norm, j) => to.columnNorms[j] < VANISHING * shrinkage * norm);
}

export class Stepper {
  /** The trusted length of D p. It is infinite until a step has been tried. */
  private radius = Infinity;
  private polishes = 0;

  constructor(
    private readonly objective: Objective,
    private readonly controls: StepControls,
  ) {}

  /** Forgets the radius, once the Jacobian that it was found with has been improved. */
  reset(): void {
    this.radius = Infinity;
  }

  /** A step along a quasi-Newton direction, unless it proves to be of little use. */
  along(origin: Point, model: LinearModel, p: Float64Array): Advance | undefined {
    const slope = inner(origin.gradient, p);
    if (!(slope < 0 && slope > -Infinity)) return undefined;
    if (-slope <= 2 * origin.noise()) return this.polish(origin, model, p);
    const size = length(p, model.scales);
    const alpha = Math.min(1, this.longest(p), (2 * this.radius) / size);
    const first = { alpha, point: this.objective.at(combine(origin.x, alpha, p), origin) };
    const step = this.search(origin, p, first, 0.01 * alpha);
    if (!step) return undefined;
    this.radius = Math.max(this.radius, step.alpha * size);
    return { ...step, restrained: false };
  }

  /** A Gauss-Newton step, damped as far as is needed to lower F. */
  damped(origin: Point, model: LinearModel): Advance | undefined {
    const { gaussNewton, scales } = model;
    const noise = origin.noise();
    if (model.decrease(gaussNewton) <= noise) return this.polish(origin, model, gaussNewton);
    // A first step that more than doubles x must bear the model out, or the radius starts from there.
    const wary = Math.max(length(origin.x, scales), 0.01 * Math.sqrt(origin.sumOfSquares));
    let guarded = true;

    for (let round = 0; round < MOST_SHORTENINGS; round++) {
      const damping = model.dampingFor(this.radius);
      const direction = damping === 0 ? gaussNewton : model.solve(model.c, damping);
      const cut = Math.min(1, this.longest(direction));
      const p = direction.map((value) => cut * value);
      const size = length(p, scales);
      const predicted = model.decrease(p);
      if (!(predicted > noise)) return undefined;

      const trial = this.bend(origin, model, p, damping);
      const ratio = (origin.sumOfSquares - trial.point.sumOfSquares) / predicted;
      const reckless = this.radius === Infinity && size > wary && ratio < GOOD;
      if (ratio >= SUFFICIENT && !reckless) {
        const step = this.search(origin, trial.p, { alpha: 1, point: trial.point }, 0.1);
        if (step && !(guarded && losesVariable(origin, step.point))) {
          this.adjustRadius(ratio, step.alpha * size);
          const alpha = (step.alpha * size) / length(gaussNewton, scales);
          return {
            point: step.point,
            alpha,
            restrained: (damping > 0 || cut < 1) && ratio >= POOR,
          };
        }
        // If shorter steps lose the variable too, the loss belongs to the problem.
        if (step && round >= 3) guarded = false;
      }
      // The minimum of the parabola with F's slope at the origin and its value at the trial.
      const slope = inner(origin.gradient, p);
      const shrink = Math.min(0.5, Math.max(0.25, slope / (2 * (slope + ratio * predicted)) || 0));
      this.radius = Math.min(shrink * size, this.radius === Infinity ? wary : Infinity);
    }
    return undefined;
  }

  private adjustRadius(ratio: number, size: number): void {
    const trusted = this.radius === Infinity ? size : this.radius;
    if (ratio < POOR) this.radius = 0.5 * size;
    else this.radius = Math.max(trusted, (ratio >= GOOD ? 2 : 1) * size);
  }

  /** The largest multiple of p that may be taken. */
  private longest(p: Float64Array): number {
    return ((1 - 8 * Number.EPSILON) * this.controls.longestStep) / length(p);
  }

  /** Tries the step p, and if it falls short of the model, corrections to it. Keeps the best. */
  private bend(
    origin: Point,
    model: LinearModel,
    p: Float64Array,
    damping: number,
  ): { p: Float64Array; point: Point } {
    let best = { p, point: this.objective.at(combine(origin.x, 1, p), origin) };
    const aim = origin.sumOfSquares - GOOD * model.decrease(p);
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      const reached = best.point.sumOfSquares;
      if (reached <= aim || reached === Infinity) break;
      const correction = model.correction(p, best.point.f, damping);
      const bent = combine(best.p, 1, correction);
      const modest = length(combine(bent, -1, p), model.scales) <= BEND * length(p, model.scales);
      if (!modest || this.longest(bent) < 1 || !(inner(origin.gradient, bent) < 0)) break;
      const point = this.objective.at(combine(origin.x, 1, bent), origin, best.point);
      if (!(point.sumOfSquares < reached)) break;
      best = { p: bent, point };
    }
    return best;
  }

  /** The line search, ending on a point with a finite Jacobian. */
  private search(origin: Point, p: Float64Array, first: Step, shortest: number): Step | undefined {
    const limits = {
      accuracy: this.controls.lineAccuracy,
      shortest,
      longest: Math.min(FURTHEST, this.longest(p)),
    };
    const step = lineSearch(this.objective, origin, p, first, limits);
    return step && this.objective.differentiate(step.point, origin) ? step : undefined;
  }

  /** A step whose gain is lost in F's rounding error, and so is judged by the gradient instead. */
  private polish(origin: Point, model: LinearModel, p: Float64Array): Advance | undefined {
    if (this.objective.rough || !(this.longest(p) >= 1) || length(p) === 0) return undefined;
    if (++this.polishes > MOST_POLISHES) return undefined;
    const point = this.objective.at(combine(origin.x, 1, p), origin);
    if (point.sumOfSquares > origin.sumOfSquares + origin.noise()) return undefined;
    if (!this.objective.differentiate(point, origin)) return undefined;
    const better =
      point.sumOfSquares < origin.sumOfSquares ||
      length(point.gradient) < 0.9 * length(origin.gradient) ||
      model.steepness(point.gradient) < 0.5 * model.steepness(origin.gradient);
    return better ? { alpha: 1, point, restrained: false } : undefined;
  }
}
