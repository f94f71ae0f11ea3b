import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { formQ, qrRoom } from "../../internal/dense/qr.js";
import { answersQuery, BAD_LDA, BAD_LWORK, BAD_REFLECTORS, BAD_ROWS } from "./lapack-arguments.js";
import {
  finiteCopy,
  matrixArgument,
  matrixInput,
  refuseOverflow,
  requireRoom,
  store,
} from "./matrix-argument.js";

export const f08affErrors = {
  routine: "f08aff",
  codes: {
    [-1]: BAD_ROWS,
    [-2]: { meaning: "The number of columns is out of range.", remedy: "Give 0 <= n <= m." },
    [-3]: { meaning: "The number of reflectors is out of range.", remedy: "Give 0 <= k <= n." },
    [-4]: BAD_REFLECTORS,
    [-5]: BAD_LDA,
    [-6]: BAD_REFLECTORS,
    [-8]: BAD_LWORK,
  },
} as const satisfies ErrorTable;

/**
 * Forms the leading columns of the orthogonal Q of a factorization by f08aef or f08bff. Also named
 * `dorgqr`.
 *
 * @param m - The order of Q, at least 0.
 * @param n - The number of columns wanted, from 0 to m.
 * @param k - The number of reflectors whose product is Q, from 0 to n.
 * @param a - The reflectors, below the diagonal of the first k columns; nothing else is read. On
 * exit, the first n columns of Q.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param tau - The k scalars of the reflectors.
 * @param work - Workspace of length `lwork`. On exit, `work[0]` is the best `lwork`.
 * @param lwork - At least max(1, n); or -1, to set `work[0]` and do nothing else.
 * @param info - On exit 0. If argument i is illegal, `info` is -i, and the call prints and throws.
 * @remarks Inferred: the arguments and codes are those of LAPACK's dorgqr. Differs: the least
 * `lwork` is also the best; NaN or infinity gives `info` = -4 or -6, and overflow -4.
 */
export function f08aff(
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  lda: number,
  tau: RealInput,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall(f08affErrors, info, (call) => {
    call.integers({ m, n, k, lda, lwork });
    if (m < 0) throw call.illegal(-1, { m }, "m >= 0");
    if (n < 0 || n > m) throw call.illegal(-2, { n, m }, "0 <= n <= m");
    if (k < 0 || k > n) throw call.illegal(-3, { k, n }, "0 <= k <= n");
    if (lda < Math.max(1, m)) throw call.illegal(-5, { lda, m }, "lda >= max(1, m)");
    const least = Math.max(1, n);
    if (answersQuery(call, -8, work, lwork, least)) return;
    const matrix = matrixArgument(call, "a", m, n, a, lda);
    const scalars = matrixInput(call, "tau", k, 1, tau, k);
    requireRoom(matrix, qrRoom(m, k) + m * n);

    const reflectors = finiteCopy(call, -4, "a", matrix.section(1, m, 1, k), "reflectors");
    const q = formQ(reflectors, finiteCopy(call, -6, "tau", scalars), n);
    refuseOverflow(call, -4, "Q", q);
    store(q, matrix);
    work[0] = least;
  });
}
