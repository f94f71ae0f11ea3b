/** A product of reflectors as I - V T V^H (Schreiber and Van Loan, 1989), applied by gemm. */
import { mark, release } from "../kernels/memory.js";
import { forEachPlane, keepPart, realPart, zerosLike, type Dense } from "./dense.js";
import { multiply, type Operation } from "./multiply.js";

/** The side of a matrix on which it is multiplied. */
export type Side = "left" | "right";

/** The columns, or rows, of C that are updated at a time, which bounds the working memory. */
const STRIP = 2048;

/** The vectors stored below the diagonal of `panel`, with their implicit ones and zeros. */
function explicitVectors(panel: Dense): Dense {
  const v = panel.clone();
  keepPart("reflectors", v);
  for (let j = 0; j < v.cols; j++) realPart(v).set(j, j, 1);
  return v;
}

/** The upper triangular T, a column at a time: T(:j, j) = -T(:j, :j) V(:, :j)^H v_j tau_j. */
function triangularFactor(v: Dense, tau: Dense): Dense {
  const count = v.cols;
  const t = zerosLike(v, count, count);
  const gram = zerosLike(v, count, count);
  const weighted = zerosLike(v, count, count);
  forEachPlane(tau, t, (from, to) => {
    for (let j = 0; j < count; j++) to.set(j, j, from.get(j, 0));
  });
  multiply("C", "N", 1, v, v, 0, gram);
  multiply("N", "N", 1, gram, t, 0, weighted);
  for (let j = 1; j < count; j++) {
    multiply("N", "N", -1, t.part(0, 0, j, j), weighted.part(0, j, j, 1), 0, t.part(0, j, j, 1));
  }
  return t;
}

function applyToStrip(side: Side, op: Operation, v: Dense, t: Dense, c: Dense): void {
  const position = mark();
  const [rows, cols] = side === "left" ? [v.cols, c.cols] : [c.rows, v.cols];
  const projection = zerosLike(c, rows, cols);
  const weights = zerosLike(c, rows, cols);
  if (side === "left") {
    multiply("C", "N", 1, v, c, 0, projection);
    multiply(op, "N", 1, t, projection, 0, weights);
    multiply("N", "N", -1, v, weights, 1, c);
  } else {
    multiply("N", "N", 1, c, v, 0, projection);
    multiply("N", op, 1, projection, t, 0, weights);
    multiply("N", "C", -1, weights, v, 1, c);
  }
  release(position);
}

/** C = op(Q) C or C op(Q), where Q is the product of the reflectors in the columns of `panel`. */
export function applyBlockReflector(
  side: Side,
  op: Operation,
  panel: Dense,
  tau: Dense,
  c: Dense,
): void {
  const position = mark();
  const v = explicitVectors(panel);
  const t = triangularFactor(v, tau);
  const length = side === "left" ? c.cols : c.rows;
  for (let first = 0; first < length; first += STRIP) {
    const size = Math.min(STRIP, length - first);
    const strip = side === "left" ? c.part(0, first, c.rows, size) : c.part(first, 0, size, c.cols);
    applyToStrip(side, op, v, t, strip);
  }
  release(position);
}
