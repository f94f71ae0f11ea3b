import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { modulus } from "../../internal/dense/dense.js";
import { solveByQr } from "../../internal/dense/least-squares.js";
import { qrRoom } from "../../internal/dense/qr.js";
import { refuseOverflow, requireRoom, store } from "../f08/matrix-argument.js";
import {
  BAD_SHAPE,
  BAD_VALUE,
  DenseArguments,
  type Elements,
  type Like,
} from "./dense-arguments.js";
import {
  columnOrder,
  overwrittenSides,
  RightHandSides,
  type SolutionKeywords,
} from "./least-squares-arguments.js";

export const nag_lin_lsq_sol_qrErrors = {
  routine: "nag_lin_lsq_sol_qr",
  codes: {
    301: BAD_VALUE,
    303: BAD_SHAPE,
    305: {
      meaning: "pivot is absent, but is needed when m < n or rank is given.",
      remedy: "Give pivot to nag_qr_fac, and pass its result on.",
    },
  },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_lin_lsq_sol_qr`. */
export interface nag_lin_lsq_sol_qr_options extends SolutionKeywords {
  /** The column order from `nag_qr_fac`: needed if it was given there, if m < n, or with `rank`. */
  pivot?: IntegerInput;
  /** The rank to assume, from 0 to min(m, n), which is the default. */
  rank?: number;
}

/**
 * Solves a real or complex linear least-squares problem, min |b - A x|, from a factorization by
 * `nag_qr_fac`. If the rank is less than n, the solution is a basic one: only the elements that
 * belong to the first `rank` pivot columns are nonzero.
 *
 * @param a - The m by n factorization.
 * @param tau - The min(m, n) scalars of the reflectors.
 * @param b - One right-hand side, as an array of length m, or several, as the columns of a `Matrix`.
 * On exit, Q^H b.
 * @param x - On exit, the solutions: an array of length n, or a `Matrix` with a column for each.
 * @param options - `pivot`, `rank`, `std_err` and `error`, whose codes are 301 (a bad value), 303
 * (shapes) and 305 (`pivot` is needed).
 * @remarks Follows the module document of nag_lin_lsq. Differs: a zero among the first `rank`
 * diagonal elements of R, a repeated element of `pivot`, NaN, infinity or overflow gives code 301.
 */
export function nag_lin_lsq_sol_qr<Data extends Elements>(
  a: Matrix<Data>,
  tau: Like<Data> | readonly number[],
  b: Like<Data> | Matrix<Like<Data>>,
  x: Like<Data> | Matrix<Like<Data>>,
  options: nag_lin_lsq_sol_qr_options = {},
): void {
  fl90Call(nag_lin_lsq_sol_qrErrors, options, ["pivot", "rank", "std_err"], (call) => {
    const arrays = new DenseArguments(call, "a", a);
    const { rows: m, cols: n } = a;
    const count = Math.min(m, n);
    const scalars = arrays.shaped(arrays.vectorInput("tau", tau), count);
    const sides = overwrittenSides(arrays, b);
    const outputs = new RightHandSides(arrays, sides, x, options.std_err);
    const order = columnOrder(arrays, options.pivot);
    if (!order && (m < n || options.rank !== undefined)) throw call.error(305);
    const { rank = count } = options;
    call.integers({ rank });
    if (rank < 0 || rank > count) throw call.illegal(301, { rank, m, n }, "0 <= rank <= min(m, n)");
    requireRoom(a, qrRoom(m, n) + (m + n) * sides.matrix.cols);

    const factors = arrays.load(arrays.first);
    const weights = arrays.load(scalars);
    const c = arrays.load(sides);
    for (let j = 0; j < rank; j++) {
      if (modulus(factors, j, j) > 0) continue;
      throw call.error(301, `R(${j + 1},${j + 1}) is zero, so the rank is less than ${rank}.`);
    }
    const result = solveByQr(factors, weights, order, rank, c);
    refuseOverflow(call, 301, "the transformed b", c);
    outputs.deliver(result);
    store(c, sides.matrix);
  });
}
