/** What the method leaves behind, in the units of the problem. */
import { factorQr } from "../dense/qr.js";
import { gemm, gemv } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import type { ActiveSetMethod } from "./active-set.js";
import type { Iterate } from "./iterate.js";
import { AT_LOWER, AT_UPPER, EQUALITY, INACTIVE, TEMPORARY, type Status } from "./problem.js";
import { leading } from "./vectors.js";

/** A multiplier within this multiple of the optimality tolerance is essentially zero. */
const SMALL = 100;

/** Its arrays lie in the kernels' memory. */
export interface Solution {
  readonly status: Status;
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
  return constraints.states.map(
    (state, j) => constraints.violationOf(j) || Math.max(state, INACTIVE),
  );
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
    const small = Math.abs(values[j]) <= SMALL * method.tolerance * multipliers.scaleOf(j);
    if (state > INACTIVE && state !== EQUALITY && small) {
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

/** The final triangular factor, and the residual that goes with it. */
export interface FinalFactor {
  /** The number of rows of R. */
  readonly rank: number;
  /** Element (i, j) of R, for j >= i. Its diagonal is not negative. */
  element(i: number, j: number): number;
  /** Element i of P (b - Hx). */
  residual(i: number): number;
}

/** Whether the free part of Q is the identity. */
function isUntransformed({ set }: Iterate): boolean {
  for (let k = 0; k < set.free; k++) if (set.q.get(k, k) !== 1) return false;
  return true;
}

/** (R f) for Q = I: the triangular factor of (R Q' f). */
function untransformed({ set, objective }: Iterate): Block {
  const { transposed, rank, n } = objective.factor;
  const { free, q } = set;
  const r = Block.zeros(rank, n + 1);
  const product = leading(r, rank, free);
  gemm("T", "T", 1, leading(transposed, free, rank), leading(q, free, free), 0, product);
  for (let j = free; j <= n; j++) for (let i = 0; i < rank; i++) r.set(i, j, transposed.get(j, i));
  factorQr(r);
  return r;
}

/**
 * R with R'R = Q'HQ, where H has the final order of the variables. Q is the identity if `plain` is
 * asked for, and also when the working set has no general constraint. It can be taken only once.
 */
export function finalFactor(iterate: Iterate, plain: boolean): FinalFactor {
  const { set, objective, constraints } = iterate;
  const { transposed, rank, n } = objective.factor;
  const [rotated, product] = [doubles(n), doubles(rank)];
  set.transform(constraints.values, 0, rotated);
  gemv("T", 1, leading(transposed, n, rank), addressOf(rotated), 0, addressOf(product));
  for (let i = 0; i < rank; i++) transposed.set(n, i, transposed.get(n, i) - product[i]);

  const undo = (plain || set.rows.length === 0) && rank > 0 && !isUntransformed(iterate);
  const r = undo ? untransformed(iterate) : objective.factor;
  const rest = objective.quadratic?.residuals?.(constraints.values);
  const element = (i: number, j: number): number =>
    (r.get(i, i) < 0 ? -r.get(i, j) : r.get(i, j)) / objective.scale + 0;
  return {
    rank,
    element,
    residual: (i) => (i < rank ? element(i, n) : (rest?.[i] ?? 0) / objective.scale),
  };
}
