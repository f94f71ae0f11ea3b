/** Real and complex test matrices, and products by the textbook loops, independent of the kernels. */
import { ComplexBlock, imaginaryPart, realPart, type Dense } from "../../internal/dense/dense.js";
import { Block } from "../../internal/kernels/block.js";
import { generator } from "./random.js";

/** A matrix with elements uniform in (-1, 1), in the kernels' memory. */
export function randomDense(complex: boolean, rows: number, cols: number, seed: number): Dense {
  const values = generator(seed).uniform(2 * rows * cols);
  return (complex ? ComplexBlock : Block).from(rows, cols, values, rows);
}

/** A B. */
export function plainProduct(a: Dense, b: Dense): Dense {
  const c = (a instanceof Block ? Block : ComplexBlock).zeros(a.rows, b.cols);
  const add = (sign: number, x?: Block, y?: Block, z?: Block) => {
    if (!x || !y || !z) return;
    for (let j = 0; j < y.cols; j++) {
      for (let k = 0; k < x.cols; k++) {
        const weight = sign * y.get(k, j);
        for (let i = 0; i < x.rows; i++) z.data[i + j * z.ld] += x.data[i + k * x.ld] * weight;
      }
    }
  };
  add(1, realPart(a), realPart(b), realPart(c));
  add(-1, imaginaryPart(a), imaginaryPart(b), realPart(c));
  add(1, realPart(a), imaginaryPart(b), imaginaryPart(c));
  add(1, imaginaryPart(a), realPart(b), imaginaryPart(c));
  return c;
}

/** The largest modulus of an element of A - B, or NaN if any is NaN or the shapes differ. */
export function distance(a: Dense, b: Dense): number {
  if (a.rows !== b.rows || a.cols !== b.cols) return NaN;
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const re = realPart(a).get(i, j) - realPart(b).get(i, j);
      const im = (imaginaryPart(a)?.get(i, j) ?? 0) - (imaginaryPart(b)?.get(i, j) ?? 0);
      largest = Math.max(largest, Math.hypot(re, im));
    }
  }
  return largest;
}
