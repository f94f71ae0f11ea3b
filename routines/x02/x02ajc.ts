import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";

/**
 * The machine precision, 2^-53, under the C library's name.
 *
 * @remarks Follows the published value of the 32-bit-integer, double-precision implementations.
 */
export function x02ajc(): number {
  return UNIT_ROUNDOFF;
}
