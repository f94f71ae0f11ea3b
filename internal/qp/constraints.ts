/** The constraints, and where the current point stands in relation to each. */
import { gemv } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { addressOf, doubles, integers } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import {
  ABOVE,
  AT_LOWER,
  AT_UPPER,
  BELOW,
  EQUALITY,
  INACTIVE,
  type Member,
  type Problem,
} from "./problem.js";

/** No violation below this multiple of |a|'|x| can be told from the rounding of a'x. */
export const ROUNDING = 16 * UNIT_ROUNDOFF;
/** The share of its tolerance by which a step may cross a constraint. */
const LEEWAY = 0.1;
/** The most by which `excuseRounding` multiplies the caller's tolerance. */
const MOST_EXCUSED = 1000;

export class Constraints {
  readonly n: number;
  /** The number of bounds and rows together. */
  readonly count: number;
  /** A', whose columns are the normals of the rows. */
  readonly normals: Block;
  /** The bounds and the tolerance in force: the caller's, until `relax` trades one for the other. */
  lower: Float64Array;
  upper: Float64Array;
  private tolerance: number;
  /** x, then Ax. */
  readonly values: Float64Array;
  readonly states: Int32Array;
  /** The largest coefficient of each constraint. */
  readonly sizes: Float64Array;
  /** The amounts by which the constraints are compared with one another; at first, their sizes. */
  readonly units: Float64Array;
  /** The violation that each constraint is allowed. */
  readonly tolerances: Float64Array;
  private normwise = false;

  constructor(
    private readonly problem: Problem,
    start: Float64Array,
    tolerance: number,
  ) {
    const { n, a, lower, upper } = problem;
    this.tolerance = tolerance;
    this.n = n;
    this.count = n + a.rows;
    this.normals = Block.from(n, a.rows, a.data, a.stride);
    this.lower = lower;
    this.upper = upper;
    this.values = doubles(this.count);
    this.states = integers(this.count);
    this.sizes = doubles(this.count).fill(1);
    this.tolerances = doubles(this.count);
    for (let j = 0; j < n; j++) this.values[j] = start[j];
    for (let j = n; j < this.count; j++) {
      this.sizes[j] = kernels().maxAbs(n, this.normals.at(0, j - n));
    }
    this.units = this.sizes.slice();
    this.evaluate();
  }

  /** Completes (v, Av) from its first n elements. */
  extend(vector: Float64Array): void {
    gemv("T", 1, this.normals, addressOf(vector), 0, addressOf(vector, this.n));
  }

  /** Computes Ax afresh, and the tolerances that suit the size of x. */
  evaluate(): void {
    const { n, values, tolerance, tolerances } = this;
    const { data, ld } = this.normals;
    this.extend(values);
    const length = kernels().sumAbs(n, addressOf(values));
    for (let j = 0; j < n; j++) tolerances[j] = Math.max(tolerance, ROUNDING * Math.abs(values[j]));
    for (let j = n; j < this.count; j++) {
      let terms = 0;
      if (ROUNDING * this.sizes[j] * length > tolerance) {
        for (let k = 0; k < n; k++) terms += Math.abs(data[k + (j - n) * ld] * values[k]);
      }
      tolerances[j] = Math.max(tolerance, ROUNDING * terms);
    }
    const largest = this.normwise ? kernels().maxAbs(n, addressOf(values)) : 0;
    for (let j = 0; largest > 0 && j < this.count; j++) {
      const excused = Math.min(ROUNDING * this.sizes[j] * largest, MOST_EXCUSED * tolerance);
      tolerances[j] = Math.max(tolerances[j], excused);
    }
  }

  /**
   * A constraint that depends on others inherits their rounding errors. If every violation is that
   * small beside the largest element of x, widens the tolerances for good, and returns true.
   */
  excuseRounding(): boolean {
    if (this.normwise) return false;
    this.normwise = true;
    this.evaluate();
    this.normwise = this.infeasibility().count === 0;
    this.evaluate();
    return this.normwise;
  }

  /**
   * Moves the bounds of every row outwards by half the tolerance, which is halved, so that the same
   * points count as feasible. This can be done once; returns whether it was.
   */
  relax(): boolean {
    if (this.lower !== this.problem.lower) return false;
    this.tolerance /= 2;
    const { n, tolerance } = this;
    this.lower = this.lower.map((bound, j) => (j < n ? bound : bound - tolerance));
    this.upper = this.upper.map((bound, j) => (j < n ? bound : bound + tolerance));
    return true;
  }

  /** Whether constraint j was given as an equality. */
  isEquality(j: number): boolean {
    return this.problem.lower[j] === this.problem.upper[j];
  }

  /** How far a step may cross constraint j, and so how near to it counts as on it. */
  leeway(j: number): number {
    return LEEWAY * this.tolerances[j];
  }

  /** The bound on which a member of the working set lies. */
  boundOf(j: number): number {
    return this.states[j] === AT_UPPER ? this.upper[j] : this.lower[j];
  }

  /** Constraint j as a member of the working set, on the given side. */
  member(index: number, atUpper: boolean): Member {
    if (this.lower[index] === this.upper[index]) return { index, state: EQUALITY };
    return { index, state: atUpper ? AT_UPPER : AT_LOWER };
  }

  /** `BELOW` or `ABOVE` if constraint j is violated by more than its tolerance, else `INACTIVE`. */
  violationOf(j: number): number {
    if (this.lower[j] - this.values[j] > this.tolerances[j]) return BELOW;
    return this.values[j] - this.upper[j] > this.tolerances[j] ? ABOVE : INACTIVE;
  }

  /** The number and the sum of the violations that exceed their tolerances. */
  infeasibility(): { count: number; sum: number } {
    let count = 0;
    let sum = 0;
    for (let j = 0; j < this.count; j++) {
      if (this.violationOf(j) === INACTIVE) continue;
      count++;
      sum += Math.max(this.lower[j] - this.values[j], this.values[j] - this.upper[j]);
    }
    return { count, sum };
  }

  /**
   * Marks the violated constraints outside the working set, and tells whether there are any. A mark
   * stays until its constraint is reached or, when `elastic`, left behind: there a constraint on
   * its bound may count as lying on either side, and has to keep the side that it was given.
   */
  markViolated(elastic: boolean): boolean {
    const { states, values } = this;
    let any = false;
    for (let j = 0; j < this.count; j++) {
      if (states[j] > INACTIVE) continue;
      const violation = this.violationOf(j);
      if (violation !== INACTIVE) {
        states[j] = violation;
        any = true;
      } else if (states[j] !== INACTIVE) {
        const inside = states[j] === BELOW ? values[j] - this.lower[j] : this.upper[j] - values[j];
        if (inside > (elastic ? 1 : -1) * this.leeway(j)) states[j] = INACTIVE;
      }
    }
    if (!any) for (let j = 0; j < this.count; j++) states[j] = Math.max(states[j], INACTIVE);
    return any;
  }

  /** Stores the gradient of the sum of the marked violations. */
  violationGradient(gradient: Float64Array): void {
    const { n, states } = this;
    gradient.fill(0);
    for (let j = 0; j < this.count; j++) {
      if (states[j] >= INACTIVE) continue;
      const sign = states[j] === ABOVE ? 1 : -1;
      if (j < n) gradient[j] += sign;
      else kernels().axpy(n, sign, this.normals.at(0, j - n), addressOf(gradient));
    }
  }
}
