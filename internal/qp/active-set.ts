/**
 * The two-phase, inertia-controlling active-set method of Gill, Hammarling, Murray, Saunders and
 * Wright (1986). It minimises the sum of infeasibilities, and then the objective.
 */
import { addressOf } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { Constraints } from "./constraints.js";
import { crash } from "./crash.js";
import { Direction } from "./direction.js";
import { Iterate } from "./iterate.js";
import { Multipliers, type Release } from "./multipliers.js";
import type { Objective } from "./objective.js";
import {
  ARTIFICIAL,
  INACTIVE,
  type Member,
  type Problem,
  type Settings,
  type Status,
} from "./problem.js";
import { RatioTest, type Stop } from "./ratio-test.js";
import { TieBreaker } from "./tie-breaker.js";
import { heaviest, isBalanced, strayConstraint } from "./verification.js";

/** A slope or multiplier is zero below this share of the terms that make it up. */
const TOLERANCE = 1e-14;
/** The tolerance grows while there is no progress; past this, the method has failed. */
const LOOSEST_TOLERANCE = 1e-7;
/** The iterations without progress after which ties are broken by perturbation. */
const PATIENCE = 5;
/** The iterations between one clearing of rounding errors and the next. */
const SETTLING_INTERVAL = 50;
/** The steps of iterative refinement that a minimiser is given. */
const REFINEMENTS = 2;
/** A slope within this multiple of the tolerance does not upset a point that seems final. */
export const LENIENCE = 100;

type Ending = Exclude<Status, "weak">;

/** What an iteration did. */
export interface Move {
  readonly step: number;
  readonly deleted?: Member;
  readonly added?: Member;
}

export class ActiveSetMethod {
  readonly iterate: Iterate;
  readonly multipliers: Multipliers;
  /** The iterations of the feasibility phase, and of the optimality phase. */
  readonly counts = [0, 0];
  /** Whether x minimises over Z1. */
  stationary = false;
  /** The constraint to blame, if the run ends ill conditioned. */
  culprit: number | undefined;
  private readonly direction: Direction;
  private readonly ratioTest: RatioTest;
  private readonly ties: TieBreaker;
  /** The least value so far in each phase. */
  private readonly best = [Infinity, Infinity];
  /** The iterations since the last progress, and the factor for the false leads met since then. */
  private idle = 0;
  private doubt = 1;
  /** Whether x and the working set are as `confirm` left them. */
  private confirmed = false;

  constructor(
    problem: Problem,
    objective: Objective,
    start: Float64Array,
    private readonly settings: Settings,
  ) {
    const constraints = new Constraints(problem, start, settings.feasibilityTolerance);
    const set = crash(constraints, objective, settings);
    this.iterate = new Iterate(constraints, objective, set, settings.rankTolerance);
    this.multipliers = new Multipliers(this.iterate);
    this.direction = new Direction(this.iterate, settings.rankTolerance);
    this.ratioTest = new RatioTest(this.iterate, this.direction);
    this.ties = new TieBreaker(constraints);
  }

  get iterations(): number {
    return this.counts[0] + this.counts[1];
  }

  get tolerance(): number {
    return TOLERANCE * (1 + this.idle) * this.doubt;
  }

  /**
   * Runs the method, calling `monitor` at the start and after each iteration. It ends because each
   * pass counts an iteration, shrinks the working set or Z1, loosens the tolerance, or takes one
   * of the measures in `conclude`, none of which is repeated unless one of those has happened.
   */
  run(monitor?: (move: Move) => void): Ending {
    const { iterate } = this;
    iterate.settle(this.trusting);
    this.stationary = this.looksStationary();
    monitor?.({ step: 0 });
    for (;;) {
      if (!iterate.isFinite()) return "overflow";
      if (iterate.feasible && iterate.objective.absent) return this.verified("feasible");
      if (this.isStuck()) return "cycling";
      const deleted = this.stationary ? this.price() : undefined;
      if (this.stationary && !deleted) {
        const ending = this.conclude();
        if (ending) return ending;
        continue;
      }
      if (this.isOutOfIterations()) return "limit";
      if (deleted) this.release(deleted);
      const stop = this.findStop(deleted);
      if (stop === "unbounded") {
        iterate.settle();
        if (iterate.feasible) return "unbounded";
        this.stationary = true;
      } else if (stop) {
        this.advance(stop);
        monitor?.({ step: stop.step, deleted, added: stop.member });
      }
    }
  }

  /** Whether x is still that of a warm start, and so may be what an earlier run accepted. */
  private get trusting(): boolean {
    return this.settings.warmStates !== undefined && this.iterations === 0;
  }

  /** At a point from which nothing promises descent: how the run ends, unless it can go on. */
  private conclude(): Ending | undefined {
    const { iterate, multipliers } = this;
    if (!this.confirmed) this.confirm();
    else if (!iterate.feasible) {
      if (!iterate.elastic) iterate.elastic = true;
      else if (iterate.constraints.excuseRounding()) this.confirm();
      else return "infeasible";
    } else if (isBalanced(iterate, multipliers.values)) return this.verified("optimal");
    else if (iterate.constraints.relax()) this.startAgain();
    else {
      this.culprit = heaviest(iterate, multipliers.values);
      return "illConditioned";
    }
    return undefined;
  }

  private verified(ending: Ending): Ending {
    this.culprit = strayConstraint(this.iterate, this.settings.feasibilityTolerance);
    return this.culprit === undefined ? ending : "illConditioned";
  }

  /**
   * Empties the working set of its rows, once they have been relaxed. Rows that depend on one
   * another but for errors in the data then have room to be met without all being held.
   */
  private startAgain(): void {
    const { iterate } = this;
    const { set } = iterate;
    while (set.rows.length > 0) set.remove(set.rows[0]);
    set.searched = 0;
    iterate.widenSearch();
    iterate.settle();
    this.confirmed = false;
    this.stationary = this.looksStationary();
    this.forgetStalling();
  }

  private isStuck(): boolean {
    return (
      this.tolerance > LOOSEST_TOLERANCE || this.idle > 50 + 10 * this.iterate.constraints.count
    );
  }

  private isOutOfIterations(): boolean {
    const { feasibilityLimit, optimalityLimit } = this.settings;
    if (!this.iterate.feasible) return this.counts[0] >= feasibilityLimit;
    return feasibilityLimit === 0 || this.counts[1] >= optimalityLimit;
  }

  private looksStationary(): boolean {
    const { iterate } = this;
    if (iterate.set.searched === 0) return true;
    const negligible =
      iterate.reducedGradient() <= (this.trusting ? LENIENCE : 1) * TOLERANCE * iterate.magnitude;
    return negligible && this.direction.isWellDefined();
  }

  private price(): Release | undefined {
    this.multipliers.compute(true, this.confirmed);
    return this.multipliers.choose((this.trusting ? LENIENCE : 1) * this.tolerance);
  }

  /** Deletes a constraint, real or artificial, and adds the direction that it opens to Z1. */
  private release({ index, state, next }: Release): void {
    const { iterate } = this;
    const { set } = iterate;
    this.confirmed = false;
    if (state === ARTIFICIAL) {
      set.search(index);
    } else {
      this.multipliers.noteDeletion(index);
      set.remove(index);
      set.search(set.nullity - 1);
      iterate.constraints.states[index] = next;
      this.ties.release(index, this.multipliers.values[index] < 0);
    }
    if (next === INACTIVE) iterate.project();
    else iterate.evaluate();
  }

  /** Finds the direction and the step. A direction that proves level goes back to Z2 instead. */
  private findStop(deleted: Release | undefined): Stop | "unbounded" | undefined {
    const { iterate, direction } = this;
    direction.find();
    const magnitude = Math.max(iterate.magnitude, deleted ? this.multipliers.magnitude : 0);
    if (direction.newton || direction.slope < -this.tolerance * magnitude) {
      const stop = this.ratioTest.run(this.idle >= PATIENCE ? this.ties : undefined);
      const endless = iterate.feasible ? this.settings.infiniteStep : Infinity;
      if (direction.limit < Infinity || stop.step * direction.length < endless) return stop;
      if (iterate.feasible && direction.isClearDescent()) return "unbounded";
    }
    if (deleted?.state === ARTIFICIAL) this.doubt *= 2;
    iterate.set.searched--;
    this.stationary ||= this.looksStationary();
    return undefined;
  }

  private advance({ step, member, degenerate }: Stop): void {
    const { iterate, direction } = this;
    const { constraints, set, feasible } = iterate;
    const phase = feasible ? 1 : 0;
    this.counts[phase]++;
    this.confirmed = false;
    this.move(step);
    if (member) set.add(member);
    else if (!direction.newton) set.searched--;
    const arrived = !feasible && !constraints.markViolated(iterate.elastic);
    if (arrived || this.iterations % SETTLING_INTERVAL === 0) iterate.settle();
    else iterate.evaluate();
    this.stationary = (direction.newton && !member) || this.looksStationary();
    this.noteProgress(degenerate);
  }

  private move(step: number): void {
    const { count, values } = this.iterate.constraints;
    kernels().axpy(count, step, addressOf(this.direction.rates), addressOf(values));
  }

  private noteProgress(degenerate: boolean): void {
    const { feasible, value } = this.iterate;
    const phase = feasible ? 1 : 0;
    this.idle++;
    if (degenerate || !(value + UNIT_ROUNDOFF * Math.abs(value) < this.best[phase])) return;
    this.best[phase] = value;
    this.forgetStalling();
  }

  private forgetStalling(): void {
    this.idle = 0;
    this.doubt = 1;
    this.ties.reset();
  }

  /** Clears the rounding errors from a point that seems final, so that it can be judged again. */
  private confirm(): void {
    const { iterate, direction } = this;
    const { set, constraints } = iterate;
    iterate.settle(this.trusting);
    const negligible =
      LENIENCE * this.tolerance * Math.max(iterate.magnitude, this.multipliers.magnitude);
    for (let pass = 0; pass < REFINEMENTS && set.searched > 0; pass++) {
      direction.find();
      if (!direction.newton) set.searched--;
      if (!direction.newton || this.ratioTest.run().member) break;
      this.move(1);
      constraints.evaluate();
      iterate.evaluate();
    }
    this.stationary = iterate.reducedGradient() <= negligible;
    this.confirmed = !iterate.feasible || constraints.infeasibility().count === 0;
    if (!this.confirmed) this.doubt *= 2;
  }
}
