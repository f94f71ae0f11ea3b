/** The loops that the methods spend their time in. They see only this process's elements. */
import type { Scalar } from "./scalar.js";

/** Real elements, or complex ones interleaved. */
export type Vector = Float64Array;

/** The makings of a vector's three norms. The magnitude of a complex element is |re| + |im|. */
export interface Sizes {
  /** The sum of the magnitudes: NaN if an element is. */
  readonly sum: number;
  /** The largest magnitude, if none is NaN. */
  readonly largest: number;
  /** The sum of the squared moduli, which may have overflowed or underflowed. */
  readonly squares: number;
}

/** A result may be the same vector as an operand. */
export interface VectorOperations {
  /** Doubles per element: 1 if real, 2 if complex. */
  readonly width: number;
  /** y = a x. */
  scale(y: Vector, a: number, x: Vector): void;
  /** y = x + a z. */
  combine(y: Vector, x: Vector, a: Scalar, z: Vector): void;
  /** y += a x; returns the sizes of the new y. */
  accumulate(y: Vector, a: Scalar, x: Vector): Sizes;
  /** y += the sum of coefficients[j] basis[j]; returns the sizes of the new y. */
  expand(y: Vector, coefficients: readonly Scalar[], basis: readonly Vector[]): Sizes;
  measure(x: Vector): Sizes;
  /** The inner product, which conjugates x. */
  dot(x: Vector, y: Vector): Scalar;
  /** The inner product of each basis vector with x, and then with y: two to a basis vector. */
  project(basis: readonly Vector[], x: Vector, y: Vector): Scalar[];
}
