/** The product of real or complex matrices. */
import { gemm, gemv, type Transpose } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { mark, release, uninitialised } from "../kernels/memory.js";
import type { ComplexBlock, Dense } from "./dense.js";

/** Whether an operand is used as it stands ("N") or as its conjugate transpose ("C"). */
export type Operation = "N" | "C";

/** The rows that a product in place sets aside at a time. */
const STRIP_HEIGHT = 192;

/** gemm, except that a single column of C goes to gemv, which packs nothing. */
function realProduct(
  transA: Transpose,
  transB: Transpose,
  alpha: number,
  a: Block,
  b: Block,
  beta: number,
  c: Block,
): void {
  if (c.cols !== 1) return gemm(transA, transB, alpha, a, b, beta, c);
  if (transB === "N") return gemv(transA, alpha, a, b.at(0, 0), beta, c.at(0, 0));
  const position = mark();
  const row = uninitialised(b.cols);
  for (let j = 0; j < b.cols; j++) row[j] = b.get(0, j);
  gemv(transA, alpha, a, row.byteOffset, beta, c.at(0, 0));
  release(position);
}

/** C = alpha op(A) op(B) + beta C, for real alpha and beta; C is not read when beta is 0. */
export function multiply(
  opA: Operation,
  opB: Operation,
  alpha: number,
  a: Dense,
  b: Dense,
  beta: number,
  c: Dense,
): void {
  const transA = opA === "N" ? "N" : "T";
  const transB = opB === "N" ? "N" : "T";
  if (c instanceof Block)
    return realProduct(transA, transB, alpha, a as Block, b as Block, beta, c);
  const x = a as ComplexBlock;
  const y = b as ComplexBlock;
  const signA = opA === "N" ? 1 : -1;
  const signB = opB === "N" ? 1 : -1;
  realProduct(transA, transB, alpha, x.re, y.re, beta, c.re);
  realProduct(transA, transB, -signA * signB * alpha, x.im, y.im, 1, c.re);
  realProduct(transA, transB, signB * alpha, x.re, y.im, beta, c.im);
  realProduct(transA, transB, signA * alpha, x.im, y.re, 1, c.im);
}

/** A = A W, for a square W, a strip of rows at a time. */
export function multiplyInPlace(a: Dense, w: Dense): void {
  for (let first = 0; first < a.rows; first += STRIP_HEIGHT) {
    const position = mark();
    const strip = a.part(first, 0, Math.min(STRIP_HEIGHT, a.rows - first), a.cols);
    multiply("N", "N", 1, strip.clone(), w, 0, strip);
    release(position);
  }
}
