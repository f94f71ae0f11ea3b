import { SMALLEST_NORMAL } from "../../internal/kernels/scalar.js";

/**
 * The safe range parameter, one step above the smallest normal number.
 *
 * @remarks Follows the published value of the 32-bit-integer, double-precision implementations.
 */
export function x02amf(): number {
  return SMALLEST_NORMAL * (1 + Number.EPSILON);
}
