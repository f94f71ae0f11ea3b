import type { Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { applyQ, qrRoom } from "../../internal/dense/qr.js";
import {
  answersQuery,
  BAD_COLUMNS,
  BAD_LDA,
  BAD_LWORK,
  BAD_REFLECTORS,
  BAD_ROWS,
} from "./lapack-arguments.js";
import {
  finiteCopy,
  matrixArgument,
  matrixInput,
  refuseOverflow,
  requireRoom,
  store,
} from "./matrix-argument.js";

export const f08agfErrors = {
  routine: "f08agf",
  codes: {
    [-1]: { meaning: "The side is not recognised.", remedy: "Give side = 'L' or 'R'." },
    [-2]: { meaning: "The operation is not recognised.", remedy: "Give trans = 'N' or 'T'." },
    [-3]: BAD_ROWS,
    [-4]: BAD_COLUMNS,
    [-5]: {
      meaning: "The number of reflectors is out of range.",
      remedy: "Give 0 <= k <= m if side = 'L', and 0 <= k <= n if side = 'R'.",
    },
    [-6]: BAD_REFLECTORS,
    [-7]: BAD_LDA,
    [-8]: BAD_REFLECTORS,
    [-9]: {
      meaning: "The matrix C holds NaN or infinity, or is so large that the product overflows.",
      remedy: "Correct or rescale c.",
    },
    [-10]: {
      meaning: "The leading dimension of c is too small.",
      remedy: "Give ldc >= max(1, m).",
    },
    [-12]: BAD_LWORK,
  },
} as const satisfies ErrorTable;

/**
 * Multiplies a real matrix C by the orthogonal Q of a factorization by f08aef or f08bff, without
 * forming Q. Also named `dormqr`.
 *
 * @param side - 'L' for Q C or Q'C, where Q has order m; 'R' for C Q or C Q', where it has order n.
 * @param trans - 'N' to apply Q, 'T' to apply its transpose.
 * @param m - The number of rows of C, at least 0.
 * @param n - The number of columns of C, at least 0.
 * @param k - The number of reflectors whose product is Q, from 0 to the order of Q.
 * @param a - The reflectors, below the diagonal of k columns; nothing else is read.
 * @param lda - The leading dimension of `a`: at least 1, and at least the order of Q.
 * @param tau - The k scalars of the reflectors.
 * @param c - C. On exit, the product.
 * @param ldc - The leading dimension of `c`, at least max(1, m).
 * @param work - Workspace of length `lwork`. On exit, `work[0]` is the best `lwork`.
 * @param lwork - At least max(1, n) for 'L' and max(1, m) for 'R'; or -1, to set `work[0]` and do
 * nothing else.
 * @param info - On exit 0. If argument i is illegal, `info` is -i, and the call prints and throws.
 * @remarks Inferred: the arguments and codes are those of LAPACK's dormqr. Differs: the least
 * `lwork` is also the best; NaN or infinity gives `info` = -6, -8 or -9, and overflow -9.
 */
export function f08agf(
  side: Option<"L" | "R">,
  trans: Option<"N" | "T">,
  m: number,
  n: number,
  k: number,
  a: RealInput,
  lda: number,
  tau: RealInput,
  c: Float64Array,
  ldc: number,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall(f08agfErrors, info, (call) => {
    const left = call.letter(-1, "side", side, ["L", "R"]) === "L";
    const op = call.letter(-2, "trans", trans, ["N", "T"]) === "N" ? "N" : "C";
    call.integers({ m, n, k, lda, ldc, lwork });
    if (m < 0) throw call.illegal(-3, { m }, "m >= 0");
    if (n < 0) throw call.illegal(-4, { n }, "n >= 0");
    const [order, name] = left ? [m, "m"] : [n, "n"];
    if (k < 0 || k > order) throw call.illegal(-5, { k, [name]: order }, `0 <= k <= ${name}`);
    if (lda < Math.max(1, order)) {
      throw call.illegal(-7, { lda, [name]: order }, `lda >= max(1, ${name})`);
    }
    if (ldc < Math.max(1, m)) throw call.illegal(-10, { ldc, m }, "ldc >= max(1, m)");
    const least = Math.max(1, left ? n : m);
    if (answersQuery(call, -12, work, lwork, least)) return;
    const stored = matrixInput(call, "a", order, k, a, lda);
    const scalars = matrixInput(call, "tau", k, 1, tau, k);
    const matrix = matrixArgument(call, "c", m, n, c, ldc);
    requireRoom(matrix, qrRoom(order, k) + m * n);

    const reflectors = finiteCopy(call, -6, "a", stored, "reflectors");
    const weights = finiteCopy(call, -8, "tau", scalars);
    const product = finiteCopy(call, -9, "c", matrix);
    applyQ(left ? "left" : "right", op, reflectors, weights, product);
    refuseOverflow(call, -9, "the product", product);
    store(product, matrix);
    work[0] = least;
  });
}
