/** An orthogonal factorization that follows a changing set of columns (Gill et al., 1974). */
import { upperTriangularRcond } from "../dense/condition.js";
import { upperTriangle } from "../dense/dense.js";
import { multiply } from "../dense/multiply.js";
import { solveTriangular } from "../dense/triangular.js";
import { gemv, norm2 } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { withScratch, type Address } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { rotationOf } from "../kernels/scalar.js";

/**
 * N = Q R for up to n independent columns of length n. Q = (Y Z) is square: Y spans the columns,
 * and Z is orthogonal to them. Each change costs O(n^2).
 */
export class UpdatedQr {
  readonly q: Block;
  private readonly r: Block;
  /** The number of columns. */
  size = 0;

  constructor(n: number) {
    this.q = Block.identity(n);
    this.r = Block.zeros(n, n);
  }

  /** Adds a last column. */
  append(column: Address): void {
    const { q, r } = this;
    const k = this.size++;
    gemv("T", 1, q, column, 0, r.at(0, k));
    for (let i = q.rows - 2; i >= k; i--) this.rotateRows(i, k);
  }

  /** Takes out a column; those after it move up. */
  remove(position: number): void {
    const { r } = this;
    const { copy } = kernels();
    this.size--;
    for (let j = position; j < this.size; j++) copy(j + 2, r.at(0, j + 1), r.at(0, j));
    for (let j = position; j < this.size; j++) this.rotateRows(j, j);
  }

  /** Writes each column v of `vectors` as N u + Z z, and puts (u, z) in that column of `parts`. */
  resolve(vectors: Block, parts: Block): void {
    multiply("C", "N", 1, this.q, vectors, 0, parts);
    solveTriangular("upper", "N", this.r, parts.part(0, 0, this.size, parts.cols));
  }

  /** Finds the x with N'x = v and Z'x = z, where `conditions` holds (v, z) and is overwritten. */
  meet(conditions: Block, x: Block): void {
    solveTriangular("upper", "C", this.r, conditions.part(0, 0, this.size, 1));
    multiply("N", "N", 1, this.q, conditions, 0, x);
  }

  /** The reciprocal condition number of the columns, each scaled to unit length. */
  rcond(): number {
    return withScratch(() => {
      const r = upperTriangle(this.r.part(0, 0, this.size, this.size));
      for (let j = 0; j < r.cols; j++) {
        kernels().scale(j + 1, 1 / norm2(j + 1, r.at(0, j)), r.at(0, j));
      }
      return upperTriangularRcond(r);
    });
  }

  /** Clears element (i + 1, j) of R, by a rotation of rows i and i + 1 that Q takes up. */
  private rotateRows(i: number, j: number): void {
    const { q, r } = this;
    const { rotate } = kernels();
    const { c, s } = rotationOf(r.get(i, j), r.get(i + 1, j));
    rotate(this.size - j, c, s, r.at(i, j), r.at(i + 1, j), r.ld);
    rotate(q.rows, c, s, q.at(0, i), q.at(0, i + 1), 1);
  }
}
