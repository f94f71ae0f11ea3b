import { solveTriangular } from "../dense/triangular.js";
import type { Block } from "../kernels/block.js";
import { kernels } from "../kernels/module.js";

/**
 * Overwrites `rhs` by H^-1 rhs, and H by its Cholesky factor. False if H is not positive definite.
 */
export function solveDefinite(h: Block, rhs: Block): boolean {
  for (let j = 0; j < h.cols; j++) {
    const above = h.part(0, j, j, 1);
    solveTriangular("upper", "C", h, above);
    const pivot = h.get(j, j) - kernels().dot(j, above.at(0, 0), above.at(0, 0));
    if (!(pivot > Number.EPSILON * h.get(j, j))) return false;
    h.set(j, j, Math.sqrt(pivot));
  }
  solveTriangular("upper", "C", h, rhs);
  solveTriangular("upper", "N", h, rhs);
  return true;
}
