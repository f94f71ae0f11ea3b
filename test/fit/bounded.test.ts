import { e04pcf, NE_NOERROR, NE_REAL_2, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { generator } from "../support/random.js";
import { bounded } from "./linear-calls.js";
import {
  dot,
  families,
  largest,
  list,
  mixedBounds,
  norm,
  polynomialFits,
  residuals,
  scaled,
  type System,
} from "./linear-problems.js";

const near = (values: number[], digits = 13) => values.map((v) => expect.closeTo(v, digits));
const column = ({ a }: System, j: number) => a.map((row) => row[j]);
const line = {
  a: [
    [1, 2],
    [1, 3],
    [1, 4],
  ],
  b: [5, 3, 1],
};
const [zeros, none] = [
  [0, 0],
  [Infinity, Infinity],
];
const SHAPES = [
  [1, 1],
  [1, 4],
  [4, 1],
  [3, 3],
  [5, 9],
  [9, 5],
  [12, 12],
  [20, 45],
  [40, 15],
  [200, 70],
];

/** Solves, and checks the optimality conditions and what the outputs say of them. */
function checked(system: System, bl: number[], bu: number[], regularized = false) {
  const fit = bounded(system, bl, bu, { regularized });
  const { x, w, indx, nfree } = fit;
  const r = residuals(system, x);
  const size = norm(system.b) + norm(x.map((v, j) => v * norm(column(system, j))));
  expect(fit.code).toBe(NE_NOERROR);
  expect(Math.abs(fit.rnorm - norm(r))).toBeLessThanOrEqual(1e-13 * size);
  const kinds = list(x.length, (j) =>
    bl[j] === bu[j] ? 2 : x[j] === bl[j] || x[j] === bu[j] ? 1 : 0,
  );
  const wrong = list(x.length, (j) => j).filter((j) => {
    const error = Math.abs(w[j] - dot(column(system, j), r));
    const signed = (w[j] <= 0 || x[j] === bu[j]) && (w[j] >= 0 || x[j] === bl[j]);
    return !(
      bl[j] <= x[j] &&
      x[j] <= bu[j] &&
      signed &&
      error <= 1e-11 * size * norm(column(system, j))
    );
  });
  expect(wrong).toEqual([]);
  expect([...indx.toSorted()]).toEqual(list(x.length, (j) => j + 1));
  expect([...indx].map((j) => kinds[j - 1])).toEqual(kinds.toSorted());
  expect(nfree).toBe(kinds.filter((kind) => kind === 0).length);
  expect(fit.padding.every(Number.isNaN)).toBe(true);
  return fit;
}

describe("e04pcc", () => {
  test("solves, where clipping would not", () => {
    const fit = checked(line, zeros, none);
    expect([...fit.x, fit.rnorm]).toEqual(near([3, 0, Math.sqrt(8)]));
    expect([...checked(line, zeros, [2, 1]).x]).toEqual(near([2, 5 / 29]));
  });

  test("succeeds with no free variable", () => {
    const fit = checked(scaled(line, 1, -1), zeros, none);
    expect([...fit.x, fit.nfree, fit.rnorm]).toEqual(near([0, 0, 0, Math.sqrt(35)]));
  });

  test.each([1e-18, 1e-150, 1e150, 1e-290, 1e290])("does not depend on units of %d", (unit) => {
    const fit = bounded(scaled(line, unit, unit), zeros, none);
    expect([fit.code, ...fit.x, fit.rnorm / unit]).toEqual(near([0, 3, 0, Math.sqrt(8)]));
    const random = generator(5);
    const [system, { bl, bu }] = [families["low rank"](random, 20, 8), mixedBounds(random, 8)];
    const solve = (given: System) => [...bounded(given, bl, bu, { regularized: true }).x];
    expect(solve(scaled(system, unit, unit))).toEqual(near(solve(system), 6));
  });

  test.each(Object.keys(families))("is optimal on %s, and overwrites as documented", (name) => {
    const random = generator(6);
    for (const [m, n] of SHAPES) {
      const [system, { bl, bu }] = [families[name](random, m, n), mixedBounds(random, n)];
      const any = checked(system, bl, bu);
      const shortest = checked(system, bl, bu, true);
      expect(shortest.after).toEqual(system);
      expect(norm(shortest.x)).toBeLessThanOrEqual(norm(any.x) * (1 + 1e-7) + 1e-12);
      // An orthogonal Q keeps the residual of every point.
      const point = random.uniform(n);
      expect(norm(residuals(any.after, point))).toBeCloseTo(norm(residuals(system, point)), 10);
      if (name !== "uniform") continue;
      const below = list(any.nfree, (k) => column(any.after, any.indx[k] - 1).slice(k + 1));
      expect(largest(below.flat())).toBe(0);
    }
  });

  test("finds the shortest solution when regularized", () => {
    const system = {
      a: [
        [1, 2, 3],
        [1, 2, 3],
      ],
      b: [10, 18],
    };
    const solve = (bu: number[]) => [...checked(system, [0, 0, 0], bu, true).x];
    expect(solve([9, 9, 9])).toEqual(near([1, 2, 3], 7));
    expect(solve([9, 9, 2])).toEqual(near([1.6, 3.2, 2], 7));
  });

  test("shortens a solution in more variables than a square matrix could hold", () => {
    const n = 30000;
    const system = { a: [list(n, () => 1), list(n, (j) => j % 2)], b: [n, 0.75 * n] };
    const bu = list(n, (j) => (j % 4 === 1 ? 1 : Infinity));
    const { code, x } = bounded(
      system,
      list(n, () => 0),
      bu,
      { regularized: true },
    );
    expect(code).toBe(NE_NOERROR);
    expect(largest(x.filter((v, j) => Math.abs(v - [0.5, 1, 0.5, 2][j % 4]) > 1e-9))).toBe(0);
  });

  test("shortens among columns of very different lengths, and keeps the residual", () => {
    const random = generator(9);
    for (let trial = 0; trial < 100; trial++) {
      const { a, b } = families.uniform(random, 4, 9);
      const units = list(9, () => 10 ** (6 * random.next()));
      const system = { a: a.map((row) => row.map((v, j) => v * units[j])), b };
      // The shortest solution is the only one that is a combination of the rows.
      const shortest = list(9, (j) => dot(column(system, j), b) / 1e12);
      system.b = system.a.map((row) => dot(row, shortest));
      const fit = bounded(
        system,
        list(9, () => -Infinity),
        list(9, () => Infinity),
        { regularized: true },
      );
      expect(norm(fit.x.map((v, j) => v - shortest[j]))).toBeLessThan(1e-7 * norm(shortest));
      expect(fit.rnorm).toBeLessThan(1e-9 * norm(system.b));
    }
  });

  test("agrees with a lightly damped problem, and takes no rounding error for a dual value", () => {
    const random = generator(8);
    for (let trial = 0; trial < 200; trial++) {
      const n = random.integer(2, 8);
      const system = families["repeated rows and columns"](random, random.integer(1, 16), n);
      const { bl, bu } = mixedBounds(random, n);
      const damping = list(n, (i) => list(n, (j) => (i === j ? 1e-4 : 0)));
      const damped = { a: [...system.a, ...damping], b: [...system.b, ...list(n, () => 0)] };
      expect(checked(system, bl, bu).w).not.toContain(-999);
      expect([...checked(system, bl, bu, true).x]).toEqual(near([...bounded(damped, bl, bu).x], 3));
    }
  });

  test("marks with -999 a column that TOL leaves out", () => {
    const system = {
      a: [
        [1, 1],
        [0, 1e-5],
      ],
      b: [2, 1e-5],
    };
    const free = [-Infinity, -Infinity];
    expect([...checked(system, free, none).x]).toEqual(near([1, 1]));
    const fit = bounded(system, free, none, { tol: 1e-3 });
    expect([...fit.x, ...fit.w]).toEqual([2, 0, 0, -999]);
  });

  test("copes with graded columns and with powers of t", () => {
    const random = generator(7);
    const { a, b } = families.uniform(random, 30, 8);
    const graded = { a: a.map((row) => row.map((v, j) => v * 1e-12 ** j)), b };
    for (const regularized of [false, true]) {
      checked(
        graded,
        list(8, () => 0),
        list(8, () => Infinity),
        regularized,
      );
      const { powers } = polynomialFits(100, 11, Math.sqrt);
      for (const limit of [1, 100, Infinity]) {
        checked(
          powers,
          list(11, () => -limit),
          list(11, () => limit),
          regularized,
        );
      }
    }
  });

  test("refuses bounds that hold no number", () => {
    for (const lower of [Infinity, NaN])
      expect(bounded(line, [0, lower], none).code).toBe(NE_REAL_2);
  });
});

describe("e04pcf", () => {
  function solve(itype: number, m: number, n: number) {
    const [a, b] = [Float64Array.of(1, 1, 1, 1), Float64Array.of(1, 3)];
    const [x, w, indx] = [Float64Array.of(7, 7), new Float64Array(2), new Int32Array(2)];
    const [rnorm, ifail] = [ref(7), ref(1)];
    e04pcf(itype, m, n, a, 2, b, zeros, none, 0, x, rnorm, ref(0), w, indx, ifail);
    return [ifail.value, ...x, rnorm.value];
  }

  test("regularizes when ITYPE is 0", () => {
    expect(solve(0, 2, 2)).toEqual(near([0, 1, 1, Math.SQRT2], 7));
    expect(solve(1, 2, 2)).toEqual(near([0, 2, 0, Math.SQRT2]));
  });

  test("sets nothing for an empty problem", () => {
    expect(solve(1, 0, 2)).toEqual([0, 7, 7, 7]);
    expect(solve(0, 2, 0)).toEqual([0, 7, 7, 7]);
  });
});
