import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { factorLq } from "../../internal/dense/qr.js";
import { factorizationCall } from "./factorization-call.js";
import { BAD_COLUMNS, BAD_LDA, BAD_LWORK, BAD_MATRIX, BAD_ROWS } from "./lapack-arguments.js";

export const f08ahfErrors = {
  routine: "f08ahf",
  codes: { [-1]: BAD_ROWS, [-2]: BAD_COLUMNS, [-3]: BAD_MATRIX, [-4]: BAD_LDA, [-7]: BAD_LWORK },
} as const satisfies ErrorTable;

/**
 * Computes the LQ factorization A = L Q of a real matrix, by Householder reflectors. Also named `dgelqf`.
 *
 * @param m - The number of rows of A, at least 0.
 * @param n - The number of columns of A, at least 0.
 * @param a - A. On exit, L on and below the diagonal; to its right, a row for each reflector's v
 * without its leading 1. Q is the product of the reflectors, last to first.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param tau - On exit, the min(m, n) scalars of the reflectors H = I - tau v v'.
 * @param work - Workspace of length `lwork`. On exit, `work[0]` is the best `lwork`.
 * @param lwork - At least max(1, m); or -1, to set `work[0]` and do nothing else.
 * @param info - On exit 0. If argument i is illegal, `info` is -i, and the call prints and throws.
 * @remarks Inferred: the arguments, codes and signs are those of LAPACK's dgelqf. Differs: the
 * least `lwork` is also the best; NaN, infinity or overflow gives `info` = -3.
 */
export function f08ahf(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall(f08ahfErrors, info, (call) => {
    const least = Math.max(1, m);
    factorizationCall(call, { m, n, a, lda, tau, work, lwork }, -7, least, factorLq, m * n);
  });
}
