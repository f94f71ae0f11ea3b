/** Singular value decompositions with both sets of vectors. */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { f08kbf, f08khf, ref } from "nag-compat";
import { generator } from "../../test/support/random.js";
import { bestTime, onThreads, relativeDifference, type Comparison } from "../job.js";
import { openBlas, type FortranLibrary } from "../peers/fortran.js";

interface Timing {
  readonly time: number;
  readonly sigma: ArrayLike<number>;
}

/** A decomposition of order n: its arguments are A, the singular values, U, V and the workspace. */
type Method = (n: number, ...arrays: Float64Array[]) => void;

const JOBS = ["C", "U", "V", "R", "N", "N"] as const;

const jacobi: Method = (n, a, s, u, v, work) =>
  f08khf(...JOBS, n, n, a, n, s, u, n, v, n, work, work.length, new Int32Array(4 * n), ref(0));

const bidiagonal: Method = (n, a, s, u, vt, work) =>
  f08kbf("S", "S", n, n, a, n, s, u, n, vt, n, work, work.length, ref(0));

const mlMatrix: Method = (n, a, s) =>
  s.set(new SingularValueDecomposition(Matrix.from1DArray(n, n, Array.from(a))).diagonal);

function nativeMethods(blas: FortranLibrary): Record<"dgejsv" | "dgesvd", Method> {
  const info = new Int32Array(1);
  return {
    dgejsv: (n, a, s, u, v, work) =>
      blas(
        "dgejsv",
        ...JOBS,
        n,
        n,
        a,
        n,
        s,
        u,
        n,
        v,
        n,
        work,
        work.length,
        new Int32Array(4 * n),
        info,
      ),
    dgesvd: (n, a, s, u, vt, work) =>
      blas("dgesvd", "S", "S", n, n, a, n, s, u, n, vt, n, work, work.length, info),
  };
}

function measure(method: Method, n: number): Timing {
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

function compare(
  job: string,
  peer: string,
  ours: Timing,
  theirs?: Timing,
  limit?: number,
): Comparison {
  const agrees = !theirs || relativeDifference(ours.sigma, theirs.sigma) < 1e-12;
  return { job, peer, ours: ours.time, theirs: theirs?.time, limit, agrees };
}

export default function* svd(): Iterable<Comparison> {
  const blas = openBlas();
  const native = blas && nativeMethods(blas);
  const job = "f08khf, 500 x 500, U and V";
  const ours = measure(jacobi, 500);
  yield compare(job, "OpenBLAS dgejsv", ours, native && measure(native.dgejsv, 500), 1.5);
  yield compare(job, "ml-matrix", ours, measure(mlMatrix, 500), 1 / 3);
  yield compare(
    "f08kbf, 500 x 500, U and V",
    "OpenBLAS dgesvd",
    measure(bidiagonal, 500),
    native && measure(native.dgesvd, 500),
  );
  const threaded = onThreads(2, () => measure(jacobi, 1000));
  yield compare(
    "f08khf, 1000 x 1000, two threads",
    "one thread",
    threaded,
    measure(jacobi, 1000),
    1 / 1.5,
  );
}
