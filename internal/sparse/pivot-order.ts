/** The orders in which an elimination takes its rows. Rows count from 0. */
import { integers } from "../kernels/memory.js";
import { LARGEST_INTEGER } from "../kernels/scalar.js";

export interface PivotOrder {
  /** Removes and returns the next row. */
  take(): number;
  /** Notes that a remaining row now has `count` entries. */
  recount(row: number, count: number): void;
}

/** The rows in `order`, which counts from 1; without one, in their natural order. */
export class FixedOrder implements PivotOrder {
  private stage = 0;

  constructor(private readonly order?: Int32Array) {}

  take(): number {
    const stage = this.stage++;
    return this.order ? this.order[stage] - 1 : stage;
  }

  recount(): void {
    // The order does not depend on the counts.
  }
}

/**
 * The row with the fewest entries, ties going to the lowest. In a tournament tree, unlike a heap,
 * neighbouring rows share their paths, so a large matrix stays in cache.
 */
export class SparsestFirst implements PivotOrder {
  private readonly leaves: number;
  /** Node k holds the lesser of nodes 2k and 2k + 1. */
  private readonly least: Int32Array;

  constructor(counts: Int32Array) {
    this.leaves = 1 << (32 - Math.clz32(counts.length - 1));
    const least = (this.least = integers(2 * this.leaves).fill(LARGEST_INTEGER));
    least.set(counts, this.leaves);
    for (let k = this.leaves - 1; k > 0; k--) least[k] = Math.min(least[2 * k], least[2 * k + 1]);
  }

  take(): number {
    const { least, leaves } = this;
    let node = 1;
    while (node < leaves) node = 2 * node + Number(least[2 * node] !== least[1]);
    this.recount(node - leaves, LARGEST_INTEGER);
    return node - leaves;
  }

  recount(row: number, count: number): void {
    const { least } = this;
    for (let node = this.leaves + row; node > 0 && least[node] !== count; node >>= 1) {
      least[node] = count;
      count = Math.min(count, least[node ^ 1]);
    }
  }
}

/** The row with the fewest entries, ties going to the one recounted last, and then to the lowest. */
export class LatestSparsestFirst implements PivotOrder {
  private readonly n: number;
  /** A ring of rows for each count c, which passes through node n + c. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** No row has fewer entries than this. */
  private floor = 0;

  constructor(counts: Int32Array) {
    const n = (this.n = counts.length);
    this.next = integers(2 * n);
    this.previous = integers(2 * n);
    for (let node = 0; node < 2 * n; node++) this.next[node] = this.previous[node] = node;
    for (let row = n - 1; row >= 0; row--) this.recount(row, counts[row]);
  }

  take(): number {
    const { n, next } = this;
    while (next[n + this.floor] >= n) this.floor++;
    const row = next[n + this.floor];
    this.unlink(row);
    return row;
  }

  recount(row: number, count: number): void {
    const { next, previous } = this;
    const head = this.n + count;
    this.unlink(row);
    next[row] = next[head];
    previous[row] = head;
    previous[next[head]] = row;
    next[head] = row;
    this.floor = Math.min(this.floor, count);
  }

  private unlink(row: number): void {
    const { next, previous } = this;
    next[previous[row]] = next[row];
    previous[next[row]] = previous[row];
  }
}
