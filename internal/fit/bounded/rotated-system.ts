/** A least-squares system that is kept triangular in a changing set of its columns. */
import { gemv, norm2 } from "../../kernels/blas.js";
import type { Block } from "../../kernels/block.js";
import { doubles, integers } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { rotationOf } from "../../kernels/scalar.js";

/**
 * Q (A b r), where r is the residual and Q is a product of plane rotations. The columns in `free`,
 * in that order, form an upper triangle.
 */
export class RotatedSystem {
  readonly n: number;
  /** The number of equations. */
  readonly height: number;
  readonly free: number[] = [];
  /** 1 for each column in `free`. */
  readonly isFree: Int32Array;
  /** The length of each column of A, and of b. */
  readonly lengths: Float64Array;
  private readonly held: Float64Array;

  /** Each column of `equations` is one equation: n coefficients, b, and room for r. */
  constructor(readonly equations: Block) {
    this.n = equations.rows - 2;
    this.height = equations.cols;
    this.isFree = integers(this.n);
    this.held = doubles(this.height);
    this.lengths = doubles(this.n + 1);
    for (let j = 0; j <= this.n; j++) this.lengths[j] = this.lengthFrom(0, j);
  }

  /** The length of column j outside the span of the free columns. Column n + 1 is r. */
  remainder(j: number): number {
    return this.lengthFrom(this.free.length, j);
  }

  /** Adds column j to the triangle. */
  enter(j: number): void {
    const k = this.free.length;
    for (let i = k + 1; i < this.height; i++) this.eliminate(j, k, i);
    this.free.push(j);
    this.isFree[j] = 1;
  }

  /** Takes a column out of the triangle. */
  leave(position: number): void {
    const { free } = this;
    this.isFree[free.splice(position, 1)[0]] = 0;
    for (let k = position; k < free.length; k++) this.eliminate(free[k], k, k + 1);
  }

  /** Sets r = b - A x. */
  computeResidual(x: Float64Array): void {
    const { equations, n, held } = this;
    gemv("T", 1, equations.part(0, 0, n, this.height), x.byteOffset, 0, held.byteOffset);
    for (let i = 0; i < this.height; i++) equations.set(n + 1, i, equations.get(n, i) - held[i]);
  }

  /** The change in the free variables that minimises the residual; the others' is zero. */
  newtonStep(step: Float64Array): void {
    const { equations, n, free } = this;
    const { dot } = kernels();
    step.fill(0);
    for (let k = free.length - 1; k >= 0; k--) {
      const rest = equations.get(n + 1, k) - dot(n, equations.at(0, k), step.byteOffset);
      step[free[k]] = rest / equations.get(free[k], k);
    }
  }

  /** Updates r for a move of `share` times the Newton step. */
  advance(share: number): void {
    const { data, ld } = this.equations;
    for (let k = 0; k < this.free.length; k++) data[this.n + 1 + k * ld] *= 1 - share;
  }

  /**
   * Sets `slopes` to A'r / |r| for the part of r that the free variables cannot reduce, and returns
   * that |r|. Dividing first keeps the products of very large or very small data in range.
   */
  descentSlopes(slopes: Float64Array): number {
    const { equations, n, held } = this;
    const k = this.free.length;
    const length = this.remainder(n + 1);
    if (length === 0) {
      slopes.fill(0);
    } else {
      for (let i = k; i < this.height; i++) held[i - k] = equations.get(n + 1, i) / length;
      gemv("N", 1, equations.part(0, k, n, this.height - k), held.byteOffset, 0, slopes.byteOffset);
    }
    return length;
  }

  /** The length of column j from row `first` down. */
  lengthFrom(first: number, j: number): number {
    const { equations, held } = this;
    for (let i = first; i < this.height; i++) held[i - first] = equations.get(j, i);
    return norm2(this.height - first, held.byteOffset);
  }

  /** Clears column j of equation i, by rotating it with equation k. */
  private eliminate(j: number, k: number, i: number): void {
    const { equations } = this;
    if (equations.get(j, i) === 0) return;
    const { c, s } = rotationOf(equations.get(j, k), equations.get(j, i));
    kernels().rotate(equations.rows, c, s, equations.at(0, k), equations.at(0, i), 1);
    equations.set(j, i, 0);
  }
}
