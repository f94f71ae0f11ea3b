import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { svd, svdRoom } from "../../internal/dense/svd.js";
import { refuseOverflow, requireRoom, store, storeAdjoint } from "../f08/matrix-argument.js";
import {
  BAD_SHAPE,
  BAD_VALUE,
  DenseArguments,
  type Elements,
  type Like,
} from "./dense-arguments.js";

export const nag_gen_svdErrors = {
  routine: "nag_gen_svd",
  codes: {
    201: {
      meaning: "The QR iteration for the singular values did not converge.",
      remedy: "For a real matrix, use f08khf.",
      unreachable: "No finite matrix is known on which the iteration fails.",
    },
    301: BAD_VALUE,
    303: BAD_SHAPE,
    304: {
      meaning: "Two optional arguments conflict.",
      remedy: "Ask for each set of vectors in one place, and give c_vec or c_mat but not both.",
    },
  },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_gen_svd`, where k = min(m, n). */
export interface nag_gen_svd_options<Data extends Elements = Float64Array> extends ErrorKeyword {
  /** With m rows and from k to m columns. On exit, the leading columns of U. */
  u?: Matrix<Data>;
  /** With from k to n rows, and n columns. On exit, the leading rows of V^H. */
  vh?: Matrix<Data>;
  /** What `a` receives: `'U'` k columns of U, `'V'` k rows of V^H, `'N'` (the default) neither. */
  overwrite?: Option<"U" | "V" | "N">;
  /** A vector b of length m. On exit, U^H b. */
  c_vec?: Data;
  /** A matrix B with m rows. On exit, U^H B. */
  c_mat?: Matrix<Data>;
}

/**
 * Computes the singular value decomposition A = U S V^H of a real or complex m by n matrix. With
 * `overwrite: "V"` and `c_vec` or `c_mat`, it leaves what `nag_lin_lsq_sol_svd` needs, and U is
 * never formed.
 *
 * @param a - A. On exit, the vectors that `overwrite` names, in its leading part; the rest of its
 * contents is unspecified.
 * @param sigma - Of length min(m, n). On exit, the singular values in descending order.
 * @param options - `u`, `vh`, `overwrite`, `c_vec`, `c_mat` and `error`, whose codes are 201 (no
 * convergence), 301 (`overwrite`, NaN, infinity or overflow), 303 (shapes) and 304 (`u` or `vh` as
 * well as its `overwrite`, or `c_vec` as well as `c_mat`).
 * @remarks Inferred: the document of nag_lin_lsq confirms `c_vec`, `c_mat` and the overwriting of
 * `a` by V^H; the other keywords and the codes are unconfirmed.
 */
export function nag_gen_svd<Data extends Elements>(
  a: Matrix<Data>,
  sigma: Float64Array,
  options: nag_gen_svd_options<Like<Data>> = {},
): void {
  fl90Call(nag_gen_svdErrors, options, ["u", "vh", "overwrite", "c_vec", "c_mat"], (call) => {
    const { u, vh, overwrite = "N", c_vec, c_mat } = options;
    const arrays = new DenseArguments(call, "a", a);
    const { rows: m, cols: n } = a;
    const k = Math.min(m, n);
    const kept = call.letter(301, "overwrite", overwrite, ["U", "V", "N"]);
    if (kept === "U" && u !== undefined)
      throw call.error(304, "u is present, and overwrite = 'U'.");
    if (kept === "V" && vh !== undefined)
      throw call.error(304, "vh is present, and overwrite = 'V'.");
    if (c_vec !== undefined && c_mat !== undefined) {
      throw call.error(304, "c_vec and c_mat are both present.");
    }
    arrays.sized("sigma", call.realArray("sigma", sigma, 0), k);
    if (u !== undefined) arrays.leadingColumns("u", u, m, k);
    if (vh !== undefined) {
      const argument = arrays.matrix("vh", vh);
      arrays.shaped(argument, Math.min(Math.max(vh.rows, k), n), n);
    }
    let c = c_vec === undefined ? undefined : arrays.vector("c_vec", c_vec);
    if (c_mat !== undefined) c = arrays.matrix("c_mat", c_mat);
    if (c) arrays.shaped(c, m, c.matrix.cols);
    const uCols = u?.cols ?? (kept === "U" ? k : 0);
    const vhRows = vh?.rows ?? (kept === "V" ? k : 0);
    requireRoom(a, svdRoom(m, n, uCols, vhRows) + (m + k) * (c?.matrix.cols ?? 0));

    const matrix = arrays.load(arrays.first);
    const rhs = c && arrays.load(c);
    const result = svd(matrix, { u: uCols, v: vhRows, rhs });
    if (result.unconverged > 0) throw call.error(201);
    if (result.sigma[0] === Infinity)
      throw call.error(301, "The largest singular value overflows.");
    refuseOverflow(call, 301, "the product with U^H", rhs);

    sigma.set(result.sigma);
    store(result.u, u ?? a);
    storeAdjoint(result.v, vh ?? a);
    if (c && rhs) store(rhs, c.matrix);
  });
}
