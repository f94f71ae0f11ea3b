/** How evenly a matrix's weight is spread over its columns, and over its rows. */
import type { Block } from "../kernels/block.js";
import { doubles } from "../kernels/memory.js";
import { exponentOf, powerOfTwo, SMALLEST_NORMAL } from "../kernels/scalar.js";

/** ln x for a normal x > 0, from ln m = 2 atanh((m - 1) / (m + 1)), alike on every engine. */
function logarithm(x: number): number {
  const exponent = exponentOf(x * Math.SQRT2);
  const mantissa = x / powerOfTwo(exponent);
  const z = (mantissa - 1) / (mantissa + 1);
  let series = 0;
  for (let k = 21; k > 0; k -= 2) series = series * z * z + 1 / k;
  return 2 * z * series + exponent * Math.LN2;
}

/** The Shannon entropy of n weights, to base n: 1 if they are equal, 0 if one has it all. */
function entropy(weights: Float64Array): number {
  if (weights.length < 2) return 0;
  const total = weights.reduce((sum, weight) => sum + weight);
  let sum = 0;
  for (const weight of weights) {
    const share = weight / total;
    if (share >= SMALLEST_NORMAL) sum -= share * logarithm(share);
  }
  return sum / logarithm(weights.length);
}

export interface Entropies {
  /** Of the diagonal of A'A. */
  readonly columns: number;
  /** Of the diagonal of AA'. */
  readonly rows: number;
}

/** The entropies of an A whose sum of squares does not overflow. */
export function entropies(a: Block): Entropies {
  const byColumn = doubles(a.cols);
  const byRow = doubles(a.rows);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const square = a.get(i, j) * a.get(i, j);
      byColumn[j] += square;
      byRow[i] += square;
    }
  }
  return { columns: entropy(byColumn), rows: entropy(byRow) };
}
