/**
 * A number in [1, 2) that looks random and depends on `count` alone. Perturbations made from these
 * break ties, and keep errors from cancelling, in the same way on every run.
 */
export function jitter(count: number): number {
  let bits = Math.imul(count + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 13), 0x9e3779b1);
  return 1 + (bits >>> 0) / 4294967296;
}
