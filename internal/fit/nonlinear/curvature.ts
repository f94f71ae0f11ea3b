/** The part of the Hessian that Gauss-Newton leaves out, and Gill and Murray's (1978) use of it. */
import { adjoint } from "../../dense/dense.js";
import { solveTriangular } from "../../dense/triangular.js";
import { gemm, gemv } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { addressOf, doubles, resident, withScratch } from "../../kernels/memory.js";
import { solveDefinite } from "../definite.js";
import type { LinearModel } from "./linear-model.js";
import type { Point } from "./point.js";
import { combine, inner, times, transposeTimes } from "./small.js";

/** The grade below n that best balances the conditioning of the two groups of singular values. */
export function balancedGrade(sigma: Float64Array): number {
  const last = sigma[sigma.length - 1];
  let [grade, least] = [0, Infinity];
  for (let r = 1; r < sigma.length && sigma[r - 1] > 0; r++) {
    const spread = sigma[0] / sigma[r - 1] + (sigma[r] === last ? 1 : sigma[r] / last);
    if (spread < least) [grade, least] = [r, spread];
  }
  return grade;
}

/** B, a quasi-Newton approximation to the sum of f_i times the Hessian of f_i. */
export class Curvature {
  private readonly b: Block;

  constructor(n: number) {
    this.b = Block.zeros(n, n);
  }

  forget(): void {
    this.b.data.fill(0);
  }

  /** d'B d. */
  along(d: Float64Array): number {
    return inner(d, times(this.b, d));
  }

  /**
   * The BFGS update of J'J + B, with the new J. It is skipped where the curvature is not positive.
   */
  update(from: Point, to: Point): void {
    const d = combine(to.x, -1, from.x);
    const y = combine(to.gradient, -1, from.gradient).map((value) => value / 2);
    const wd = withScratch(() => {
      const [image, product] = [doubles(to.f.length), resident(times(this.b, d))];
      gemv("N", 1, to.jacobian, addressOf(resident(d)), 0, addressOf(image));
      gemv("T", 1, to.jacobian, addressOf(image), 1, addressOf(product));
      return product.slice();
    });
    const [gained, replaced] = [inner(y, d), inner(wd, d)];
    if (!(replaced > 0 && gained + replaced < Infinity)) return this.forget();
    if (!(gained > 0)) return;
    for (let j = 0; j < d.length; j++) {
      const [up, down] = [y[j] / gained, wd[j] / replaced];
      for (let i = 0; i < d.length; i++)
        this.b.set(i, j, this.b.get(i, j) + y[i] * up - wd[i] * down);
    }
  }

  /**
   * The direction that is Gauss-Newton's along the first `grade` right singular vectors, V1, and
   * Newton's along the rest: (S2^2 + V2'B V2) q = -S2 c2 - V2'B p1. Undefined if that matrix is not
   * positive definite.
   */
  direction(model: LinearModel, grade: number): Float64Array | undefined {
    if (grade === 0 && model.independent) return withScratch(() => this.newtonDirection(model));
    const { u, sigma, v } = model.spectrum();
    const n = sigma.length;
    const rest = n - grade;
    const c = transposeTimes(u, model.c);
    const p1 = times(
      v,
      c.map((value, k) => (k < grade ? -value / sigma[k] : 0)),
    );
    return withScratch(() => {
      const v2 = v.part(0, grade, n, rest);
      const [bv2, h, q] = [Block.zeros(n, rest), Block.zeros(rest, rest), Block.zeros(rest, 1)];
      gemm("N", "N", 1, this.b, v2, 0, bv2);
      gemm("T", "N", 1, v2, bv2, 0, h);
      transposeTimes(bv2, p1).forEach((coupling, k) => {
        const s = sigma[grade + k];
        h.set(k, k, h.get(k, k) + s * s);
        q.set(k, 0, -s * c[grade + k] - coupling);
      });
      return solveDefinite(h, q) ? combine(p1, 1, times(v2, q.data)) : undefined;
    });
  }

  /** The direction of grade 0, which needs no singular vectors: (I + R^-T B R^-1) R p = -c. */
  private newtonDirection({ r, c }: LinearModel): Float64Array | undefined {
    const half = this.b.clone();
    solveTriangular("upper", "C", r, half);
    const h = adjoint(half);
    solveTriangular("upper", "C", r, h);
    for (let k = 0; k < h.rows; k++) h.set(k, k, h.get(k, k) + 1);
    const p = Block.from(c.length, 1, c, c.length);
    if (!solveDefinite(h, p)) return undefined;
    solveTriangular("upper", "N", r, p);
    return p.column(0).map((value) => -value);
  }
}
