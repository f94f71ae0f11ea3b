import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { svdFromQr } from "../../internal/dense/least-squares-svd.js";
import {
  BAD_SHAPE,
  BAD_VALUE,
  DenseArguments,
  type Elements,
  type Like,
} from "./dense-arguments.js";
import { columnOrder } from "./least-squares-arguments.js";
import {
  decomposeAndSolve,
  NO_CONVERGENCE,
  type DecompositionKeywords,
} from "./least-squares-call.js";

export const nag_lin_lsq_sol_qr_svdErrors = {
  routine: "nag_lin_lsq_sol_qr_svd",
  codes: { 201: NO_CONVERGENCE, 301: BAD_VALUE, 303: BAD_SHAPE },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_lin_lsq_sol_qr_svd`. */
export interface nag_lin_lsq_sol_qr_svd_options<
  Data extends Elements = Float64Array,
> extends DecompositionKeywords<Data> {
  /** The column order from `nag_qr_fac`: needed if it was given there. */
  pivot?: IntegerInput;
}

const KEYWORDS = ["pivot", "solution", "tol", "rank", "std_err", "sigma", "u"];

/**
 * Solves a real or complex linear least-squares problem, min |b - A x|, from a factorization by
 * `nag_qr_fac`, by taking the SVD of R. The outputs describe A = U S V^H, with the columns of A in
 * their original order, just as those of `nag_lin_lsq_sol` do.
 *
 * @param a - The m by n factorization. On exit, its first min(m, n) rows are those of V^H.
 * @param tau - The min(m, n) scalars of the reflectors.
 * @param b - One right-hand side, as an array of length m, or several, as the columns of a `Matrix`.
 * On exit, U^H b.
 * @param x - On exit, the solutions: an array of length n, or a `Matrix` with a column for each.
 * @param options - `pivot`, `solution`, `tol`, `rank`, `std_err`, `sigma`, `u` and `error`, whose
 * codes are 201 (no convergence), 301 (a bad value) and 303 (shapes).
 * @remarks Follows the module document of nag_lin_lsq. Differs: a pair of singular vectors may have
 * the opposite sign; code 201 is borrowed from `nag_lin_lsq_sol`; a repeated element of `pivot`,
 * NaN, infinity or overflow gives code 301.
 */
export function nag_lin_lsq_sol_qr_svd<Data extends Elements>(
  a: Matrix<Data>,
  tau: Like<Data> | readonly number[],
  b: Like<Data> | Matrix<Like<Data>>,
  x: Like<Data> | Matrix<Like<Data>>,
  options: nag_lin_lsq_sol_qr_svd_options<Like<Data>> = {},
): void {
  fl90Call(nag_lin_lsq_sol_qr_svdErrors, options, KEYWORDS, (call) => {
    const arrays = new DenseArguments(call, "a", a);
    const scalars = arrays.shaped(arrays.vectorInput("tau", tau), Math.min(a.rows, a.cols));
    const order = columnOrder(arrays, options.pivot);
    decomposeAndSolve(arrays, b, x, options, (factors, leftColumns, rhs) =>
      svdFromQr(factors, arrays.load(scalars), order, leftColumns, rhs),
    );
  });
}
