/** Incomplete Cholesky factorization of a real symmetric matrix, by level of fill or tolerance. */
import { integers, withScratch } from "../kernels/memory.js";
import {
  CholeskyElimination,
  withRescue,
  type CholeskyOutcome,
  type DropRule,
} from "./cholesky-elimination.js";
import { entryRange, type Coordinates } from "./coordinates.js";
import { EliminationGraph } from "./elimination-graph.js";
import { finishFactor, type Factor, type FillRule } from "./factor.js";
import { FixedOrder, SparsestFirst, type PivotOrder } from "./pivot-order.js";

interface CholeskyOptions {
  /** A tolerance at (i, j) is relative to sqrt |a_ii a_jj|. */
  readonly fill: FillRule;
  /** "given" takes the factor's own order; "sparsest" takes the row of least degree. */
  readonly pivoting: "none" | "given" | "sparsest";
  /** Whether what is dropped goes to the diagonal, so that M has the row sums of A. */
  readonly modified: boolean;
  /** The diagonal is multiplied by 1 + `shift` first. */
  readonly shift: number;
}

function orderOf(
  pivoting: CholeskyOptions["pivoting"],
  graph: EliminationGraph,
  factor: Factor,
): PivotOrder {
  if (pivoting === "sparsest") return new SparsestFirst(graph.degrees);
  return new FixedOrder(pivoting === "given" ? factor.rowOrder : undefined);
}

/**
 * Eliminates the pattern alone, each edge's weight being its level. Sets the factor's order, and
 * lists the fill up to level `limit` in the factor's arrays; returns nothing if it does not fit.
 */
function findFill(
  matrix: Coordinates,
  limit: number,
  pivoting: CholeskyOptions["pivoting"],
  factor: Factor,
  offset: number,
): Coordinates | undefined {
  const graph = new EliminationGraph(matrix, 0);
  const order = orderOf(pivoting, graph, factor);
  const { neighbours, weights: levels, place, owned } = graph;
  const joinedTo = integers(matrix.n);
  let end = offset;
  for (let stage = 0; stage < matrix.n; stage++) {
    const node = order.take();
    factor.rowOrder[stage] = node + 1;
    graph.eliminate(node);
    for (let p = 0; p < graph.size; p++) joinedTo[p] = -1;
    for (let p = 0; p < graph.size; p++) {
      if (levels[p] >= limit) continue;
      const i = neighbours[p];
      for (let e = owned.start[i]; e < owned.start[i] + owned.length[i]; e++) {
        const q = place[owned.indices[e]];
        if (q < 0) continue;
        owned.values[e] = Math.min(owned.values[e], Math.max(levels[p], levels[q]) + 1);
        joinedTo[q] = p;
      }
      for (let q = p + 1; q < graph.size; q++) {
        if (joinedTo[q] === p || levels[q] >= limit) continue;
        if (end === factor.cols.length) return undefined;
        graph.connect(i, neighbours[q], Math.max(levels[p], levels[q]) + 1);
        factor.rows[end] = i + 1;
        factor.cols[end++] = neighbours[q] + 1;
      }
    }
    for (let p = 0; p < graph.size; p++) order.recount(neighbours[p], graph.degrees[neighbours[p]]);
  }
  return entryRange(factor, offset, end);
}

/**
 * The graph to eliminate, with any fill by level already in it as zeros, so that each entry kept
 * receives every one of its updates. There is none if that fill does not fit.
 */
function startingPoint(
  matrix: Coordinates,
  { fill, pivoting }: CholeskyOptions,
  factor: Factor,
  offset: number,
): { graph: EliminationGraph; order: PivotOrder } | undefined {
  if (!("level" in fill) || fill.level === 0) {
    const graph = new EliminationGraph(matrix);
    return { graph, order: orderOf(pivoting, graph, factor) };
  }
  const zeros = withScratch(() => findFill(matrix, fill.level, pivoting, factor, offset));
  if (!zeros) return undefined;
  const graph = new EliminationGraph(matrix);
  for (let k = 0; k < zeros.count; k++) graph.connect(zeros.rows[k] - 1, zeros.cols[k] - 1, 0);
  return { graph, order: new FixedOrder(factor.rowOrder) };
}

/**
 * Factorizes a finite matrix into `factor`, whose two orders are one array. Its entries follow the
 * first `offset` in its arrays, and may run to their end.
 */
export function incompleteCholesky(
  matrix: Coordinates,
  options: CholeskyOptions,
  factor: Factor,
  offset: number,
): CholeskyOutcome {
  const { fill, modified, shift } = options;
  const rule: DropRule = {
    tolerance: "level" in fill ? Infinity : fill.tolerance,
    against: "original",
    modified,
  };
  const factorize = (extra: number): CholeskyOutcome => {
    const start = startingPoint(matrix, options, factor, offset);
    if (!start) return { status: "no room", repairs: 0 };
    const elimination = new CholeskyElimination(
      matrix,
      start.graph,
      start.order,
      shift + extra,
      factor,
      offset,
    );
    let fits = elimination.hasRoom(start.graph.edgesMade);
    for (let stage = 0; fits && stage < matrix.n; stage++) fits = elimination.step(rule);
    if (fits) elimination.indexByStage();
    return { status: fits ? "done" : "no room", repairs: elimination.repairs };
  };
  const outcome = withRescue((extra) => withScratch(() => factorize(extra)));
  return outcome.status === "done" ? { ...outcome, status: finishFactor(factor) } : outcome;
}
