/**
 * What the methods share: the start, the stopping test, monitoring, restarts and the end.
 *
 * A method runs from a true residual, scaled by a power of two to a length near 1, so that its
 * inner products neither overflow nor underflow. It never declares success. When its recurrences
 * suggest success, or fail, b − Ax is formed afresh and judged, and the method may start again.
 */
import { exponentOf, unitScale } from "../kernels/scalar.js";
import { Iteration } from "./iteration.js";
import type { Registers, Request, Step } from "./machine.js";
import { continueEstimate, newEstimate } from "./norm-estimate.js";
import type { Reason } from "./run-history.js";
import { isSymmetric, type Outcome } from "./settings.js";
import { isInRange } from "./vector-space.js";

/** The binary exponent of ‖M⁻¹r‖ beyond which a second solve with M might leave the range. */
const LOPSIDED = 128;

const taxicab = (re: number, im: number): number => Math.abs(re) + Math.abs(im);

export abstract class Solver extends Iteration {
  private readonly estimate = newEstimate();

  /** How the solve ended, once it has. */
  get outcome(): Outcome {
    return this.progress.reason as Outcome;
  }

  steps(): Step[] {
    const opening = [this.start, this.estimateNorm, this.measureB];
    return [...opening, this.formResidual, this.judge, this.decide, this.launch];
  }

  registers(): Registers[] {
    return [this.progress, this.history.state, this.test.state, this.estimate];
  }

  override resume(): Request {
    const { monitoring, stopRequested } = this.progress;
    this.progress.monitoring = false;
    return monitoring && stopRequested ? this.verify("routine") : super.resume();
  }

  /** Ends the solve with no further request. The residual is zero unless the method has it. */
  abort(): Request {
    this.commit();
    const { method } = this.settings;
    if (method !== "CG" && method !== "CGS" && method !== "TFQMR") this.r.fill(0);
    return this.finish("aborted");
  }

  /** Starts a run from r, with M⁻¹r in `solved(r)` unless the method preconditions on the right. */
  protected abstract begin(): Request;

  protected get preconditionsOnRight(): boolean {
    return false;
  }

  /** Brings x up to date, in a method that does not do so at every step. */
  protected commit(): void {
    // Most do.
  }

  /** ‖r̄‖₂ at the start of a run. */
  protected preconditionedLength(): number {
    return this.space.length(this.preconditionsOnRight ? this.r : this.solved(this.r));
  }

  /** Takes x₀ from u and b from v. */
  protected start(): Request {
    const { b, x, space, test, settings } = this;
    this.copy(b, this.v);
    this.copy(x, this.u);
    this.correction?.fill(0);
    this.progress.lengthOfB = space.length(b);
    // No relative test can be met on the way to a zero solution.
    if (this.progress.lengthOfB === 0) x.fill(0);
    // All that an immediate stop can report until the first residual is formed.
    this.operations.scale(this.r, space.length(x) === 0 ? 1 : 0, b);
    if (settings.criterion === "preconditioned") return this.precondition(b, this.measureB);
    if (settings.criterion !== "backward") return this.verify("start");
    test.state.base = space.norm(settings.norm, b);
    return settings.matrixNorm > 0 ? this.verify("start") : this.estimateNorm();
  }

  private measureB(): Request {
    this.test.state.base = this.space.length(this.solved(this.b));
    return this.verify("start");
  }

  private estimateNorm(): Request {
    const { order, norm, method } = this.settings;
    const { distribution } = this.space;
    const domain = { order, width: this.operations.width, magnitude: taxicab, distribution };
    const need = continueEstimate(this.estimate, domain, this.v, this.u);
    this.test.state.matrixNorm = this.estimate.value;
    if (need === "done") return this.verify("start");
    // The infinity norm is the 1-norm of the adjoint.
    const adjoint = !isSymmetric(method) && (need === "adjoint") === (norm === "1");
    return this.ask(adjoint ? "adjoint" : "multiply", this.u, this.estimateNorm);
  }

  /** Ends the run if there is cause to; otherwise monitors if that is due, and goes on. */
  protected review(next: Step): Request {
    const { lhs, size } = this.test.state;
    if (!Number.isFinite(lhs) || !Number.isFinite(size)) return this.verify("notFinite");
    if (this.seemsConverged) return this.verify("claim");
    if (this.mustStop) return this.verify("routine");
    if (this.diverges) return this.verify("breakdown");
    if (!this.progress.monitorDue) return next.call(this);
    this.show();
    return this.monitor(next);
  }

  /** Puts the iterate of a run in progress in u, and its residual in v. */
  protected show(): void {
    this.handOver();
  }

  /** Ends the run, and judges the true residual. */
  protected verify(reason: Reason): Request {
    this.commit();
    this.progress.reason = reason;
    if (reason !== "start" || this.space.length(this.x) !== 0) {
      return this.multiply(this.x, this.formResidual);
    }
    this.v.fill(0);
    return this.formResidual();
  }

  private formResidual(): Request {
    const { r } = this;
    this.operations.combine(r, this.b, -1, this.v);
    const scale = unitScale(this.space.length(r));
    this.operations.scale(r, scale, r);
    this.progress.unit = 1 / scale;
    return this.testPreconditions ? this.precondition(r, this.judge) : this.judge();
  }

  private get testPreconditions(): boolean {
    return this.test.isPreconditioned && !this.preconditionsOnRight;
  }

  private judge(): Request {
    const { test, progress, r } = this;
    const opening = progress.reason === "start";
    this.observe(test.isPreconditioned ? this.preconditionedLength() : this.sizeOf(r));
    const { lhs } = test.state;
    if (this.settings.criterion !== "correction") test.state.size = this.sizeOf(this.x);
    else if (opening) test.measureFromHere(1 / this.relativeResidual());
    if (!Number.isFinite(lhs) || !Number.isFinite(test.rhs)) return this.finish("notFinite");

    // A singular preconditioner can hide a residual altogether.
    const hidden = lhs === 0 && test.isPreconditioned && this.space.length(r) > 0;
    if (test.holds && !hidden) {
      return this.finish(!opening && test.isVacuous ? "singular" : "converged");
    }
    this.history.close(progress.reason, lhs, progress.iterations);
    if (!progress.monitorDue || progress.stopRequested) return this.decide(this.testPreconditions);
    this.handOver();
    return this.monitor(this.decide);
  }

  /** The test has failed: gives up, or starts a run. */
  private decide(solvedAlready = false): Request {
    const { progress, settings, history } = this;
    if (progress.stopRequested) return this.finish("stopped");
    if (progress.iterations >= settings.maxIterations) return this.finish("iterationLimit");
    const { reason } = progress;
    const { lhs } = this.test.state;
    if (reason === "claim") {
      if (history.isStuck) return this.stall();
    } else if (reason !== "start" && reason !== "routine") {
      if (isSymmetric(settings.method) || !history.mayRecover(lhs)) return this.finish(reason);
    }
    history.open(lhs, progress.iterations);
    if (solvedAlready || this.preconditionsOnRight) return this.launch();
    return this.precondition(this.r, this.launch);
  }

  /** Begins a run. If M is far from unit size, it is M⁻¹r rather than r that is brought near 1. */
  private launch(): Request {
    if (!this.settings.preconditioned || this.preconditionsOnRight) return this.begin();
    const scale = unitScale(this.space.length(this.v));
    if (Math.abs(exponentOf(scale)) > LOPSIDED && isInRange(this.progress.unit / scale)) {
      for (const vector of [this.r, this.v]) this.operations.scale(vector, scale, vector);
      this.progress.unit /= scale;
    }
    return this.begin();
  }

  /** Gives up on a true residual that will not fall. */
  protected stall(): Request {
    return this.finish(this.test.isNearlyMet(this.relativeResidual()) ? "stalled" : "breakdown");
  }

  private monitor(next: Step): Request {
    this.progress.monitorDue = false;
    this.progress.monitoring = true;
    return this.ask("monitor", this.u, next);
  }

  protected finish(outcome: Outcome): Request {
    this.progress.reason = outcome;
    this.handOver();
    return "done";
  }
}
