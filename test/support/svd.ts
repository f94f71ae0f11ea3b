/** Hard matrices for singular value decompositions, and checks of a decomposition. */
import { expect } from "vitest";
import {
  adjoint,
  identityLike,
  largestPart,
  planes,
  realPart,
  scaleBy,
  type Dense,
} from "../../internal/dense/dense.js";
import { factorQr, formQ } from "../../internal/dense/qr.js";
import type { Block } from "../../internal/kernels/block.js";
import { distance, plainProduct, randomDense } from "./dense.js";
import { generator } from "./random.js";

type Entry = (value: number, i: number, j: number, rows: number, cols: number) => number;

const PATTERNS: Record<string, Entry> = {
  random: (x) => x,
  zero: () => 0,
  ones: () => 1,
  integers: (x) => Math.round(x),
  "zero rows": (x, i) => (i % 3 === 0 ? x : 0),
  "zero columns": (x, _, j) => (j % 2 === 0 ? 0 : x),
  triangular: (x, i, j) => (i <= j ? x : 0),
  bidiagonal: (x, i, j) => (j === i || j === i + 1 ? x : 0),
  clustered: (x, i, j) => Number(i === j) + 1e-14 * x,
  hilbert: (_, i, j) => 1 / (i + j + 1),
  "graded columns": (x, _i, j, _rows, cols) => x * 10 ** ((-80 * ((7 * j) % cols)) / cols),
  "graded rows": (x, i, _j, rows) => x * 10 ** ((-80 * ((7 * i) % rows)) / rows),
};

export const KINDS = [...Object.keys(PATTERNS), "low rank"];

/** A matrix of one of `KINDS`, in the kernels' memory. */
export function hardMatrix(
  kind: string,
  complex: boolean,
  rows: number,
  cols: number,
  seed: number,
): Dense {
  if (kind === "low rank") {
    const rank = Math.ceil(Math.min(rows, cols) / 3);
    return plainProduct(
      randomDense(complex, rows, rank, seed),
      randomDense(complex, rank, cols, seed + 1),
    );
  }
  const a = randomDense(complex, rows, cols, seed);
  for (const plane of planes(a)) {
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++)
        plane.set(i, j, PATTERNS[kind](plane.get(i, j), i, j, rows, cols));
    }
  }
  return a;
}

/** The rounding error allowed in a decomposition of `a`, relative to its norm. */
export const allowance = (a: Dense) => (20 + 2 * Math.max(a.rows, a.cols)) * Number.EPSILON;

export function expectOrthonormal(q: Dense, tolerance: number) {
  const gram = plainProduct(adjoint(q), q);
  expect(distance(gram, identityLike(q, q.cols))).toBeLessThanOrEqual(tolerance);
}

/** U diag(sigma) V^H, from the leading columns of U and V. */
export function recompose(sigma: ArrayLike<number>, u: Dense, v: Dense): Dense {
  const weighted = u.part(0, 0, u.rows, sigma.length).clone();
  for (let j = 0; j < sigma.length; j++) scaleBy(sigma[j], weighted.part(0, j, u.rows, 1));
  return plainProduct(weighted, adjoint(v.part(0, 0, v.rows, sigma.length)));
}

/** Checks that sigma descends to no less than 0, U and V are orthonormal, and they give back A. */
export function expectSvd(a: Dense, sigma: Float64Array, u: Dense, v: Dense) {
  expect([...sigma]).toEqual([...sigma].map(Math.abs).sort((x, y) => y - x));
  expectOrthonormal(u, allowance(a));
  expectOrthonormal(v, allowance(a));
  const norm = Math.max(sigma[0] ?? 0, largestPart(a));
  expect(distance(recompose(sigma, u, v), a)).toBeLessThanOrEqual(allowance(a) * norm);
}

/** The largest error of any one value, relative to that value. */
export function worstRelativeError(values: ArrayLike<number>, exact: ArrayLike<number>): number {
  const errors = Array.from(exact, (x, i) => (values[i] === x ? 0 : Math.abs(values[i] / x - 1)));
  return Math.max(0, ...errors);
}

/**
 * A well-conditioned matrix with its rows and its columns scaled, in no order, over the given numbers
 * of decades, centred on 1.
 */
export function gradedMatrix(
  rows: number,
  cols: number,
  rowDecades: number,
  columnDecades: number,
  seed: number,
): Block {
  const random = generator(seed);
  const scales = (count: number, decades: number) =>
    Array.from({ length: count }, (_, i) => ({
      key: random.next(),
      value: 10 ** (decades * (0.5 - i / (count - 1))),
    }))
      .sort((x, y) => x.key - y.key)
      .map(({ value }) => value);
  const [left, right] = [scales(rows, rowDecades), scales(cols, columnDecades)];
  const core = realPart(randomDense(false, rows, cols, seed));
  const a = formQ(core, factorQr(core));
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) a.set(i, j, left[i] * a.get(i, j) * right[j]);
  }
  return a;
}
