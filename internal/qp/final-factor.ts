/** The triangular factor of the Hessian, and the residual, as the method leaves them. */
import { factorQr } from "../dense/qr.js";
import { gemm, gemv } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import type { Iterate } from "./iterate.js";
import { leading } from "./vectors.js";

/** The rows of R that are multiplied by Q' at a time. */
const PANEL = 64;

export interface FinalFactor {
  /** The number of rows of R. */
  readonly rank: number;
  /** Element (i, j) of R, for j >= i. Its diagonal is not negative. */
  element(i: number, j: number): number;
  /** Element i of P (b - Hx). */
  residual(i: number): number;
}

/** Whether the free part of Q is the identity. */
function isUntransformed({ set }: Iterate): boolean {
  for (let k = 0; k < set.free; k++) if (set.q.get(k, k) !== 1) return false;
  return true;
}

/** (R f) for Q = I: the triangular factor of (R Q' f). It takes over the storage of Q. */
function untransformed({ set, objective }: Iterate): Block {
  const { transposed, rank, n } = objective.factor;
  const { free, q } = set;
  const panel = Block.zeros(free, Math.min(PANEL, rank));
  for (let first = 0; first < rank; first += PANEL) {
    const rows = transposed.part(0, first, free, Math.min(PANEL, rank - first));
    const product = leading(panel, free, rows.cols);
    gemm("N", "N", 1, leading(q, free, free), rows, 0, product);
    product.copyTo(rows.data, rows.ld);
  }
  const r = leading(q, rank, n + 1);
  for (let j = 0; j <= n; j++) for (let i = 0; i < rank; i++) r.set(i, j, transposed.get(j, i));
  factorQr(r);
  return r;
}

/**
 * R with R'R = Q'HQ, where H has the final order of the variables. Q is the identity if `plain` is
 * asked for, and also when the working set has no general constraint. It can be taken only once.
 */
export function finalFactor(iterate: Iterate, plain: boolean): FinalFactor {
  const { set, objective, constraints } = iterate;
  const { transposed, rank, n } = objective.factor;
  const [rotated, product] = [doubles(n), doubles(rank)];
  set.transform(constraints.values, 0, rotated);
  gemv("T", 1, leading(transposed, n, rank), addressOf(rotated), 0, addressOf(product));
  for (let i = 0; i < rank; i++) transposed.set(n, i, transposed.get(n, i) - product[i]);

  const undo = (plain || set.rows.length === 0) && rank > 0 && !isUntransformed(iterate);
  const r = undo ? untransformed(iterate) : objective.factor;
  const rest = objective.quadratic?.residuals?.(constraints.values);
  const element = (i: number, j: number): number =>
    (r.get(i, i) < 0 ? -r.get(i, j) : r.get(i, j)) / objective.scale + 0;
  return {
    rank,
    element,
    residual: (i) => (i < rank ? element(i, n) : (rest?.[i] ?? 0) / objective.scale),
  };
}
