import type { Block } from "../kernels/block.js";
import { doubles } from "../kernels/memory.js";
import { unitScale } from "../kernels/scalar.js";

/**
 * Scales each row of `a` by a power of two, so that its largest magnitude in the first `count`
 * columns is near 1, and returns the factors. A row that is zero there is judged by the rest.
 */
export function equilibrateRows(a: Block, count: number = a.cols): Float64Array {
  const { rows, cols, data, ld } = a;
  const factors = doubles(rows);
  for (let j = 0; j < count; j++) {
    for (let i = 0; i < rows; i++) factors[i] = Math.max(factors[i], Math.abs(data[i + j * ld]));
  }
  for (let i = 0; i < rows; i++) {
    let largest = factors[i];
    if (largest === 0) {
      for (let j = count; j < cols; j++) largest = Math.max(largest, Math.abs(data[i + j * ld]));
    }
    factors[i] = unitScale(largest);
  }
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) data[i + j * ld] *= factors[i];
  }
  return factors;
}
