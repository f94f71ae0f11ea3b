/** Nonlinear least squares by Gill and Murray's (1978) corrected Gauss-Newton method. */
import { mark, release } from "../../kernels/memory.js";
import { criterionHolds, hasSettled, isStationary, type Progress } from "./convergence.js";
import { balancedGrade, Curvature } from "./curvature.js";
import { LinearModel } from "./linear-model.js";
import type { Objective } from "./objective.js";
import type { Point } from "./point.js";
import { combine, length } from "./small.js";
import { Stepper, type Advance, type StepControls } from "./stepper.js";

/** A step that lowers F by less than this fraction suggests that Gauss-Newton is not enough. */
const POOR_PROGRESS = 0.01;
/** How far a variable's scale may exceed its present column norm, by remembering a larger one. */
const SCALE_MEMORY = 1e6;
/** Doubling a variable counts for at least this part of |f|, however weak its column is. */
const SCALE_FLOOR = 0.1;

interface Controls extends StepControls {
  /** The accuracy wanted in x. */
  readonly accuracy: number;
  readonly maximumIterations: number;
}

export type Outcome = "converged" | "iteration limit" | "no lower point";

/** What is reported at each point. `model` is valid only during the report. */
export interface Iterate {
  readonly point: Point;
  readonly model: LinearModel;
  /** The step that led here, relative to the full one. */
  readonly alpha: number | undefined;
  /** The dimension in which the next step is Gauss-Newton's. */
  readonly grade: number;
}

/** One minimization. `point` and `iterations` stay valid if the residuals throw. */
export class Minimization {
  iterations = 0;
  private poorSteps = 0;
  private last: (Progress & { readonly alpha: number }) | undefined;
  private readonly firstValue: number;
  private readonly scales: Float64Array;
  private readonly curvature: Curvature;
  private readonly stepper: Stepper;

  /** @param point - The start, with a finite Jacobian. */
  constructor(
    private readonly objective: Objective,
    public point: Point,
    private readonly controls: Controls,
  ) {
    this.firstValue = point.sumOfSquares;
    this.scales = new Float64Array(point.x.length);
    this.curvature = new Curvature(point.x.length);
    this.stepper = new Stepper(objective, controls);
  }

  run(report?: (iterate: Iterate) => void): Outcome {
    const position = mark();
    for (let reported = -1; ;) {
      release(position);
      const model = this.model();
      const grade = this.grade(model);
      if (reported < this.iterations)
        report?.({ point: this.point, model, alpha: this.last?.alpha, grade });
      reported = this.iterations;

      const outcome = this.iterate(model, grade);
      if (outcome === undefined) continue;
      if (!this.objective.rough || this.controls.maximumIterations === 0) return outcome;
      // No verdict rests on forward differences.
      this.point = this.objective.sharpen(this.point);
      this.stepper.reset();
    }
  }

  /**
   * The linear model at the present point. A variable's scale is the largest norm that its column
   * has had in proportion to |f|, which keeps a variable that is losing influence from running
   * away.
   */
  model(): LinearModel {
    const { scales, point } = this;
    point.columnNorms.forEach((norm, j) => {
      if (norm > 0) scales[j] = Math.max(norm, Math.min(scales[j], SCALE_MEMORY * norm));
    });
    const floor = SCALE_FLOOR * Math.sqrt(point.sumOfSquares);
    const floored = scales.map(
      (scale, j) => Math.max(scale, floor / Math.max(1, Math.abs(point.x[j]))) || 1,
    );
    return new LinearModel(point, floored);
  }

  private grade(model: LinearModel): number {
    if (this.poorSteps === 0) return model.rank();
    return this.poorSteps === 1 ? balancedGrade(model.spectrum().sigma) : 0;
  }

  /** Takes one step, or says why not. */
  private iterate(model: LinearModel, grade: number): Outcome | undefined {
    const { point, stepper } = this;
    const { accuracy, maximumIterations } = this.controls;
    const acceptable = criterionHolds(point, this.last, accuracy);
    if (acceptable && hasSettled(point, model, this.firstValue, accuracy)) return "converged";
    if (this.iterations >= maximumIterations)
      return acceptable && isStationary(point) ? "converged" : "iteration limit";

    let advance: Advance | undefined;
    if (this.poorSteps > 0) {
      const direction = this.curvature.direction(model, grade);
      advance = direction && stepper.along(point, model, direction);
      if (!advance) this.curvature.forget();
    }
    advance ??= stepper.damped(point, model);
    if (advance) {
      this.accept(advance, model);
      return undefined;
    }
    // The search has ended in a step of zero.
    const still = criterionHolds(point, { distance: 0, decrease: 0 }, accuracy);
    return acceptable || (still && isStationary(point)) ? "converged" : "no lower point";
  }

  private accept({ point, alpha, restrained }: Advance, model: LinearModel): void {
    const from = this.point;
    const decrease = from.sumOfSquares - point.sumOfSquares;
    const step = combine(point.x, -1, from.x);
    const shortfall = model.decrease(step) - decrease;
    // Gauss-Newton also falls short where it promises much more than it gives, and B knew better.
    const curved =
      shortfall > decrease / 2 && Math.abs(shortfall - this.curvature.along(step)) < shortfall;
    const poor = curved || (decrease < POOR_PROGRESS * from.sumOfSquares && !restrained);
    this.poorSteps = poor ? this.poorSteps + 1 : 0;
    this.curvature.update(from, point);
    const shrinkage = Math.sqrt(point.sumOfSquares / from.sumOfSquares);
    this.scales.forEach((scale, j) => (this.scales[j] = scale * shrinkage || 0));
    this.last = { alpha, decrease, distance: length(step) };
    this.point = point;
    this.iterations++;
  }
}
