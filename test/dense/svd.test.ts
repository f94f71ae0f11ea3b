import { describe, expect, test } from "vitest";
import { bidiagonalSvd } from "../../internal/dense/bidiagonal-svd.js";
import { adjoint, scaleBy } from "../../internal/dense/dense.js";
import { svd } from "../../internal/dense/svd.js";
import { withScratch } from "../../internal/kernels/memory.js";
import { distance, plainProduct, randomDense } from "../support/dense.js";
import { generator } from "../support/random.js";
import { allowance, expectSvd, hardMatrix, KINDS, worstRelativeError } from "../support/svd.js";

// prettier-ignore
const SHAPES = [[0, 0], [0, 3], [3, 0], [1, 1], [1, 5], [5, 1], [2, 2], [3, 2], [6, 4], [4, 9], [17, 17], [33, 40], [70, 19]];

describe.each([false, true])("complex: %s", (complex) => {
  test.each(KINDS)("decomposes %s matrices, and applies the adjoint of U", (kind) => {
    SHAPES.forEach(([m, n], seed) =>
      withScratch(() => {
        const a = hardMatrix(kind, complex, m, n, seed);
        const b = randomDense(complex, m, seed % 4, 99);
        const full = svd(a.clone(), { u: a.rows, v: a.cols });
        expect([full.unconverged, full.u.cols, full.v.cols]).toEqual([0, m, n]);
        expectSvd(a, full.sigma, full.u, full.v);

        const rhs = b.clone();
        const { sigma, u, v } = svd(a.clone(), { v: "thin", rhs });
        expect([u.cols, v.cols]).toEqual([0, Math.min(m, n)]);
        expect(sigma).toEqual(full.sigma);
        expect(distance(rhs, plainProduct(adjoint(full.u), b))).toBeLessThan(4 * allowance(a));
      }),
    );
  });

  test.each([
    [210, 150],
    [90, 260],
  ])("gives thin factors of a %i by %i matrix", (m, n) => {
    const a = randomDense(complex, m, n, 1);
    const { sigma, u, v } = svd(a.clone(), { u: "thin", v: "thin" });
    expect([u.cols, v.cols]).toEqual([sigma.length, sigma.length]);
    expectSvd(a, sigma, u, v);
  });

  test.each([1e-305, 1e-150, 1e150, 1e306])("scales with data times %d", (factor) => {
    const a = randomDense(complex, 12, 9, 2);
    const expected = svd(a.clone()).sigma.map((value) => factor * value);
    scaleBy(factor, a);
    expect(worstRelativeError(svd(a).sigma, expected)).toBeLessThan(1e-14);
  });
});

test("the values of a wildly graded bidiagonal matrix multiply to its determinant", () => {
  const random = generator(3);
  const wild = (length: number) =>
    random.uniform(length).map((x) => x * 10 ** random.integer(-8, 8));
  for (let trial = 0; trial < 200; trial++) {
    const d = wild(random.integer(2, 14));
    const determinant = Math.abs(d.reduce((x, y) => x * y));
    expect(bidiagonalSvd(d, wild(d.length - 1), [], [])).toBe(0);
    expect(Math.abs(d.reduce((x, y) => x * y) / determinant - 1)).toBeLessThan(2e-14);
  }
});

test("the iteration gives up on a matrix that cannot converge", () => {
  expect(bidiagonalSvd(Float64Array.of(1, NaN, 2), Float64Array.of(1, 1), [], [])).toBeGreaterThan(
    0,
  );
});
