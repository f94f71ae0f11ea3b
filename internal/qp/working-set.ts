/**
 * The working set W and its factorization W Q = (0 T) on the free variables, updated by plane
 * rotations (Gill, Murray, Saunders and Wright, 1984). Q = (Z1 Z2 Y): the objective is minimised
 * along Z1, while the columns of Z2 act as artificial constraints.
 */
import { solveTriangular } from "../dense/triangular.js";
import { gemv } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { rotationOf, UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Constraints } from "./constraints.js";
import type { HessianFactor } from "./hessian-factor.js";
import { INACTIVE, type Member } from "./problem.js";
import { columnOf, exchange, exchangeRows, leading } from "./vectors.js";

export class WorkingSet {
  /** The variable of each row of Q; the first `free` of them are free. */
  readonly order: Int32Array;
  free: number;
  /** The general constraints, newest first, as the rows of the upper triangular T. */
  readonly rows: number[] = [];
  /** The number of columns of Z1. */
  searched = 0;
  /** The 1-norm of each constraint's normal on the free variables. */
  readonly freeSizes: Float64Array;
  /** Q, with a spare column, so that the final (R f) fits in its place. */
  q: Block;
  /** W Q, which grows upwards from the last row. */
  private t: Block;
  private readonly work: Float64Array;
  private readonly gathered: Float64Array;

  /** Starts with no general constraint, and with every variable free, or else every one fixed. */
  constructor(
    private readonly constraints: Constraints,
    private readonly factor: HessianFactor,
    allFree: boolean,
  ) {
    const { n, count } = constraints;
    const capacity = allFree ? n : Math.min(n, count - n + 2);
    this.order = factor.firstOrder.slice();
    this.free = allFree ? n : 0;
    this.q = Block.identity(capacity, capacity + 1);
    this.t = Block.zeros(Math.min(n, count - n), capacity);
    this.work = doubles(n);
    this.gathered = doubles(n);
    this.freeSizes = doubles(count).fill(1);
    for (let j = n; j < count; j++) {
      const sum = kernels().sumAbs(n, constraints.normals.at(0, j - n));
      this.freeSizes[j] = allFree ? sum : UNIT_ROUNDOFF * sum;
    }
  }

  /** The number of columns of Z. */
  get nullity(): number {
    return this.free - this.rows.length;
  }

  diagonalOfT(i: number): number {
    return this.t.get(this.top + i, this.nullity + i);
  }

  /** target = Q'v, where v starts at `offset`. Its elements for fixed variables are v's own. */
  transform(v: Float64Array, offset: number, target: Float64Array): void {
    const { order, free, gathered } = this;
    for (let k = 0; k < free; k++) gathered[k] = v[offset + order[k]];
    for (let k = free; k < order.length; k++) target[k] = v[offset + order[k]];
    gemv("T", 1, leading(this.q, free, free), addressOf(gathered), 0, addressOf(target));
  }

  /** target = Q'a, for the normal of a general constraint or of a free variable's bound. */
  transformNormal(index: number, target: Float64Array): void {
    const { n, normals } = this.constraints;
    if (index >= n) return this.transform(normals.data, (index - n) * normals.ld, target);
    const row = this.order.indexOf(index);
    for (let k = 0; k < this.free; k++) target[k] = this.q.get(row, k);
  }

  /** Adds to `target` the combination `weights` of `count` columns of Q, from column `first`. */
  addColumns(first: number, count: number, weights: Float64Array, target: Float64Array): void {
    const { order, free, gathered, q } = this;
    const columns = first === 0 ? leading(q, free, count) : q.part(0, first, free, count);
    gemv("N", 1, columns, addressOf(weights), 0, addressOf(gathered));
    for (let k = 0; k < free; k++) target[order[k]] += gathered[k];
  }

  /** v = T^-1 v or T^-T v. */
  solveT(op: "N" | "C", v: Float64Array): void {
    const { length } = this.rows;
    if (length === 0) return;
    const t = this.t.part(this.top, this.nullity, length, length);
    solveTriangular("upper", op, t, columnOf(v, length));
  }

  /** Stores the weights on `rows` that best make up v on the free variables, given Q'v. */
  rowWeights(transformed: Float64Array, weights: Float64Array): void {
    kernels().copy(this.rows.length, addressOf(transformed, this.nullity), addressOf(weights));
    this.solveT("C", weights);
  }

  /** Subtracts from v, in the order of the variables, the combination `weights` of `rows`. */
  subtractRows(weights: Float64Array, v: Float64Array): void {
    const { n, normals } = this.constraints;
    const { axpy } = kernels();
    this.rows.forEach((j, i) => axpy(n, -weights[i], normals.at(0, j - n), addressOf(v)));
  }

  /** Adds a constraint, which has to be independent of the rest. Z1 loses a column. */
  add({ index, state }: Member): void {
    const { work } = this;
    const bound = index < this.constraints.n;
    const end = bound ? this.free : this.nullity;
    this.transformNormal(index, work);
    for (let j = 0; j + 1 < end; j++) {
      if (work[j] === 0) continue;
      const { c, s, r } = rotationOf(work[j + 1], work[j]);
      work[j] = 0;
      work[j + 1] = r;
      this.rotateColumns(j, c, s);
    }
    if (bound) {
      this.fixVariable(index);
    } else {
      this.rows.unshift(index);
      for (let j = 0; j < this.free; j++) this.t.set(this.top, j, work[j]);
    }
    this.constraints.states[index] = state;
    this.searched = Math.max(0, this.searched - 1);
  }

  /** Deletes a constraint. The direction that this opens is the last column of Z. */
  remove(index: number): void {
    const { rows, t } = this;
    let affected = rows.length;
    if (index < this.constraints.n) {
      this.freeVariable(index);
    } else {
      affected = rows.indexOf(index);
      for (let j = this.nullity; j < this.free; j++) {
        kernels().copy(affected, t.at(this.top, j), t.at(this.top + 1, j));
      }
      rows.splice(affected, 1);
    }
    for (let i = affected - 1; i >= 0; i--) this.clearSubdiagonal(i);
    this.constraints.states[index] = INACTIVE;
  }

  /** Moves a column of Z2 into Z1, by exchanging it with the first column of Z2. */
  search(column: number): void {
    const first = this.searched++;
    if (column === first) return;
    kernels().swap(this.free, this.q.at(0, first), this.q.at(0, column));
    this.factor.exchangeColumns(first, column);
  }

  /** The row of `t` that holds the first row of T. */
  private get top(): number {
    return this.t.rows - this.rows.length;
  }

  /** Rotates columns j and j + 1 of Q, and with them those of T and R. */
  private rotateColumns(j: number, c: number, s: number): void {
    const { q, t, top } = this;
    const { rotate } = kernels();
    rotate(this.free, c, s, q.at(0, j + 1), q.at(0, j), 1);
    const height = Math.min(j + 2 - this.nullity, this.rows.length);
    if (height > 0) rotate(height, c, s, t.at(top, j + 1), t.at(top, j), 1);
    this.factor.rotateColumns(j, c, s);
  }

  private clearSubdiagonal(i: number): void {
    const row = this.top + i;
    const j = this.nullity + i - 1;
    if (this.t.get(row, j) === 0) return;
    const { c, s } = rotationOf(this.t.get(row, j + 1), this.t.get(row, j));
    this.rotateColumns(j, c, s);
    this.t.set(row, j, 0);
  }

  /** Drops a variable whose row of Q has been reduced to its last element. */
  private fixVariable(variable: number): void {
    const row = this.order.indexOf(variable);
    const last = this.free - 1;
    if (this.q.get(row, last) < 0) this.factor.negateColumn(last);
    exchangeRows(this.q, last, row, last);
    exchange(this.order, row, last);
    this.free = last;
    this.resize(variable, -1);
  }

  private freeVariable(variable: number): void {
    const { n, normals } = this.constraints;
    const last = this.free++;
    if (last === this.q.rows) this.grow();
    const place = this.order.indexOf(variable);
    exchange(this.order, place, last);
    if (place !== last) this.factor.exchangeColumns(last, place);
    const { q, t, top } = this;
    for (let k = 0; k < last; k++) q.data[k + last * q.ld] = q.data[last + k * q.ld] = 0;
    q.set(last, last, 1);
    this.rows.forEach((j, i) => t.set(top + i, last, normals.get(variable, j - n)));
    this.resize(variable, 1);
  }

  /** Counts a variable into `freeSizes`, or out of them. */
  private resize(variable: number, sign: number): void {
    const { n, count, normals, sizes } = this.constraints;
    for (let j = n; j < count; j++) {
      const size = this.freeSizes[j] + sign * Math.abs(normals.get(variable, j - n));
      this.freeSizes[j] = Math.max(size, UNIT_ROUNDOFF * sizes[j]);
    }
  }

  private grow(): void {
    const capacity = Math.min(this.order.length, Math.ceil(1.5 * this.q.rows));
    const [q, t] = [Block.zeros(capacity, capacity), Block.zeros(this.t.rows, capacity)];
    this.q.copyTo(q.data, q.ld);
    this.t.copyTo(t.data, t.ld);
    this.q = q;
    this.t = t;
  }
}
