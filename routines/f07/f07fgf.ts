import type { Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { choleskyRcond } from "../../internal/dense/condition.js";
import { BAD_LDA } from "../f08/lapack-arguments.js";
import { finiteCopy, matrixInput } from "../f08/matrix-argument.js";

export const f07fgfErrors = {
  routine: "f07fgf",
  codes: {
    [-1]: { meaning: "The triangle is not recognised.", remedy: "Give uplo = 'U' or 'L'." },
    [-2]: { meaning: "The order is negative.", remedy: "Give n >= 0." },
    [-3]: { meaning: "The factor holds NaN or infinity.", remedy: "Correct a." },
    [-4]: BAD_LDA,
    [-5]: {
      meaning: "The norm is negative, is not finite, or cannot be that of the matrix.",
      remedy: "Give the 1-norm that the matrix had before it was factorized.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Estimates the reciprocal of the 1-norm condition number of a real symmetric positive definite
 * matrix A, from its Cholesky factor. Also named `dpocon`.
 *
 * @param uplo - 'U' if A = U'U and `a` holds U; 'L' if A = L L' and `a` holds L.
 * @param n - The order of A, at least 0.
 * @param a - The factor. The other triangle is not read.
 * @param lda - The leading dimension of `a`, at least max(1, n).
 * @param anorm - The 1-norm of A itself, at least 0.
 * @param rcond - On exit, the estimate: never less than the true value, beyond rounding, and seldom
 * more than three times it. It is 0 if A is singular or `anorm` is 0, and 1 if n is 0.
 * @param work - Workspace of length 3n.
 * @param iwork - Workspace of length n.
 * @param info - On exit 0. If argument i is illegal, `info` is -i, and the call prints and throws.
 * @remarks Inferred: the arguments and codes are those of LAPACK's dpocon, and the estimator is
 * Higham's. Differs: NaN or infinity gives `info` = -3 or -5.
 */
export function f07fgf(
  uplo: Option<"U" | "L">,
  n: number,
  a: RealInput,
  lda: number,
  anorm: number,
  rcond: Ref<number>,
  work: Float64Array,
  iwork: Int32Array,
  info: Ref<number>,
): void {
  lapackCall(f07fgfErrors, info, (call) => {
    const triangle = call.letter(-1, "uplo", uplo, ["U", "L"]) === "U" ? "upper" : "lower";
    call.integers({ n, lda });
    call.reals({ anorm });
    if (n < 0) throw call.illegal(-2, { n }, "n >= 0");
    if (lda < Math.max(1, n)) throw call.illegal(-4, { lda, n }, "lda >= max(1, n)");
    if (!(anorm >= 0 && anorm < Infinity)) {
      throw call.illegal(-5, { anorm }, "anorm >= 0 and finite");
    }
    call.refs({ rcond });
    const factor = matrixInput(call, "a", n, n, a, lda);
    call.realArray("work", work, 3 * n);
    call.integerArray("iwork", iwork, n);

    const estimate = choleskyRcond(triangle, finiteCopy(call, -3, "a", factor, triangle), anorm);
    if (estimate === Infinity) throw call.illegal(-5, { anorm }, "anorm is the 1-norm of A");
    rcond.value = estimate;
  });
}
