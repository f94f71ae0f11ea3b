import { describe, expect, test } from "vitest";
import { generator } from "../support/random.js";
import { l1, unconstrained } from "./linear-calls.js";
import {
  constraintFamilies,
  families,
  largest,
  list,
  polynomialFits,
  residuals,
  scaled,
  type System,
} from "./linear-problems.js";
import { l1Optimum } from "./linear-programs.js";

const misfit = (system: System, x: ArrayLike<number>) =>
  residuals(system, x).reduce((sum, r) => sum + Math.abs(r), 0);
const violation = (constraints: System, x: ArrayLike<number>) =>
  Math.max(0, ...residuals(constraints, x));
const sample = families.uniform(generator(1), 60, 5);
const limits = constraintFamilies["equalities as pairs"](generator(1), 5);

describe("e02gbf", () => {
  test("fits dependent columns", () => {
    const { ifail, x, el1n, k } = l1({ a: list(5, (t) => [1, t, 2 * t]), b: [1, 3, 20, 7, 9] });
    expect([ifail, k]).toEqual([0, 2]);
    expect([el1n, x[0], x[1] + 2 * x[2]]).toEqual([15, 1, 2].map((v) => expect.closeTo(v, 13)));
  });

  test("finds one of many medians", () => {
    const { ifail, x, el1n } = l1({ a: list(4, () => [1, 0]), b: [1, 2, 6, 9] });
    expect([ifail, el1n]).toEqual([0, 12]);
    expect(Math.abs(x[0] - 4)).toBeLessThanOrEqual(2);
  });

  describe.each(Object.keys(families))("on %s", (name) => {
    test.each(Object.keys(constraintFamilies))("agrees with HiGHS under %s", (kind) => {
      const random = generator(3);
      for (const [m, n] of [
        [2, 2],
        [5, 5],
        [9, 2],
        [14, 4],
        [40, 7],
        [200, 12],
      ]) {
        const system = families[name](random, m, n);
        const constraints = constraintFamilies[kind](random, n);
        const optimum = l1Optimum(system, constraints);
        const all = { a: [...system.a, ...constraints.a], b: [...system.b, ...constraints.b] };
        for (const start of [[], random.uniform(n)]) {
          const { ifail, x, el1n, k, indx } = l1(system, constraints, { start });
          expect(ifail).toBe(optimum === undefined ? 1 : 0);
          expect(el1n).toBeCloseTo(misfit(system, x), 9);
          expect([...indx.toSorted()]).toEqual(list(all.b.length, (j) => j + 1));
          if (optimum === undefined) continue;
          const r = residuals(all, x);
          expect(el1n).toBeCloseTo(optimum, 6);
          expect(violation(constraints, x)).toBeLessThan(1e-12);
          expect(largest([...indx.subarray(0, k)].map((j) => r[j - 1]))).toBeLessThan(1e-12);
        }
      }
    });
  });

  test("tells a narrow feasible set from an empty one", () => {
    const slab = (width: number) => ({
      a: [
        [1, 2, 0, 0, 1],
        [-1, -2, 0, 0, -1],
      ],
      b: [3, -3 - width],
    });
    expect([1e-9, 0, -1e-9].map((width) => l1(sample, slab(width)).ifail)).toEqual([0, 0, 1]);
  });

  test("calls MONIT as IPRINT says", () => {
    const { reports, x, k, el1n } = l1(sample, limits);
    const { niter } = reports[0];
    expect(reports).toEqual([{ x: [...x], niter, k, el1n }]);
    expect(l1(sample, limits, { iprint: -1 }).reports).toEqual([]);
    const every = l1(sample, limits, { iprint: 3 }).reports;
    expect(every.map((report) => report.niter)).toEqual([
      ...list(Math.floor(niter / 3), (i) => 3 * i + 3),
      niter,
    ]);
    for (const report of every) expect(report.el1n).toBeCloseTo(misfit(sample, report.x), 11);
  });

  test("allows exactly MXS steps", () => {
    const { niter } = l1(sample).reports[0];
    expect(l1(sample, unconstrained, { mxs: niter }).ifail).toBe(0);
    const cut = l1(sample, unconstrained, { mxs: niter - 1, iprint: 1 });
    expect([cut.ifail, cut.reports.length]).toEqual([2, niter - 1]);
  });

  test.each(Object.keys(constraintFamilies))(
    "gets there by restarts of one step, under %s",
    (kind) => {
      const random = generator(4);
      for (const family of list(6, () => Object.values(families)).flat()) {
        const [system, constraints] = [family(random, 40, 5), constraintFamilies[kind](random, 5)];
        const direct = l1(system, constraints);
        let fit = l1(system, constraints, { mxs: 1 });
        for (let calls = 0; fit.ifail === 2 && calls < 100; calls++) {
          fit = l1(system, constraints, { mxs: 1, start: fit.x });
        }
        expect(fit.ifail).toBe(direct.ifail);
        if (fit.ifail === 0) expect(fit.el1n).toBeCloseTo(direct.el1n, 10);
      }
    },
  );

  test("refuses a zero row of A or C", () => {
    expect(
      l1({
        a: [
          [1, 2],
          [0, 0],
        ],
        b: [1, 1],
      }).ifail,
    ).toBe(4);
    expect(l1(sample, { a: [[0, 0, 0, 0, 0]], b: [-1] }).ifail).toBe(4);
  });

  test("does not depend on units, or on a wild estimate", () => {
    const expected = [...l1(sample, limits).x].map((v) => expect.closeTo(v, 12));
    for (const [ofA, ofC] of [
      [1e150, 1e150],
      [1e-150, 1e-150],
      [1e150, 1e-150],
      [1e-150, 1e150],
    ]) {
      expect([...l1(scaled(sample, ofA, ofA), scaled(limits, ofC, ofC)).x]).toEqual(expected);
      expect([
        ...l1(scaled(sample, ofA, ofC), scaled(limits, ofA, ofC)).x.map((v) => (v * ofA) / ofC),
      ]).toEqual(expected);
    }
    const graded = ({ a, b }: System) => ({
      a: a.map((row) => row.map((v, j) => v * 1e-12 ** j)),
      b,
    });
    expect([...l1(graded(sample), graded(limits)).x.map((v, j) => v * 1e-12 ** j)]).toEqual(
      expected,
    );
    expect([...l1(sample, limits, { start: [1e30, -3e40, 0, 1, 1e18] }).x]).toEqual(expected);
  });

  test.each([22, 25, 30, 40])("claims no false minimum or infeasibility in %i powers", (n) => {
    const idle = { a: list(n, (i) => list(n, (j) => Number(i === j))), b: list(n, () => -1e20) };
    for (const f of [Math.sqrt, (t: number) => Math.log(t + 0.2)]) {
      const { powers } = polynomialFits(200, n, f);
      for (const constraints of [unconstrained, powers, idle]) {
        const { ifail, el1n } = l1(powers, constraints);
        expect(ifail).toBe(3);
        expect(el1n).toBeLessThan(0.1);
      }
    }
  });

  test("solves in many powers when bounds, or an exact fit, settle the matter", () => {
    const { powers } = polynomialFits(60, 25, Math.sqrt);
    const box = constraintFamilies.bounds(generator(1), 25);
    const { ifail, el1n } = l1(powers, box);
    expect([ifail, el1n]).toEqual([0, expect.closeTo(l1Optimum(powers, box) as number, 5)]);
    expect(l1(polynomialFits(200, 25, Math.exp).powers).ifail).toBe(0);
  });

  test.each([6, 10, 14])("fits %i powers of t as well as Chebyshev polynomials", (n) => {
    for (const f of [Math.sqrt, (t: number) => Math.abs(t - 0.3), (t: number) => Math.sin(9 * t)]) {
      const { powers, chebyshev } = polynomialFits(300, n, f);
      const fromAbove = (system: System) => l1(system, system);
      for (const solve of [l1, fromAbove]) {
        const fit = solve(powers);
        expect(fit.ifail).toBe(0);
        expect(Math.abs(fit.el1n - solve(chebyshev).el1n)).toBeLessThan(
          300e-14 * (1 + largest(fit.x)),
        );
      }
    }
  });
});
