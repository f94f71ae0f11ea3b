/** The upper trapezoidal R with R'R = Q'HQ, kept so while the columns of Q change. */
import { solveTriangular } from "../dense/triangular.js";
import { gemv } from "../kernels/blas.js";
import type { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { rotationOf } from "../kernels/scalar.js";
import { columnOf, exchangeRows, leading } from "./vectors.js";

export class HessianFactor {
  readonly n: number;
  /** The number of rows of R. */
  readonly rank: number;
  /** The norm of the column of the first factor that belongs to each variable, and the largest. */
  readonly columnNorms: Float64Array;
  readonly norm: number;

  constructor(
    /** (R Pb)': the rows of R are contiguous, and rotating them transforms b as well. */
    readonly transposed: Block,
    /** The variable of each column, at the start. */
    readonly firstOrder: Int32Array,
  ) {
    const n = (this.n = firstOrder.length);
    this.rank = transposed.cols;
    const norms = (this.columnNorms = doubles(n));
    for (let i = 0; i < this.rank; i++) {
      for (let j = i; j < n; j++) norms[firstOrder[j]] += this.get(i, j) * this.get(i, j);
    }
    for (let j = 0; j < n; j++) norms[j] = Math.sqrt(norms[j]);
    this.norm = kernels().maxAbs(n, addressOf(norms));
  }

  get(i: number, j: number): number {
    return this.transposed.get(j, i);
  }

  /** |R(j, j)|, which is 0 past the rank. */
  diagonal(j: number): number {
    return j < this.rank ? Math.abs(this.get(j, j)) : 0;
  }

  /** The number of diagonals that come before one that is negligible beside an earlier one. */
  rankBy(tolerance: number): number {
    let largest = 0;
    for (let k = 0; k < this.rank; k++) {
      largest = Math.max(largest, this.diagonal(k));
      if (this.diagonal(k) <= tolerance * largest) return k;
    }
    return this.rank;
  }

  /** Follows the rotation of columns j and j + 1 of Q. */
  rotateColumns(j: number, c: number, s: number): void {
    const { transposed: t, rank } = this;
    if (rank === 0) return;
    kernels().rotate(Math.min(j + 2, rank), c, s, t.at(j + 1, 0), t.at(j, 0), t.ld);
    if (j + 1 < rank) this.eliminate(j + 1, j);
  }

  /** Follows the exchange of columns j < k of Q. */
  exchangeColumns(j: number, k: number): void {
    const last = Math.min(k, this.rank - 1);
    exchangeRows(this.transposed, last + 1, j, k);
    // Clearing the spike from below leaves a Hessenberg matrix, which a sweep down repairs.
    for (let i = last; i > j; i--) this.eliminate(i, j);
    for (let i = j + 2; i <= last; i++) this.eliminate(i, i - 1);
  }

  negateColumn(j: number): void {
    for (let i = 0; i < this.rank; i++) this.transposed.set(j, i, -this.get(i, j));
  }

  /** v = R1^-1 v, where R1 is the leading triangle of the given order. */
  solve(order: number, v: Float64Array): void {
    solveTriangular("lower", "C", this.transposed, columnOf(v, order));
  }

  /** v = R1^-T v. */
  solveTransposed(order: number, v: Float64Array): void {
    solveTriangular("lower", "N", this.transposed, columnOf(v, order));
  }

  /** target = R'v, on the first `rows` rows of R. */
  multiplyTransposed(rows: number, v: Float64Array, target: Float64Array): void {
    gemv("N", 1, leading(this.transposed, this.n, rows), addressOf(v), 0, addressOf(target));
  }

  /** Clears element (i, j) by rotating row i with the row above. */
  private eliminate(i: number, j: number): void {
    const t = this.transposed;
    const below = t.get(j, i);
    if (below === 0) return;
    const { c, s, r } = rotationOf(t.get(j, i - 1), below);
    const first = Math.max(j + 1, i - 1);
    kernels().rotate(this.n + 1 - first, c, s, t.at(first, i - 1), t.at(first, i), 1);
    t.set(j, i - 1, r);
    t.set(j, i, 0);
  }
}
