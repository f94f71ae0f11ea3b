/** The least-squares problem of GMRES, min ‖β e₁ − Hy‖₂, kept triangular by plane rotations. */
import { hypot } from "../kernels/scalar.js";
import {
  conjugate,
  minus,
  modulus,
  over,
  plus,
  ScalarArray,
  times,
  type Scalar,
} from "./scalar.js";

/** Where column j of a packed upper triangle starts. */
export function packed(j: number): number {
  return (j * (j + 1)) / 2;
}

export class HessenbergProblem {
  private readonly triangle: ScalarArray;
  private readonly cosines: ScalarArray;
  private readonly sines: ScalarArray;
  private readonly rhs: ScalarArray;

  constructor(columns: number, allocate: (length: number) => ScalarArray) {
    this.triangle = allocate(packed(columns));
    this.cosines = allocate(columns);
    this.sines = allocate(columns);
    this.rhs = allocate(columns + 1);
  }

  reset(beta: number): void {
    this.rhs.set(0, beta);
  }

  /**
   * Adds a column, given as far as the diagonal and then by its real subdiagonal entry. Returns
   * the 1-norm of the triangle's new column.
   */
  append(column: readonly Scalar[], subdiagonal: number): number {
    const { triangle, cosines, sines, rhs } = this;
    const j = column.length - 1;
    let norm = 0;
    let upper = column[0];
    for (let i = 0; i < j; i++) {
      const [c, s, lower] = [cosines.get(i), sines.get(i), column[i + 1]];
      const entry = plus(times(conjugate(c), upper), times(s, lower));
      triangle.set(packed(j) + i, entry);
      norm += modulus(entry);
      upper = minus(times(c, lower), times(s, upper));
    }
    const diagonal = hypot(modulus(upper), subdiagonal);
    const c = diagonal === 0 ? 0 : over(upper, diagonal);
    const s = diagonal === 0 ? 1 : subdiagonal / diagonal;
    triangle.set(packed(j) + j, diagonal);
    cosines.set(j, c);
    sines.set(j, s);
    rhs.set(j + 1, times(-s, rhs.get(j)));
    rhs.set(j, times(conjugate(c), rhs.get(j)));
    return norm + diagonal;
  }

  /** The least residual, where `columns` have been added in all. */
  residual(columns: number): number {
    return modulus(this.rhs.get(columns));
  }

  /** The best y that uses only the first `columns`. It is not finite if they are dependent. */
  solve(columns: number): Scalar[] {
    const { triangle } = this;
    const y: Scalar[] = [];
    for (let i = 0; i < columns; i++) y.push(this.rhs.get(i));
    for (let j = columns - 1; j >= 0; j--) {
      const start = packed(j);
      y[j] = over(y[j], triangle.get(start + j));
      for (let i = 0; i < j; i++) y[i] = minus(y[i], times(triangle.get(start + i), y[j]));
    }
    return y;
  }
}
