import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { factorQr } from "../../internal/dense/qr.js";
import { factorizationCall } from "./factorization-call.js";
import { BAD_COLUMNS, BAD_LDA, BAD_LWORK, BAD_MATRIX, BAD_ROWS } from "./lapack-arguments.js";

export const f08aefErrors = {
  routine: "f08aef",
  codes: { [-1]: BAD_ROWS, [-2]: BAD_COLUMNS, [-3]: BAD_MATRIX, [-4]: BAD_LDA, [-7]: BAD_LWORK },
} as const satisfies ErrorTable;

/**
 * Computes the QR factorization A = Q R of a real matrix, by Householder reflectors. Also named `dgeqrf`.
 *
 * @param m - The number of rows of A, at least 0.
 * @param n - The number of columns of A, at least 0.
 * @param a - A. On exit, R on and above the diagonal; below it, each reflector's v without its
 * leading 1, as f08aff and f08agf expect.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param tau - On exit, the min(m, n) scalars of the reflectors H = I - tau v v'.
 * @param work - Workspace of length `lwork`. On exit, `work[0]` is the best `lwork`.
 * @param lwork - At least max(1, n); or -1, to set `work[0]` and do nothing else.
 * @param info - On exit 0. If argument i is illegal, `info` is -i, and the call prints and throws.
 * @remarks Inferred: the arguments, codes and signs are those of LAPACK's dgeqrf. Differs: the
 * least `lwork` is also the best; NaN, infinity or overflow gives `info` = -3.
 */
export function f08aef(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall(f08aefErrors, info, (call) => {
    factorizationCall(call, { m, n, a, lda, tau, work, lwork }, -7, Math.max(1, n), factorQr);
  });
}
