/**
 * One preconditioning step for the Jacobi method: M P = Q R, after which R' takes the place of M.
 * It is a step of the LR iteration on M'M, so it moves weight to the diagonal.
 */
import { norm2 } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { withScratch } from "../kernels/memory.js";
import { rootInverseNorm } from "./condition.js";
import { columnNorm } from "./dense.js";
import { scatterRows } from "./permutation.js";
import { factorPivotedQr } from "./pivoted-qr.js";
import { applyQ, factorQr, liftByQ } from "./qr.js";

/** Singular vectors; a side that is not wanted is absent. */
export interface VectorPair {
  readonly u: Block | undefined;
  readonly v: Block | undefined;
}

export class Stage {
  private readonly tau: Block;
  private readonly order?: Int32Array;

  /** Factorizes M in place; it has no more columns than rows. */
  constructor(
    readonly qr: Block,
    pivoting: boolean,
  ) {
    if (pivoting) ({ tau: this.tau, order: this.order } = factorPivotedQr(qr));
    else this.tau = factorQr(qr);
  }

  /** The magnitude of R(k, k). */
  pivot(k: number): number {
    return Math.abs(this.qr.get(k, k));
  }

  /**
   * An estimate of sqrt ||(T'T)^-1||_1, where T is the leading triangle of R of the given order,
   * with its rows or its columns scaled to length 1. It lies within order^(1/4) of ||T^-1||_2.
   */
  scaledCondition(order: number, scaled: "rows" | "columns"): number {
    return withScratch(() => {
      const lower = this.copyTransposed(Block.zeros(order, order));
      const lengthOf = (k: number): number =>
        scaled === "rows" ? columnNorm(lower, k, k) : norm2(k + 1, this.qr.at(0, k));
      const lengths = Array.from({ length: order }, (_, k) => lengthOf(k));
      for (let j = 0; j < order; j++) {
        for (let i = j; i < order; i++) {
          lower.set(i, j, lower.get(i, j) / lengths[scaled === "rows" ? j : i]);
        }
      }
      return rootInverseNorm(lower);
    });
  }

  /** The first `rank` rows of R, transposed. Unless Q is to be kept, they take its place. */
  next(rank: number, keepsQ: boolean): Block {
    const { cols } = this.qr;
    return this.copyTransposed(keepsQ ? Block.zeros(cols, rank) : this.qr.part(0, 0, cols, rank));
  }

  /**
   * The vectors of M from those of R', whose two sides it exchanges; U gets `leftCount` columns.
   */
  lift(inner: VectorPair, leftCount: number): VectorPair {
    if (inner.u && this.order) scatterRows(this.order, inner.u);
    if (!inner.v) return { u: undefined, v: inner.u };
    const { qr, tau } = this;
    if (inner.v.rows < qr.rows) return { u: liftByQ(qr, tau, inner.v, leftCount), v: inner.u };
    applyQ("left", "N", qr, tau, inner.v);
    return { u: inner.v, v: inner.u };
  }

  private copyTransposed(target: Block): Block {
    for (let j = 0; j < target.cols; j++) {
      target.data.fill(0, j * target.ld, j * target.ld + j);
      for (let i = j; i < target.rows; i++) target.set(i, j, this.qr.get(j, i));
    }
    return target;
  }
}
