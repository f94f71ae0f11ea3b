import { describe, expect, test } from "vitest";
import {
  ComplexArray,
  Matrix,
  nag_lin_lsq_sol,
  nag_lin_lsq_sol_qr,
  nag_lin_lsq_sol_qr_svd,
  nag_lin_lsq_sol_svd,
  nag_qr_fac,
  nag_qr_orth,
  ref,
} from "nag-compat";
import {
  adjoint,
  columnNorm,
  ComplexBlock,
  forEachPlane,
  identityLike,
  largestPart,
  modulus,
  planes,
  scaleBy,
  upperTriangle,
  zerosLike,
  type Dense,
} from "../../internal/dense/dense.js";
import { solveTriangular } from "../../internal/dense/triangular.js";
import { Block } from "../../internal/kernels/block.js";
import { store, type AnyMatrix } from "../../routines/f08/matrix-argument.js";
import { distance, plainProduct, randomDense } from "../support/dense.js";
import { quietError } from "../support/specimen.js";

/** A caller's matrix, whose padding of NaN would spoil any result that read it. */
function given(a: Dense): AnyMatrix {
  const ld = a.rows + 3;
  const parts = new Float64Array(planes(a).length * ld * a.cols).fill(NaN);
  const matrix = new Matrix(
    a.rows,
    a.cols,
    a instanceof Block ? parts : new ComplexArray(parts),
    ld,
  );
  store(a, matrix);
  return matrix;
}

function taken({ rows, cols, data, ld }: AnyMatrix): Dense {
  const parts = data instanceof ComplexArray ? data.data : data;
  const copy = (data === parts ? Block : ComplexBlock).from(rows, cols, parts, ld);
  const padding = planes(copy).length * (ld - rows) * cols;
  expect(parts.filter(Number.isNaN).length, "the padding is left alone").toBe(padding);
  return copy;
}

const blank = (like: Dense, rows: number, cols: number) => given(zerosLike(like, rows, cols));
const vector = (like: Dense, length: number) =>
  like instanceof Block ? new Float64Array(length) : new ComplexArray(length);

function residuals(a: Dense, x: Dense, b: Dense) {
  const r = plainProduct(a, x);
  forEachPlane(b, r, (from, to) => {
    for (let j = 0; j < b.cols; j++)
      to.column(j).forEach((v, i) => to.set(i, j, from.get(i, j) - v));
  });
  return r;
}

/** Checks the normal equations, and the standard errors against their definition. */
function expectMinimiser(a: Dense, x: Dense, b: Dense, rank: number, errors: Float64Array) {
  const r = residuals(a, x, b);
  const size = (1 + largestPart(a)) * (1 + largestPart(x)) * (1 + a.rows) * 1e-13;
  expect(largestPart(plainProduct(adjoint(a), r))).toBeLessThan(size * (1 + largestPart(a)));
  errors.forEach((error, j) => {
    const expected = a.rows === rank ? 0 : columnNorm(r, j) / Math.sqrt(a.rows - rank);
    expect(Math.abs(error - expected)).toBeLessThan(size);
  });
}

const nonzeroRows = (x: Dense) =>
  Array.from({ length: x.rows }, (_, i) => modulus(x, i, 0)).filter(Boolean).length;

// prettier-ignore
const PROBLEMS = [ // m, n, rank
  [0, 0, 0], [0, 3, 0], [3, 0, 0], [1, 1, 1], [4, 3, 0], [1, 6, 1], [6, 1, 1], [7, 7, 7], [9, 7, 4],
  [5, 12, 5], [8, 11, 3], [70, 66, 66], [210, 45, 37], [40, 130, 33],
];

describe.each([false, true])("complex: %s", (complex) => {
  const tol = 1e-11;

  describe.each(PROBLEMS)("%i x %i of rank %i", (m, n, r) => {
    const count = Math.min(m, n);
    const rowSpace = randomDense(complex, r, n, 2);
    const a = plainProduct(randomDense(complex, m, r, 1), rowSpace);
    const b = randomDense(complex, m, 3, 3);

    const bySvd = (afterQr: boolean, solution: string, uCols: number) => {
      const [vh, c, x] = [given(a), given(b), blank(a, n, 3)];
      const [sigma, std_err, rank] = [new Float64Array(count), new Float64Array(3), ref(-1)];
      const options = { solution, tol, sigma, std_err, rank, u: blank(a, m, uCols) };
      if (afterQr) {
        const [tau, pivot] = [vector(a, count), new Int32Array(n)];
        nag_qr_fac(vh, tau, { pivot });
        nag_lin_lsq_sol_qr_svd(vh, tau, c, x, { pivot, ...options });
      } else {
        nag_lin_lsq_sol(vh, c, x, options);
      }
      expect(rank.value).toBe(r);
      expectMinimiser(a, taken(x), b, r, std_err);
      return { vh, sigma, c, x: taken(x), u: taken(options.u) };
    };

    test.each([false, true])("the SVD's outputs, after QR: %s", (afterQr) => {
      for (const uCols of new Set([count, Math.min(count + 1, m), m])) {
        const { vh, sigma, c, x, u } = bySvd(afterQr, "m", uCols);
        const rows = taken(vh).part(0, 0, count, n);
        const scaled = u.part(0, 0, m, count).clone();
        sigma.forEach((value, j) => scaleBy(value, scaled.part(0, j, m, 1)));
        expect(distance(plainProduct(scaled, rows), a)).toBeLessThan(1e-12);
        expect(distance(plainProduct(adjoint(u), u), identityLike(a, uCols))).toBeLessThan(1e-13);
        expect(distance(plainProduct(adjoint(u), b), taken(c).part(0, 0, uCols, 3))).toBeLessThan(
          1e-12,
        );

        // The minimiser of least norm is the one in the row space of A.
        const basis = blank(a, n, r);
        nag_qr_fac(given(adjoint(rowSpace)), vector(a, r), { q: basis });
        const projected = plainProduct(taken(basis), plainProduct(adjoint(taken(basis)), x));
        expect(distance(projected, x)).toBeLessThan(1e-11 * (1 + largestPart(x)));
      }
    });

    test.each([false, true])("nag_lin_lsq_sol_svd carries on, after QR: %s", (afterQr) => {
      const { vh, sigma, c } = bySvd(afterQr, "m", count);
      const x = blank(a, n, 3);
      nag_lin_lsq_sol_svd(vh.section(1, count, 1, n), sigma, c, x, { tol, solution: "Basic" });
      expect(distance(taken(x), bySvd(afterQr, "b", count).x)).toBe(0);
      expect(nonzeroRows(taken(x))).toBe(r);
    });

    test("pivoted QR gives a basic solution, and leaves Q^H b", () => {
      const [qr, tau, pivot, q] = [given(a), vector(a, count), new Int32Array(n), blank(a, m, m)];
      const [c, x, std_err] = [given(b), blank(a, n, 3), new Float64Array(3)];
      nag_qr_fac(qr, tau, { pivot, q });
      nag_lin_lsq_sol_qr(qr, tau, c, x, { pivot, rank: r, std_err });
      expectMinimiser(a, taken(x), b, r, std_err);
      expect(nonzeroRows(taken(x))).toBe(r);
      expect(distance(plainProduct(taken(q), taken(c)), b)).toBeLessThan(1e-13);
    });

    test("nag_qr_orth forms and applies the Q of nag_qr_fac", () => {
      const [qr, tau, whole] = [given(a), vector(a, count), blank(a, m, m)];
      nag_qr_fac(qr, tau, { q: whole });
      const q = taken(whole);
      expect(
        distance(plainProduct(q.part(0, 0, m, Math.min(m, n)), upperTriangle(taken(qr))), a),
      ).toBeLessThan(1e-12);
      const [left, right] = [given(b), given(adjoint(b))];
      nag_qr_orth(qr, tau, { c_mat: left, trans: complex ? "c" : "t" });
      nag_qr_orth(qr, tau, { c_mat: right, side: "r", q_on_a: true });
      expect(distance(taken(left), plainProduct(adjoint(q), b))).toBeLessThan(1e-13);
      expect(distance(taken(right), plainProduct(adjoint(b), q))).toBeLessThan(1e-13);
      expect(distance(taken(qr).part(0, 0, m, count), q.part(0, 0, m, count))).toBeLessThan(1e-14);
    });
  });

  test.each([
    [1e150, 1e150],
    [1e-150, 1e-150],
    [1e150, 1e-150],
    [1e-150, 1e150],
    [1e-300, 1e-300],
    [1e300, 1e300],
  ])("scaling A by %d and b by %d scales the answers", (ofA, ofB) => {
    const answers = (scaleA: number, scaleB: number) =>
      ["sol", "basic", "qr", "qr_svd"].map((method) => {
        const [a, b] = [randomDense(complex, 20, 6, 1), randomDense(complex, 20, 1, 2)];
        scaleBy(scaleA, a);
        scaleBy(scaleB, b);
        const [matrix, rhs, x, tau] = [given(a), vector(a, 20), vector(a, 6), vector(a, 6)];
        store(b, new Matrix(20, 1, rhs));
        const [std_err, rcond] = [ref(0), ref(0)];
        if (method.startsWith("qr")) nag_qr_fac(matrix, tau, { rcond });
        if (method === "qr") nag_lin_lsq_sol_qr(matrix, tau, rhs, x, { std_err });
        else if (method === "qr_svd") nag_lin_lsq_sol_qr_svd(matrix, tau, rhs, x, { std_err });
        else if (method === "sol") nag_lin_lsq_sol(matrix, rhs, x, { std_err });
        else nag_lin_lsq_sol(matrix, rhs, x, { std_err, solution: "b", tol: 0.7 });
        const parts = x instanceof ComplexArray ? x.data : x;
        return [...parts.map((v) => v * (scaleA / scaleB)), std_err.value / scaleB, rcond.value];
      });
    const expected = answers(1, 1).flat();
    answers(ofA, ofB)
      .flat()
      .forEach((value, i) => expect(value).toBeCloseTo(expected[i], 12));
  });

  test("the standard error of a basic solution counts the singular values that were dropped", () => {
    const [a, b] = [randomDense(complex, 9, 6, 4), randomDense(complex, 9, 1, 5)];
    const [x, std_err, rank] = [blank(a, 6, 1), new Float64Array(1), ref(0)];
    nag_lin_lsq_sol(given(a), given(b), x, { solution: "b", tol: 0.6, std_err, rank });
    expect(rank.value).toBeLessThan(6);
    const expected = columnNorm(residuals(a, taken(x), b), 0) / Math.sqrt(9 - rank.value);
    expect(std_err[0]).toBeCloseTo(expected, 13);
  });

  test.each([1, 2, 10, 50])("rcond of order %i is from 1 to 10 times the truth", (n) => {
    const normInf = (t: Dense) => {
      const columns = Array.from({ length: n }, (_, j) => j);
      return Math.max(...columns.map((i) => columns.reduce((sum, j) => sum + modulus(t, i, j), 0)));
    };
    const a = randomDense(complex, n, n + 2, n);
    const [qr, rcond] = [given(a), ref(0)];
    nag_qr_fac(qr, vector(a, n), { rcond });
    const [r, inverse] = [upperTriangle(taken(qr)), identityLike(a, n)];
    solveTriangular("upper", "N", r, inverse);
    const ratio = rcond.value * normInf(r) * normInf(inverse);
    expect(ratio).toBeGreaterThan(1 - 1e-10);
    expect(ratio).toBeLessThan(10);
  });
});

test("dependence that rounding hides is found by the tolerance", () => {
  const matrix = () =>
    Matrix.fromRows([
      [0.1, 0.2, 0.3],
      [0.4, 0.5, 0.9],
      [0.7, 0.8, 1.5],
      [0.2, 0.6, 0.8],
    ]);
  const [r, rank, rcond] = [matrix(), ref(0), ref(1)];
  nag_qr_fac(r, new Float64Array(3), { pivot: new Int32Array(3), rcond });
  expect(Math.abs(r.get(1, 1))).toBeCloseTo(1.946792, 6);
  expect(Math.abs(r.get(2, 2))).toBeCloseTo(0.156647, 6);
  expect(Math.abs(r.get(3, 3))).toBeLessThan(1e-15);
  expect(rcond.value).toBeLessThan(1e-15);
  nag_lin_lsq_sol(matrix(), Float64Array.of(1, 2, 3, 4), new Float64Array(3), { rank });
  expect(rank.value).toBe(2);
});

test("the SVD keeps the digits of a polynomial fit whose columns grow by factors of a million", () => {
  const points = Array.from({ length: 20 }, (_, i) => 150_000 * (i + 1));
  const exact = [2 ** -10, 2 ** -20, 2 ** -48];
  const a = Matrix.fromRows(points.map((t) => [1, t, t * t]));
  const b = Float64Array.from(points, (t) => exact[0] + exact[1] * t + exact[2] * t * t);
  const x = new Float64Array(3);
  nag_lin_lsq_sol(a, b, x);
  exact.forEach((value, j) => expect(x[j] / value).toBeCloseTo(1, 10));
});

test("a tall problem needs no m by m matrix, even for extra columns of U", () => {
  const m = 100_000;
  const a = new Matrix(
    m,
    2,
    Float64Array.from({ length: 2 * m }, (_, i) => (i < m ? 1 : i - m)),
  );
  const [b, x] = [Float64Array.from({ length: m }, (_, i) => 3 + 2 * i), new Float64Array(2)];
  nag_lin_lsq_sol(a, b, x, { u: new Matrix(m, 3) });
  expect(x[0]).toBeCloseTo(3, 6);
  expect(x[1]).toBeCloseTo(2, 10);
});

test("a singular R has rcond 0, and is refused before anything is written", () => {
  const [a, tau, rcond] = [
    new Matrix(2, 2, Float64Array.of(1, 0, 2, 0)),
    new Float64Array(2),
    ref(1),
  ];
  nag_qr_fac(a, tau, { rcond });
  expect(rcond.value).toBe(0);
  const [b, x, error] = [Float64Array.of(1, 2), Float64Array.of(7, 7), quietError()];
  nag_lin_lsq_sol_qr(a, tau, b, x, { error });
  expect([error.code, ...b, ...x]).toEqual([301, 1, 2, 7, 7]);
  expect(error.msg[0]).toMatch("R(2,2) is zero");
});

test("tol = 1 drops every singular value, and tol = 0 only the zeros", () => {
  const [x, rank] = [new Float64Array(3), ref(-1)];
  const identity = new Matrix(3, 3, Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1));
  nag_lin_lsq_sol_svd(identity, [2, 2 ** -99, 0], [4, 1, 1], x, { tol: 0, rank });
  expect([rank.value, ...x]).toEqual([2, 2, 2 ** 99, 0]);
  nag_lin_lsq_sol_svd(identity, [2, 2 ** -99, 0], [4, 1, 1], x, { tol: 1, rank });
  expect([rank.value, ...x]).toEqual([0, 0, 0, 0]);
});

test("nag_qr_orth warns of an unused q only after doing its work", () => {
  const [a, tau] = [new Matrix(2, 1, Float64Array.of(3, 4)), new Float64Array(1)];
  const [q, c_vec, error] = [new Matrix(2, 2), Float64Array.of(3, 4), quietError()];
  nag_qr_fac(a, tau);
  nag_qr_orth(a, tau, { q_on_a: true, q, c_vec, trans: "T", error });
  expect([error.level, error.code, ...q.data]).toEqual([1, 101, 0, 0, 0, 0]);
  [-0.6, -0.8, -5, 0].forEach((v, i) => expect([...a.data, ...c_vec][i]).toBeCloseTo(v, 14));
});

test("keywords that do not go together have their documented codes", () => {
  const [wide, tau, error] = [new Matrix(1, 2, Float64Array.of(1, 2)), [0], quietError()];
  const [b, x] = [Float64Array.of(1), new Float64Array(2)];
  const calls: [number, () => void][] = [
    [304, () => nag_qr_orth(wide, tau, { side: "l", q_on_a: true, error })],
    [304, () => nag_qr_orth(wide, tau, { trans: "n", error })],
    [301, () => nag_qr_orth(wide, tau, { side: "r", c_vec: b, error })],
    [303, () => nag_qr_orth(wide, tau, { side: "r", c_mat: new Matrix(1, 2), error })],
    [102, () => nag_qr_orth(wide, tau, { q_on_a: false, error })],
    [305, () => nag_lin_lsq_sol_qr(wide, tau, b, x, { error })],
    [301, () => nag_lin_lsq_sol_qr(wide, tau, b, x, { pivot: [1, 3], error })],
    [301, () => nag_lin_lsq_sol_qr(wide, tau, b, x, { pivot: [1, 2], rank: 2, error })],
    [301, () => nag_lin_lsq_sol(wide, b, x, { solution: "x", error })],
    [303, () => nag_lin_lsq_sol(wide, b, x, { sigma: new Float64Array(2), error })],
  ];
  for (const [code, call] of calls) {
    call();
    expect(error.code, String(call)).toBe(code);
  }
  expect(() => nag_lin_lsq_sol(wide, b, new Matrix(2, 1))).toThrow(TypeError);
});
