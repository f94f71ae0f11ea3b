import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { svd, svdRoom } from "../../internal/dense/svd.js";
import { answersQuery, BAD_COLUMNS, BAD_LDA, BAD_LWORK, BAD_ROWS } from "./lapack-arguments.js";
import { finiteCopy, matrixArgument, requireRoom, store, storeAdjoint } from "./matrix-argument.js";

export const f08kbfErrors = {
  routine: "f08kbf",
  codes: {
    [-1]: { meaning: "jobu is not a known option.", remedy: "Pass 'A', 'S', 'O' or 'N'." },
    [-2]: {
      meaning: "jobvt is not a known option, or does not go with jobu.",
      remedy: "Pass 'A', 'S' or 'N'; or 'O' if jobu is not.",
    },
    [-3]: BAD_ROWS,
    [-4]: BAD_COLUMNS,
    [-5]: {
      meaning: "a has no finite decomposition.",
      remedy: "Remove NaN and infinity from the matrix, or scale it down.",
    },
    [-6]: BAD_LDA,
    [-9]: { meaning: "ldu is too small.", remedy: "Pass the distance between the columns of u." },
    [-11]: {
      meaning: "ldvt is too small.",
      remedy: "Pass the distance between the columns of vt.",
    },
    [-13]: BAD_LWORK,
    1: {
      meaning: "The QR iteration did not converge; a positive info counts the superdiagonals left.",
      remedy: "Use f08khf.",
      unreachable: "No finite matrix is known on which the iteration fails.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Computes the singular value decomposition A = U S V' of a real m by n matrix, by reduction to
 * bidiagonal form and the QR iteration. Below, k = min(m, n). Also exported as `dgesvd`.
 *
 * @param jobu - `'A'` for all m columns of U, or `'S'` for the first k, in `u`; `'O'` for the first
 * k in `a`; `'N'` for none.
 * @param jobvt - The same for the rows of V' and `vt`. The two jobs cannot both be `'O'`.
 * @param m - The number of rows, at least 0.
 * @param n - The number of columns, at least 0.
 * @param a - The matrix A. On exit, the vectors of a job that is `'O'`; otherwise unspecified.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param s - On exit, the k singular values in descending order.
 * @param u - On exit, U: m by m if `jobu` is `'A'`, m by k if `'S'`. Otherwise not referenced.
 * @param ldu - The leading dimension of `u`: at least 1, and at least m if `u` is referenced.
 * @param vt - On exit, V': n by n if `jobvt` is `'A'`, k by n if `'S'`. Otherwise not referenced.
 * @param ldvt - The leading dimension of `vt`: at least 1, and at least its number of rows.
 * @param work - On exit, `work[0]` is the best `lwork`. If `info` > 0, the next k - 1 elements lie
 * beside the diagonal `s` in a bidiagonal matrix that has the singular values of A.
 * @param lwork - The length of `work`, at least max(1, 3k + max(m, n), 5k); or -1 to set `work[0]`
 * and do nothing else.
 * @param info - On exit 0; -i if argument i is illegal; or the number of superdiagonal elements
 * that did not converge.
 * @remarks Inferred: the argument list is NAG's, and the rest is the behaviour of LAPACK's DGESVD.
 * Differs: the least workspace is also the best; a pair of vectors may have the opposite signs; NaN
 * or infinity in `a`, or a singular value that overflows, gives -5.
 */
export function f08kbf(
  jobu: Option<"A" | "S" | "O" | "N">,
  jobvt: Option<"A" | "S" | "O" | "N">,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  s: Float64Array,
  u: Float64Array | null,
  ldu: number,
  vt: Float64Array | null,
  ldvt: number,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall<number>(f08kbfErrors, info, (call) => {
    const left = call.letter(-1, "jobu", jobu, ["A", "S", "O", "N"]);
    const right = call.letter(-2, "jobvt", jobvt, ["A", "S", "O", "N"]);
    if (left === "O" && right === "O") {
      throw call.illegal(-2, { jobu, jobvt }, "jobu and jobvt are not both 'O'");
    }
    call.integers({ m, n, lda, ldu, ldvt, lwork });
    if (m < 0) throw call.illegal(-3, { m }, "m >= 0");
    if (n < 0) throw call.illegal(-4, { n }, "n >= 0");
    if (lda < Math.max(1, m)) throw call.illegal(-6, { lda, m }, "lda >= max(1, m)");
    const k = Math.min(m, n);
    const fillsU = left === "A" || left === "S";
    const fillsVt = right === "A" || right === "S";
    const uCols = { A: m, S: k, O: k, N: 0 }[left];
    const vtRows = { A: n, S: k, O: k, N: 0 }[right];
    const leastLdu = fillsU ? Math.max(1, m) : 1;
    if (ldu < leastLdu) throw call.illegal(-9, { ldu }, `ldu >= ${leastLdu}`);
    const leastLdvt = fillsVt ? Math.max(1, vtRows) : 1;
    if (ldvt < leastLdvt) throw call.illegal(-11, { ldvt }, `ldvt >= ${leastLdvt}`);
    const least = Math.max(1, 3 * k + Math.max(m, n), 5 * k);
    if (answersQuery(call, -13, work, lwork, least)) return;
    const matrix = matrixArgument(call, "a", m, n, a, lda);
    call.realArray("s", s, k);
    const uOut = fillsU ? matrixArgument(call, "u", m, uCols, u, ldu) : matrix;
    const vtOut = fillsVt ? matrixArgument(call, "vt", vtRows, n, vt, ldvt) : matrix;
    requireRoom(matrix, svdRoom(m, n, uCols, vtRows));

    const result = svd(finiteCopy(call, -5, "a", matrix), { u: uCols, v: vtRows });
    if (result.sigma[0] === Infinity) throw call.error(-5, "Its largest singular value overflows.");

    s.set(result.sigma);
    store(result.u, uOut);
    storeAdjoint(result.v, vtOut);
    work[0] = least;
    if (result.unconverged === 0) return;
    work.set(result.superdiagonal, 1);
    throw call.error(result.unconverged);
  });
}
