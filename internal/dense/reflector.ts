/**
 * Householder reflectors H = I - tau v v^H, stored as LAPACK stores them: v's first element is an
 * implicit 1, the rest lie in the places that H clears, and the scalars tau form a column.
 */
import { Block } from "../kernels/block.js";
import { kernels } from "../kernels/module.js";
import { hypot, unitScale } from "../kernels/scalar.js";
import {
  columnNorm,
  imaginaryPart,
  largestPart,
  realPart,
  scaleBy,
  type ComplexBlock,
  type Dense,
} from "./dense.js";
import type { Operation } from "./multiply.js";

/** Between these norms, x1 - beta and its reciprocal are finite and have all their digits. */
const SAFE_SMALLEST = 1e-290;
const SAFE_LARGEST = 1e290;

/** Divides all of the column `x` but its first element by re + i im, where |re| >= |im|. */
function divideTail(x: Dense, re: number, im: number): void {
  if (x instanceof Block) return kernels().scale(x.rows - 1, 1 / re, x.at(1, 0));
  const ratio = im / re;
  const inverse = 1 / (re + im * ratio);
  kernels().rotate(x.rows - 1, inverse, ratio * inverse, x.re.at(1, 0), x.im.at(1, 0), 1);
}

/**
 * Finds the reflector with H^H x = beta e1, for the column `x` and the real
 * beta = -sign(Re x1) |x|, where sign(0) = 1; H = I if x is a real multiple of e1 already.
 * Overwrites x by beta and the rest of v, stores tau in row `k` of `tau`, and returns beta.
 */
export function makeReflector(x: Dense, tau: Dense, k: number): number {
  const re = realPart(x);
  const im = imaginaryPart(x);
  const rest = hypot(im?.get(0, 0) ?? 0, columnNorm(x, 0, 1));
  if (rest === 0) {
    realPart(tau).set(k, 0, 0);
    imaginaryPart(tau)?.set(k, 0, 0);
    return re.get(0, 0);
  }
  let norm = hypot(re.get(0, 0), rest);
  let scale = 1;
  if (norm < SAFE_SMALLEST || norm > SAFE_LARGEST) {
    scale = unitScale(largestPart(x));
    scaleBy(scale, x);
    norm = columnNorm(x, 0);
  }
  const headRe = re.get(0, 0);
  const headIm = im?.get(0, 0) ?? 0;
  const beta = headRe < 0 ? norm : -norm;
  realPart(tau).set(k, 0, (beta - headRe) / beta);
  imaginaryPart(tau)?.set(k, 0, -headIm / beta);
  divideTail(x, headRe - beta, headIm);
  re.set(0, 0, beta / scale);
  im?.set(0, 0, 0);
  return beta / scale;
}

/** C = op(H) C, for the reflector in the column `v` and row `k` of `tau`. */
export function reflect(op: Operation, v: Dense, tau: Dense, k: number, c: Dense): void {
  const tauRe = realPart(tau).get(k, 0);
  const tauIm = imaginaryPart(tau)?.get(k, 0) ?? 0;
  if (tauRe === 0 && tauIm === 0) return;
  const head = realPart(v).at(0, 0);
  if (c instanceof Block) {
    kernels().reflectColumns(c.rows, c.cols, tauRe, head, c.at(0, 0), c.ld);
    return;
  }
  // prettier-ignore
  kernels().reflectComplexColumns(
    c.rows, c.cols, tauRe, op === "N" ? tauIm : -tauIm,
    head, (v as ComplexBlock).im.at(0, 0), c.re.at(0, 0), c.im.at(0, 0), c.re.ld,
  );
}
