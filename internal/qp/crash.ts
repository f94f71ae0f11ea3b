/** The first working set. */
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import type { Constraints } from "./constraints.js";
import type { Objective } from "./objective.js";
import {
  ABOVE,
  INACTIVE,
  AT_LOWER,
  AT_UPPER,
  EQUALITY,
  TEMPORARY,
  type Member,
  type Settings,
} from "./problem.js";
import { WorkingSet } from "./working-set.js";

/** How much of a row must lie outside the span of the others, on a cold and on a warm start. */
const COLD_INDEPENDENCE = 1e-3;
const WARM_INDEPENDENCE = 1e-11;

/** Constraint j as a member, if it is an equality or lies near a bound. */
function nearBound(constraints: Constraints, j: number, tolerance: number): Member | undefined {
  const { lower, upper, values } = constraints;
  const distance = (bound: number): number =>
    Number.isFinite(bound) ? Math.abs(values[j] - bound) / (1 + Math.abs(bound)) : Infinity;
  const [below, above] = [distance(lower[j]), distance(upper[j])];
  if (lower[j] !== upper[j] && Math.min(below, above) > tolerance) return undefined;
  return constraints.member(j, above < below);
}

/** Constraint j as a member, if `state` asks for that and makes sense. */
function requested(constraints: Constraints, j: number, state: number): Member | undefined {
  const { lower, upper } = constraints;
  const usable =
    (state === AT_LOWER && Number.isFinite(lower[j])) ||
    (state === AT_UPPER && Number.isFinite(upper[j])) ||
    (state === EQUALITY && lower[j] === upper[j]);
  return usable ? constraints.member(j, state === AT_UPPER) : undefined;
}

/** The state that holds a variable where it is or, if that is out of bounds, at the nearer one. */
function heldState(constraints: Constraints, j: number): number {
  const violation = constraints.violationOf(j);
  return violation === INACTIVE ? TEMPORARY : constraints.member(j, violation === ABOVE).state;
}

/** Adds general constraints to a working set, provided that it stays well conditioned. */
class RowSelector {
  private readonly transformed: Float64Array;
  private readonly weights: Float64Array;
  private readonly remainder: Float64Array;

  constructor(
    private readonly constraints: Constraints,
    private readonly set: WorkingSet,
    private readonly independence: number,
  ) {
    this.transformed = doubles(constraints.n);
    this.weights = doubles(constraints.n);
    this.remainder = doubles(constraints.n);
  }

  /**
   * Adds a row. If it depends on the rest, a temporary bound may give way, or for an equality any.
   */
  offer(row: Member): void {
    const { constraints, set, transformed, weights, remainder } = this;
    const { n, normals, sizes } = constraints;
    const { copy, maxAbs } = kernels();
    set.transformNormal(row.index, transformed);
    set.rowWeights(transformed, weights);
    let size = set.freeSizes[row.index];
    set.rows.forEach((j, i) => (size = Math.max(size, Math.abs(weights[i]) * set.freeSizes[j])));
    const least = this.independence * Math.max(size, sizes[row.index]);
    if (maxAbs(set.nullity, addressOf(transformed)) <= least) {
      copy(n, normals.at(0, row.index - n), addressOf(remainder));
      set.subtractRows(weights, remainder);
      let variable = this.pivotAmong(TEMPORARY, TEMPORARY, least);
      if (variable < 0 && row.state === EQUALITY) {
        variable = this.pivotAmong(AT_LOWER, AT_UPPER, least);
      }
      if (variable < 0) return;
      set.remove(variable);
    }
    set.add(row);
  }

  /** The variable in either state with the largest element of `remainder` above `least`, or -1. */
  private pivotAmong(state: number, other: number, least: number): number {
    const { n, states } = this.constraints;
    let best = -1;
    for (let j = 0; j < n; j++) {
      const pivot = Math.abs(this.remainder[j]);
      if ((states[j] === state || states[j] === other) && pivot > least) [best, least] = [j, pivot];
    }
    return best;
  }
}

/**
 * Chooses and factorizes the first working set. A linear problem with no more rows than variables
 * starts at a vertex, made up with temporary bounds, so that Q is only as large as the rows need.
 */
export function crash(
  constraints: Constraints,
  objective: Objective,
  { warmStates, crashTolerance }: Settings,
): WorkingSet {
  const { n, count, states } = constraints;
  const candidate = (j: number): Member | undefined =>
    warmStates
      ? requested(constraints, j, warmStates[j])
      : nearBound(constraints, j, crashTolerance);
  const atVertex = !objective.quadratic && count - n <= n;
  const set = new WorkingSet(constraints, objective.factor, !atVertex);
  // From the back, so that each bound has only the variables that stay free to pass.
  for (let k = n - 1; k >= 0; k--) {
    const variable = objective.factor.firstOrder[k];
    const member = candidate(variable);
    if (atVertex) states[variable] = member?.state ?? heldState(constraints, variable);
    else if (member) set.add(member);
  }

  const rows: Member[] = [];
  for (let j = n; j < count; j++) {
    const member = candidate(j);
    if (member) rows.push(member);
  }
  if (rows.length === 0) return set;
  const independence = warmStates ? WARM_INDEPENDENCE : COLD_INDEPENDENCE;
  const selector = new RowSelector(constraints, set, independence);
  for (const row of rows) if (row.state === EQUALITY) selector.offer(row);
  for (const row of rows) if (row.state !== EQUALITY) selector.offer(row);
  return set;
}
