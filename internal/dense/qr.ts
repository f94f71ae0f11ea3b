/**
 * The Householder QR factorization, and its factor Q = H_1 ... H_k. A factorization is a pair: a
 * matrix with R on and above its diagonal and the reflectors below, and the column `tau`, whose
 * length is the number of reflectors.
 */
import { mark, release } from "../kernels/memory.js";
import { applyBlockReflector, type Side } from "./block-reflector.js";
import {
  adjoint,
  copyInto,
  identityLike,
  keepPart,
  realPart,
  scaleBy,
  zerosLike,
  type Dense,
} from "./dense.js";
import type { Operation } from "./multiply.js";
import { makeReflector, reflect } from "./reflector.js";

/** The number of reflectors that are applied together. */
const PANEL = 32;

/** Whether C is large enough to repay the cost of gathering reflectors into a block. */
const repaysBlocking = (c: Dense): boolean => c.cols >= 24 && c.rows * c.cols >= 4096;

/** C = op(Q) C or C op(Q), for the reflectors of one panel. */
function applyPanel(side: Side, op: Operation, panel: Dense, tau: Dense, c: Dense): void {
  if (c.cols === 0) return;
  if (side === "right" || repaysBlocking(c)) return applyBlockReflector(side, op, panel, tau, c);
  for (let step = 0; step < panel.cols; step++) {
    const j = op === "C" ? step : panel.cols - 1 - step;
    const length = c.rows - j;
    reflect(op, panel.part(j, j, length, 1), tau, j, c.part(j, 0, length, c.cols));
  }
}

function factorPanel(panel: Dense, tau: Dense): void {
  const { rows, cols } = panel;
  for (let j = 0; j < cols; j++) {
    const column = panel.part(j, j, rows - j, 1);
    makeReflector(column, tau, j);
    reflect("C", column, tau, j, panel.part(j, j + 1, rows - j, cols - j - 1));
  }
}

/** The elements that a factorization holds: the matrix, and a panel along its longer side. */
export function qrRoom(m: number, n: number): number {
  return m * n + Math.max(m, n) * Math.min(m, n, PANEL);
}

/** Overwrites A by its factorization A = Q R, and returns tau, of length min(m, n). */
export function factorQr<T extends Dense>(a: T): T {
  const { rows, cols } = a;
  const tau = zerosLike(a, Math.min(rows, cols), 1);
  for (let j = 0; j < tau.rows; j += PANEL) {
    const width = Math.min(PANEL, tau.rows - j);
    const panel = a.part(j, j, rows - j, width);
    const scalars = tau.part(j, 0, width, 1);
    factorPanel(panel, scalars);
    const rest = cols - j - width;
    applyPanel("left", "C", panel, scalars, a.part(j, j + width, rows - j, rest));
  }
  return tau;
}

/**
 * Overwrites A by its factorization A = L Q, and returns tau. The result is the adjoint of the QR
 * factorization of A^H, which is the form to use when Q is to be applied.
 */
export function factorLq<T extends Dense>(a: T): T {
  const flipped = adjoint(a);
  const tau = factorQr(flipped);
  adjoint(flipped, a);
  return tau;
}

/** C = op(Q) C or C op(Q), where Q is square, of order `qr.rows`. */
export function applyQ(side: Side, op: Operation, qr: Dense, tau: Dense, c: Dense): void {
  if (c.rows === 0 || c.cols === 0) return;
  const forward = (side === "left") === (op === "C");
  const panels = Math.ceil(tau.rows / PANEL);
  for (let step = 0; step < panels; step++) {
    const j = PANEL * (forward ? step : panels - 1 - step);
    const width = Math.min(PANEL, tau.rows - j);
    const length = qr.rows - j;
    const touched = side === "left" ? c.part(j, 0, length, c.cols) : c.part(0, j, c.rows, length);
    applyPanel(side, op, qr.part(j, j, length, width), tau.part(j, 0, width, 1), touched);
  }
}

/** Replaces the reflectors of one panel by the leading columns of their product. */
function expandPanel(panel: Dense, tau: Dense): void {
  const { rows, cols } = panel;
  const position = mark();
  const held = zerosLike(panel, rows, 1);
  for (let j = cols - 1; j >= 0; j--) {
    const column = panel.part(j, j, rows - j, 1);
    copyInto(column, held);
    scaleBy(0, column);
    realPart(column).set(0, 0, 1);
    reflect("N", held, tau, j, panel.part(j, j, rows - j, cols - j));
  }
  release(position);
}

/**
 * Overwrites a factorization by the leading columns of its Q, and returns it. Any columns beyond
 * the reflectors must hold those of the identity.
 */
export function expandQ<T extends Dense>(qr: T, tau: Dense): T {
  const { rows, cols } = qr;
  keepPart("reflectors", qr.part(0, 0, rows, tau.rows));
  // Taken last to first, the reflectors from j on leave the first j columns of I as they are.
  for (let j = PANEL * (Math.ceil(tau.rows / PANEL) - 1); j >= 0; j -= PANEL) {
    const width = Math.min(PANEL, tau.rows - j);
    const panel = qr.part(j, j, rows - j, width);
    const scalars = tau.part(j, 0, width, 1);
    applyPanel("left", "N", panel, scalars, qr.part(j, j + width, rows - j, cols - j - width));
    expandPanel(panel, scalars);
  }
  return qr;
}

/** The first `cols` columns of Q, as a new matrix; by default, one for each reflector. */
export function formQ<T extends Dense>(qr: T, tau: Dense, cols: number = tau.rows): T {
  const q = identityLike(qr, qr.rows, cols);
  const count = Math.min(tau.rows, cols);
  copyInto(qr.part(0, 0, qr.rows, count), q);
  return expandQ(q, tau.part(0, 0, count, 1));
}

/** The first `cols` columns of Q diag(W, I), as a new matrix. */
export function liftByQ<T extends Dense>(qr: T, tau: Dense, w: Dense, cols: number): T {
  const lifted = identityLike(qr, qr.rows, cols);
  copyInto(w, lifted);
  applyQ("left", "N", qr, tau, lifted);
  return lifted;
}
