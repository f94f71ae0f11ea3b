/** The gaps in a spectrum, which govern the sensitivity of its vectors (Davis and Kahan, 1970). */
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../kernels/scalar.js";

export function isMonotonic(values: Float64Array): boolean {
  const runs = (sign: number): boolean =>
    values.every((value, i) => i === 0 || sign * value >= sign * values[i - 1]);
  return runs(1) || runs(-1);
}

/**
 * The distance from each of the sorted `values` to the nearest other, counting zero as a further
 * value if `hasZero`. No gap is given as less than the rounding error in the values.
 */
export function spectralGaps(values: Float64Array, hasZero: boolean): Float64Array {
  const last = values.length - 1;
  const norm = Math.max(Math.abs(values[0]), Math.abs(values[last]));
  const least = norm === 0 ? UNIT_ROUNDOFF : Math.max(UNIT_ROUNDOFF * norm, SMALLEST_NORMAL);
  return values.map((value, i) => {
    let gap = hasZero ? Math.abs(value) : Number.MAX_VALUE;
    if (i > 0) gap = Math.min(gap, Math.abs(value - values[i - 1]));
    if (i < last) gap = Math.min(gap, Math.abs(value - values[i + 1]));
    return Math.max(gap, least);
  });
}
