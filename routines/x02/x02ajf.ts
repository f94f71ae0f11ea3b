import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";

/**
 * The machine precision, 2^-53: half of `Number.EPSILON`.
 *
 * @remarks Follows the published value of the 32-bit-integer, double-precision implementations.
 */
export function x02ajf(): number {
  return UNIT_ROUNDOFF;
}
