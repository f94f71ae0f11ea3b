/**
 * The method's reports in the form of `Nag_Search_State`, for a print function or our own printing.
 */
import type { Member, Status } from "../../internal/qp/problem.js";
import { conditionBound, type Progress } from "../../internal/qp/progress.js";
import type { Solution } from "../../internal/qp/solution.js";
import type { Given } from "./e04ncc-problem.js";
import {
  Nag_Cycling,
  Nag_Feasible,
  Nag_Infeasible,
  Nag_Optimal,
  Nag_Too_Many_Iter,
  Nag_Unbounded,
  Nag_Weakmin,
  type Nag_EndState,
} from "./enumerations.js";
import { Nag_Search_State } from "./structures.js";

const END_STATES: Record<Status, Nag_EndState> = {
  feasible: Nag_Feasible,
  optimal: Nag_Optimal,
  weak: Nag_Weakmin,
  unbounded: Nag_Unbounded,
  infeasible: Nag_Infeasible,
  limit: Nag_Too_Many_Iter,
  cycling: Nag_Cycling,
  illConditioned: Nag_Cycling,
  overflow: Nag_Cycling,
};

/** The number of a constraint, from 1, or 0 for none. */
export const numberOf = (member: Member | undefined): number => (member ? member.index + 1 : 0);

function stateAt(
  n: number,
  values: Float64Array,
  rest: Partial<Nag_Search_State>,
): Nag_Search_State {
  const point = { n, nclin: values.length - n, x: values.slice(0, n), ax: values.slice(n) };
  return Object.assign(new Nag_Search_State(), point, rest);
}

export function iterationState(n: number, progress: Progress): Nag_Search_State {
  const { rank, fixed, searched, diagonalOfT, diagonalOfR } = progress;
  const state = stateAt(n, progress.values, {
    iter: progress.iteration,
    f: progress.value,
    state: progress.states(),
    jdel: numberOf(progress.deleted),
    jadd: numberOf(progress.added),
    step: progress.step,
    ninf: progress.violations,
    feasible: progress.violations === 0,
    bnd: fixed,
    lin: diagonalOfT.length,
    nart: progress.artificial,
    nrnk: rank,
    nrank: rank,
    nrz: searched,
    norm_gz: progress.reducedGradient,
    norm_gf: progress.freeGradient,
    cond_t: conditionBound(diagonalOfT),
    cond_r: conditionBound(diagonalOfR.slice(0, searched)),
    diagt: new Float64Array(diagonalOfT),
    diagr: new Float64Array(diagonalOfR.slice(0, rank)),
  });
  const estimates = progress.multipliers?.();
  if (!estimates) return state;
  const members = Int32Array.from(estimates.members, (index) => index + 1);
  state.kx = members.slice(0, fixed);
  state.kactive = members.slice(fixed);
  state.lambda = new Float64Array(estimates.values);
  state.bclambda = state.lambda.slice(0, fixed);
  state.gq = new Float64Array(estimates.artificial);
  return state;
}

export function finalState({ n, nclin, bl, bu }: Given, solution: Solution): Nag_Search_State {
  return stateAt(n, solution.values, {
    iter: solution.iterations,
    f: solution.value,
    feasible: solution.feasible,
    state: solution.states.slice(),
    lambda: solution.multipliers.slice(),
    bl: new Float64Array(bl.slice(0, n + nclin)),
    bu: new Float64Array(bu.slice(0, n + nclin)),
    endstate: END_STATES[solution.status],
  });
}
