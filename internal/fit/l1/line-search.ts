/** The exact minimum of the piecewise linear penalty function along a line. */
import { gemv } from "../../kernels/blas.js";
import { doubles, integers } from "../../kernels/memory.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import type { ActiveSet, Descent } from "./active-set.js";
import type { Penalty } from "./penalty.js";

/** A rate below this share of the terms that make it up is rounding error. */
const RATE_TOLERANCE = 8 * UNIT_ROUNDOFF;

export class LineSearch {
  /** The derivative of each residual along the line. */
  private readonly rates: Float64Array;
  /**
   * The step to each breakpoint; for an infinitesimal step t it is -1/t, which sorts before all.
   */
  private readonly keys: Float64Array;
  /** The first `ahead` breakpoints form a heap; those from there to `count` have been reached. */
  private readonly breakpoints: Int32Array;
  private ahead = 0;
  private count = 0;
  /** The slope just before the last breakpoint reached. */
  private lastSlope = 0;

  constructor(
    private readonly penalty: Penalty,
    private readonly active: ActiveSet,
  ) {
    const { length } = penalty.sides;
    this.rates = doubles(length);
    this.keys = doubles(length);
    this.breakpoints = integers(length);
  }

  /**
   * Goes to the breakpoint at which the function stops falling, and makes its term active. Returns
   * the distance moved, or `undefined` if the slope proves to be rounding error.
   */
  follow(descent: Descent): number | undefined {
    const { penalty, active, rates, breakpoints } = this;
    gemv("T", 1, penalty.terms.normals, descent.direction.at(0, 0), 0, rates.byteOffset);
    let entering = this.lowest(descent);
    // A term that depends on the active ones cannot join them. Each pass rules one such out.
    while (entering >= 0 && this.isDependent(entering)) {
      rates[entering] = 0;
      entering = this.lowest(descent);
    }
    if (entering < 0) return undefined;
    const key = this.keys[entering];
    // The function cannot fall below zero, however distant the constraint that ends the line.
    if (entering >= penalty.terms.m && -this.lastSlope * key > 2 * penalty.value())
      return undefined;

    if (descent.release) active.release(descent.release.position, descent.release.side);
    if (key < 0) penalty.creep(-1 / key, rates);
    for (let k = this.ahead + 1; k < this.count; k++) {
      penalty.setSide(breakpoints[k], -penalty.sides[breakpoints[k]]);
    }
    active.add(entering);
    if (key < 0) return 0;
    penalty.move(key, descent.direction, rates);
    return key;
  }

  private isDependent(j: number): boolean {
    return Math.abs(this.rates[j]) <= RATE_TOLERANCE * this.active.dependenceScale(j);
  }

  /** The term at whose breakpoint the slope stops being negative, or -1 if there are none. */
  private lowest({ slope, noise }: Descent): number {
    const { penalty, rates, breakpoints } = this;
    this.listBreakpoints();
    for (let k = (this.ahead >> 1) - 1; k >= 0; k--) this.siftDown(k, breakpoints[k]);
    let j = -1;
    while (slope < -noise && this.ahead > 0) {
      j = breakpoints[0];
      this.siftDown(0, breakpoints[--this.ahead]);
      breakpoints[this.ahead] = j;
      this.lastSlope = slope;
      slope += (penalty.weight(j, 1) - penalty.weight(j, -1)) * Math.abs(rates[j]);
    }
    return j;
  }

  private listBreakpoints(): void {
    const { rates, keys, breakpoints } = this;
    const { residuals, sides, gaps, terms } = this.penalty;
    const { lengths } = terms;
    let count = 0;
    for (let j = 0; j < sides.length; j++) {
      const approach = -sides[j] * rates[j];
      if (!(approach > RATE_TOLERANCE * lengths[j])) continue;
      keys[j] = residuals[j] === 0 ? -approach / gaps[j] : Math.abs(residuals[j]) / approach;
      breakpoints[count++] = j;
    }
    this.ahead = this.count = count;
  }

  /** Puts term j into the heap, at `place` or below. */
  private siftDown(place: number, j: number): void {
    const { keys, breakpoints, ahead } = this;
    for (let child = 2 * place + 1; child < ahead; child = 2 * place + 1) {
      if (child + 1 < ahead && keys[breakpoints[child + 1]] < keys[breakpoints[child]]) child++;
      if (keys[breakpoints[child]] >= keys[j]) break;
      breakpoints[place] = breakpoints[child];
      place = child;
    }
    breakpoints[place] = j;
  }
}
