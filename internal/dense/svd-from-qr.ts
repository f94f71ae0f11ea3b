/** The SVD of a matrix whose QR factorization is already known. */
import { copyInto, identityLike, scatterRows, upperTriangle, type Dense } from "./dense.js";
import { applyQ } from "./qr.js";
import { svd, type Svd } from "./svd.js";

/**
 * If A P = Q R and R = W S Z^H, then A = (Q diag(W, I)) S (P Z)^H. Returns that decomposition with
 * the thin V and `leftColumns` columns of U (none, or at least min(m, n)), and overwrites `rhs` by
 * U^H times it. Without `order`, P = I.
 */
export function svdFromQr(
  qr: Dense,
  tau: Dense,
  order: Int32Array | undefined,
  leftColumns: number,
  rhs: Dense,
): Svd<Dense> {
  applyQ("left", "C", qr, tau, rhs);
  const top = rhs.part(0, 0, tau.rows, rhs.cols);
  const ofR = svd(upperTriangle(qr), { u: leftColumns > 0 ? "thin" : "none", v: "thin", rhs: top });
  if (order) scatterRows(order, ofR.v);
  const u = identityLike(qr, qr.rows, leftColumns);
  copyInto(ofR.u, u);
  applyQ("left", "N", qr, tau, u);
  return { ...ofR, u };
}
