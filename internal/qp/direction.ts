/** The search direction p = Z1 pz. Only the last diagonal of R1 is ever singular. */
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import type { Iterate } from "./iterate.js";

/** Relative to R: a diagonal that may be a disguised zero, and one too small to divide by. */
const DOUBTFUL = 1e-6;
const UNUSABLE = 1e-14;
/** |Rp| below this multiple of |R| |p| is put down to the rounding of p. */
const STRAIGHT = 1e-12;
/** The least slope, relative to |c| |p|, that is evidence of an unbounded objective. */
const CLEAR_SLOPE = 1e-11;
/** The error in a ray is taken as this multiple of the condition of R1, up to a limit. */
const RAY_ROUNDING = 4e-15;
const LARGEST_RAY_ERROR = 1e-9;

export class Direction {
  /** p, then Ap: the rate at which each constraint changes. */
  readonly rates: Float64Array;
  /** g'p, and the largest element of p. */
  slope = 0;
  length = 0;
  /** The step to the minimum along p. */
  limit = 0;
  /** Whether p leads to the minimum over all of Z1; if not, R1 p = 0. */
  newton = false;
  /** The relative error in p that solving with R1 may have caused, where it matters. */
  error = 0;
  private readonly reduced: Float64Array;

  constructor(
    private readonly iterate: Iterate,
    private readonly rankTolerance: number,
  ) {
    this.rates = doubles(iterate.constraints.count);
    this.reduced = doubles(iterate.constraints.n);
  }

  /** Whether R1 is certainly nonsingular. */
  isWellDefined(): boolean {
    const { set, objective, feasible } = this.iterate;
    const { factor } = objective;
    return feasible && factor.diagonal(set.searched - 1) > DOUBTFUL * factor.norm;
  }

  /** Finds the direction for a Z1 that is not empty. */
  find(): void {
    const { set, objective, feasible, constraints } = this.iterate;
    const { factor } = objective;
    const unusable = Math.min(UNUSABLE, this.rankTolerance) * factor.norm;
    for (let k = 0; k + 1 < set.searched; k++) {
      if (factor.diagonal(k) <= unusable) set.searched = k + 1;
    }
    this.newton = this.isWellDefined();
    if (!this.newton) {
      this.findRay();
      const curvature = feasible ? this.curvature() : 0;
      this.limit = curvature > 0 ? -this.slope / curvature : Infinity;
      this.newton = curvature > 0 && factor.diagonal(set.searched - 1) > unusable;
    }
    if (this.newton) this.findNewton();
    constraints.extend(this.rates);
  }

  /** Whether the linear term falls along p by more than the rounding of p can explain. */
  isClearDescent(): boolean {
    const { set, objective } = this.iterate;
    let largest = 0;
    for (let k = 0; k < set.free; k++) {
      largest = Math.max(largest, Math.abs(objective.linear[set.order[k]]));
    }
    return objective.linearPart(this.rates) < -CLEAR_SLOPE * largest * this.length;
  }

  /** R1'R1 pz = -Z1'g. */
  private findNewton(): void {
    const { set, objective, transformed } = this.iterate;
    const { reduced } = this;
    for (let k = 0; k < set.searched; k++) reduced[k] = -transformed[k];
    objective.factor.solveTransposed(set.searched, reduced);
    objective.factor.solve(set.searched, reduced);
    this.limit = 1;
    this.error = 0;
    this.expand();
  }

  /** pz ends in 1 or -1, whichever is downhill, and all but the last row of R1 pz vanish. */
  private findRay(): void {
    const { set, objective, transformed } = this.iterate;
    const { reduced } = this;
    const { factor } = objective;
    const last = set.searched - 1;
    for (let k = 0; k < last; k++) reduced[k] = -factor.get(k, last);
    factor.solve(last, reduced);
    reduced[last] = 1;
    this.error = 0;
    for (let k = 0; k < last; k++) {
      const error = (RAY_ROUNDING * factor.norm) / factor.diagonal(k);
      this.error = Math.max(this.error, Math.min(error, LARGEST_RAY_ERROR));
    }
    const { dot, scale } = kernels();
    const uphill = dot(last + 1, addressOf(reduced), addressOf(transformed)) > 0;
    if (uphill) scale(last + 1, -1, addressOf(reduced));
    this.expand();
  }

  private expand(): void {
    const { set, constraints, transformed } = this.iterate;
    const { dot, maxAbs } = kernels();
    set.addColumns(0, set.searched, this.reduced, this.rates.fill(0));
    this.slope = dot(set.searched, addressOf(this.reduced), addressOf(transformed));
    this.length = maxAbs(constraints.n, addressOf(this.rates));
  }

  private curvature(): number {
    const { quadratic, factor } = this.iterate.objective;
    const curvature = quadratic?.curvature(this.rates) ?? 0;
    const share = factor.rank === factor.n ? 0 : STRAIGHT;
    return Math.sqrt(curvature) > share * factor.norm * this.length ? curvature : 0;
  }
}
