import { gemv, norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { addressOf, doubles } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { length } from "./small.js";

/** Stores the residuals at `x` in `f`, and their Jacobian in `jacobian` if one is given. */
export type Residuals = (x: Float64Array, f: Float64Array, jacobian?: Block) => void;

/** A point x, with storage for all that is known there. */
export class Point {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly jacobian: Block;
  /** g = 2 J'f. */
  readonly gradient: Float64Array;
  readonly columnNorms: Float64Array;
  /** F = f'f; infinite where anything is not finite. */
  sumOfSquares = Infinity;
  /** Whether the Jacobian, the gradient and the column norms belong to x. */
  differentiated = false;

  constructor(m: number, n: number) {
    this.x = new Float64Array(n);
    this.f = doubles(m);
    this.jacobian = Block.zeros(m, n);
    this.gradient = doubles(n);
    this.columnNorms = new Float64Array(n);
  }

  /** Takes in new residuals. */
  summariseResiduals(): void {
    const sum = kernels().sumOfSquares(this.f.length, 1, addressOf(this.f));
    this.sumOfSquares = Number.isFinite(sum + length(this.x)) ? sum : Infinity;
    this.differentiated = false;
  }

  /** Takes in a new Jacobian. */
  summariseJacobian(): void {
    const { jacobian, columnNorms } = this;
    gemv("T", 2, jacobian, addressOf(this.f), 0, addressOf(this.gradient));
    for (let j = 0; j < jacobian.cols; j++)
      columnNorms[j] = norm2(jacobian.rows, jacobian.at(0, j));
    if (!Number.isFinite(length(columnNorms) + length(this.gradient))) this.sumOfSquares = Infinity;
    this.differentiated = true;
  }

  /**
   * The size of the terms that the residuals are made of, which sets their rounding error. A
   * residual is often a small difference between a model and its data, and the model's size shows
   * in the products x_j J_j.
   */
  termSize(): number {
    return Math.sqrt(this.sumOfSquares) + length(this.x, this.columnNorms);
  }

  /** A change in F that rounding alone could cause. */
  noise(): number {
    return 4 * Number.EPSILON * Math.sqrt(this.sumOfSquares) * this.termSize();
  }
}
