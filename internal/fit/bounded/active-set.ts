/**
 * The active-set method of Lawson and Hanson, "Solving Least Squares Problems" (1974), chapter 23,
 * with two-sided bounds as in Stark and Parker (1995).
 */
import { doubles } from "../../kernels/memory.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import type { RotatedSystem } from "./rotated-system.js";

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export type BoundedStatus = "optimal" | "iterationLimit" | "overflow";

/** The relative error that is allowed for in a column and in the residual. */
const NOISE = 4 * UNIT_ROUNDOFF;
const CLEAR_OF_NOISE = 100;

/** Minimises |A x - b| from a feasible x. A variable outside the triangle is held where it is. */
export class BoundedSearch {
  /** A'r / |r|, and |r|, for the part of the residual that is outside the triangle. */
  readonly slopes: Float64Array;
  residualLength = 0;
  /** The variables that would lower the residual, but whose columns count as dependent. */
  readonly dependent: number[] = [];
  private readonly step: Float64Array;
  private readonly scores: Float64Array;
  /** The size of the terms of b - A x. */
  private termSize = 0;

  /**
   * A column is dependent if less than `tolerance` of its length is outside the triangle's span.
   */
  constructor(
    private readonly system: RotatedSystem,
    private readonly bounds: Bounds,
    private readonly x: Float64Array,
    private readonly tolerance: number,
  ) {
    this.slopes = doubles(system.n);
    this.step = doubles(system.n);
    this.scores = doubles(system.n);
  }

  /** An iteration frees one variable, and there are at most 3n. */
  minimise(): BoundedStatus {
    const { system, x } = this;
    for (let j = 0; j < system.n; j++) {
      if (this.isInside(j) && this.isIndependent(j)) system.enter(j);
    }
    system.computeResidual(x);
    let refined = false;
    for (let entries = 0; entries <= 3 * system.n;) {
      if (!this.descend()) return "overflow";
      system.computeResidual(x);
      const entering = this.price();
      if (entering < 0 && refined) return "optimal";
      // When none enters, one more descent refines x against its computed residual.
      refined = entering < 0;
      if (refined) continue;
      system.enter(entering);
      entries++;
    }
    return "iterationLimit";
  }

  /** Whether variable j is at neither bound. */
  isInside(j: number): boolean {
    return this.bounds.lower[j] < this.x[j] && this.x[j] < this.bounds.upper[j];
  }

  /** Whether the slope for variable j is so far above rounding error that it can be reported. */
  isSignificant(j: number): boolean {
    return Math.abs(this.slopes[j]) > CLEAR_OF_NOISE * this.slopeError(j);
  }

  /** The error in a slope that comes from errors in its column and in r. */
  private slopeError(j: number): number {
    const { system } = this;
    const residualError = (NOISE * this.termSize) / this.residualLength;
    return NOISE * system.lengths[j] + residualError * system.remainder(j);
  }

  private isIndependent(j: number): boolean {
    return this.system.remainder(j) > this.tolerance * this.system.lengths[j];
  }

  /** Whether variable j is at the bound that lies in the direction of `change`. */
  private isBlocked(j: number, change: number): boolean {
    return this.x[j] === (change > 0 ? this.bounds.upper[j] : this.bounds.lower[j]);
  }

  /** The held variable that lowers the residual fastest for its column's length, or -1. */
  private price(): number {
    const { system, slopes, scores, x } = this;
    const { n, lengths } = system;
    this.residualLength = system.descentSlopes(slopes);
    this.termSize = lengths[n];
    for (let j = 0; j < n; j++) {
      this.termSize += lengths[j] * Math.abs(x[j]);
      const movable = slopes[j] !== 0 && !this.isBlocked(j, slopes[j]);
      scores[j] = movable ? Math.abs(slopes[j]) / lengths[j] : 0;
    }
    this.dependent.length = 0;
    // Each pass rules out one variable.
    for (;;) {
      let best = 0;
      for (let j = 1; j < n; j++) if (scores[j] > scores[best]) best = j;
      if (!(scores[best] > NOISE)) return -1;
      scores[best] = 0;
      if (!(Math.abs(slopes[best]) > this.slopeError(best))) continue;
      if (this.isIndependent(best)) return best;
      if (this.isSignificant(best)) this.dependent.push(best);
    }
  }

  /**
   * Goes to the minimum over the free variables, holding each one that meets a bound on the way.
   * Every pass but the last holds one. Returns false on overflow.
   */
  private descend(): boolean {
    const { system, step, x } = this;
    const { lower, upper } = this.bounds;
    for (let share = 0; share < 1;) {
      system.newtonStep(step);
      share = 1;
      for (const j of system.free) {
        if (!Number.isFinite(step[j])) return false;
        share = Math.min(share, this.reach(j));
      }
      system.advance(share);
      for (let k = system.free.length - 1; k >= 0; k--) {
        const j = system.free[k];
        if (this.reach(j) <= share) x[j] = step[j] > 0 ? upper[j] : lower[j];
        else x[j] = Math.min(Math.max(x[j] + share * step[j], lower[j]), upper[j]);
        if (share === 1 ? !this.isInside(j) : this.isBlocked(j, step[j])) system.leave(k);
      }
    }
    return true;
  }

  /** The share of the step that takes variable j to a bound. */
  private reach(j: number): number {
    const change = this.step[j];
    if (change === 0) return Infinity;
    return ((change > 0 ? this.bounds.upper[j] : this.bounds.lower[j]) - this.x[j]) / change;
  }
}
