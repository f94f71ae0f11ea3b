/**
 * Condition numbers from triangular factors, in O(n^2) operations. The norm of the inverse is
 * estimated from below, so a reciprocal is never much less than the true value. It is 0
 * when the matrix is singular, or so nearly so that the inverse overflows.
 */
import { uninitialised } from "../kernels/memory.js";
import { powerOfTwo, unitScale } from "../kernels/scalar.js";
import { estimateNorm1 } from "../krylov/norm-estimate.js";
import {
  largestPart,
  modulus,
  planes,
  scaleBy,
  upperTriangle,
  zerosLike,
  type Dense,
} from "./dense.js";
import { solveTriangular, type Triangle } from "./triangular.js";

/** The 1-norm of the operator that `solve` applies to a column, or infinity if it overflows. */
function inverseNorm(t: Dense, solve: (adjoint: boolean, x: Dense) => void): number {
  const order = t.rows;
  const x = zerosLike(t, order, 1);
  const parts = planes(x);
  const interleaved = uninitialised(parts.length * order);
  let overflowed = false;
  const estimate = estimateNorm1(order, interleaved, (adjoint) => {
    parts.forEach(({ data }, part) => {
      for (let i = 0; i < order; i++) data[i] = interleaved[parts.length * i + part];
    });
    solve(adjoint, x);
    overflowed ||= !Number.isFinite(largestPart(x));
    x.copyTo(interleaved, order);
  });
  return overflowed ? Infinity : estimate;
}

/** The 1-norm of scale^2 (U^H U)^-1 or of scale^2 (L L^H)^-1. */
function gramInverseNorm(triangle: Triangle, t: Dense, scale: number): number {
  const operations = triangle === "upper" ? (["C", "N"] as const) : (["N", "C"] as const);
  return inverseNorm(t, (_, x) => {
    for (const op of operations) {
      scaleBy(scale, x);
      solveTriangular(triangle, op, t, x);
    }
  });
}

/** Scales T to have its largest element near 1, and returns the factor. */
function normalise(t: Dense): number {
  const scale = unitScale(largestPart(t));
  scaleBy(scale, t);
  return scale;
}

/** The reciprocal condition number, in the infinity norm, of the leading upper triangle of `r`. */
export function upperTriangularRcond(r: Dense): number {
  const order = Math.min(r.rows, r.cols);
  if (order === 0) return 1;
  const t = upperTriangle(r.part(0, 0, order, order));
  normalise(t);
  const rowSums = uninitialised(order).fill(0);
  for (let j = 0; j < order; j++) {
    for (let i = 0; i <= j; i++) rowSums[i] += modulus(t, i, j);
  }
  const norm = rowSums.reduce((largest, sum) => Math.max(largest, sum));
  if (norm === 0) return 0;
  // The infinity norm of a matrix is the 1-norm of its adjoint.
  const inverse = inverseNorm(t, (adjoint, x) =>
    solveTriangular("upper", adjoint ? "N" : "C", t, x),
  );
  return 1 / inverse / norm;
}

/**
 * The reciprocal condition number, in the 1-norm, of U^H U or L L^H, whose 1-norm is `norm`. The
 * factor `t`, whose other triangle is zero, is destroyed.
 */
export function choleskyRcond(triangle: Triangle, t: Dense, norm: number): number {
  if (t.rows === 0) return 1;
  if (norm === 0) return 0;
  const scale = normalise(t);
  const inverse = gramInverseNorm(triangle, t, 1);
  return inverse === Infinity ? 0 : 1 / inverse / (norm * scale * scale);
}

/**
 * sqrt ||(L L^H)^-1||_1, for a lower triangle whose largest elements are near 1. It lies within a
 * factor n^(1/4) of ||L^-1||_2. Beyond about 1e304 it is given as the largest number.
 */
export function rootInverseNorm(lower: Dense): number {
  if (lower.rows === 0) return 1;
  // The square overflows long before its root does.
  for (const scale of [1, powerOfTwo(-500)]) {
    const norm = gramInverseNorm("lower", lower, scale);
    if (norm < Infinity) return Math.sqrt(norm) / scale;
  }
  return Number.MAX_VALUE;
}
