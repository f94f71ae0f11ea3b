import { LARGEST_INTEGER } from "../../internal/kernels/scalar.js";

/**
 * The largest integer, 2^31 - 1.
 *
 * @remarks Follows the published value of the 32-bit-integer, double-precision implementations.
 */
export function x02bbf(): number {
  return LARGEST_INTEGER;
}
