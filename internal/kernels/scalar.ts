/** Machine constants, and scalar functions that round alike on every engine. */

/** The unit roundoff, 2^-53: NAG's "machine precision", and half of `Number.EPSILON`. */
export const UNIT_ROUNDOFF = 1.1102230246251565e-16;
/** The smallest positive normal number, 2^-1022. */
export const SMALLEST_NORMAL = 2.2250738585072014e-308;
/** The largest 32-bit integer. */
export const LARGEST_INTEGER = 2147483647;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2^exponent exactly, with the exponent held to the normal range, -1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (Math.min(Math.max(exponent, -1022), 1023) + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** floor(log2 |x|) for a normal x; -1023 for zero and subnormals, 1024 for NaN and infinity. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  return ((bits.getUint32(0) >>> 20) & 0x7ff) - 1023;
}

/** A power of two that brings `magnitude` near 1; 1 for zero, NaN and infinity. */
export function unitScale(magnitude: number): number {
  return magnitude === 0 || !Number.isFinite(magnitude) ? 1 : powerOfTwo(-exponentOf(magnitude));
}

/** sqrt(a^2 + b^2) without needless overflow or underflow. */
export function hypot(a: number, b: number): number {
  const squares = a * a + b * b;
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const scale = unitScale(Math.max(Math.abs(a), Math.abs(b)));
  const x = a * scale;
  const y = b * scale;
  return Math.sqrt(x * x + y * y) / scale;
}

/** A plane rotation with c a + s b = r and c b - s a = 0. */
export interface Rotation {
  readonly c: number;
  readonly s: number;
  readonly r: number;
}

/** The rotation that takes (a, b) to (r, 0), with r >= 0 unless b is already zero. */
export function rotationOf(a: number, b: number): Rotation {
  if (b === 0) return { c: 1, s: 0, r: a };
  const r = hypot(a, b);
  if (r > SMALLEST_NORMAL) return { c: a / r, s: b / r, r };
  // A subnormal r has too few digits to normalise by.
  const lift = powerOfTwo(600);
  const lifted = hypot(a * lift, b * lift);
  return { c: (a * lift) / lifted, s: (b * lift) / lifted, r };
}
