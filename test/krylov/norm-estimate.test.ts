import { expect, test } from "vitest";
import { estimateNorm1 } from "../../internal/krylov/norm-estimate.js";
import { generator } from "../support/random.js";

/** The estimate for the matrix re + i im, given by rows, beside its true 1-norm. */
function estimate(n: number, re: Float64Array, im?: Float64Array) {
  const width = im ? 2 : 1;
  const vector = new Float64Array(width * n).fill(NaN);
  const value = estimateNorm1(n, vector, (adjoint) => {
    const x = vector.slice();
    vector.fill(0);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        const at = adjoint ? j * n + i : i * n + j;
        vector[width * i] += re[at] * x[width * j];
        if (!im) continue;
        const imaginary = adjoint ? -im[at] : im[at];
        vector[2 * i] -= imaginary * x[2 * j + 1];
        vector[2 * i + 1] += re[at] * x[2 * j + 1] + imaginary * x[2 * j];
      }
    }
  });
  const sums = new Float64Array(n);
  re.forEach((entry, at) => (sums[at % n] += Math.hypot(entry, im?.[at] ?? 0)));
  return { value, exact: Math.max(...sums) };
}

test.each([false, true])("is a lower bound within a factor of 3 (complex: %s)", (complex) => {
  const random = generator(1);
  for (let n = 1; n <= 30; n++) {
    const im = complex ? random.uniform(n * n) : undefined;
    const { value, exact } = estimate(n, random.uniform(n * n), im);
    expect(value).toBeLessThanOrEqual(exact * (1 + 1e-14));
    expect(value).toBeGreaterThan(exact / 3);
  }
});

test("is exact for a matrix of one sign", () => {
  const { value, exact } = estimate(20, generator(2).uniform(400).map(Math.abs));
  expect(value).toBe(exact);
});

test("ends, without a finite value, on NaN", () => {
  expect(estimate(2, Float64Array.of(1, NaN, 0, 1)).value).toBeNaN();
});
