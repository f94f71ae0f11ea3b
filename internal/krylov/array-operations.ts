/** The vector operations on ordinary arrays, where they lie. */
import { scalar, type Scalar } from "./scalar.js";
import type { Sizes, Vector, VectorOperations } from "./vector-operations.js";

export class ArrayOperations implements VectorOperations {
  constructor(readonly width: number) {}

  scale(y: Vector, a: number, x: Vector): void {
    if (a !== 1) for (let i = 0; i < y.length; i++) y[i] = a * x[i];
    else if (y !== x) y.set(x);
  }

  combine(y: Vector, x: Vector, a: Scalar, z: Vector): void {
    if (typeof a === "number") combineReal(y, x, a, z);
    else combineComplex(y, x, a.re, a.im, z);
  }

  accumulate(y: Vector, a: Scalar, x: Vector): Sizes {
    if (this.width === 1 && typeof a === "number") return accumulateReal(y, a, x);
    this.combine(y, y, a, x);
    return this.measure(y);
  }

  expand(y: Vector, coefficients: readonly Scalar[], basis: readonly Vector[]): Sizes {
    coefficients.forEach((a, j) => this.combine(y, y, a, basis[j]));
    return this.measure(y);
  }

  measure(x: Vector): Sizes {
    const complex = this.width === 2;
    let sum = 0;
    let largest = 0;
    let squares = 0;
    for (let i = 0; i < x.length; i += this.width) {
      const re = x[i];
      const im = complex ? x[i + 1] : 0;
      const magnitude = Math.abs(re) + Math.abs(im);
      sum += magnitude;
      squares += re * re + im * im;
      if (magnitude > largest) largest = magnitude;
    }
    return { sum, largest, squares };
  }

  dot(x: Vector, y: Vector): Scalar {
    return this.width === 1 ? dotReal(x, y) : dotComplex(x, y);
  }

  project(basis: readonly Vector[], x: Vector, y: Vector): Scalar[] {
    const products: Scalar[] = [];
    for (const vector of basis) products.push(this.dot(vector, x), this.dot(vector, y));
    return products;
  }
}

// The real loops take several elements a turn, which shares out the engine's cost per turn.

function combineReal(y: Vector, x: Vector, a: number, z: Vector): void {
  const n = y.length;
  let i = 0;
  for (; i + 3 < n; i += 4) {
    y[i] = x[i] + a * z[i];
    y[i + 1] = x[i + 1] + a * z[i + 1];
    y[i + 2] = x[i + 2] + a * z[i + 2];
    y[i + 3] = x[i + 3] + a * z[i + 3];
  }
  for (; i < n; i++) y[i] = x[i] + a * z[i];
}

function accumulateReal(y: Vector, a: number, x: Vector): Sizes {
  const n = y.length;
  let sum = 0;
  let largest = 0;
  let squares = 0;
  let i = 0;
  for (; i + 3 < n; i += 4) {
    const p = Math.abs((y[i] += a * x[i]));
    const q = Math.abs((y[i + 1] += a * x[i + 1]));
    const r = Math.abs((y[i + 2] += a * x[i + 2]));
    const s = Math.abs((y[i + 3] += a * x[i + 3]));
    sum += p + q + (r + s);
    squares += p * p + q * q + (r * r + s * s);
    if (p > largest || q > largest || r > largest || s > largest) {
      largest = Math.max(largest, p, q, r, s);
    }
  }
  for (; i < n; i++) {
    const p = Math.abs((y[i] += a * x[i]));
    sum += p;
    squares += p * p;
    if (p > largest) largest = p;
  }
  return { sum, largest, squares };
}

function dotReal(x: Vector, y: Vector): number {
  const n = y.length;
  let sum = 0;
  let i = 0;
  for (; i + 3 < n; i += 4) {
    sum += x[i] * y[i] + x[i + 1] * y[i + 1] + (x[i + 2] * y[i + 2] + x[i + 3] * y[i + 3]);
  }
  for (; i < n; i++) sum += x[i] * y[i];
  return sum;
}

function combineComplex(y: Vector, x: Vector, re: number, im: number, z: Vector): void {
  for (let i = 0; i < y.length; i += 2) {
    const zRe = z[i];
    const zIm = z[i + 1];
    y[i] = x[i] + (re * zRe - im * zIm);
    y[i + 1] = x[i + 1] + (re * zIm + im * zRe);
  }
}

function dotComplex(x: Vector, y: Vector): Scalar {
  let re = 0;
  let im = 0;
  for (let i = 0; i < y.length; i += 2) {
    re += x[i] * y[i] + x[i + 1] * y[i + 1];
    im += x[i] * y[i + 1] - x[i + 1] * y[i];
  }
  return scalar(re, im);
}
