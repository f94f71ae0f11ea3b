/** How the runs of a solve have fared, which decides whether another is worth starting. */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Outcome } from "./settings.js";

/** Why a run ended, short of an outcome: none has begun, it seemed to converge, or it was due. */
export const PAUSES = ["start", "claim", "routine"] as const;
export type Reason = (typeof PAUSES)[number] | Outcome;

/** Runs in a row that fail to improve on the best true residual, after which the solve ends. */
export const PATIENCE = 3;
/** The same for runs that break down, which costs less and has more chance of passing. */
const BREAKDOWN_PATIENCE = 10;
/** Growth of the residual within a run that counts as divergence. */
const DIVERGENCE = 1e50;

/** Each `lhs` is the left side of the stopping test. */
export class RunHistory {
  readonly state = {
    /** The left side at the start of this run, its peak since, and the best ever. */
    opening: 0,
    peak: 0,
    best: 0,
    /** Runs since `best` improved. */
    failures: 0,
    /** The iteration count when this run began, and the runs in a row that did not advance it. */
    runStart: -1,
    idleRuns: 0,
  };

  open(lhs: number, iterations: number): void {
    this.state.runStart = iterations;
    this.state.opening = this.state.peak = lhs;
  }

  observe(lhs: number): void {
    this.state.peak = Math.max(this.state.peak, lhs);
  }

  /** Records a run whose true residual has failed the test. */
  close(reason: Reason, lhs: number, iterations: number): void {
    const { state } = this;
    state.idleRuns = iterations === state.runStart ? state.idleRuns + 1 : 0;
    if (reason === "start" || lhs < 0.9 * state.best) {
      state.best = lhs;
      state.failures = 0;
    } else if (reason !== "routine") state.failures++;
  }

  /** Whether a recurred residual has sunk below the rounding errors of this run. */
  isNoise(lhs: number): boolean {
    return lhs < UNIT_ROUNDOFF * this.state.peak;
  }

  isDivergent(lhs: number): boolean {
    return !(lhs < DIVERGENCE * this.state.opening);
  }

  /** Whether the recurrences have claimed convergence in vain too often. */
  get isStuck(): boolean {
    return this.state.failures >= PATIENCE;
  }

  /**
   * Whether a restart may cure a breakdown. Idle runs are capped, and all others count towards the
   * iteration limit: so the solve ends.
   */
  mayRecover(lhs: number): boolean {
    const { failures, idleRuns, runStart } = this.state;
    const diverged = runStart >= 0 && this.isDivergent(lhs);
    return !diverged && failures < BREAKDOWN_PATIENCE && idleRuns < PATIENCE;
  }
}
