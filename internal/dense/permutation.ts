/** Permutations of the rows and of the columns of a matrix, in place. */
import { planes, swapColumns, type Dense } from "./dense.js";

/** A = A P, in place: column j becomes what column `order[j]` was. Later columns stay. */
export function permuteColumns(order: ArrayLike<number>, a: Dense): void {
  const placed = new Uint8Array(order.length);
  for (let start = 0; start < order.length; start++) {
    for (let j = start; !placed[j]; j = order[j]) {
      placed[j] = 1;
      if (order[j] !== start) swapColumns(a, j, order[j]);
    }
  }
}

/** B = P B, in place, where P is as in A P = Q R: row i moves to row `order[i]`. */
export function scatterRows(order: Int32Array, b: Dense): void {
  const held = new Float64Array(b.rows);
  for (const plane of planes(b)) {
    for (let j = 0; j < b.cols; j++) {
      for (let i = 0; i < b.rows; i++) held[i] = plane.get(i, j);
      for (let i = 0; i < b.rows; i++) plane.set(order[i], j, held[i]);
    }
  }
}
