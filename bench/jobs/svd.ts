/** Singular value decompositions with both sets of vectors. */
import { onThreads, relativeDifference, type Comparison } from "../job.js";
import { openBlas } from "../peers/fortran.js";
import {
  bidiagonal,
  jacobi,
  measure,
  mlMatrix,
  nativeMethods,
  type Timing,
} from "../svd-methods.js";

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
