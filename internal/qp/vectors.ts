/** Vectors in the kernels' memory, as the dense routines take them. */
import { Block } from "../kernels/block.js";

/** The first `length` elements of `vector`, as a column. */
export function columnOf(vector: Float64Array, length: number): Block {
  return new Block(length, 1, vector, length);
}

/** The leading `rows` by `cols` part of `a`, without the cost of a new view. */
export function leading(a: Block, rows: number, cols: number): Block {
  return new Block(rows, cols, a.data, a.ld);
}

export function exchange(array: Float64Array | Int32Array, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}

export function exchangeRows(a: Block, cols: number, i: number, k: number): void {
  for (let j = 0; j < cols; j++) exchange(a.data, i + j * a.ld, k + j * a.ld);
}

/** 0, 1, ..., n - 1. */
export function naturalOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let j = 0; j < n; j++) order[j] = j;
  return order;
}
