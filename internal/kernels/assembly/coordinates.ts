// The product with entries in coordinate storage, whose indices count from 1 and may be wrong.
import { get, getInteger, put } from "./lib/access";

/**
 * Adds value x[source] to y[target] for each entry and, if `symmetric`, for its reflection. A run of
 * entries with one target is summed in a local. An entry out of range is passed over.
 */
// prettier-ignore
export function addCoordinateProduct(
  count: i32, values: usize, targets: usize, sources: usize, symmetric: i32,
  xLength: u32, x: usize, yLength: u32, y: usize,
): void {
  if (symmetric) xLength = yLength = min(xLength, yLength);
  for (let k = 0; k < count; ) {
    const target = getInteger(targets, k);
    const i = target - 1;
    if ((i as u32) >= yLength) {
      k++;
      continue;
    }
    const own = symmetric ? get(x, i) : 0;
    let sum = 0.0;
    do {
      const j = getInteger(sources, k) - 1;
      if ((j as u32) < xLength) {
        const value = get(values, k);
        sum += value * get(x, j);
        if (symmetric && j != i) put(y, j, get(y, j) + value * own);
      }
    } while (++k < count && getInteger(targets, k) == target);
    put(y, i, get(y, i) + sum);
  }
}
