/**
 * The largest model number, `Number.MAX_VALUE`.
 *
 * @remarks Follows the published value of the 32-bit-integer, double-precision implementations.
 */
export function x02alf(): number {
  return Number.MAX_VALUE;
}
