import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { upperTriangularRcond } from "../../internal/dense/condition.js";
import { factorPivotedQr } from "../../internal/dense/pivoted-qr.js";
import { factorQr, formQ, qrRoom } from "../../internal/dense/qr.js";
import { withScratch } from "../../internal/kernels/memory.js";
import { refuseOverflow, requireRoom, store } from "../f08/matrix-argument.js";
import { BAD_SHAPE, DenseArguments, type Elements, type Like } from "./dense-arguments.js";

export const nag_qr_facErrors = {
  routine: "nag_qr_fac",
  codes: {
    301: {
      meaning: "An input argument has an invalid value.",
      remedy: "Remove NaN and infinity from a, or scale it down if R overflows.",
    },
    303: BAD_SHAPE,
  },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_qr_fac`. */
export interface nag_qr_fac_options<Data extends Elements = Float64Array> extends ErrorKeyword {
  /**
   * Of length n; its presence asks for column pivoting. On entry, a nonzero `pivot[j - 1]` moves
   * column j to the front and holds it there. On exit, column j of A P is column `pivot[j - 1]` of A.
   */
  pivot?: Int32Array;
  /** On exit, an estimate of the reciprocal condition number of R, or of its leading square. */
  rcond?: Ref<number>;
  /** With m rows and from min(m, n) to m columns. On exit, the leading columns of Q. */
  q?: Matrix<Data>;
}

/**
 * Computes the QR factorization of a real or complex m by n matrix: A = Q R, or A P = Q R with
 * column pivoting.
 *
 * @param a - A. On exit, R on and above the diagonal, and below it the reflectors whose product is Q.
 * @param tau - Of length min(m, n). On exit, the scalars of the reflectors.
 * @param options - `pivot`, `rcond`, `q` and `error`, whose codes are 301 (NaN, infinity or
 * overflow) and 303 (shapes).
 * @remarks Follows the module document of nag_lin_lsq. Differs: `rcond` is in the infinity norm, as
 * in the document's printed results, though its text says the 1-norm; code 301 is ours.
 */
export function nag_qr_fac<Data extends Elements>(
  a: Matrix<Data>,
  tau: Like<Data>,
  options: nag_qr_fac_options<Like<Data>> = {},
): void {
  fl90Call(nag_qr_facErrors, options, ["pivot", "rcond", "q"], (call) => {
    const { pivot, rcond } = options;
    const arrays = new DenseArguments(call, "a", a);
    const { rows: m, cols: n } = a;
    const count = Math.min(m, n);
    const scalars = arrays.shaped(arrays.vector("tau", tau), count);
    if (pivot !== undefined) arrays.sized("pivot", call.integerArray("pivot", pivot, 0), n);
    const q = options.q === undefined ? undefined : arrays.leadingColumns("q", options.q, m, count);
    if (rcond !== undefined) call.refs({ rcond });
    requireRoom(a, qrRoom(m, n) + Math.max(m * (q?.cols ?? 0), rcond ? count * count : 0));

    const factors = arrays.load(arrays.first);
    const pivoted = pivot && factorPivotedQr(factors, pivot);
    const weights = pivoted?.tau ?? factorQr(factors);
    refuseOverflow(call, 301, "R", factors);
    const estimate = rcond ? withScratch(() => upperTriangularRcond(factors)) : 0;
    if (q) store(formQ(factors, weights, q.cols), q);
    if (rcond) rcond.value = estimate;
    store(factors, a);
    store(weights, scalars.matrix);
    if (pivoted) pivot.set(pivoted.order.map((column) => column + 1));
  });
}
