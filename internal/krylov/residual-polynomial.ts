/** The minimal-residual half of Bi-CGSTAB(l): the γ that minimize ‖r − γ₁Br − ... − γₗBˡr‖₂. */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { minus, modulus, negated, over, plus, realPart, times, type Scalar } from "./scalar.js";
import type { Vector } from "./vector-operations.js";
import type { VectorSpace } from "./vector-space.js";

/** A power of B is dependent on the lower ones if no more than this fraction of it is new. */
const DEPENDENT = 16 * UNIT_ROUNDOFF;

interface PolynomialFit {
  /** As many as there are independent powers. */
  readonly gamma: readonly Scalar[];
  /** The sum of γⱼBʲr, in terms of the orthogonalized powers. */
  readonly residualShares: readonly Scalar[];
  /** The sum of γⱼBʲ⁻¹r, in terms of r and then the orthogonalized powers. */
  readonly solutionShares: readonly Scalar[];
}

/** Orthogonalizes `powers`, Br to Bˡr, in place. There is no fit if one of them is not finite. */
export function fitPolynomial(
  space: VectorSpace,
  r: Vector,
  powers: readonly Vector[],
): PolynomialFit | undefined {
  const { squares, columns } = orthogonalize(space, powers);
  if (!squares.every(Number.isFinite)) return undefined;
  const residualShares = squares.map((square, j) => over(space.dot(powers[j], r), square));
  const gamma = [...residualShares];
  for (let j = gamma.length - 1; j > 0; j--) {
    for (let i = 0; i < j; i++) gamma[i] = minus(gamma[i], times(columns[j][i], gamma[j]));
  }
  const solutionShares = [...gamma];
  for (let j = 1; j < gamma.length; j++) {
    for (let i = j; i + 1 < gamma.length; i++) {
      solutionShares[j] = plus(solutionShares[j], times(columns[i][j - 1], gamma[i + 1]));
    }
  }
  return { gamma, residualShares, solutionShares };
}

/**
 * Modified Gram-Schmidt without normalizing, as far as the first dependent vector. Gives the new
 * vectors' squared lengths, and the columns of the unit triangular factor.
 */
function orthogonalize(
  space: VectorSpace,
  vectors: readonly Vector[],
): { squares: number[]; columns: Scalar[][] } {
  const squares: number[] = [];
  const columns: Scalar[][] = [];
  for (const vector of vectors) {
    let removed = 0;
    const column = squares.map((square, i) => {
      const entry = over(space.dot(vectors[i], vector), square);
      space.operations.combine(vector, vector, negated(entry), vectors[i]);
      removed += square * modulus(entry) * modulus(entry);
      return entry;
    });
    const square = realPart(space.dot(vector, vector));
    if (square <= DEPENDENT * DEPENDENT * removed) break;
    squares.push(square);
    columns.push(column);
  }
  return { squares, columns };
}
