/**
 * Hashes of large results, which must be the same on every machine, engine and thread count. A change
 * that reorders arithmetic changes them: check its accuracy, then update them with `npm test -- -u`.
 */
import { createHash } from "node:crypto";
import * as nag from "nag-compat";
import { Matrix, ref } from "nag-compat";
import { afterAll, expect, test } from "vitest";
import { controlWith } from "./nonlinear/solve.js";
import { generator } from "./support/random.js";

const uniform = (length: number) => generator(length).uniform(length);
const zeros = (length: number) => new Float64Array(length);

/** A diagonally dominant matrix with three entries a row at irregular places, or its lower part. */
function scattered(n: number, lower: boolean) {
  const random = generator(n);
  const entries = Array.from({ length: n }, (_, k) => k + 1).flatMap((i) => [
    ...(i > 1 ? [[random.next() - 0.5, i, random.integer(Math.max(1, i - 40), i - 1)]] : []),
    [5, i, i],
    ...(i < n && !lower ? [[random.next() - 0.5, i, random.integer(i + 1, n)]] : []),
  ]);
  const [a, irow, icol] = [0, 1, 2].map((part) => entries.map((entry) => entry[part]));
  return [n, entries.length, a, irow, icol] as const;
}

// prettier-ignore
const JOBS: Record<string, () => Float64Array[]> = {
  f08khf() {
    const [m, n] = [320, 260];
    const [s, u, v, work] = [n, m * n, n * n, 2 * n * (n + 3)].map(zeros);
    nag.f08khf("C", "U", "V", "R", "N", "N", m, n, uniform(m * n), m, s, u, m, v, n, work,
      work.length, new Int32Array(m + 3 * n), ref(0));
    return [s, u, v];
  },
  nag_lin_lsq_sol() {
    const [a, x] = [new Matrix(900, 300, uniform(900 * 300)), zeros(300)];
    nag.nag_lin_lsq_sol(a, uniform(900), x);
    return [a.data, x];
  },
  f11def() {
    const n = 60000;
    const [x, work] = [n, 26 * n].map(zeros);
    nag.f11def("RGMRES", "N", ...scattered(n, false), 1, uniform(n), 20, 1e-13, 99, x, ref(0), ref(0),
      work, work.length, new Int32Array(2 * n + 1), ref(0));
    return [x];
  },
  f11jef() {
    const n = 60000;
    const [x, work] = [n, 8 * n].map(zeros);
    nag.f11jef("CG", "S", ...scattered(n, true), 1.1, uniform(n), 1e-13, 99, x, ref(0), ref(0), work,
      work.length, new Int32Array(n + 1), ref(0));
    return [x];
  },
  e04pcf() {
    const [m, n] = [600, 200];
    const [x, w] = [n, n].map(zeros);
    nag.e04pcf(1, m, n, uniform(m * n), m, uniform(m), zeros(n).fill(-0.02), zeros(n).fill(0.02), 0, x,
      ref(0), ref(0), w, new Int32Array(n), ref(0));
    return [x, w];
  },
  nag_nlin_lsq_sol() {
    const [m, n] = [20000, 6];
    const [x, f, noise] = [zeros(n).fill(0.5), zeros(m), uniform(m)];
    const rational: nag.nag_nlin_lsq_fun = (b, _finish, f_vec) => f_vec.forEach((_, i) => {
      const t = (8 * i) / m;
      const model = (b[0] + t * (b[1] + t * b[2])) / (1 + t * (b[3] + t * (b[4] + t * b[5])));
      f_vec[i] = model - (1 + 3 * t * t) / (1 + t * t * t) + 0.01 * noise[i];
    });
    nag.nag_nlin_lsq_sol(rational, x, ref(0), f, { deriv: false, control: controlWith({}) });
    return [x, f];
  },
};

const threads = nag.x06acf();
afterAll(() => nag.x06aaf(threads, ref(0)));

test.each(Object.keys(JOBS))("%s", (name) => {
  const [alone, ...shared] = [1, 2, 3].map((count) => {
    nag.x06aaf(count, ref(0));
    const hash = createHash("sha256");
    for (const part of JOBS[name]()) hash.update(part);
    return hash.digest("hex");
  });
  expect(shared).toEqual([alone, alone]);
  expect(alone).toMatchSnapshot();
});
