/** Triangular systems, halved recursively so that nearly all the work is in products. */
import { Block } from "../kernels/block.js";
import type { ComplexBlock, Dense } from "./dense.js";
import { multiply, type Operation } from "./multiply.js";

/** The triangle of a matrix that is used; the other is never read. */
export type Triangle = "upper" | "lower";

/** The largest order that is solved by plain substitution. */
const SUBSTITUTION_ORDER = 12;

/** The distances in T's storage between rows, and between columns, of op(T). */
const stepsOf = (op: Operation, ld: number): [number, number] => (op === "N" ? [1, ld] : [ld, 1]);

function substitute(forward: boolean, op: Operation, t: Block, b: Block): void {
  const n = b.rows;
  const [down, across] = stepsOf(op, t.ld);
  const entries = t.data;
  const x = b.data;
  for (let column = 0, at = 0; column < b.cols; column++, at += b.ld) {
    for (let step = 0; step < n; step++) {
      const i = forward ? step : n - 1 - step;
      let sum = x[at + i];
      for (let j = forward ? 0 : i + 1, end = j + step; j < end; j++) {
        sum -= entries[i * down + j * across] * x[at + j];
      }
      x[at + i] = sum / entries[i * (down + across)];
    }
  }
}

/** Stores (p + i q) / (r + i s) as element (i, j) of B, by Smith's formulas (1962). */
function setQuotient(
  b: ComplexBlock,
  i: number,
  j: number,
  p: number,
  q: number,
  r: number,
  s: number,
): void {
  if (Math.abs(s) > Math.abs(r)) return setQuotient(b, i, j, q, -p, s, -r);
  const ratio = s / r;
  const divisor = r + s * ratio;
  b.re.set(i, j, (p + q * ratio) / divisor);
  b.im.set(i, j, (q - p * ratio) / divisor);
}

function substituteComplex(
  forward: boolean,
  op: Operation,
  t: ComplexBlock,
  b: ComplexBlock,
): void {
  const n = b.rows;
  const [down, across] = stepsOf(op, t.re.ld);
  const sign = op === "N" ? 1 : -1;
  for (let column = 0; column < b.cols; column++) {
    for (let step = 0; step < n; step++) {
      const i = forward ? step : n - 1 - step;
      let sumRe = b.re.get(i, column);
      let sumIm = b.im.get(i, column);
      for (let j = forward ? 0 : i + 1, end = j + step; j < end; j++) {
        const re = t.re.data[i * down + j * across];
        const im = sign * t.im.data[i * down + j * across];
        sumRe -= re * b.re.get(j, column) - im * b.im.get(j, column);
        sumIm -= re * b.im.get(j, column) + im * b.re.get(j, column);
      }
      setQuotient(b, i, column, sumRe, sumIm, t.re.get(i, i), sign * t.im.get(i, i));
    }
  }
}

/**
 * B = op(T)^-1 B, where T is the leading triangle of `t`, of order `b.rows`. A zero on its diagonal
 * gives infinities or NaN.
 */
export function solveTriangular(triangle: Triangle, op: Operation, t: Dense, b: Dense): void {
  const n = b.rows;
  const forward = (triangle === "lower") === (op === "N");
  if (n <= SUBSTITUTION_ORDER) {
    if (b instanceof Block) substitute(forward, op, t as Block, b);
    else substituteComplex(forward, op, t as ComplexBlock, b);
    return;
  }
  // A multiple of 4 fills the tiles of gemm.
  const half = 4 * Math.ceil(n / 8);
  const rest = n - half;
  const top = { t, b: b.part(0, 0, half, b.cols) };
  const bottom = { t: t.part(half, half, rest, rest), b: b.part(half, 0, rest, b.cols) };
  const coupling = triangle === "upper" ? t.part(0, half, half, rest) : t.part(half, 0, rest, half);
  const [first, second] = forward ? [top, bottom] : [bottom, top];
  solveTriangular(triangle, op, first.t, first.b);
  multiply(op, "N", -1, coupling, first.b, 1, second.b);
  solveTriangular(triangle, op, second.t, second.b);
}
