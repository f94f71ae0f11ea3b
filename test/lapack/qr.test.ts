/** The QR routines beside Debian's reference LAPACK: the same outputs, signs and padding included. */
import { describe, expect, test } from "vitest";
import * as nag from "nag-compat";
import { lapack } from "../support/lapack.js";
import { generator } from "../support/random.js";

type Argument = string | number | Float64Array | Int32Array;
const LWORK = 20000;

function expectClose(ours: ArrayLike<number>, theirs: ArrayLike<number>, bound = 1e-11) {
  const gap = Array.from(ours).reduce((most, v, i) => Math.max(most, Math.abs(v - theirs[i])), 0);
  expect(gap).toBeLessThan(bound);
}

/** Makes the call in both libraries, and compares every array. Ours are left in `args`. */
function compare(
  routine: "dgeqrf" | "dgelqf" | "dgeqp3" | "dorgqr" | "dormqr",
  ...args: Argument[]
) {
  const copies = args.map((arg) => (typeof arg === "object" ? arg.slice() : arg));
  const [work, info] = [new Float64Array(LWORK), new Int32Array(1)];
  lapack(routine, ...copies, work, LWORK, info);
  expect(info[0]).toBe(0);
  (nag[routine] as (...all: unknown[]) => void)(...args, work, LWORK, nag.ref(0));
  args.forEach((arg, i) => typeof arg === "object" && expectClose(arg, copies[i] as Float64Array));
}

// prettier-ignore
const SHAPES = [[0, 0], [0, 2], [2, 0], [1, 1], [1, 4], [4, 1], [6, 6], [33, 32], [65, 129], [257, 150]];

describe.each(SHAPES)("%i x %i", (m, n) => {
  const random = generator(m + 7 * n);
  const [k, lda] = [Math.min(m, n), m + 2];
  const matrix = () => random.uniform(lda * Math.max(m, n) + 1);

  test("dgeqrf, dorgqr and dormqr", () => {
    const [a, tau] = [matrix(), new Float64Array(k + 1)];
    compare("dgeqrf", m, n, a, lda, tau);
    for (const trans of ["N", "T"]) {
      for (const count of [1, 50]) {
        compare("dormqr", "L", trans, m, count, k, a, lda, tau, random.uniform(lda * count), lda);
        compare("dormqr", "R", trans, count, m, k, a, lda, tau, random.uniform(51 * m + 1), 51);
      }
    }
    compare("dorgqr", m, k, k >> 1, a.slice(), lda, tau);
    compare("dorgqr", m, m, k, a, lda, tau);
  });

  test("dgelqf", () => compare("dgelqf", m, n, matrix(), lda, new Float64Array(k + 1)));

  test.each([0, 0.2, 1])("dgeqp3 with a share %d of the columns pinned", (share) => {
    const jpvt = Int32Array.from({ length: n + 1 }, () => Number(random.next() < share));
    compare("dgeqp3", m, n, matrix(), lda, jpvt, new Float64Array(k + 1));
  });

  test.each([false, true])("nag_qr_fac against the complex routines, pivoting: %s", (pivoting) => {
    const [a, tau] = [random.uniform(2 * lda * n + 2), new Float64Array(2 * k + 2)];
    const [ours, scalars, pivot] = [a.slice(), new nag.ComplexArray(k), new Int32Array(n)];
    const [work, jpvt, info] = [
      new Float64Array(2 * LWORK),
      new Int32Array(n + 1),
      new Int32Array(1),
    ];
    if (pivoting) lapack("zgeqp3", m, n, a, lda, jpvt, tau, work, LWORK, work.slice(), info);
    else lapack("zgeqrf", m, n, a, lda, tau, work, LWORK, info);
    const matrix = new nag.Matrix(m, n, new nag.ComplexArray(ours), lda);
    nag.nag_qr_fac(matrix, scalars, pivoting ? { pivot } : {});
    expectClose(ours, a);
    expectClose(scalars.data, tau);
    expectClose(pivot, jpvt);
  });

  test.runIf(k > 0)("nag_lin_lsq_sol against dgelss", () => {
    const [a, b, x] = [matrix(), random.uniform(m + n), new Float64Array(n)];
    const [sigma, s, rank] = [new Float64Array(k), new Float64Array(k), new Int32Array(1)];
    nag.nag_lin_lsq_sol(new nag.Matrix(m, n, a.slice(), lda), b.slice(0, m), x, { sigma });
    const rest = [Float64Array.of(-1), rank, new Float64Array(LWORK), LWORK, new Int32Array(1)];
    lapack("dgelss", m, n, 1, a, lda, b, m + n, s, ...rest);
    // Backward stable methods agree to the condition number times the rounding error.
    const size = Math.max(...b.subarray(0, n).map(Math.abs));
    expectClose(x, b, 50 * Number.EPSILON * (s[0] / s[k - 1]) * size);
    expectClose(sigma, s);
  });
});

test.each([1, 2, 5, 20, 60])("dpocon of order %i", (n) => {
  const a = generator(n).uniform(n * n);
  for (let i = 0; i < n; i++) a[i + i * n] += 2;
  for (const uplo of ["U", "L"]) {
    const [ours, theirs] = [nag.ref(0), new Float64Array(1)];
    const space = [new Float64Array(3 * n), new Int32Array(n)] as const;
    nag.dpocon(uplo, n, a, n, 7, ours, ...space, nag.ref(0));
    lapack("dpocon", uplo, n, a, n, Float64Array.of(7), theirs, ...space, new Int32Array(1));
    expect(ours.value / theirs[0]).toBeCloseTo(1, 9);
  }
});
