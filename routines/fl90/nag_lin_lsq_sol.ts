import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { sortedSvd } from "../../internal/dense/least-squares-svd.js";
import {
  BAD_SHAPE,
  BAD_VALUE,
  DenseArguments,
  type Elements,
  type Like,
} from "./dense-arguments.js";
import {
  decomposeAndSolve,
  NO_CONVERGENCE,
  type DecompositionKeywords,
} from "./least-squares-call.js";

export const nag_lin_lsq_solErrors = {
  routine: "nag_lin_lsq_sol",
  codes: { 201: NO_CONVERGENCE, 301: BAD_VALUE, 303: BAD_SHAPE },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_lin_lsq_sol`. */
export type nag_lin_lsq_sol_options<Data extends Elements = Float64Array> =
  DecompositionKeywords<Data>;

const KEYWORDS = ["solution", "tol", "rank", "std_err", "sigma", "u"];

/**
 * Solves a real or complex linear least-squares problem, min |b - A x|, of any shape and rank, by
 * the singular value decomposition A = U S V^H. What it leaves in `a`, `sigma` and `b` can be passed
 * to `nag_lin_lsq_sol_svd`, to try another tolerance or kind of solution.
 *
 * @param a - The m by n matrix A. On exit, its first min(m, n) rows are those of V^H.
 * @param b - One right-hand side, as an array of length m, or several, as the columns of a `Matrix`.
 * On exit, U^H b.
 * @param x - On exit, the solutions: an array of length n, or a `Matrix` with a column for each.
 * @param options - `solution`, `tol`, `rank`, `std_err`, `sigma`, `u` and `error`, whose codes are
 * 201 (no convergence), 301 (a bad value) and 303 (shapes).
 * @remarks Follows the module document of nag_lin_lsq. Differs: a pair of singular vectors may have
 * the opposite sign; NaN, infinity or overflow gives code 301.
 */
export function nag_lin_lsq_sol<Data extends Elements>(
  a: Matrix<Data>,
  b: Like<Data> | Matrix<Like<Data>>,
  x: Like<Data> | Matrix<Like<Data>>,
  options: nag_lin_lsq_sol_options<Like<Data>> = {},
): void {
  fl90Call(nag_lin_lsq_solErrors, options, KEYWORDS, (call) => {
    decomposeAndSolve(new DenseArguments(call, "a", a), b, x, options, sortedSvd);
  });
}
