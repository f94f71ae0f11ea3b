import { expect, test } from "vitest";
import { dgelqf, dgeqp3, dgeqrf, dorgqr, dormqr, dpocon, ref, x06aaf, x06acf } from "nag-compat";
import { generator } from "../support/random.js";

const space = (length: number) => [new Float64Array(length), length, ref(0)] as const;

test("a zero on the diagonal counts as positive", () => {
  const [a, tau] = [Float64Array.of(0, 4, 3, 5), new Float64Array(2)];
  dgeqrf(2, 2, a, 2, tau, ...space(2));
  expect([a[0], a[2], a[3]]).toEqual([-4, -5, -3]);
  dorgqr(2, 2, 2, a, 2, tau, ...space(2));
  expect([...a]).toEqual([0, -1, -1, 0]);
});

test.each([
  [
    [0, 0, 0],
    [2, 3, 1],
  ],
  [
    [0, 0, 1],
    [3, 2, 1],
  ],
  [
    [2, 3, 1],
    [1, 2, 3],
  ],
])("jpvt = %j on entry gives %j", (entry, exit) => {
  const [a, jpvt] = [Float64Array.of(1, 0, 0, 0, 5, 0, 0, 0, 3), Int32Array.from(entry)];
  dgeqp3(3, 3, a, 3, jpvt, new Float64Array(3), ...space(10));
  expect([...jpvt]).toEqual(exit);
});

test("a workspace query needs no arrays but work", () => {
  const [none, work, info] = [new Float64Array(0), new Float64Array(1), ref(9)];
  const queries = [
    () => dgeqrf(7, 5, none, 7, none, work, -1, info),
    () => dgelqf(7, 5, none, 7, none, work, -1, info),
    () => dgeqp3(7, 5, none, 7, new Int32Array(0), none, work, -1, info),
    () => dorgqr(7, 6, 5, none, 7, none, work, -1, info),
    () => dormqr("R", "N", 2, 7, 5, none, 7, none, none, 2, work, -1, info),
  ];
  const sizes = queries.map((query) => {
    query();
    return work[0];
  });
  expect([...sizes, info.value]).toEqual([5, 7, 16, 6, 2, 0]);
});

test("dorgqr reads nothing but the reflectors", () => {
  const a = Float64Array.of(NaN, 0.5, NaN, NaN);
  dorgqr(2, 2, 1, a, 2, [1.6], ...space(2));
  [-0.6, -0.8, -0.8, 0.6].forEach((value, i) => expect(a[i]).toBeCloseTo(value, 15));
});

test("dpocon reads one triangle, at any scale, and gives 0 for a singular factor", () => {
  const estimate = (uplo: string, a: number[], anorm: number) => {
    const rcond = ref(-1);
    dpocon(uplo, 2, a, 2, anorm, rcond, new Float64Array(6), new Int32Array(2), ref(0));
    return rcond.value;
  };
  // A = [4 2; 2 10] has norm 12, and its inverse has norm 1/3.
  for (const s of [1, 1e-150, 1e150]) {
    expect(estimate("U", [2 * s, NaN, s, 3 * s], 12 * s * s)).toBeCloseTo(0.25, 14);
    expect(estimate("L", [2 * s, s, NaN, 3 * s], 12 * s * s)).toBeCloseTo(0.25, 14);
  }
  expect(estimate("U", [2, 0, 1, 0], 6)).toBe(0);
  expect(estimate("U", [2, 0, 1, 3], 0)).toBe(0);
});

test("the factors are the same bits on any number of threads", () => {
  const [m, n, before] = [701, 333, x06acf()];
  const results = [1, 2, 3].map((threads) => {
    x06aaf(threads, ref(0));
    const [a, b, tau] = [
      generator(1).uniform(m * n),
      generator(2).uniform(m * n),
      new Float64Array(n),
    ];
    dgeqp3(m, n, b, m, new Int32Array(n), tau, ...space(3 * n + 1));
    dgeqrf(m, n, a, m, tau, ...space(n));
    dormqr("L", "N", m, n, n, a, m, tau, b, m, ...space(n));
    return Buffer.from(b.buffer);
  });
  x06aaf(before, ref(0));
  expect(results.map((bytes) => bytes.equals(results[0]))).toEqual([true, true, true]);
});
