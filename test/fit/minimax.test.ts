import { describe, expect, test } from "vitest";
import { generator } from "../support/random.js";
import { minimax } from "./linear-calls.js";
import {
  dot,
  families,
  largest,
  list,
  polynomialFits,
  residuals,
  scaled,
} from "./linear-problems.js";
import { minimaxOptimum } from "./linear-programs.js";

const near = (values: number[], digits = 13) => values.map((v) => expect.closeTo(v, digits));
const sample = families.uniform(generator(1), 200, 8);

describe("e02gcf", () => {
  test("goes on through tied extremes", () => {
    const fit = minimax({ a: list(5, (t) => [1, t]), b: [0, 0, 0, 1, 4] });
    expect(fit).toMatchObject({ ifail: 0, rank: 2, relerr: 0, resmax: expect.closeTo(1, 13) });
    expect([...fit.x, ...fit.r]).toEqual(near([-1, 1, 1, 0, -1, -1, 1]));
  });

  test("flags a solution of full rank that is not unique", () => {
    const fit = minimax({
      a: [
        [1, 0],
        [1, 0],
        [1, 1],
      ],
      b: [0, 4, 3],
    });
    expect(fit).toMatchObject({ ifail: 1, rank: 2, resmax: expect.closeTo(2, 13) });
    expect(fit.x[0]).toBeCloseTo(2, 13);
    expect(Math.abs(fit.x[1] - 1)).toBeLessThan(2 + 1e-13);
  });

  test("solves the smallest problems", () => {
    expect(minimax({ a: [[2]], b: [3] })).toMatchObject({
      ifail: 0,
      x: Float64Array.of(1.5),
      resmax: 0,
      iter: 1,
    });
    expect(minimax({ a: [[0], [0]], b: [3, -4] })).toMatchObject({ ifail: 1, rank: 0, resmax: 4 });
    expect(minimax({ a: [[1], [2]], b: [0, 0] })).toMatchObject({ ifail: 0, rank: 1, resmax: 0 });
  });

  test.each(Object.keys(families))("agrees with HiGHS on %s", (name) => {
    const random = generator(2);
    for (const [m, n] of [
      [1, 1],
      [2, 2],
      [3, 2],
      [6, 6],
      [7, 6],
      [9, 1],
      [20, 3],
      [30, 7],
      [60, 5],
      [300, 20],
    ]) {
      const system = families[name](random, m, n);
      const fit = minimax(system);
      expect(fit.rank < n ? [1] : [0, 1]).toContain(fit.ifail);
      expect([...fit.r]).toEqual(near(residuals(system, fit.x), 11));
      expect(fit.resmax).toBe(largest(fit.r));
      expect(fit.resmax).toBeCloseTo(minimaxOptimum(system), 7);
    }
  });

  test("leaves a tableau that proves the optimum, and nothing beyond it", () => {
    const [m, n] = [200, 8];
    const { tableau, resmax, r, ifail } = minimax(sample);
    const at = (row: number, column: number) => tableau[row + column * (n + 4)];
    const weights = list(m, (i) => at(n + 2, i)).map(
      (row) => row && Math.sign(row) * at(Math.abs(row) - 1, m),
    );
    expect(ifail).toBe(0);
    expect(dot(weights, weights.map(Math.sign))).toBeCloseTo(1, 13);
    expect(
      list(n, (j) =>
        dot(
          weights,
          sample.a.map((row) => row[j]),
        ),
      ),
    ).toEqual(near(list(n, () => 0)));
    expect([dot(weights, sample.b), at(n + 1, m)]).toEqual(near([resmax, resmax]));
    for (let i = 0; i < m; i++) {
      expect(at(n + 1, i)).toBeCloseTo(resmax - r[i], 13);
      expect(list(n + 1, (k) => at(k, i)).reduce((sum, v) => sum + v)).toBeCloseTo(1, 11);
    }
    expect(
      [...list(m + 1, (i) => at(n + 3, i)), ...tableau.subarray(-(n + 4))].every(Number.isNaN),
    ).toBe(true);
  });

  test("stops early under RELERR, and returns a smaller bound that holds", () => {
    const best = minimax(sample, { relerr: -1 });
    expect(best.relerr).toBe(0);
    for (const relerr of [0.2, 1, 10]) {
      const fit = minimax(sample, { relerr });
      expect(fit.ifail).toBe(0);
      expect(fit.iter).toBeLessThan(best.iter);
      expect(fit.relerr).toBeLessThan(relerr);
      expect(fit.resmax).toBeLessThanOrEqual((1 + fit.relerr) * best.resmax);
    }
  });

  test("takes the rank from TOL", () => {
    const system = { a: sample.a.map(([u, v, w]) => [u, v, u + v + 1e-9 * w]), b: sample.b };
    expect(minimax(system)).toMatchObject({ ifail: 0, rank: 3 });
    const fit = minimax(system, { tol: 1e-7 });
    expect(fit).toMatchObject({ ifail: 1, rank: 2 });
    expect(fit.x).toContain(0);
  });

  test("finds the rank of a tall matrix of repeated values", () => {
    const a = list(20000, (i) => [1, i % 3, 1, (i % 3) + 1]);
    const fit = minimax({ a, b: list(20000, (i) => i % 4) });
    expect(fit).toMatchObject({ ifail: 1, rank: 2, resmax: expect.closeTo(1.5, 13) });
  });

  test("does not depend on units", () => {
    const { x, resmax } = minimax(sample);
    for (const [ofA, ofB] of [
      [1e150, 1e150],
      [1e-150, 1e-150],
      [1e-150, 1e150],
      [1e150, 1e-150],
    ]) {
      const fit = minimax(scaled(sample, ofA, ofB));
      expect([fit.resmax / ofB, ...fit.x.map((v) => (v * ofA) / ofB)]).toEqual(
        near([resmax, ...x], 12),
      );
    }
    const graded = minimax({
      ...sample,
      a: sample.a.map((row) => row.map((v, j) => v * 1e-12 ** j)),
    });
    expect([...graded.x.map((v, j) => v * 1e-12 ** j)]).toEqual(near([...x], 12));
  });

  test("drops columns that fade gradually only if TOL says so, or the fit is exact", () => {
    const { powers } = polynomialFits(200, 25, Math.sqrt);
    expect(minimax(powers).ifail).toBe(2);
    expect(minimax(powers, { tol: 1e-10 }).ifail).toBe(1);
    expect(minimax(polynomialFits(200, 25, Math.exp).powers).ifail).toBe(1);
  });

  test.each([6, 10, 14])("fits %i powers of t as well as Chebyshev polynomials", (n) => {
    for (const f of [Math.sqrt, (t: number) => Math.abs(t - 0.3), (t: number) => Math.sin(9 * t)]) {
      const { powers, chebyshev } = polynomialFits(300, n, f);
      const fit = minimax(powers);
      expect(fit).toMatchObject({ ifail: 0, rank: n });
      expect(Math.abs(fit.resmax - minimax(chebyshev).resmax)).toBeLessThan(
        1e-14 * (1 + largest(fit.x)),
      );
    }
  });
});
