/** A call of each dense routine in each of its ways of using memory, on a matrix of any shape. */
import * as nag from "nag-compat";
import { Matrix, ref } from "nag-compat";
import { generator } from "./random.js";

export interface DenseCall {
  /** All the array arguments. */
  readonly arrays: (Float64Array | Int32Array)[];
  readonly run: () => void;
}

export function denseCalls(m: number, n: number): Record<string, () => DenseCall> {
  const k = Math.min(m, n);
  const data = generator(1).uniform(m * n);
  let arrays: DenseCall["arrays"];
  const kept = <T extends Float64Array | Int32Array>(array: T) => (arrays.push(array), array);
  const real = (length: number) => kept(new Float64Array(length).fill(1));
  const integer = (length: number) => kept(new Int32Array(length));
  const matrix = (rows: number, cols: number) => new Matrix(rows, cols, real(rows * cols));
  const a = () => new Matrix(m, n, kept(data.slice()));
  const factorized = () => {
    const [qr, tau, pivot] = [a(), real(k), integer(n)];
    nag.nag_qr_fac(qr, tau, { pivot });
    return { qr, tau, pivot };
  };
  const calls: Record<string, () => DenseCall> = {};
  const add = <Args extends unknown[]>(
    name: string,
    routine: (...args: Args) => void,
    make: () => NoInfer<Args>,
  ) => {
    calls[name] = () => {
      arrays = [];
      const args = make();
      return { arrays, run: () => routine(...args) };
    };
  };
  const work = (length: number) => [real(length), length, ref(0)] as const;

  add("dgeqrf", nag.dgeqrf, () => [m, n, a().data, m, real(k), ...work(n)]);
  add("dgelqf", nag.dgelqf, () => [m, n, a().data, m, real(k), ...work(m)]);
  add("dgeqp3", nag.dgeqp3, () => [m, n, a().data, m, integer(n), real(k), ...work(3 * n + 1)]);
  add("dorgqr", nag.dorgqr, () => {
    const { qr, tau } = factorized();
    return [m, k, k, qr.data, m, tau, ...work(k)];
  });
  add("dormqr", nag.dormqr, () => {
    const { qr, tau } = factorized();
    return ["R", "T", n, m, k, qr.data, m, tau, real(n * m), n, ...work(n)];
  });
  for (const [left, right] of ["NN", "ON", "NO", "SS"]) {
    add(`dgesvd ${left}${right}`, nag.dgesvd, () => {
      const [u, vt] = [real(left === "S" ? m * k : 1), real(right === "S" ? k * n : 1)];
      return [left, right, m, n, a().data, m, real(k), u, m, vt, k, ...work(5 * k + m + n)];
    });
  }
  for (const [left, right] of m < n ? [] : ["NN", "UN", "NV", "UJ"]) {
    add(`dgejsv ${left}${right}`, nag.dgejsv, () => {
      const [u, v] = [real(left === "N" ? 1 : m * n), real(right === "N" ? 1 : n * n)];
      const length = 2 * m + 5 * n + (right === "J" ? n * n : 0);
      const rest = [real(n), u, m, v, n, real(length), length, integer(m + 3 * n), ref(0)] as const;
      return ["F", left, right, "R", "T", "N", m, n, a().data, m, ...rest];
    });
  }
  if (m >= n) {
    add("dgesvj", nag.dgesvj, () => [
      "G",
      "U",
      "N",
      m,
      n,
      a().data,
      m,
      real(n),
      0,
      null,
      1,
      ...work(m + n),
    ]);
  }
  add("nag_gen_svd", nag.nag_gen_svd<Float64Array>, () => [
    a(),
    real(k),
    { overwrite: "V", c_vec: real(m) },
  ]);
  add("nag_qr_fac", nag.nag_qr_fac<Float64Array>, () => [
    a(),
    real(k),
    { pivot: integer(n), rcond: ref(0) },
  ]);
  add("nag_qr_fac, q", nag.nag_qr_fac<Float64Array>, () => [
    a(),
    real(k),
    { q: matrix(m, k), rcond: ref(0) },
  ]);
  add("nag_qr_orth", nag.nag_qr_orth<Float64Array>, () => {
    const { qr, tau } = factorized();
    return [qr, tau, { q_on_a: true }];
  });
  add("nag_lin_lsq_sol_qr", nag.nag_lin_lsq_sol_qr<Float64Array>, () => {
    const { qr, tau, pivot } = factorized();
    return [qr, tau, real(m), real(n), { pivot }];
  });
  for (const [variant, options] of Object.entries({
    basic: () => ({ solution: "B", tol: 0.5 }),
    u: () => ({ u: matrix(m, k) }),
  })) {
    add(`nag_lin_lsq_sol, ${variant}`, nag.nag_lin_lsq_sol<Float64Array>, () => [
      a(),
      real(m),
      real(n),
      options(),
    ]);
    add(`nag_lin_lsq_sol_qr_svd, ${variant}`, nag.nag_lin_lsq_sol_qr_svd<Float64Array>, () => {
      const { qr, tau, pivot } = factorized();
      return [qr, tau, real(m), real(n), { pivot, ...options() }];
    });
  }
  add("nag_lin_lsq_sol_svd", nag.nag_lin_lsq_sol_svd<Float64Array>, () => {
    const [vh, sigma] = [new Matrix(k, n, kept(data.slice(0, k * n))), real(k).fill(0, k - 1)];
    return [vh, sigma, real(m), real(n), { solution: "B" }];
  });
  return calls;
}
