/** QR and least squares by the SVD beside OpenBLAS, and QR on two threads beside one. */
import { Matrix, nag_lin_lsq_sol, nag_qr_fac } from "nag-compat";
import { generator } from "../../test/support/random.js";
import { bestTime, onThreads, relativeDifference, type Comparison } from "../job.js";
import { openBlas } from "../peers/fortran.js";

const LWORK = 1 << 20;

function timeQr(m: number, n: number, data: Float64Array): { time: number; tau: Float64Array } {
  const [a, tau] = [new Matrix(m, n), new Float64Array(n)];
  const restore = (): void => a.data.set(data);
  return { time: bestTime(() => nag_qr_fac(a, tau), restore), tau };
}

function factorization(m: number, n: number): Comparison {
  const data = generator(1).uniform(m * n);
  const ours = timeQr(m, n, data);
  const lapack = openBlas();
  const [a, tau, work] = [data.slice(), new Float64Array(n), new Float64Array(LWORK)];
  const restore = (): void => a.set(data);
  const theirs =
    lapack &&
    bestTime(() => lapack("dgeqrf", m, n, a, m, tau, work, LWORK, new Int32Array(1)), restore);
  const agrees = relativeDifference(ours.tau, tau) < 1e-12;
  const job = `nag_qr_fac, ${m} x ${n}`;
  return { job, peer: "OpenBLAS dgeqrf", ours: ours.time, theirs, limit: 3.5, agrees };
}

function solution(m: number, n: number): Comparison {
  const [data, rhs] = [generator(1).uniform(m * n), generator(2).uniform(m)];
  const [a, b, x] = [new Matrix(m, n), new Float64Array(m), new Float64Array(n)];
  const restore = (): void => {
    a.data.set(data);
    b.set(rhs);
  };
  const ours = bestTime(() => nag_lin_lsq_sol(a, b, x), restore);
  const lapack = openBlas();
  const [sigma, rcond, work] = [new Float64Array(n), Float64Array.of(-1), new Float64Array(LWORK)];
  const [rank, info] = [new Int32Array(1), new Int32Array(1)];
  const theirs =
    lapack &&
    bestTime(
      () => lapack("dgelss", m, n, 1, a.data, m, b, m, sigma, rcond, rank, work, LWORK, info),
      restore,
    );
  const agrees = relativeDifference(x, b.subarray(0, n)) < 1e-11;
  const job = `nag_lin_lsq_sol, ${m} x ${n}`;
  return { job, peer: "OpenBLAS dgelss", ours, theirs, limit: 1.5, agrees };
}

function twoThreads(m: number, n: number): Comparison {
  const data = generator(1).uniform(m * n);
  const one = timeQr(m, n, data);
  const two = onThreads(2, () => timeQr(m, n, data));
  const agrees = relativeDifference(two.tau, one.tau) === 0;
  const job = `nag_qr_fac, ${m} x ${n}, two threads`;
  return { job, peer: "one thread", ours: two.time, theirs: one.time, limit: 1 / 1.5, agrees };
}

export default function* leastSquares(): Iterable<Comparison> {
  yield factorization(2000, 500);
  yield solution(2000, 500);
  yield twoThreads(4000, 1000);
}
