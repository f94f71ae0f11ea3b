/** Real or complex scalars, so that one text of a method serves both fields. */
import { hypot } from "../kernels/scalar.js";

/** A value with no imaginary part is always a plain number: real problems use real arithmetic. */
export type Scalar = number | { readonly re: number; readonly im: number };

export function scalar(re: number, im: number): Scalar {
  return im === 0 ? re : { re, im };
}

export function realPart(a: Scalar): number {
  return typeof a === "number" ? a : a.re;
}

export function imaginaryPart(a: Scalar): number {
  return typeof a === "number" ? 0 : a.im;
}

export function modulus(a: Scalar): number {
  return typeof a === "number" ? Math.abs(a) : hypot(a.re, a.im);
}

export function conjugate(a: Scalar): Scalar {
  return typeof a === "number" ? a : { re: a.re, im: -a.im };
}

export function negated(a: Scalar): Scalar {
  return typeof a === "number" ? -a : { re: -a.re, im: -a.im };
}

export function plus(a: Scalar, b: Scalar): Scalar {
  if (typeof a === "number" && typeof b === "number") return a + b;
  return scalar(realPart(a) + realPart(b), imaginaryPart(a) + imaginaryPart(b));
}

export function minus(a: Scalar, b: Scalar): Scalar {
  return plus(a, negated(b));
}

export function times(a: Scalar, b: Scalar): Scalar {
  if (typeof a === "number") return typeof b === "number" ? a * b : scalar(a * b.re, a * b.im);
  if (typeof b === "number") return times(b, a);
  return scalar(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

/** a / b, without squaring |b|. */
export function over(a: Scalar, b: Scalar): Scalar {
  if (typeof b === "number") return typeof a === "number" ? a / b : scalar(a.re / b, a.im / b);
  const size = modulus(b);
  return times(over(a, size), over(conjugate(b), size));
}

/** Whether it is safe to divide by `a`: it is finite and not zero. */
export function isDivisor(a: Scalar): boolean {
  const size = modulus(a);
  return size > 0 && size < Infinity;
}

/** Scalars stored in doubles, `width` to an element. */
export class ScalarArray {
  constructor(
    private readonly parts: Float64Array,
    private readonly width: number,
  ) {}

  get(index: number): Scalar {
    const { parts } = this;
    return this.width === 1 ? parts[index] : scalar(parts[2 * index], parts[2 * index + 1]);
  }

  set(index: number, value: Scalar): void {
    this.parts[this.width * index] = realPart(value);
    if (this.width === 2) this.parts[2 * index + 1] = imaginaryPart(value);
  }
}
