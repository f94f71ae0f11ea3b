/** Arithmetic on the short vectors, one element a variable, that live outside the kernels' memory. */
import type { Block } from "../../kernels/block.js";
import { hypot } from "../../kernels/scalar.js";

export function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

/** The 2-norm of `a`, each element multiplied by its weight if there are any. */
export function length(a: Float64Array, weights?: Float64Array): number {
  let norm = 0;
  for (let j = 0; j < a.length; j++) norm = hypot(norm, weights ? a[j] * weights[j] : a[j]);
  return norm;
}

/** a + factor b. */
export function combine(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let j = 0; j < a.length; j++) sum[j] = a[j] + factor * b[j];
  return sum;
}

/** A x. */
export function times(a: Block, x: Float64Array): Float64Array {
  const y = new Float64Array(a.rows);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) y[i] += a.get(i, j) * x[j];
  }
  return y;
}

/** A'x. */
export function transposeTimes(a: Block, x: Float64Array): Float64Array {
  const y = new Float64Array(a.cols);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) y[j] += a.get(i, j) * x[i];
  }
  return y;
}
