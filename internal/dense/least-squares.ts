/** Solutions of min |b - A x| from a factorization of A, for each column b of a matrix. */
import { doubles } from "../kernels/memory.js";
import { columnNorm, copyInto, planes, zerosLike, type Dense } from "./dense.js";
import { multiply } from "./multiply.js";
import { scatterRows } from "./permutation.js";
import { factorPivotedQr } from "./pivoted-qr.js";
import { applyQ } from "./qr.js";
import { solveTriangular } from "./triangular.js";

/** Among the minimisers: the one of least norm, or one with at most `rank` nonzero elements. */
export type SolutionKind = "minimum norm" | "basic";

export interface LeastSquares {
  readonly x: Dense;
  readonly rank: number;
  /** For each right-hand side, |b - A x| / sqrt(m - rank), or 0 if m = rank. */
  readonly standardErrors: Float64Array;
}

/** The standard errors, from a unitary transform of the residuals, negligible in rows before `rank`. */
function standardErrors(residuals: Dense, rank: number): Float64Array {
  const errors = doubles(residuals.cols);
  const freedom = residuals.rows - rank;
  if (freedom === 0) return errors;
  for (let j = 0; j < errors.length; j++) {
    errors[j] = columnNorm(residuals, j, rank) / Math.sqrt(freedom);
  }
  return errors;
}

/** Replaces each element of row i by `weigh(element, i)`, which must be real and linear. */
function weighRows(a: Dense, weigh: (element: number, i: number) => number): void {
  for (const plane of planes(a)) {
    for (let j = 0; j < a.cols; j++) {
      for (let i = 0; i < a.rows; i++) plane.set(i, j, weigh(plane.get(i, j), i));
    }
  }
}

/**
 * The basic solution P (R11^-1 c1, 0) from A P = Q R, where R11 has order `rank`. Overwrites B by
 * Q^H B. Without `order`, P = I.
 */
export function solveByQr(
  qr: Dense,
  tau: Dense,
  order: Int32Array | undefined,
  rank: number,
  b: Dense,
): LeastSquares {
  applyQ("left", "C", qr, tau, b);
  const x = zerosLike(qr, qr.cols, b.cols);
  copyInto(b.part(0, 0, rank, b.cols), x);
  solveTriangular("upper", "N", qr, x.part(0, 0, rank, b.cols));
  if (order) scatterRows(order, x);
  return { x, rank, standardErrors: standardErrors(b, rank) };
}

/** A basic solution of S1 V1^H x = c1, by pivoted QR, where S1 V1^H is `rank` rows of S V^H. */
function basicSolution(vh: Dense, sigma: Float64Array, c: Dense, rank: number): LeastSquares {
  const weighted = vh.clone();
  weighRows(weighted, (element, i) => element * sigma[i]);
  const kept = weighted.part(0, 0, rank, vh.cols);
  const { tau, order } = factorPivotedQr(kept);
  const residuals = c.clone();
  const { x } = solveByQr(kept, tau, order, rank, residuals.part(0, 0, rank, c.cols));
  // Unlike the solution of least norm, x has components along the vectors that were dropped.
  const dropped = vh.rows - rank;
  const rest = weighted.part(rank, 0, dropped, vh.cols);
  multiply("N", "N", -1, rest, x, 1, residuals.part(rank, 0, dropped, c.cols));
  return { x, rank, standardErrors: standardErrors(residuals, rank) };
}

/**
 * A solution from A = U S V^H and C = U^H B, counting as zero any singular value that is at most
 * `tolerance` times the largest. `vh` holds the first min(m, n) rows of V^H. Changes no argument.
 */
export function solveBySvd(
  vh: Dense,
  sigma: Float64Array,
  c: Dense,
  tolerance: number,
  kind: SolutionKind,
): LeastSquares {
  let rank = 0;
  while (rank < sigma.length && sigma[rank] > tolerance * sigma[0]) rank++;
  if (kind === "basic" && rank < vh.cols) return basicSolution(vh, sigma, c, rank);
  const coordinates = c.part(0, 0, rank, c.cols).clone();
  weighRows(coordinates, (element, i) => element / sigma[i]);
  const x = zerosLike(vh, vh.cols, c.cols);
  multiply("C", "N", 1, vh.part(0, 0, rank, vh.cols), coordinates, 0, x);
  return { x, rank, standardErrors: standardErrors(c, rank) };
}
