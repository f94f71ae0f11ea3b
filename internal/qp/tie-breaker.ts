/**
 * The way out of a degenerate vertex, after Wolfe (1963). Each bound that x touches is imagined to
 * lie an infinitesimal, irregular distance away, and ties are broken by a ratio test on those
 * distances. Every such step lowers the objective of the imagined problem, which keeps a working
 * set from returning, while neither x nor any real bound is changed.
 */
import { doubles } from "../kernels/memory.js";
import type { Constraints } from "./constraints.js";
import type { Obstacle } from "./ratio-test.js";

/** The fractional parts of its multiples are spread evenly, and do not repeat. */
const GOLDEN_RATIO = 1.618033988749895;
/**
 * How far an imagined bound may be crossed for the sake of a better pivot; gaps start at 1 to 2.
 */
const LEEWAY = 0.01;

export class TieBreaker {
  /** The imagined distances down and up from each constraint's value; NaN until one is needed. */
  private readonly gaps: Float64Array;
  private draws = 0;

  constructor(private readonly constraints: Constraints) {
    this.gaps = doubles(2 * constraints.count).fill(NaN);
  }

  /** Forgets the imagined problem, once x has left the vertex. */
  reset(): void {
    this.gaps.fill(NaN);
  }

  /** Notes that a constraint leaves the working set, and so starts on its imagined bound. */
  release(index: number, rising: boolean): void {
    this.gaps[2 * index] = rising ? 0 : NaN;
    this.gaps[2 * index + 1] = rising ? NaN : 0;
  }

  /** The first of the tied bounds to be met in the imagined problem. */
  choose(tied: Obstacle[], rates: Float64Array): Obstacle {
    const { units } = this.constraints;
    let reach = Infinity;
    for (const { index, speed } of tied) {
      reach = Math.min(reach, (this.gapAhead(index, rates) + LEEWAY * units[index]) / speed);
    }
    let best: Obstacle | undefined;
    for (const one of tied) {
      const within = this.gapAhead(one.index, rates) / one.speed <= reach;
      if (within && one.pivot > (best?.pivot ?? 0)) best = one;
    }
    return best ?? tied[0];
  }

  /** Takes the imagined step to `obstacle`. */
  advance({ index, speed }: Obstacle, rates: Float64Array): void {
    const { gaps } = this;
    const step = this.gapAhead(index, rates) / speed;
    for (let j = 0; j < rates.length; j++) {
      gaps[2 * j] += step * rates[j];
      gaps[2 * j + 1] -= step * rates[j];
    }
  }

  /**
   * The imagined gap in the direction of travel. One that is new, or has closed, is drawn afresh.
   */
  private gapAhead(index: number, rates: Float64Array): number {
    const at = 2 * index + (rates[index] > 0 ? 1 : 0);
    if (!(this.gaps[at] > 0)) {
      const width = (Number.isNaN(this.gaps[at]) ? 1 : LEEWAY) * this.constraints.units[index];
      this.gaps[at] = width * (1 + ((++this.draws * GOLDEN_RATIO) % 1));
    }
    return this.gaps[at];
  }
}
