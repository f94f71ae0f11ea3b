/** Lagrange multipliers, and the choice of a constraint to delete. */
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { equilibrate } from "./equilibrate.js";
import type { Iterate } from "./iterate.js";
import {
  ABOVE,
  ARTIFICIAL,
  AT_LOWER,
  AT_UPPER,
  BELOW,
  EQUALITY,
  INACTIVE,
  type Member,
} from "./problem.js";

const EASY_DELETIONS = 20;

/** A member to delete, and its next state. The index of an artificial one is its column of Z. */
export interface Release extends Member {
  readonly next: number;
}

export class Multipliers {
  /** One for each constraint, zero outside the working set. */
  readonly values: Float64Array;
  /** Q'g at the exact minimiser along Z1; its part for Z2 holds the artificial multipliers. */
  readonly reduced: Float64Array;
  /** The size of the terms that balance on the free variables. */
  magnitude = 0;
  /** The constraints deleted so far, until the plain rule of choice is given up. */
  private deleted: Set<number> | undefined = new Set();
  private readonly weights: Float64Array;
  private readonly correction: Float64Array;

  constructor(private readonly iterate: Iterate) {
    const { n, count } = iterate.constraints;
    this.values = doubles(count);
    this.reduced = doubles(n);
    this.weights = doubles(n);
    this.correction = doubles(n);
  }

  /**
   * Solves g = W'lambda. At a `stationary` point, g is first corrected for the rounding error that
   * is left in Z1'g. To `refine` is to add one step of iterative refinement.
   */
  compute(stationary: boolean, refine: boolean): void {
    const { iterate, values, reduced, weights, correction } = this;
    const { set, constraints, objective, transformed } = iterate;
    const { n } = constraints;
    const { axpy, copy } = kernels();
    const searched = stationary ? set.searched : 0;
    copy(searched, addressOf(transformed), addressOf(weights));
    objective.factor.solveTransposed(searched, weights);
    objective.factor.multiplyTransposed(searched, weights, correction);

    // The first n elements of `values` hold what the rows leave of g.
    values.fill(0).set(iterate.gradient);
    reduced.set(transformed);
    for (let pass = 0; pass < (refine ? 2 : 1); pass++) {
      if (pass > 0) set.transform(values, 0, reduced);
      axpy(n, -1, addressOf(correction), addressOf(reduced));
      set.rowWeights(reduced, weights);
      set.subtractRows(weights, values);
      set.rows.forEach((j, i) => (values[j] += weights[i]));
    }
    for (let k = 0; k < n; k++) {
      const j = set.order[k];
      values[j] = k < set.free ? 0 : values[j] - correction[k];
    }
    this.magnitude = iterate.magnitude;
    for (const j of set.rows) {
      this.magnitude = Math.max(this.magnitude, Math.abs(values[j]) * set.freeSizes[j]);
    }
  }

  /** The size beside which the multiplier of constraint j is judged. */
  scaleOf(j: number): number {
    const { constraints, magnitudes, set } = this.iterate;
    return j < constraints.n ? this.magnitude + magnitudes[j] : this.magnitude / set.freeSizes[j];
  }

  /**
   * Taking the largest multiplier serves an easy problem, but is misled by bad scaling, and can
   * zigzag for ever between two constraints while the artificial ones turn with Q. So once a
   * constraint is deleted twice, or many have been, the multipliers are equilibrated and the
   * artificial constraints go first.
   */
  noteDeletion(index: number): void {
    const { deleted } = this;
    if (!deleted || (!deleted.has(index) && deleted.add(index).size < EASY_DELETIONS)) return;
    this.deleted = undefined;
    equilibrate(this.iterate.constraints);
  }

  /**
   * The member whose deletion promises most, if any promises more than the relative `tolerance`.
   */
  choose(tolerance: number): Release | undefined {
    const { constraints, set, elastic } = this.iterate;
    const { count, states, units } = constraints;
    let best: Release | undefined;
    let highest = 0;
    for (let k = set.searched; k < set.nullity; k++) {
      const score = Math.abs(this.reduced[k]);
      if (score <= highest || score <= tolerance * this.magnitude) continue;
      best = { index: k, state: ARTIFICIAL, next: INACTIVE };
      highest = score;
    }
    if (best && !this.deleted) return best;
    for (let index = 0; index < count; index++) {
      const state = states[index];
      if (state <= INACTIVE) continue;
      const lambda = this.values[index];
      // Leaving the feasible side costs 1 for each unit of violation.
      const outwards = state === EQUALITY || state === (lambda > 0 ? AT_LOWER : AT_UPPER);
      if (outwards && !elastic) continue;
      const gain = Math.abs(lambda) - (outwards ? 1 : 0);
      if (gain * units[index] <= highest || !(gain > tolerance * this.scaleOf(index))) continue;
      best = { index, state, next: outwards ? (lambda > 0 ? BELOW : ABOVE) : INACTIVE };
      highest = gain * units[index];
    }
    return best;
  }
}
