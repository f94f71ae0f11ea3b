/**
 * A basis of the dual of the minimax problem: maximise sum w_i s_i b_i, subject to
 * sum w_i s_i u_i = 0, sum w_i = 1 and w >= 0, over equations u_i'y = b_i taken with signs s_i.
 */
import { Block } from "../../kernels/block.js";
import { kernels } from "../../kernels/module.js";
import { jitter } from "../jitter.js";
import { UpdatedQr } from "../updated-qr.js";

/** An equation of the reference, and the sign of its residual. */
export interface Member {
  readonly equation: number;
  readonly sign: number;
}

/** Weights sum to 1, and one below this counts as zero. */
const ZERO_WEIGHT = 1e-13;
/** The least pivot, relative to the largest element of its column. */
const LEAST_PIVOT = 1e-11;

/** The first place where the magnitude is largest. */
export function indexOfLargest(values: Float64Array): number {
  let best = 0;
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) > largest) largest = Math.abs(values[(best = i)]);
  }
  return best;
}

/**
 * Rank + 1 equations whose residuals are to be equal in magnitude. The basis has columns (s u, 1).
 */
export class Reference {
  readonly weights: Float64Array;
  private readonly basis: UpdatedQr;
  private readonly weightColumn: Block;
  private readonly column: Block;
  private readonly pivots: Block;
  /** An infinitesimal added to each weight, which orders tied exchanges so that none recurs. */
  private offsets: number[] = [];
  private draws = 0;

  constructor(
    private readonly equations: Block,
    readonly members: Member[],
  ) {
    const size = members.length;
    this.basis = new UpdatedQr(size);
    this.weightColumn = Block.zeros(size, 1);
    this.weights = this.weightColumn.column(0);
    this.column = Block.zeros(size, 1);
    this.pivots = Block.zeros(size, 1);
    for (const member of members) this.basis.append(this.columnOf(member).at(0, 0));
    this.reweigh();
    this.perturb();
  }

  /** Finds (y, h) such that u'y + s h = `target(equation)` for each member. */
  level(target: (equation: number) => number, solution: Block): void {
    this.members.forEach(
      ({ equation, sign }, k) => (this.column.data[k] = sign * target(equation)),
    );
    this.basis.meet(this.column, solution);
  }

  /** Expresses each of `columns` in the basis. */
  resolve(columns: Block, shares: Block): void {
    this.basis.resolve(columns, shares);
  }

  /** One simplex step: brings `entering` in, in place of the member whose weight first vanishes. */
  exchange(entering: Member): void {
    const { basis, members, offsets } = this;
    const pivots = this.pivots.data;
    basis.resolve(this.columnOf(entering), this.pivots);
    const leaving = this.ratioTest();
    const stalled = this.weights[leaving] <= ZERO_WEIGHT;

    const step = offsets[leaving] / pivots[leaving];
    for (let k = 0; k < offsets.length; k++) offsets[k] -= step * pivots[k];
    offsets.splice(leaving, 1);
    offsets.push(step);
    members.splice(leaving, 1);
    members.push(entering);
    basis.remove(leaving);
    basis.append(this.column.at(0, 0));
    this.reweigh();
    if (!stalled) this.perturb();
  }

  /** Harris's two passes: the offsets choose among the ratios that are least to within rounding. */
  private ratioTest(): number {
    const { weights, offsets } = this;
    const pivots = this.pivots.data;
    const least = LEAST_PIVOT * kernels().maxAbs(weights.length, pivots.byteOffset);
    let reach = Infinity;
    for (let k = 0; k < weights.length; k++) {
      if (pivots[k] <= least) continue;
      reach = Math.min(reach, (Math.max(weights[k], 0) + ZERO_WEIGHT) / pivots[k]);
    }
    let leaving = 0;
    let first = Infinity;
    for (let k = 0; k < weights.length; k++) {
      if (pivots[k] <= least || weights[k] > reach * pivots[k]) continue;
      if (offsets[k] / pivots[k] >= first) continue;
      leaving = k;
      first = offsets[k] / pivots[k];
    }
    return leaving;
  }

  private columnOf({ equation, sign }: Member): Block {
    const { equations, column } = this;
    for (let k = 0; k < equations.rows; k++) column.data[k] = sign * equations.get(k, equation);
    column.data[equations.rows] = 1;
    return column;
  }

  private reweigh(): void {
    this.column.data.fill(0)[this.equations.rows] = 1;
    this.basis.resolve(this.column, this.weightColumn);
  }

  private perturb(): void {
    this.offsets = this.members.map(() => jitter(this.draws++));
  }
}
