/** The quadratic part of the objective, from a symmetric matrix or from a factor of one. */
import { factorQr } from "../dense/qr.js";
import { gemv, norm2 } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { HessianFactor } from "./hessian-factor.js";
import { choleskyWithPivoting, triangularise } from "./initial-factor.js";
import type { QuadraticTerm } from "./problem.js";
import { leading, naturalOrder } from "./vectors.js";

/** Beside the first pivot of a trapezoidal H, a row this small is only rounding error. */
const DEPENDENT = 100 * UNIT_ROUNDOFF;

/** A quadratic part of the objective, after scaling. */
export interface Quadratic {
  readonly factor: HessianFactor;
  /** The norm of the part of b that H can fit. */
  readonly offset: number;
  /** Adds its gradient at x to `gradient`, and returns its value. */
  accumulate(x: Float64Array, gradient: Float64Array): number;
  /** p'Hp, or 0 where that is no more than rounding error. */
  curvature(p: Float64Array): number;
  /** P (b - Hx), in which no row of H has been neglected. */
  residuals?(x: Float64Array): Float64Array;
}

/** The first and the last column, plus one, that row i of H is given in. */
function extentOf(term: QuadraticTerm, i: number, n: number): [number, number] {
  return [term.form === "general" ? 0 : i, term.form === "symmetric" ? term.rows : n];
}

/** Calls `action` on each element of H that is given. */
export function forEachElement(
  term: QuadraticTerm,
  n: number,
  action: (value: number, i: number, j: number) => void,
): void {
  for (let i = 0; i < term.rows; i++) {
    const [first, end] = extentOf(term, i, n);
    for (let j = first; j < end; j++) action(term.data[i * term.stride + j], i, j);
  }
}

/** x'Hx / 2, or `undefined` if H is indefinite. */
export function symmetricForm(
  term: QuadraticTerm,
  n: number,
  scale: number,
): Quadratic | undefined {
  const size = term.rows;
  const h = Block.zeros(size, size);
  forEachElement(term, n, (value, i, j) => {
    h.data[i + j * h.ld] = h.data[j + i * h.ld] = scale * (scale * value);
  });
  const order = naturalOrder(n);
  const l = Block.zeros(n + 1, size);
  const rank = choleskyWithPivoting(h, l, order);
  if (rank === undefined) return undefined;
  const product = doubles(size);
  const form = (v: Float64Array): number => {
    gemv("T", 1, h, addressOf(v), 0, addressOf(product));
    return kernels().dot(size, addressOf(v), addressOf(product));
  };
  return {
    factor: new HessianFactor(leading(l, n + 1, rank), order),
    offset: 0,
    accumulate(x, gradient) {
      const value = form(x) / 2;
      kernels().axpy(size, 1, addressOf(product), addressOf(gradient));
      return value;
    },
    curvature(p) {
      let terms = 0;
      for (let j = 0; j < size; j++) terms += Math.abs(h.get(j, j)) * p[j] * p[j];
      const curvature = form(p);
      return curvature > 64 * UNIT_ROUNDOFF * terms ? curvature : 0;
    },
  };
}

/** Whether no diagonal of a trapezoidal matrix is negligible beside another. */
function hasFullRank(a: Block, rows: number, rankTolerance: number): boolean {
  let largest = 0;
  let smallest = Infinity;
  for (let i = 0; i < rows; i++) {
    largest = Math.max(largest, Math.abs(a.get(i, i)));
    smallest = Math.min(smallest, Math.abs(a.get(i, i)));
  }
  return smallest > rankTolerance * largest;
}

/**
 * Overwrites (H b) by P (H b), with the columns of H in `order`, and returns the number of rows
 * that stay in the problem. Only a general H loses rows to the caller's tolerance.
 */
function reduce(a: Block, term: QuadraticTerm, order: Int32Array, rankTolerance: number): number {
  const n = order.length;
  if (term.form === "trapezoidal") {
    if (hasFullRank(a, term.rows, rankTolerance)) return term.rows;
    return triangularise(leading(a, term.rows, n + 1), order, Math.min(rankTolerance, DEPENDENT));
  }
  if (a.rows <= 2 * n) return triangularise(a, order, rankTolerance);
  // A tall matrix is first made square by the blocked method, which does not pivot.
  factorQr(a);
  for (let j = 0; j <= n; j++) kernels().scale(a.rows - j - 1, 0, a.at(j + 1, j));
  return triangularise(leading(a, n, n + 1), order, rankTolerance);
}

/** |b - Hx|^2 / 2. */
export function leastSquaresForm(
  term: QuadraticTerm,
  n: number,
  scale: number,
  rankTolerance: number,
): Quadratic {
  const rows = term.observations?.length ?? term.rows;
  const a = Block.zeros(rows, n + 1);
  forEachElement(term, n, (value, i, j) => a.set(i, j, scale * value));
  term.observations?.forEach((value, i) => a.set(i, n, scale * value));
  const order = term.order?.slice() ?? naturalOrder(n);
  const rank = reduce(a, term, order, rankTolerance);

  const { copy, dot } = kernels();
  const transposed = Block.zeros(n + 1, rank);
  for (let i = 0; i < rank; i++) for (let j = i; j <= n; j++) transposed.set(j, i, a.get(i, j));
  const unfitted = dot(rows - rank, a.at(rank, n), a.at(rank, n));
  const permuted = doubles(n);
  const residual = doubles(rows);
  /**
   * Leaves the first `height` elements of P (weight b - Hv) in `residual`; returns their squares.
   */
  const squares = (v: Float64Array, weight: number, height: number): number => {
    for (let j = 0; j < n; j++) permuted[j] = v[order[j]];
    copy(height, a.at(0, n), addressOf(residual));
    gemv("N", -1, leading(a, height, n), addressOf(permuted), weight, addressOf(residual));
    return dot(height, addressOf(residual), addressOf(residual));
  };
  return {
    factor: new HessianFactor(transposed, order),
    offset: norm2(rank, a.at(0, n)),
    accumulate(x, gradient) {
      const value = (squares(x, 1, rank) + unfitted) / 2;
      gemv("T", -1, leading(a, rank, n), addressOf(residual), 0, addressOf(permuted));
      for (let j = 0; j < n; j++) gradient[order[j]] += permuted[j];
      return value;
    },
    curvature: (p) => squares(p, 0, rank),
    residuals(x) {
      squares(x, 1, rows);
      return residual;
    },
  };
}
