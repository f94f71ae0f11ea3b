import { NagFailure } from "nag-compat";
import { expect, test } from "vitest";
import { distance, randomDense } from "../support/dense.js";
import { captured } from "../support/output.js";
import { fromRows, gesvd } from "../support/svd-calls.js";
import { expectSvd } from "../support/svd.js";

const JOBS = [..."ASON"]
  .flatMap((u) => [..."ASON"].map((vt) => u + vt))
  .filter((jobs) => jobs !== "OO");

// prettier-ignore
test.each([[0, 0], [0, 2], [2, 0], [1, 1], [5, 5], [7, 5], [5, 7], [21, 4], [4, 21]])(
  "every job gives its part of one decomposition of a %i by %i matrix",
  (m, n) => {
    const a = randomDense(false, m, n, 1);
    const full = gesvd("AA", a);
    expectSvd(a, full.sigma, full.u, full.v);
    for (const jobs of JOBS) {
      const { sigma, u, v } = gesvd(jobs, a);
      expect(sigma).toEqual(full.sigma);
      expect(distance(u, full.u.part(0, 0, m, u.cols))).toBeLessThan(1e-15);
      expect(distance(v, full.v.part(0, 0, n, v.cols))).toBeLessThan(1e-15);
    }
  },
);

// prettier-ignore
test.each([
  { rows: [[2, -6], [1, -3]], values: [Math.sqrt(50), 0] },
  { rows: [[0, 0], [0, 0], [0, 0]], values: [0, 0] },
  { rows: [[0, -2], [7, 0]], values: [7, 2] },
  { rows: [[3, 0, 4], [0, 2, 0]], values: [5, 2] },
])("finds $values", ({ rows, values }) => {
  const a = fromRows(rows);
  const { sigma, u, v } = gesvd("AA", a);
  expect([...sigma]).toEqual(values.map((value) => expect.closeTo(value, 14)));
  expectSvd(a, sigma, u, v);
});

test("the full V of a wide matrix ends in its null space", () => {
  // prettier-ignore
  const { v } = gesvd("NA", fromRows([[3, 0, 4], [0, 2, 0]]));
  const last = [...v.column(2)].map((value) => value * Math.sign(v.get(0, 2)));
  expect(last).toEqual([0.8, 0, -0.6].map((value) => expect.closeTo(value, 15)));
});

test.each(JOBS)("NaN gives -5 for jobs %s", (jobs) => {
  // prettier-ignore
  const a = fromRows([[2, 0], [NaN, 5]]);
  const message = captured(0, () => expect(() => gesvd(jobs, a)).toThrow(NagFailure));
  expect(message).toMatch(/NaN.*INFO = +-5/s);
});
