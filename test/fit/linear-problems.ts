/** Seeded over-determined systems, held by rows, of the kinds that trouble linear fitting. */
import type { generator } from "../support/random.js";

export type Random = ReturnType<typeof generator>;
export type Rows = number[][];
export interface System {
  a: Rows;
  b: number[];
}

export const dot = (u: ArrayLike<number>, v: ArrayLike<number>) =>
  Array.from(u).reduce((sum, value, j) => sum + value * v[j], 0);
export const norm = (v: ArrayLike<number>) => Math.hypot(...Array.from(v));
export const largest = (v: ArrayLike<number>) => Math.max(0, ...Array.from(v, Math.abs));
export const list = <T>(length: number, item: (i: number) => T) =>
  Array.from({ length }, (_, i) => item(i));
export const residuals = ({ a, b }: System, x: ArrayLike<number>) =>
  a.map((row, i) => b[i] - dot(row, x));
export const scaled = ({ a, b }: System, ofA: number, ofB: number) => ({
  a: a.map((row) => row.map((v) => v * ofA)),
  b: b.map((v) => v * ofB),
});

/** Stores each of `vectors` as a column, with NaN in the padding. */
export function packed(vectors: Rows, ld: number, count = vectors.length) {
  const data = new Float64Array(ld * count).fill(NaN);
  vectors.forEach((vector, j) => data.set(vector, j * ld));
  return data;
}

const uniform = (random: Random, m: number, n: number) => list(m, () => [...random.uniform(n)]);

/** Small integers, with no zero row. */
export const integerRows = (random: Random, m: number, n: number, size: number) =>
  list(m, () => {
    const row = list(n, () => random.integer(-size, size));
    if (!row.some(Boolean)) row[random.integer(0, n - 1)] = 1;
    return row;
  });

export const families: Record<string, (random: Random, m: number, n: number) => System> = {
  uniform: (random, m, n) => ({ a: uniform(random, m, n), b: [...random.uniform(m)] }),
  "integers full of ties": (random, m, n) => ({
    a: integerRows(random, m, n, 1),
    b: list(m, () => random.integer(-1, 1)),
  }),
  "an exact fit with outliers": (random, m, n) => {
    const a = integerRows(random, m, n, 3).map((row) => row.map((v) => v / 10));
    const x = list(n, () => random.integer(-2, 2) / 3);
    const share = random.integer(0, 3) / 10;
    return { a, b: a.map((row) => dot(row, x) + (random.next() < share ? 1 : 0)) };
  },
  "low rank": (random, m, n) => {
    const rank = random.integer(1, Math.max(1, n - 1));
    const right = uniform(random, n, rank);
    const a = uniform(random, m, rank).map((left) => right.map((column) => dot(left, column)));
    return { a, b: [...random.uniform(m)] };
  },
  "repeated rows and columns": (random, m, n) => {
    const distinct = integerRows(random, Math.ceil(m / 3), n, 2);
    const source = list(n, (j) => (random.next() < 0.3 ? 0 : j));
    const a = list(m, () => distinct[random.integer(0, distinct.length - 1)]).map((row) =>
      source.map((j) => (j === 0 ? 1 : row[j])),
    );
    return { a, b: list(m, () => random.integer(0, 3)) };
  },
};

/**
 * A function on m points of [0, 1], in the powers of t and in the Chebyshev basis of the same span.
 */
export function polynomialFits(m: number, n: number, f: (t: number) => number) {
  const points = list(m, (i) => i / (m - 1));
  const b = points.map(f);
  const over = (basis: (t: number, j: number) => number) => ({
    a: points.map((t) => list(n, (j) => basis(t, j))),
    b,
  });
  return {
    powers: over((t, j) => t ** j),
    chebyshev: over((t, j) => Math.cos(j * Math.acos(2 * t - 1))),
  };
}

/** Constraints C x >= d. Only the last kind can be incompatible. */
export const constraintFamilies: Record<string, (random: Random, n: number) => System> = {
  "no constraints": () => ({ a: [], b: [] }),
  bounds: (random, n) => ({
    a: list(2 * n, (i) => list(n, (j) => (j === i % n ? (i < n ? 1 : -1) : 0))),
    b: list(2 * n, (i) => (i < n ? random.integer(-1, 1) : -1) / 4),
  }),
  "many constraints through one point": (random, n) => {
    const [a, x] = [integerRows(random, 3 * n, n, 2), random.uniform(n)];
    return { a, b: a.map((row) => dot(row, x)) };
  },
  "equalities as pairs": (random, n) => {
    const [rows, x] = [uniform(random, n >> 1, n), random.uniform(n)];
    const a = [...rows, ...rows.map((row) => row.map((v) => -0.3 * v))];
    return { a, b: a.map((row) => dot(row, x)) };
  },
  "arbitrary integers": (random, n) => ({
    a: integerRows(random, 2 * n, n, 1),
    b: list(2 * n, () => random.integer(-1, 1)),
  }),
};

/** Bounds of every kind: none, one, two, equal, and huge ones that stand for none. */
export function mixedBounds(random: Random, n: number) {
  const kinds = [
    [-Infinity, Infinity],
    [0, Infinity],
    [-Infinity, -0.25],
    [-0.1, 0.1],
    [0, 1],
    [0.5, 0.5],
    [-1e20, 1e20],
  ];
  const only = random.integer(0, 2 * kinds.length);
  const pairs = list(n, () => kinds[only] ?? kinds[random.integer(0, kinds.length - 1)]);
  return { bl: pairs.map(([lower]) => lower), bu: pairs.map(([, upper]) => upper) };
}
