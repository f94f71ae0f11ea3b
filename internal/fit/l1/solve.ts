/**
 * The l1 solution of A x = b subject to C x >= d, by the descent method of Bartels, Conn and
 * Sinclair, SIAM J. Numer. Anal. 15 (1978), on the exact penalty function of Conn and Pietrzykowski
 * (1977).
 */
import { UNIT_ROUNDOFF, unitScale } from "../../kernels/scalar.js";
import { isBlurred, isNegligible } from "../accuracy.js";
import { ActiveSet } from "./active-set.js";
import { LineSearch } from "./line-search.js";
import { Penalty } from "./penalty.js";
import { dataSize, scaledTerms, type L1Problem } from "./terms.js";

type L1Status = "optimal" | "infeasible" | "stepLimit" | "rounding" | "overflow";

/** The state of a fit, apart from x. */
export interface L1Progress {
  readonly steps: number;
  /** The active terms, counted from 0. */
  readonly active: readonly number[];
  /** The l1 norm of the equations' residuals. */
  readonly misfit: number;
}

interface L1Controls {
  /** The most steps for any one value of gamma. */
  readonly stepLimit: number;
  /** `report` is called after each `reportEvery` steps, if that is positive, with x up to date. */
  readonly reportEvery: number;
  readonly report: (progress: L1Progress) => void;
}

const GAMMA_DIVISOR = 8;
/**
 * Gamma starts near 1/sqrt(m), which lets steps cut across constraints. Given an estimate it starts
 * at 2^-24 instead, so that a restart keeps the feasibility gained.
 */
const WARM_GAMMA = 1 / 16777216;
/** Constraints are incompatible if they cannot be met to this relative accuracy. */
const FEASIBILITY_TOLERANCE = 1e-12;
/** The method gives up when rounding errors have driven a tolerance up to this. */
const LOOSEST_TOLERANCE = 1e-8;
/** A step that changes x by less than this share is no progress. */
const LEAST_PROGRESS = 1e-10;

class L1Solver {
  private readonly penalty: Penalty;
  private readonly active: ActiveSet;
  private readonly search: LineSearch;
  private steps = 0;
  private stepsBeforeGamma = 0;
  private progressed = false;

  constructor(
    problem: L1Problem,
    private readonly x: Float64Array,
    private readonly controls: L1Controls,
  ) {
    const warm = x.some(Boolean);
    const gamma = warm ? WARM_GAMMA : unitScale(Math.sqrt(problem.m));
    this.penalty = new Penalty(scaledTerms(problem), x, gamma);
    this.active = new ActiveSet(this.penalty);
    this.active.gather(warm ? problem.count : problem.m);
    this.search = new LineSearch(this.penalty, this.active);
  }

  solve(): L1Progress & { status: L1Status } {
    const { penalty } = this;
    let status = this.lowerGammaUntilFeasible();
    const believed = penalty.misfit();
    penalty.computeResiduals();
    const progress = this.publish();
    const size = dataSize(penalty.terms);
    if (status === "optimal") {
      const proved = isNegligible(progress.misfit, size) || this.active.isConclusive();
      if (!proved || isBlurred(progress.misfit, believed, size)) status = "rounding";
    }
    const finite = this.x.every(Number.isFinite) && !penalty.residuals.some(Number.isNaN);
    if (!finite || progress.misfit === Infinity) status = "overflow";
    return { ...progress, status };
  }

  /** Each pass lowers gamma or raises a tolerance, and both have their limits. */
  private lowerGammaUntilFeasible(): L1Status {
    const { penalty } = this;
    for (;;) {
      const status = this.minimise();
      if (status !== "optimal" || !penalty.penalises()) return status;
      if (penalty.gamma * penalty.terms.m > UNIT_ROUNDOFF) penalty.gamma /= GAMMA_DIVISOR;
      else if (penalty.constraintTolerance < FEASIBILITY_TOLERANCE)
        penalty.constraintTolerance *= 8;
      else return this.active.isConclusive() ? "infeasible" : "rounding";
      this.stepsBeforeGamma = this.steps;
      this.refresh();
    }
  }

  /** Minimises the penalty function. A feasible minimum must stand when computed afresh. */
  private minimise(): L1Status {
    const { penalty } = this;
    for (let pass = 0; penalty.equationTolerance < LOOSEST_TOLERANCE; pass++) {
      const before = this.steps;
      const status = this.descend();
      if (status !== "optimal" || this.steps === before || penalty.penalises()) return status;
      if (pass > 0) {
        penalty.equationTolerance *= 2;
        penalty.constraintTolerance *= 2;
      }
      this.refresh();
    }
    return "rounding";
  }

  /** Takes steps while the updated residuals show a way down. */
  private descend(): L1Status {
    const { penalty, active } = this;
    const { stepLimit, reportEvery, report } = this.controls;
    const mostSteps = this.steps + 1000 + 100 * penalty.sides.length;
    while (this.steps < mostSteps && active.slopeTolerance < LOOSEST_TOLERANCE) {
      if (!Number.isFinite(penalty.size())) return "overflow";
      if (penalty.misfit() === 0 && !penalty.penalises()) return "optimal";
      const descent = active.descent();
      if (!descent) return "optimal";
      // A restart would repeat itself if x had not moved, or were zero and so taken for no estimate.
      if (this.progressed && this.steps - this.stepsBeforeGamma >= stepLimit) {
        active.restore();
        if (penalty.size() > 0) return "stepLimit";
        this.progressed = false;
        continue;
      }
      const distance = this.search.follow(descent);
      if (distance === undefined) {
        active.slopeTolerance *= 4;
        continue;
      }
      this.progressed ||= distance > LEAST_PROGRESS * penalty.size();
      this.steps++;
      if (reportEvery > 0 && this.steps % reportEvery === 0) report(this.publish());
    }
    return "rounding";
  }

  /** Removes the errors that updates have left in x and in the residuals. */
  private refresh(): void {
    this.active.restore();
    this.penalty.evaluate();
  }

  /** Writes x in the caller's units. Adding zero clears the sign of a zero. */
  private publish(): L1Progress {
    const { penalty, x } = this;
    for (let i = 0; i < x.length; i++) x[i] = penalty.x.data[i] * penalty.terms.units[i] + 0;
    return { steps: this.steps, active: this.active.members, misfit: penalty.misfit() };
  }
}

/** Improves x, of length n, in place. All zeros stand for no estimate. */
export function solveL1(
  problem: L1Problem,
  x: Float64Array,
  controls: L1Controls,
): L1Progress & { status: L1Status } {
  return new L1Solver(problem, x, controls).solve();
}
