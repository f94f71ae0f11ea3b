/**
 * The SVD as least squares needs it: with the thin V, with `leftColumns` columns of U (none, or at
 * least min(m, n)), and with the right-hand sides `rhs` overwritten by U^H times them.
 */
import { columnNorm, keepPart, type Dense } from "./dense.js";
import { permuteColumns, scatterRows } from "./permutation.js";
import { applyQ, liftByQ } from "./qr.js";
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
  const found = svd(a, { u: leftColumns, v: "thin", rhs });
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
  // R and the reflectors share `qr`. If U is wanted both are needed, and the smaller is copied.
  const square = qr.part(0, 0, tau.rows, tau.rows);
  const wide = qr.rows < qr.cols;
  const reflectors = leftColumns > 0 && wide ? square.clone() : qr;
  const r = leftColumns > 0 && !wide ? square.clone() : qr.part(0, 0, tau.rows, qr.cols);
  keepPart("upper", r);
  const ofR = sortedSvd(r, Math.min(leftColumns, r.rows), rhs.part(0, 0, r.rows, rhs.cols));
  if (order) scatterRows(order, ofR.v);
  return { ...ofR, u: liftByQ(reflectors, tau, ofR.u, leftColumns) };
}
