/**
 * The SVD as least squares needs it: with the thin V, with `leftColumns` columns of U (none, or at
 * least min(m, n)), and with the right-hand sides `rhs` overwritten by U^H times them.
 */
import {
  columnNorm,
  copyInto,
  identityLike,
  keepPart,
  scatterRows,
  upperTriangle,
  type Dense,
} from "./dense.js";
import { permuteColumns } from "./permutation.js";
import { applyQ } from "./qr.js";
import { svd, type Svd } from "./svd.js";

/**
 * Decomposes A, and destroys it. The columns are first sorted by decreasing norm. Bidiagonalisation
 * then loses far less of the small ones, which in a polynomial fit is worth several digits.
 */
export function sortedSvd(a: Dense, leftColumns: number, rhs: Dense): Svd<Dense> {
  const order = new Int32Array(a.cols).map((_, j) => j);
  const norms = new Float64Array(a.cols).map((_, j) => columnNorm(a, j));
  order.sort((i, j) => norms[j] - norms[i] || i - j);
  permuteColumns(order, a);
  const found = svd(a, { u: leftColumns > 0 ? leftColumns : "none", v: "thin", rhs });
  scatterRows(order, found.v);
  return found;
}

/**
 * If A P = Q R and R = W S Z^H, then A = (Q diag(W, I)) S (P Z)^H. Returns that decomposition, and
 * may destroy `qr`. Without `order`, P = I.
 */
export function svdFromQr(
  qr: Dense,
  tau: Dense,
  order: Int32Array | undefined,
  leftColumns: number,
  rhs: Dense,
): Svd<Dense> {
  applyQ("left", "C", qr, tau, rhs);
  // Unless U is wanted, the reflectors have done their work, and R needs no copy.
  const r = leftColumns > 0 ? upperTriangle(qr) : qr.part(0, 0, tau.rows, qr.cols);
  keepPart("upper", r);
  const ofR = sortedSvd(r, Math.min(leftColumns, r.rows), rhs.part(0, 0, r.rows, rhs.cols));
  if (order) scatterRows(order, ofR.v);
  const u = identityLike(qr, qr.rows, leftColumns);
  copyInto(ofR.u, u);
  applyQ("left", "N", qr, tau, u);
  return { ...ofR, u };
}
