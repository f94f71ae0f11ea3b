/** Ways to compute a singular value decomposition with both sets of vectors, and their timing. */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { f08kbf, f08khf, ref } from "nag-compat";
import { generator } from "../test/support/random.js";
import { bestTime } from "./job.js";
import type { FortranLibrary } from "./peers/fortran.js";

export interface Timing {
  readonly time: number;
  readonly sigma: ArrayLike<number>;
}

/** A decomposition of order n: its arguments are A, the singular values, U, V and the workspace. */
export type Method = (n: number, ...arrays: Float64Array[]) => void;

const JOBS = ["C", "U", "V", "R", "N", "N"] as const;

export const jacobi: Method = (n, a, s, u, v, work) =>
  f08khf(...JOBS, n, n, a, n, s, u, n, v, n, work, work.length, new Int32Array(4 * n), ref(0));

export const bidiagonal: Method = (n, a, s, u, vt, work) =>
  f08kbf("S", "S", n, n, a, n, s, u, n, vt, n, work, work.length, ref(0));

export const mlMatrix: Method = (n, a, s) =>
  s.set(new SingularValueDecomposition(Matrix.from1DArray(n, n, Array.from(a))).diagonal);

export function nativeMethods(blas: FortranLibrary): Record<"dgejsv" | "dgesvd", Method> {
  const info = new Int32Array(1);
  return {
    // prettier-ignore
    dgejsv: (n, a, s, u, v, work) =>
      blas("dgejsv", ...JOBS, n, n, a, n, s, u, n, v, n, work, work.length,
        new Int32Array(4 * n), info),
    dgesvd: (n, a, s, u, vt, work) =>
      blas("dgesvd", "S", "S", n, n, a, n, s, u, n, vt, n, work, work.length, info),
  };
}

export function measure(method: Method, n: number): Timing {
  const data = generator(n).uniform(n * n);
  const lengths = [n * n, n, n * n, n * n, 2 * n * (n + 3)];
  const arrays = lengths.map((length) => new Float64Array(length));
  const [a, sigma] = arrays;
  return {
    time: bestTime(
      () => method(n, ...arrays),
      () => a.set(data),
    ),
    sigma,
  };
}
