import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import { Matrix } from "../../internal/calling/matrix.js";
import { realPart } from "../../internal/dense/dense.js";
import { solveBySvd } from "../../internal/dense/least-squares.js";
import { qrRoom } from "../../internal/dense/qr.js";
import { requireRoom } from "../f08/matrix-argument.js";
import {
  BAD_SHAPE,
  BAD_VALUE,
  DenseArguments,
  type Elements,
  type Like,
} from "./dense-arguments.js";
import {
  RightHandSides,
  truncationOf,
  type TruncationKeywords,
} from "./least-squares-arguments.js";

export const nag_lin_lsq_sol_svdErrors = {
  routine: "nag_lin_lsq_sol_svd",
  codes: { 301: BAD_VALUE, 303: BAD_SHAPE },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_lin_lsq_sol_svd`. */
export type nag_lin_lsq_sol_svd_options = TruncationKeywords;

const KEYWORDS = ["solution", "tol", "rank", "std_err"];

/**
 * Solves a real or complex linear least-squares problem, min |b - A x|, from the singular value
 * decomposition A = U S V^H of the m by n matrix A. It changes none of its inputs, so it can be
 * called again with another tolerance or kind of solution.
 *
 * @param vh - The first min(m, n) rows of V^H.
 * @param sigma - The min(m, n) singular values, in descending order.
 * @param c - U^H b: an array of length m for one right-hand side, or a `Matrix` for several.
 * @param x - On exit, the solutions: an array of length n, or a `Matrix` with a column for each.
 * @param options - `solution`, `tol`, `rank`, `std_err` and `error`, whose codes are 301 (a bad
 * value) and 303 (shapes).
 * @remarks Follows the module document of nag_lin_lsq. Differs: `tol` may be 0 or 1, as in the
 * module's other procedures; singular values that are negative or out of order, NaN, infinity or
 * overflow give code 301.
 */
export function nag_lin_lsq_sol_svd<Data extends Elements>(
  vh: Matrix<Data>,
  sigma: RealInput,
  c: Like<Data> | readonly number[] | Matrix<Like<Data>>,
  x: Like<Data> | Matrix<Like<Data>>,
  options: nag_lin_lsq_sol_svd_options = {},
): void {
  fl90Call(nag_lin_lsq_sol_svdErrors, options, KEYWORDS, (call) => {
    const arrays = new DenseArguments(call, "vh", vh);
    const { tolerance, kind } = truncationOf(call, options);
    const sides = c instanceof Matrix ? arrays.matrix("c", c) : arrays.vectorInput("c", c);
    const count = Math.min(sides.matrix.rows, vh.cols);
    arrays.shaped(arrays.first, count, vh.cols);
    const given = arrays.shaped(arrays.vectorInput("sigma", sigma, false), count);
    const outputs = new RightHandSides(arrays, sides, x, options.std_err);
    const { rows: m, cols: sideCount } = sides.matrix;
    const basicRoom = kind === "basic" ? qrRoom(count, vh.cols) : 0;
    requireRoom(vh, count * vh.cols + basicRoom + (2 * m + vh.cols) * sideCount);
    const values = realPart(arrays.load(given)).column(0);
    const wrong = values.findIndex((value, i) => value < 0 || (i > 0 && value > values[i - 1]));
    if (wrong >= 0) {
      const element = { [`sigma(${wrong + 1})`]: values[wrong] };
      throw call.illegal(301, element, "sigma is non-negative and in descending order");
    }

    const result = solveBySvd(
      arrays.load(arrays.first),
      values,
      arrays.load(sides),
      tolerance,
      kind,
    );
    outputs.deliver(result);
    if (options.rank) options.rank.value = result.rank;
  });
}
