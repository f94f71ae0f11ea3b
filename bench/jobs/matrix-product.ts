/** The kernel under every blocked factorization, which bounds how near they come to native code. */
import { gemm } from "../../internal/kernels/blas.js";
import { Block } from "../../internal/kernels/block.js";
import { setThreadCount } from "../../internal/kernels/pool.js";
import { generator } from "../../test/support/random.js";
import { bestTime, relativeDifference, type Comparison } from "../job.js";
import { openBlas } from "../peers/fortran.js";

export default function* matrixProduct(): Iterable<Comparison> {
  const n = 500;
  const random = generator(1);
  const [a, b] = [random.uniform(n * n), random.uniform(n * n)];
  const [left, right, product] = [
    Block.from(n, n, a, n),
    Block.from(n, n, b, n),
    Block.zeros(n, n),
  ];
  setThreadCount(1);
  const ours = bestTime(() => gemm("N", "N", 1, left, right, 0, product));

  const blas = openBlas();
  const [one, zero, c] = [Float64Array.of(1), Float64Array.of(0), new Float64Array(n * n)];
  const theirs =
    blas && bestTime(() => blas("dgemm", "N", "N", n, n, n, one, a, n, b, n, zero, c, n));
  const agrees = relativeDifference(product.data, c) < 1e-13;
  yield { job: "matrix product kernel, 500 x 500", peer: "OpenBLAS dgemm", ours, theirs, agrees };
}
