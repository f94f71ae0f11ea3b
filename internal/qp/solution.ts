/** What the method leaves behind, in the units of the problem. */
import { addressOf } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { LENIENCE, type ActiveSetMethod } from "./active-set.js";
import type { Iterate } from "./iterate.js";
import { AT_LOWER, AT_UPPER, EQUALITY, INACTIVE, TEMPORARY, type Status } from "./problem.js";

/** Its arrays lie in the kernels' memory. */
export interface Solution {
  readonly status: Status;
  /** The constraint to blame, if the status is "illConditioned". */
  readonly culprit?: number;
  readonly iterations: number;
  readonly feasible: boolean;
  /** The objective, or else the sum of infeasibilities. */
  readonly value: number;
  /** x, then Ax. */
  readonly values: Float64Array;
  readonly states: Int32Array;
  readonly multipliers: Float64Array;
  /** The inequalities in the working set whose multipliers are essentially zero. */
  readonly loose: ReadonlySet<number>;
  /** The variables, the free ones first. */
  readonly order: Int32Array;
}

/** The states to report: violations by their tolerances, whatever the method has marked. */
export function reportedStates({ constraints }: Iterate): Int32Array {
  return constraints.states.map((state, j) => {
    const held = (state === AT_LOWER || state === AT_UPPER) && constraints.isEquality(j);
    return constraints.violationOf(j) || (held ? EQUALITY : Math.max(state, INACTIVE));
  });
}

/** The objective at a feasible x, with no row of H neglected. */
function objectiveAt({ objective, constraints, value }: Iterate): number {
  const residuals = objective.quadratic?.residuals?.(constraints.values);
  if (!residuals) return objective.unscaled(value);
  const squares = kernels().dot(residuals.length, addressOf(residuals), addressOf(residuals));
  return objective.unscaled(objective.linearPart(constraints.values) + squares / 2);
}

/** Finds the final multipliers, and returns the inequalities whose own are essentially zero. */
function finishMultipliers(method: ActiveSetMethod, converged: boolean): Set<number> {
  const { multipliers, iterate } = method;
  const { values } = multipliers;
  const loose = new Set<number>();
  if (!converged) multipliers.compute(false, true);
  iterate.constraints.states.forEach((state, j) => {
    const small = Math.abs(values[j]) <= LENIENCE * method.tolerance * multipliers.scaleOf(j);
    if (state > INACTIVE && !iterate.constraints.isEquality(j) && small) {
      loose.add(j);
      if (state !== (values[j] > 0 ? AT_LOWER : AT_UPPER)) values[j] = 0;
    }
    if (iterate.feasible) values[j] = iterate.objective.unscaled(values[j]);
  });
  return loose;
}

/** Sums up a run of the method that ended with `ending`. */
export function solutionOf(method: ActiveSetMethod, ending: Status): Solution {
  const { iterate, iterations } = method;
  const { constraints, objective, set } = iterate;
  const converged = ending === "optimal" || ending === "infeasible";
  constraints.evaluate();
  const { count, sum } = constraints.infeasibility();
  const feasible = count === 0;
  const value = feasible && iterate.feasible ? objectiveAt(iterate) : sum;
  const loose = finishMultipliers(method, converged);
  const multipliers = method.multipliers.values;

  let status = ending;
  if (status === "optimal" && objective.factor.rank < constraints.n) {
    iterate.widenSearch();
    if (set.searched < set.nullity || loose.size > 0) status = "weak";
  }
  const largest = kernels().maxAbs(constraints.count, addressOf(multipliers));
  const solved = ending === "optimal" || ending === "feasible";
  if (solved && !(feasible && Number.isFinite(value + largest))) status = "overflow";

  const states = reportedStates(iterate);
  states.forEach((state, j) => {
    if (state === TEMPORARY && status !== "weak") states[j] = INACTIVE;
    if (states[j] <= INACTIVE) multipliers[j] = 0;
  });
  const { values } = constraints;
  return {
    status,
    culprit: method.culprit,
    iterations,
    feasible,
    value,
    values,
    states,
    multipliers,
    loose,
    order: set.order,
  };
}
