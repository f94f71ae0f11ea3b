import { swapColumns, type Dense } from "./dense.js";

/** A = A P, in place: column j becomes what column `order[j]` was. Later columns stay. */
export function permuteColumns(order: ArrayLike<number>, a: Dense): void {
  const placed = new Array<boolean>(order.length).fill(false);
  for (let start = 0; start < order.length; start++) {
    for (let j = start; !placed[j]; j = order[j]) {
      placed[j] = true;
      if (order[j] !== start) swapColumns(a, j, order[j]);
    }
  }
}
