/**
 * The innermost operations, which are all that real and complex twins differ in. An array holds
 * `width` doubles an element, and is indexed by element.
 */
import { hypot, unitScale } from "../kernels/scalar.js";

/** Doubles to an element: 1 for real data, 2 for complex data with interleaved parts. */
export type Width = 1 | 2;

/** |x_i|. */
export function modulus(width: Width, x: Float64Array, i: number): number {
  return width === 1 ? Math.abs(x[i]) : hypot(x[2 * i], x[2 * i + 1]);
}

export function isZero(width: Width, x: Float64Array, i: number): boolean {
  return width === 1 ? x[i] === 0 : x[2 * i] === 0 && x[2 * i + 1] === 0;
}

/** y_j = value, a real number. */
export function setReal(width: Width, y: Float64Array, j: number, value: number): void {
  y[width * j] = value;
  if (width === 2) y[2 * j + 1] = 0;
}

/** y_j = x_i. */
export function move(width: Width, x: Float64Array, i: number, y: Float64Array, j: number): void {
  y[width * j] = x[width * i];
  if (width === 2) y[2 * j + 1] = x[2 * i + 1];
}

/** y_j += x_i. */
export function add(width: Width, x: Float64Array, i: number, y: Float64Array, j: number): void {
  y[width * j] += x[width * i];
  if (width === 2) y[2 * j + 1] += x[2 * i + 1];
}

/** y_j = a_k x_i. */
// prettier-ignore
export function multiply(
  width: Width, a: Float64Array, k: number, x: Float64Array, i: number, y: Float64Array, j: number,
): void {
  if (width === 1) {
    y[j] = a[k] * x[i];
  } else {
    const re = a[2 * k] * x[2 * i] - a[2 * k + 1] * x[2 * i + 1];
    y[2 * j + 1] = a[2 * k] * x[2 * i + 1] + a[2 * k + 1] * x[2 * i];
    y[2 * j] = re;
  }
}

/** y_j = 1 / x_i, without needless overflow or underflow. */
export function invert(width: Width, x: Float64Array, i: number, y: Float64Array, j: number): void {
  if (width === 1) {
    y[j] = 1 / x[i];
  } else {
    const scale = unitScale(Math.max(Math.abs(x[2 * i]), Math.abs(x[2 * i + 1])));
    const re = scale * x[2 * i];
    const im = scale * x[2 * i + 1];
    const square = re * re + im * im;
    y[2 * j] = (re / square) * scale;
    y[2 * j + 1] = (-im / square) * scale;
  }
}

/** Conjugates every element of x. */
export function conjugate(width: Width, x: Float64Array): void {
  if (width === 2) for (let i = 1; i < x.length; i += 2) x[i] = -x[i];
}

/** Whether no element of x is NaN or infinite. */
export function allFinite(x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] * 0 !== 0) return false;
  return true;
}

/** The first zero among the elements of x, or -1. */
export function firstZero(width: Width, x: Float64Array): number {
  for (let i = 0; width * i < x.length; i++) if (isZero(width, x, i)) return i;
  return -1;
}

/** Values, each with a column index that counts from 1. */
export interface Entries {
  readonly width: Width;
  readonly values: Float64Array;
  readonly cols: Int32Array;
}

/** y_i -= the product of x with the row held in entries `from` to `to` - 1. */
// prettier-ignore
export function subtractRowProduct(
  { width, values, cols }: Entries, from: number, to: number,
  x: Float64Array, y: Float64Array, i: number,
): void {
  let re = y[width * i];
  if (width === 1) {
    for (let k = from; k < to; k++) re -= values[k] * x[cols[k] - 1];
  } else {
    let im = y[2 * i + 1];
    for (let k = from; k < to; k++) {
      const j = 2 * cols[k] - 2;
      re -= values[2 * k] * x[j] - values[2 * k + 1] * x[j + 1];
      im -= values[2 * k] * x[j + 1] + values[2 * k + 1] * x[j];
    }
    y[2 * i + 1] = im;
  }
  y[width * i] = re;
}

/** y -= x_i times the row held in entries `from` to `to` - 1. */
// prettier-ignore
export function subtractRowMultiple(
  { width, values, cols }: Entries, from: number, to: number,
  x: Float64Array, i: number, y: Float64Array,
): void {
  const re = x[width * i];
  if (width === 1) {
    for (let k = from; k < to; k++) y[cols[k] - 1] -= values[k] * re;
  } else {
    const im = x[2 * i + 1];
    for (let k = from; k < to; k++) {
      const j = 2 * cols[k] - 2;
      y[j] -= values[2 * k] * re - values[2 * k + 1] * im;
      y[j + 1] -= values[2 * k] * im + values[2 * k + 1] * re;
    }
  }
}

/** a - b, or zero if that is so small beside a that it can only be rounding error. */
function difference(a: number, b: number): number {
  const result = a - b;
  return Math.abs(result) < 2 * Number.EPSILON * Math.abs(a) ? 0 : result;
}

/** y_j -= a_k x_i. What cancels to rounding error becomes zero, so it cannot pass for a pivot. */
// prettier-ignore
export function eliminate(
  width: Width, a: Float64Array, k: number, x: Float64Array, i: number, y: Float64Array, j: number,
): void {
  if (width === 1) {
    y[j] = difference(y[j], a[k] * x[i]);
  } else {
    y[2 * j] = difference(y[2 * j], a[2 * k] * x[2 * i] - a[2 * k + 1] * x[2 * i + 1]);
    y[2 * j + 1] = difference(y[2 * j + 1], a[2 * k] * x[2 * i + 1] + a[2 * k + 1] * x[2 * i]);
  }
}
