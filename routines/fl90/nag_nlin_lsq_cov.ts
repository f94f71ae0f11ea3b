import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { covariance, rankOf } from "../../internal/fit/nonlinear/covariance.js";
import type { Block } from "../../internal/kernels/block.js";
import { refuseOverflow, store } from "../f08/matrix-argument.js";
import { BAD_SHAPE, BAD_VALUE, DenseArguments } from "./dense-arguments.js";
import { checkSizes, NO_VARIABLES } from "./nlin-lsq-sizes.js";

export const nag_nlin_lsq_covErrors = {
  routine: "nag_nlin_lsq_cov",
  codes: {
    101: {
      meaning: "The columns of the Jacobian are dependent, so a pseudo-inverse was used.",
      remedy:
        "The results are valid for the rank returned. The model may have a needless parameter.",
    },
    201: {
      meaning: "Every singular value is zero.",
      remedy: "The residuals do not depend on x here: check lsq_fun, or start elsewhere.",
    },
    301: BAD_VALUE,
    302: NO_VARIABLES,
    303: BAD_SHAPE,
    305: {
      meaning: "An optional argument that is needed is absent.",
      remedy: "Give cj when j >= 0.",
    },
  },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_nlin_lsq_cov`. */
export interface nag_nlin_lsq_cov_options extends ErrorKeyword {
  /** -1 for all of C, 0 for its diagonal, or the number of a column. By default, 0 if `cj` is given, else -1. */
  j?: number;
  /** Of length n. On exit, the diagonal or the column; not used if `j` is -1. */
  cj?: Float64Array;
  /** On exit, the number of singular values above 10 eps times the first. */
  rank?: Ref<number>;
}

/**
 * Estimates the variance-covariance matrix C of the parameters that `nag_nlin_lsq_sol` has fitted.
 *
 * @param f_vec - The m residuals at the solution.
 * @param s - The n singular values of the Jacobian there.
 * @param v - Its n by n right singular vectors. Overwritten by C if all of C is asked for.
 * @param options - `j`, `cj`, `rank` and `error`, whose codes are 101 (dependent columns), 201 (a
 * zero Jacobian), 301 (a bad value), 302 (no variables), 303 (shapes) and 305 (`cj` is absent).
 * @remarks Follows the module document of nag_nlin_lsq. Differs: code 301 is also given for singular
 * values that are negative or out of order, for NaN or infinity, and if C would overflow.
 */
export function nag_nlin_lsq_cov(
  f_vec: RealInput,
  s: RealInput,
  v: Matrix,
  options: nag_nlin_lsq_cov_options = {},
): void {
  fl90Call(nag_nlin_lsq_covErrors, options, ["j", "cj", "rank"], (call) => {
    const { cj, j = cj === undefined ? -1 : 0, rank = { value: 0 } } = options;
    const f = call.realInput("f_vec", f_vec, f_vec?.length);
    const sigma = call.realInput("s", s, s?.length);
    const n = sigma.length;
    checkSizes(call, f.length, "s", n);
    const arrays = new DenseArguments(call, "v", call.realMatrix("v", v));
    arrays.shaped(arrays.first, n, n);
    if (j < -1 || j > n) throw call.illegal(301, { j, n }, "-1 <= j <= n");
    call.integers({ j });
    if (j >= 0 && cj === undefined) throw call.error(305, `j = ${j}, but cj is absent.`);
    const target = j < 0 ? v : arrays.shaped(arrays.vector("cj", cj), n).matrix;
    call.refs({ rank });
    call.finite(301, "f_vec", f, f.length);
    call.finite(301, "s", sigma, n);
    const misplaced = sigma.findIndex((value, k) => value < 0 || value > sigma[k - 1]);
    if (misplaced >= 0) {
      throw call.illegal(
        301,
        { [`s(${misplaced + 1})`]: sigma[misplaced] },
        "s(1) >= ... >= s(n) >= 0",
      );
    }
    const vectors = arrays.load(arrays.first) as Block;

    rank.value = rankOf(sigma);
    if (rank.value === 0) throw call.error(201);
    const result = covariance(
      f,
      sigma,
      vectors,
      j < 0 ? "whole" : j === 0 ? "diagonal" : { column: j - 1 },
    );
    refuseOverflow(call, 301, "the covariance", result);
    store(result, target);
    if (rank.value < n) throw call.error(101, `The rank is taken to be ${rank.value}, of ${n}.`);
  });
}
