import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { factorPivotedQr } from "../../internal/dense/pivoted-qr.js";
import { factorizationCall } from "./factorization-call.js";
import { BAD_COLUMNS, BAD_LDA, BAD_LWORK, BAD_MATRIX, BAD_ROWS } from "./lapack-arguments.js";

export const f08bffErrors = {
  routine: "f08bff",
  codes: { [-1]: BAD_ROWS, [-2]: BAD_COLUMNS, [-3]: BAD_MATRIX, [-4]: BAD_LDA, [-8]: BAD_LWORK },
} as const satisfies ErrorTable;

/**
 * Computes the QR factorization with column pivoting, A P = Q R, of a real matrix. Each free pivot
 * is the column of largest remaining norm, so the diagonal of R tends to reveal the rank. Also
 * named `dgeqp3`.
 *
 * @param m - The number of rows of A, at least 0.
 * @param n - The number of columns of A, at least 0.
 * @param a - A. On exit, R and the reflectors, stored as by f08aef.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param jpvt - On entry, a nonzero `jpvt[j - 1]` moves column j to the front and holds it there;
 * use zeros for full pivoting. On exit, column j of A P is column `jpvt[j - 1]` of A.
 * @param tau - On exit, the min(m, n) scalars of the reflectors H = I - tau v v'.
 * @param work - Workspace of length `lwork`. On exit, `work[0]` is the best `lwork`.
 * @param lwork - At least 3n + 1; or -1, to set `work[0]` and do nothing else.
 * @param info - On exit 0. If argument i is illegal, `info` is -i, and the call prints and throws.
 * @remarks Inferred: the arguments, codes and signs are those of LAPACK's dgeqp3. Differs: the
 * least `lwork` is also the best; NaN, infinity or overflow gives `info` = -3; columns whose norms
 * agree to rounding error may be taken in another order.
 */
export function f08bff(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  jpvt: Int32Array,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall(f08bffErrors, info, (call) => {
    let order: Int32Array | undefined;
    factorizationCall(call, { m, n, a, lda, tau, work, lwork }, -8, 3 * n + 1, (copy) => {
      const pivoted = factorPivotedQr(copy, call.integerArray("jpvt", jpvt, n));
      order = pivoted.order;
      return pivoted.tau;
    });
    order?.forEach((column, j) => (jpvt[j] = column + 1));
  });
}
