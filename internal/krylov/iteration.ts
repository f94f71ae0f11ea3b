/** An iterate and its residual, with the counts and norms that follow them from step to step. */
import { Machine, type Workplace } from "./machine.js";
import { RunHistory, type Reason } from "./run-history.js";
import { negated, times, type Scalar } from "./scalar.js";
import { isSymmetric, type Diagnostics, type Settings } from "./settings.js";
import { StoppingTest } from "./stopping-test.js";
import type { Sizes, Vector } from "./vector-operations.js";

export abstract class Iteration extends Machine {
  readonly progress = {
    iterations: 0,
    cycles: 0,
    /** Why the last run ended; once the solve is done, its outcome. */
    reason: "start" as Reason,
    /** Set by the driver, to end the solve with the current iteration. */
    stopRequested: false,
    monitorDue: false,
    monitoring: false,
    /** The residual is this power of two times r. */
    unit: 1,
    /** ‖b‖₂. */
    lengthOfB: 0,
  };
  protected readonly test: StoppingTest;
  protected readonly history = new RunHistory();
  protected readonly b = this.vector();
  protected readonly x = this.vector();
  protected readonly r = this.vector();
  /** x̄ − x̄₀, where the test needs it and the method has no cheaper way to its norm. */
  protected readonly correction: Vector | undefined;

  constructor(settings: Settings, workplace: Workplace) {
    super(settings, workplace);
    this.test = new StoppingTest(settings);
    const tracked = settings.criterion === "correction" && !isSymmetric(settings.method);
    this.correction = tracked ? this.vector() : undefined;
  }

  /** Whether the stored b still has the length that it had at the start. */
  get isIntact(): boolean {
    return this.space.length(this.b) === this.progress.lengthOfB;
  }

  diagnostics(): Diagnostics {
    const { lhs, matrixNorm, singularValue } = this.test.state;
    const { iterations } = this.progress;
    const { rhs } = this.test;
    return { iterations, lhs, rhs, matrixNorm, singularValue, bisections: 0, bisectionError: 0 };
  }

  /** x += a direction, in the units of r; `preimage` is the direction before preconditioning. */
  protected advance(a: Scalar, direction: Vector, preimage: Vector = direction): void {
    const { operations, correction, x } = this;
    const step = times(this.progress.unit, a);
    const sizes = operations.accumulate(x, step, direction);
    this.test.state.size = correction
      ? this.space.length(correction, operations.accumulate(correction, step, preimage))
      : this.sizeOf(x, sizes);
  }

  /** r −= a image. */
  protected reduce(a: Scalar, image: Vector): Sizes {
    const sizes = this.operations.accumulate(this.r, negated(a), image);
    if (!this.test.isPreconditioned) this.observe(this.sizeOf(this.r, sizes));
    return sizes;
  }

  /** The norm that the test takes of an iterate or residual. */
  protected sizeOf(vector: Vector, sizes?: Sizes): number {
    if (this.test.isPreconditioned) return this.space.length(vector, sizes);
    return this.space.norm(this.settings.norm, vector, sizes);
  }

  /** Records the left side of the test, given in the units of r. */
  protected observe(lhs: number): void {
    this.test.state.lhs = this.progress.unit * lhs;
    this.history.observe(this.test.state.lhs);
  }

  /** Counts one of the units that monitoring is measured in. */
  protected endCycle(): void {
    const { monitorInterval } = this.settings;
    const cycles = ++this.progress.cycles;
    this.progress.monitorDue = monitorInterval > 0 && cycles % monitorInterval === 0;
  }

  protected endIteration(): void {
    this.progress.iterations++;
    this.endCycle();
  }

  protected get mustStop(): boolean {
    return this.progress.stopRequested || this.progress.iterations >= this.settings.maxIterations;
  }

  /** Whether the recurred residual passes the test, or has sunk below its own rounding errors. */
  protected get seemsConverged(): boolean {
    return this.test.holds || this.history.isNoise(this.test.state.lhs);
  }

  protected get diverges(): boolean {
    return this.history.isDivergent(this.test.state.lhs);
  }

  /** ‖r‖₂ / ‖b‖₂, between runs. */
  protected relativeResidual(): number {
    const { lengthOfB, unit } = this.progress;
    return this.space.length(this.r) / (lengthOfB / unit);
  }

  /** Puts x in u, and its residual in v. */
  protected handOver(): void {
    this.copy(this.u, this.x);
    this.operations.scale(this.v, this.progress.unit, this.r);
  }
}
