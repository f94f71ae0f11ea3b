/**
 * Exact scaling around the Jacobi methods, whose singular values may span more than the range of
 * the numbers. They work high in that range, to leave the small ones room.
 */
import type { Block } from "../kernels/block.js";
import { exponentOf, powerOfTwo } from "../kernels/scalar.js";
import { largestPart, scaleBy } from "./dense.js";

const LEAST_EXPONENT = -1022;
const GREATEST_EXPONENT = 1023;

/** Calls `multiply` with powers of two whose product is 2^exponent, which may not be a number. */
function inSteps(exponent: number, multiply: (factor: number) => void): void {
  // Only the last step can underflow, so nothing is rounded twice.
  const whole = Math.sign(exponent) * 1000;
  multiply(powerOfTwo(exponent % 1000));
  for (let left = Math.abs(exponent); left >= 1000; left -= 1000) multiply(powerOfTwo(whole));
}

/** Multiplies A by the 2^k that takes its largest element to about 2^target, and returns k. */
export function raiseTo(target: number, a: Block): number {
  const exponent = target - exponentOf(largestPart(a));
  inSteps(exponent, (factor) => scaleBy(factor, a));
  return exponent;
}

/** The same, for a target as high as leaves the Frobenius norm finite. */
export function raiseToOverflow(a: Block): number {
  return raiseTo(GREATEST_EXPONENT - 3 - Math.max(0, exponentOf(Math.sqrt(a.rows * a.cols))), a);
}

export function countNonzero(values: Float64Array): number {
  return values.reduce((count, value) => count + Number(value !== 0), 0);
}

/**
 * Divides the descending `sigma` by 2^exponent, as far as that neither overflows nor underflows.
 * Returns the factor that remains to be applied: a power of two, and usually 1.
 */
export function lowerBy(exponent: number, sigma: Float64Array): number {
  const count = countNonzero(sigma);
  if (count === 0) return 1;
  const excess = exponentOf(sigma[0]) - exponent - GREATEST_EXPONENT;
  const headroom = exponentOf(sigma[count - 1]) - exponent - LEAST_EXPONENT;
  const remaining = Math.max(excess, Math.min(0, headroom), LEAST_EXPONENT);
  inSteps(-exponent - remaining, (factor) => {
    for (let i = 0; i < count; i++) sigma[i] *= factor;
  });
  return powerOfTwo(remaining);
}
