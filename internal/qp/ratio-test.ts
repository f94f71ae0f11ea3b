/**
 * The step along p, and the constraint that ends it. As in Harris (1973), a step may cross
 * constraints by a little, which gives a choice among them; the one most nearly head-on is taken.
 */
import { doubles } from "../kernels/memory.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Direction } from "./direction.js";
import type { Iterate } from "./iterate.js";
import { ABOVE, BELOW, INACTIVE, type Member } from "./problem.js";
import type { TieBreaker } from "./tie-breaker.js";

/** Relative to |a| |p|: a rate that is taken for zero, and one that needs to be proved nonzero. */
const NEGLIGIBLE_RATE = 1e-14;
const DOUBTFUL_RATE = 1e-6;
/** The share of its leeway that a constraint still gives once it has used it all. */
const LAST_LEEWAY = 0.01;
/** The share of the first slope at which the sum of infeasibilities counts as level. */
const LEVEL = 1e-9;

/** A bound that lies ahead. */
export interface Obstacle {
  readonly index: number;
  readonly atUpper: boolean;
  /**
   * The distance to it, which is negative if it has been crossed already, and the rate of approach.
   */
  readonly gap: number;
  readonly speed: number;
  /** The speed over the size of the normal, which is greatest for the bound most nearly head-on. */
  readonly pivot: number;
}

export interface Stop {
  readonly step: number;
  /** Absent if nothing is met before the minimum along p. */
  readonly member?: Member;
  /** Whether the member was already on its bound. */
  readonly degenerate: boolean;
}

const stepTo = ({ gap, speed }: Obstacle): number => Math.max(gap, 0) / speed;
const steepest = (obstacles: Obstacle[]): Obstacle =>
  obstacles.reduce((best, next) => (next.pivot > best.pivot ? next : best));

export class RatioTest {
  private readonly transformed: Float64Array;
  private readonly weights: Float64Array;
  /** The bounds that must not be passed, and those at which a violation ends. */
  private barriers: Obstacle[] = [];
  private breakpoints: Obstacle[] = [];
  /** The longest step that the barriers allow. */
  private reach = 0;

  constructor(
    private readonly iterate: Iterate,
    private readonly direction: Direction,
  ) {
    this.transformed = doubles(iterate.constraints.n);
    this.weights = doubles(iterate.constraints.n);
  }

  /** Finds the stop. With `ties`, that chooses among the constraints that allow no step at all. */
  run(ties?: TieBreaker): Stop {
    const { constraints } = this.iterate;
    const { direction } = this;
    // Each pass that does not return sets one more rate to zero.
    for (;;) {
      this.survey();
      let obstacle = this.nearest();
      if (!obstacle) return { step: direction.limit, degenerate: false };
      const degenerate = this.isTouched(obstacle);
      const tied = ties && degenerate ? this.barriers.filter((one) => this.isTouched(one)) : [];
      if (ties && tied.length > 0) obstacle = ties.choose(tied, direction.rates);
      if (obstacle.pivot < DOUBTFUL_RATE * direction.length && this.isSpurious(obstacle.index)) {
        direction.rates[obstacle.index] = 0;
        continue;
      }
      if (ties && tied.length > 0) ties.advance(obstacle, direction.rates);
      const member = constraints.member(obstacle.index, obstacle.atUpper);
      return { step: Math.min(stepTo(obstacle), this.reach), member, degenerate };
    }
  }

  private isTouched({ index, gap }: Obstacle): boolean {
    return gap <= this.iterate.constraints.leeway(index);
  }

  /** Finds `reach`, and lists at least those bounds that lie within it. */
  private survey(): void {
    const { constraints, set } = this.iterate;
    const { count, states, values, lower, upper } = constraints;
    const { rates, length, limit } = this.direction;
    this.barriers = [];
    this.breakpoints = [];
    let reach = limit;
    for (let index = 0; index < count; index++) {
      const state = states[index];
      const speed = Math.abs(rates[index]);
      if (state > INACTIVE || speed <= NEGLIGIBLE_RATE * length * set.freeSizes[index]) continue;
      const rising = rates[index] > 0;
      if (state === (rising ? ABOVE : BELOW)) continue;
      const pivot = speed / set.freeSizes[index];
      const leeway = constraints.leeway(index);
      let atUpper = rising;
      let gap = rising ? upper[index] - values[index] : values[index] - lower[index];
      if (state !== INACTIVE) {
        const violation = rising ? lower[index] - values[index] : values[index] - upper[index];
        if (violation <= leeway) [atUpper, gap] = [!rising, violation];
        else this.breakpoints.push({ index, atUpper: !rising, gap: violation, speed, pivot });
      }
      if (gap === Infinity || (gap > leeway && gap / speed > reach)) continue;
      this.barriers.push({ index, atUpper, gap, speed, pivot });
      reach = Math.min(reach, Math.max(gap + leeway, LAST_LEEWAY * leeway) / speed);
    }
    this.reach = reach;
  }

  private nearest(): Obstacle | undefined {
    const within = (obstacle: Obstacle): boolean => stepTo(obstacle) <= this.reach;
    const blocked = this.reach < this.direction.limit;
    const breakpoint = this.lowestBreakpoint(this.breakpoints.filter(within), blocked);
    return breakpoint ?? (blocked ? steepest(this.barriers.filter(within)) : undefined);
  }

  /** The breakpoint at which the sum of infeasibilities stops falling, if it does. */
  private lowestBreakpoint(breakpoints: Obstacle[], blocked: boolean): Obstacle | undefined {
    if (breakpoints.length === 0) return undefined;
    breakpoints.sort((a, b) => stepTo(a) - stepTo(b));
    let slope = this.direction.slope * (1 - LEVEL);
    const last =
      breakpoints.find(({ speed }) => (slope += speed) >= 0) ??
      (blocked ? undefined : breakpoints.at(-1));
    if (!last) return undefined;
    const near = this.iterate.constraints.leeway(last.index) / last.speed;
    return steepest(breakpoints.filter((one) => Math.abs(stepTo(one) - stepTo(last)) <= near));
  }

  /** Whether a constraint's rate may be only the error in p, or in the working set's own rates. */
  private isSpurious(index: number): boolean {
    const { set } = this.iterate;
    const { rates, length, error } = this.direction;
    set.transformNormal(index, this.transformed);
    set.rowWeights(this.transformed, this.weights);
    let rate = rates[index];
    let size = set.freeSizes[index];
    set.rows.forEach((j, i) => {
      rate -= this.weights[i] * rates[j];
      size += Math.abs(this.weights[i]) * set.freeSizes[j];
    });
    const noise = (8 * UNIT_ROUNDOFF * size + error * set.freeSizes[index]) * length;
    return Math.abs(rate) <= Math.max(noise, Math.abs(rates[index]) / 2);
  }
}
