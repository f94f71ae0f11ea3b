/** A picture of the method after an iteration, in the units of the problem. */
import { norm2 } from "../kernels/blas.js";
import { addressOf } from "../kernels/memory.js";
import type { ActiveSetMethod, Move } from "./active-set.js";
import { reportedStates } from "./solution.js";

/** The multipliers of a stationary point, with the constraints that they belong to. */
interface MultiplierEstimates {
  /** The fixed variables, then the general constraints in the working set. */
  readonly members: readonly number[];
  readonly values: readonly number[];
  readonly artificial: readonly number[];
}

export interface Progress extends Move {
  readonly iteration: number;
  readonly violations: number;
  /** The objective, or else the sum of infeasibilities. */
  readonly value: number;
  readonly rank: number;
  readonly fixed: number;
  readonly artificial: number;
  readonly searched: number;
  /** The norms of Z1'g, and of g on the free variables. */
  readonly reducedGradient: number;
  readonly freeGradient: number;
  /** The diagonal of T, oldest constraint first, and that of R. */
  readonly diagonalOfT: readonly number[];
  readonly diagonalOfR: readonly number[];
  /** x, then Ax, in the kernels' memory. */
  readonly values: Float64Array;
  states(): Int32Array;
  /** Absent unless the point is stationary. */
  readonly multipliers?: () => MultiplierEstimates;
}

/** The ratio of the largest diagonal of a triangle to the smallest, which its condition exceeds. */
export function conditionBound(diagonal: readonly number[]): number {
  const sizes = diagonal.map(Math.abs);
  if (sizes.length === 0) return 1;
  const smallest = sizes.reduce((a, b) => Math.min(a, b));
  return smallest > 0 ? sizes.reduce((a, b) => Math.max(a, b)) / smallest : Number.MAX_VALUE;
}

export function progressOf(method: ActiveSetMethod, move: Move): Progress {
  const { iterate, multipliers } = method;
  const { constraints, objective, set, feasible, transformed } = iterate;
  const { factor } = objective;
  const unscaled = (value: number): number => (feasible ? objective.unscaled(value) : value);
  const estimates = (): MultiplierEstimates => {
    multipliers.compute(true, false);
    const members = [...set.order.subarray(set.free), ...set.rows.toReversed()];
    return {
      members,
      values: members.map((j) => unscaled(multipliers.values[j])),
      artificial: Array.from(multipliers.reduced.subarray(set.searched, set.nullity), unscaled),
    };
  };
  const diagonalOfR: number[] = [];
  for (let k = 0; k < factor.rank; k++) diagonalOfR.push(factor.diagonal(k) / objective.scale);
  return {
    step: move.step,
    deleted: move.deleted,
    added: move.added,
    iteration: method.iterations,
    violations: feasible ? 0 : constraints.infeasibility().count,
    value: unscaled(iterate.value),
    rank: objective.estimatedRank,
    fixed: constraints.n - set.free,
    artificial: set.nullity - set.searched,
    searched: set.searched,
    reducedGradient: unscaled(norm2(set.searched, addressOf(transformed))),
    freeGradient: unscaled(norm2(set.free, addressOf(transformed))),
    diagonalOfT: set.rows.map((_, i) => set.diagonalOfT(i)).reverse(),
    diagonalOfR,
    values: constraints.values,
    states: () => reportedStates(iterate),
    multipliers: method.stationary ? estimates : undefined,
  };
}
