/** Right-looking incomplete elimination of a symmetric matrix, one pivot at a time. */
import { doubles, integers, uninitialised } from "../kernels/memory.js";
import { diagonalOf, type Coordinates } from "./coordinates.js";
import type { EliminationGraph } from "./elimination-graph.js";
import { type Factor, type FactorStatus } from "./factor.js";
import type { PivotOrder } from "./pivot-order.js";

export interface DropRule {
  /** Fill at (i, j) is dropped if it is below tolerance sqrt |d_i d_j|; infinity drops it all. */
  readonly tolerance: number;
  /** The d of that test: the diagonal of A, or that of the remaining matrix. */
  readonly against: "original" | "current";
  /** Whether what is dropped goes to the two diagonal elements, so that row sums are kept. */
  readonly modified: boolean;
}

/** A pivot is too small if it would take more than this multiple of a diagonal element off it. */
const GROWTH_LIMIT = 2;

/** Each repair costs an iteration or two, but many feed on one another. */
const FEW_REPAIRS = 8;

export interface CholeskyOutcome<Status = FactorStatus> {
  readonly status: Status;
  /** The pivots that were not safely positive. */
  readonly repairs: number;
}

/**
 * Factorizes, and if many pivots need repair, looks for a shift of the diagonal with which few do:
 * Manteuffel, Math. Comp. 34 (1980). The repairs reported are those needed without it.
 */
export function withRescue<Outcome extends CholeskyOutcome<string>>(
  factorize: (shift: number) => Outcome,
): Outcome {
  const plain = factorize(0);
  const { repairs } = plain;
  if (plain.status !== "done" || repairs <= FEW_REPAIRS) return plain;
  for (let shift = 1 / 64; shift <= 1; shift *= 4) {
    const shifted = factorize(shift);
    if (shifted.status === "done" && shifted.repairs <= FEW_REPAIRS) return { ...shifted, repairs };
  }
  return factorize(0);
}

/** For each row, the square root of its diagonal element; failing that, of its largest. */
function rowScales(matrix: Coordinates, diagonal: Float64Array): Float64Array {
  const { n, count, rows, cols, values } = matrix;
  const scales = doubles(n);
  for (let k = 0; k < count; k++) {
    const size = Math.abs(values[k]);
    scales[rows[k] - 1] = Math.max(scales[rows[k] - 1], size);
    scales[cols[k] - 1] = Math.max(scales[cols[k] - 1], size);
  }
  for (let i = 0; i < n; i++) scales[i] = Math.sqrt(Math.abs(diagonal[i]) || scales[i] || 1);
  return scales;
}

/** Until `indexByStage`, the factor is stored by columns, and `factor.rows` holds rows of A. */
export class CholeskyElimination {
  /** The pivots that were replaced, to keep the factorization positive definite. */
  repairs = 0;
  private stage = 0;
  private end: number;
  private readonly original: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly scales: Float64Array;
  /** By neighbour of the pivot. Fill between two is kept if their strengths' product is enough. */
  private readonly strengths: Float64Array;
  /** The last neighbour that each was found to be joined to. */
  private readonly joinedTo: Int32Array;
  /** The weights, summed, of the neighbours that each is not joined to. */
  private readonly unjoined: Float64Array;

  /** The diagonal is multiplied by 1 + `shift`. The factor follows `offset` other entries. */
  constructor(
    matrix: Coordinates,
    private readonly graph: EliminationGraph,
    private readonly order: PivotOrder,
    shift: number,
    private readonly factor: Factor,
    private readonly offset: number,
  ) {
    const { n } = matrix;
    this.end = offset;
    this.original = diagonalOf(matrix);
    this.diagonal = uninitialised(n);
    for (let i = 0; i < n; i++) this.diagonal[i] = (1 + shift) * this.original[i];
    this.scales = rowScales(matrix, this.original);
    this.strengths = uninitialised(n);
    this.unjoined = uninitialised(n);
    this.joinedTo = integers(n);
  }

  /** Whether the factor has room for `edges` entries beside its diagonal. */
  hasRoom(edges: number): boolean {
    return this.offset + this.factor.n + edges <= this.factor.cols.length;
  }

  /** Takes the next pivot. Returns false if the fill outgrows the factor's room. */
  step(rule: DropRule): boolean {
    const { graph, order, diagonal } = this;
    const { neighbours, weights } = graph;
    const node = order.take();
    graph.eliminate(node);
    const pivot = this.safePivot(node);
    const strongest = this.weigh(pivot, rule);
    const modified = rule.modified && rule.tolerance > 0;
    if (modified) this.sumWeights();
    for (let p = 0; p < graph.size; p++) {
      const fills = rule.tolerance < Infinity && !(this.strengths[p] * strongest < rule.tolerance);
      this.updateRow(p, weights[p] / pivot, fills ? rule.tolerance : Infinity, modified);
      if (!this.hasRoom(graph.edgesMade)) return false;
    }
    for (let p = 0; p < graph.size; p++) {
      const i = neighbours[p];
      diagonal[i] -= (weights[p] / pivot) * (weights[p] + (modified ? this.unjoined[p] : 0));
      order.recount(i, graph.degrees[i]);
    }
    this.storeColumn(node, pivot);
    return true;
  }

  /** After the last step, indexes the factor by stage, ready for `finishFactor`. */
  indexByStage(): void {
    const { n, rows, rowStart, diagonalAt, rowOrder } = this.factor;
    const stageOf = integers(n);
    for (let k = 0; k < n; k++) stageOf[rowOrder[k] - 1] = k + 1;
    rowStart.fill(0, 0, n + 1)[0] = this.offset + 1;
    for (let k = this.offset; k < this.end; k++) rowStart[(rows[k] = stageOf[rows[k] - 1])]++;
    for (let k = 0; k < n; k++) diagonalAt[k] = (rowStart[k + 1] += rowStart[k]) - 1;
  }

  /**
   * The pivot, unless it is one that no complete factorization of a positive definite matrix has.
   * Its replacement dominates its row, as scaled to a unit diagonal, which bounds the growth.
   */
  private safePivot(node: number): number {
    const { size, neighbours, weights } = this.graph;
    const { scales } = this;
    const pivot = this.diagonal[node];
    let largest = 0;
    let sum = 0;
    for (let p = 0; p < size; p++) {
      const scaled = Math.abs(weights[p]) / scales[neighbours[p]];
      largest = Math.max(largest, scaled);
      sum += scaled;
    }
    const own = scales[node] * scales[node];
    if (pivot > Number.EPSILON * own && largest * largest <= GROWTH_LIMIT * pivot) return pivot;
    this.repairs++;
    return Math.max(Math.abs(pivot), sum * scales[node], own / 1024);
  }

  /** Sets the neighbours' strengths, and returns the greatest. */
  private weigh(pivot: number, { tolerance, against }: DropRule): number {
    const { size, neighbours, weights } = this.graph;
    if (tolerance === Infinity) return 0;
    const reference = against === "original" ? this.original : this.diagonal;
    const root = Math.sqrt(pivot);
    let strongest = 0;
    for (let p = 0; p < size; p++) {
      const strength = Math.abs(weights[p]) / root / Math.sqrt(Math.abs(reference[neighbours[p]]));
      this.strengths[p] = strength;
      this.joinedTo[p] = -1;
      strongest = Math.max(strongest, strength);
    }
    return strongest;
  }

  private sumWeights(): void {
    const { size, weights } = this.graph;
    let sum = 0;
    for (let p = 0; p < size; p++) sum += weights[p];
    for (let p = 0; p < size; p++) this.unjoined[p] = sum - weights[p];
  }

  /** Updates the edges from neighbour `p` to those after it, and adds the fill that is kept. */
  private updateRow(p: number, multiplier: number, tolerance: number, modified: boolean): void {
    const { graph, joinedTo, strengths } = this;
    const { size, neighbours, weights, place, owned } = graph;
    const { indices, values } = owned;
    const i = neighbours[p];
    let missing = size - 1 - p;
    for (let e = owned.start[i], end = e + owned.length[i]; e < end && missing > 0; e++) {
      const q = place[indices[e]];
      if (q < 0) continue;
      values[e] -= multiplier * weights[q];
      joinedTo[q] = p;
      missing--;
      if (modified) this.noteJoined(p, q);
    }
    if (missing === 0 || tolerance === Infinity) return;
    for (let q = p + 1; q < size; q++) {
      if (joinedTo[q] === p || strengths[p] * strengths[q] < tolerance) continue;
      graph.connect(i, neighbours[q], -multiplier * weights[q]);
      if (modified) this.noteJoined(p, q);
    }
  }

  private noteJoined(p: number, q: number): void {
    this.unjoined[p] -= this.graph.weights[q];
    this.unjoined[q] -= this.graph.weights[p];
  }

  private storeColumn(node: number, pivot: number): void {
    const { size, neighbours, weights } = this.graph;
    const { values, rows, cols, rowOrder } = this.factor;
    rowOrder[this.stage++] = node + 1;
    for (let p = -1; p < size; p++, this.end++) {
      values[this.end] = (p < 0 ? 1 : weights[p]) / pivot;
      rows[this.end] = (p < 0 ? node : neighbours[p]) + 1;
      cols[this.end] = this.stage;
    }
  }
}
