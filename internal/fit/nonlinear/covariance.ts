/** The covariance of the parameters of a fit, from the decomposition J = U S V' at its solution. */
import { gemm, norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { addressOf, resident } from "../../kernels/memory.js";

/** The number of singular values above 10 eps times the first. */
export function rankOf(sigma: Float64Array): number {
  return sigma.filter((value) => value > 10 * Number.EPSILON * sigma[0]).length;
}

/** Part of C = variance (J'J)^+ = W W', where W = deviation V S^+ overwrites V. */
export function covariance(
  f: Float64Array,
  sigma: Float64Array,
  v: Block,
  part: "whole" | "diagonal" | { readonly column: number },
): Block {
  const [n, rank] = [v.rows, rankOf(sigma)];
  const freedom = f.length - rank;
  const deviation =
    freedom === 0 ? 0 : norm2(f.length, addressOf(resident(f))) / Math.sqrt(freedom);
  const w = v.part(0, 0, n, rank);
  const result = Block.zeros(n, part === "whole" ? n : 1);
  for (let k = 0; k < rank; k++) {
    for (let i = 0; i < n; i++) {
      const element = w.get(i, k) * (deviation / sigma[k]);
      w.set(i, k, element);
      if (part === "diagonal") result.data[i] += element * element;
    }
  }
  if (part !== "diagonal")
    gemm("N", "T", 1, w, part === "whole" ? w : w.part(part.column, 0, 1, rank), 0, result);
  return result;
}
