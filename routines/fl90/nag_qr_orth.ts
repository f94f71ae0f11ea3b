import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import type { Side } from "../../internal/dense/block-reflector.js";
import type { Operation } from "../../internal/dense/multiply.js";
import { applyQ, formQ, qrRoom } from "../../internal/dense/qr.js";
import { refuseOverflow, requireRoom, store } from "../f08/matrix-argument.js";
import {
  BAD_SHAPE,
  BAD_VALUE,
  DenseArguments,
  type ArrayArgument,
  type Elements,
  type Like,
} from "./dense-arguments.js";

export const nag_qr_orthErrors = {
  routine: "nag_qr_orth",
  codes: {
    101: {
      meaning: "q was not used, because q_on_a put the columns of Q in a.",
      remedy: "Leave out either q or q_on_a.",
    },
    102: { meaning: "Nothing was asked for.", remedy: "Give q_on_a, q, c_mat or c_vec." },
    301: BAD_VALUE,
    303: BAD_SHAPE,
    304: {
      meaning: "An optional argument is present where it is not allowed.",
      remedy: "Give at most one of c_mat and c_vec, and give side or trans only with one of them.",
    },
  },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_qr_orth`. */
export interface nag_qr_orth_options<Data extends Elements = Float64Array> extends ErrorKeyword {
  /** Whether to overwrite the first min(m, n) columns of `a` by those of Q. By default, false. */
  q_on_a?: boolean;
  /** With m rows and from min(m, n) to m columns. On exit, the leading columns of Q. */
  q?: Matrix<Data>;
  /** 'L' (the default) to multiply from the left; 'R', for `c_mat` only, from the right. */
  side?: Option<"L" | "R">;
  /** 'N' (the default) to apply Q; 'T' for its transpose if real; 'C' for its adjoint if complex. */
  trans?: Option<"N" | "T" | "C">;
  /** A matrix with m rows (side 'L') or m columns (side 'R'). On exit, its product with Q. */
  c_mat?: Matrix<Data>;
  /** A vector of length m. On exit, its product with Q. */
  c_vec?: Data;
}

const KEYWORDS = ["q_on_a", "q", "side", "trans", "c_mat", "c_vec"];

/** The product that the keywords ask for, if any. */
function requestedProduct(
  arrays: DenseArguments<keyof typeof nag_qr_orthErrors.codes>,
  { side, trans, c_mat, c_vec }: nag_qr_orth_options<Elements>,
): { side: Side; op: Operation; c: ArrayArgument } | undefined {
  const { call } = arrays;
  if (c_mat === undefined && c_vec === undefined) {
    if (side === undefined && trans === undefined) return undefined;
    const name = side === undefined ? "trans" : "side";
    throw call.error(304, `${name} is present, but neither c_mat nor c_vec is.`);
  }
  if (c_mat !== undefined && c_vec !== undefined) {
    throw call.error(304, "c_mat and c_vec are both present.");
  }
  const sides = c_vec === undefined ? ["L", "R"] : ["L"];
  const left = side === undefined || call.letter(301, "side", side, sides) === "L";
  const operations = ["N", arrays.complex ? "C" : "T"];
  const plain = trans === undefined || call.letter(301, "trans", trans, operations) === "N";
  const c = c_vec === undefined ? arrays.matrix("c_mat", c_mat) : arrays.vector("c_vec", c_vec);
  const order = arrays.first.matrix.rows;
  arrays.shaped(c, left ? order : c.matrix.rows, left ? c.matrix.cols : order);
  return { side: left ? "left" : "right", op: plain ? "N" : "C", c };
}

/**
 * Forms the orthogonal or unitary Q of a factorization by `nag_qr_fac`, or multiplies by it, or both.
 *
 * @param a - The m by n factorization; R is not read. Unchanged unless `q_on_a` is true.
 * @param tau - The min(m, n) scalars of the reflectors.
 * @param options - `q_on_a`, `q`, `side`, `trans`, `c_mat`, `c_vec` and `error`, whose codes are 101
 * (`q` not used), 102 (nothing asked for), 301 (a bad value), 303 (shapes) and 304 (a keyword that
 * is not allowed).
 * @remarks Follows the module document of nag_lin_lsq. Differs: NaN, infinity or overflow gives
 * code 301.
 */
export function nag_qr_orth<Data extends Elements>(
  a: Matrix<Data>,
  tau: Like<Data> | readonly number[],
  options: nag_qr_orth_options<Like<Data>> = {},
): void {
  fl90Call(nag_qr_orthErrors, options, KEYWORDS, (call) => {
    const { q_on_a = false } = options;
    const arrays = new DenseArguments(call, "a", a);
    const count = Math.min(a.rows, a.cols);
    const scalars = arrays.shaped(arrays.vectorInput("tau", tau), count);
    const product = requestedProduct(arrays, options);
    call.booleans({ q_on_a });
    const separate = options.q !== undefined && !q_on_a;
    const q = separate ? arrays.leadingColumns("q", options.q, a.rows, count) : undefined;
    if (!q_on_a && !q && !product) throw call.error(102);
    const qCols = q_on_a ? count : (q?.cols ?? 0);
    const cSize = product ? product.c.matrix.rows * product.c.matrix.cols : 0;
    requireRoom(a, qrRoom(a.rows, a.cols) + a.rows * qCols + cSize);

    const reflectors = arrays.load(arrays.first, "reflectors");
    const weights = arrays.load(scalars);
    const c = product && arrays.load(product.c);
    if (product && c) applyQ(product.side, product.op, reflectors, weights, c);
    const columns = formQ(reflectors, weights, qCols);
    refuseOverflow(call, 301, "the result", c, columns);
    if (product && c) store(c, product.c.matrix);
    store(columns, q ?? a);
    if (q_on_a && options.q !== undefined) throw call.error(101);
  });
}
