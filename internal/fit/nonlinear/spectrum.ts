/** Singular value decompositions of the small square factor of a Jacobian. */
import { jacobiSvd, orthogonalityTolerance } from "../../dense/jacobi.js";
import { svd } from "../../dense/svd.js";
import { Block } from "../../kernels/block.js";

/** R = U diag(sigma) V', with sigma descending. */
export interface Spectrum {
  readonly u: Block;
  readonly sigma: Float64Array;
  readonly v: Block;
}

/** A decomposition did not converge. */
export class SpectrumFailure extends Error {}

/** Decomposes a matrix whose columns are of like size, and destroys it. */
export function spectrumOf(r: Block): Spectrum {
  const result = svd(r, { u: "thin", v: "thin" });
  if (result.unconverged > 0) throw new SpectrumFailure();
  return result;
}

/** Decomposes a matrix by Jacobi's method, whose accuracy does not depend on the columns' units. */
export function gradedSpectrumOf(r: Block): Spectrum {
  const [u, v] = [r.clone(), Block.identity(r.cols)];
  const { sigma, converged } = jacobiSvd(u, v, orthogonalityTolerance(r.rows));
  if (!converged) throw new SpectrumFailure();
  return { u, sigma, v };
}
