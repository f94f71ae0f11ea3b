import { expect, test } from "vitest";
import { columnNorm, keepPart, scaleBy } from "../../internal/dense/dense.js";
import { withScratch } from "../../internal/kernels/memory.js";
import { distance, plainProduct, randomDense } from "../support/dense.js";
import { exactSingularValues } from "../support/exact-svd.js";
import { fromRows, gesvj } from "../support/svd-calls.js";
import {
  expectOrthonormal,
  expectSvd,
  gradedMatrix,
  hardMatrix,
  KINDS,
  worstRelativeError,
} from "../support/svd.js";

test.each(KINDS)("decomposes %s matrices", (kind) => {
  // prettier-ignore
  const shapes = [[0, 0], [3, 0], [1, 1], [5, 1], [2, 2], [3, 2], [9, 9], [20, 13], [41, 41], [110, 70]];
  shapes.forEach(([m, n], seed) =>
    withScratch(() => {
      const a = hardMatrix(kind, false, m, n, seed);
      const { sigma, u, v, work } = gesvj("GUV", a);
      expectSvd(a, sigma, u, v);
      expect(work[1]).toBe(sigma.filter((value) => value > 0).length);
    }),
  );
});

test.each([
  [0, 80],
  [0, 600],
  [200, 0],
  [40, 40],
])("keeps relative accuracy with rows graded over %i decades, columns over %i", (rows, columns) => {
  const a = gradedMatrix(7, 7, rows, columns, 1);
  const { sigma, u, v } = gesvj("GUV", a);
  expect(worstRelativeError(sigma, exactSingularValues(a))).toBeLessThan(1e-12);
  expectSvd(a, sigma, u, v);
});

test("reads only the triangle that joba names", () => {
  // prettier-ignore
  const [junk, lower] = [NaN, 0].map((x) => fromRows([[1, x], [2, 3], [4, 5]]));
  expect(gesvj("LUV", junk).sigma).toEqual(gesvj("GUV", lower).sigma);
  const a = randomDense(false, 6, 4, 1);
  const { sigma, u, v } = gesvj("UUV", a);
  keepPart("upper", a);
  expectSvd(a, sigma, u, v);
});

test("'A' multiplies a matrix of any height by V", () => {
  const a = randomDense(false, 9, 6, 1);
  const { v } = gesvj("GUV", a);
  for (const mv of [0, 1, 11]) {
    const given = randomDense(false, mv, 6, 2);
    expect(distance(gesvj("GUA", a, { v: given }).v, plainProduct(given, v))).toBeLessThan(1e-14);
  }
});

test("without left vectors, a holds A V", () => {
  const a = randomDense(false, 9, 6, 1);
  const { u, v, sigma } = gesvj("GNV", a);
  expect(distance(u, plainProduct(a, v))).toBeLessThan(1e-14);
  expect(
    worstRelativeError(
      sigma.map((_, j) => columnNorm(u, j)),
      sigma,
    ),
  ).toBeLessThan(1e-15);
});

test("a looser tolerance is met in fewer sweeps", () => {
  const a = randomDense(false, 50, 40, 1);
  const [tight, loose] = [1, 1e12].map((ctol) => gesvj("GCN", a, { ctol }));
  expect(loose.work[3]).toBeLessThan(tight.work[3]);
  expectOrthonormal(tight.u, 1e-15);
  expectOrthonormal(loose.u, 2e12 * 2 ** -53);
});

test("work reports the last sweep", () => {
  // A cosine of 1e-10 between columns of equal length calls for one rotation, by 45 degrees.
  // prettier-ignore
  const a = fromRows([[1, 1e-10], [0, 1]]);
  expect([...gesvj("GUN", a).work.subarray(0, 4)]).toEqual([1, 2, 2, 2]);
  // With lengths 2 and 1 its sine is 2/3 of the cosine, and a second sweep is needless.
  a.set(0, 0, 2);
  const [, , , sweeps, cosine, sine] = gesvj("GUN", a).work;
  expect(worstRelativeError([sweeps, cosine, sine], [1, 1e-10, 2e-10 / 3])).toBeLessThan(1e-15);
});

test.each([
  [2 ** 1023, 2],
  [2 ** -1074, 0],
])("values out of range come back scaled, for elements of %d", (size, normal) => {
  // prettier-ignore
  const a = fromRows([[1, 1], [1, 0], [1, 1], [0, 1]]);
  scaleBy(size, a);
  const { sva, work } = gesvj("GUV", a);
  const sigma = sva.map((value) => value * (work[0] / size));
  expect(worstRelativeError(sigma, [Math.sqrt(5), 1])).toBeLessThan(1e-15);
  expect([work[1], work[2]]).toEqual([2, normal]);
});
