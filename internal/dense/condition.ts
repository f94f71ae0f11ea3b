/**
 * Reciprocal condition numbers from triangular factors, in O(n^2) operations. The norm of the
 * inverse is estimated from below, so the result is never much less than the true value. It is 0
 * when the matrix is singular, or so nearly so that the inverse overflows.
 */
import { uninitialised } from "../kernels/memory.js";
import { unitScale } from "../kernels/scalar.js";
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
  const inverse = inverseNorm(t, (_, x) => {
    solveTriangular(triangle, triangle === "upper" ? "C" : "N", t, x);
    solveTriangular(triangle, triangle === "upper" ? "N" : "C", t, x);
  });
  return inverse === Infinity ? 0 : 1 / inverse / (norm * scale * scale);
}
