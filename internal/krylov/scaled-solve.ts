/** Conjugate gradients on a system that has been scaled to a unit diagonal and factorized. */
import { norm2 } from "../kernels/blas.js";
import { addressOf, resident, uninitialised } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { CompressedRows } from "../sparse/compressed-rows.js";
import type { Coordinates } from "../sparse/coordinates.js";
import { Diagonals } from "../sparse/diagonals.js";
import type { Factor } from "../sparse/factor.js";
import { factorOperator } from "../sparse/preconditioners.js";
import { solveSystem, type Operator } from "./drive.js";
import { settingsOf, type Outcome } from "./settings.js";
import { storedSystem } from "./stored-system.js";

/** W A W, its factor, and the diagonal of W. */
export interface ScaledSystem {
  readonly matrix: Coordinates;
  readonly factor: Factor;
  readonly w: Float64Array;
}

interface ScaledSolution {
  readonly outcome: Outcome;
  readonly x: Float64Array;
  readonly iterations: number;
  /** ‖W (b - A x)‖₂. */
  readonly residual: number;
  /** A lower bound on the condition number of A. */
  readonly condition: number;
  /** Whether even W A W is singular to working precision. */
  readonly nearlySingular: boolean;
}

/** The Rayleigh quotient at y, which no least eigenvalue exceeds; 1, a diagonal element, at zero. */
function rayleighQuotient(multiply: Operator, y: Float64Array): number {
  const length = norm2(y.length, addressOf(y));
  if (length === 0) return 1;
  const [direction, image] = [uninitialised(y.length), uninitialised(y.length)];
  for (let i = 0; i < y.length; i++) direction[i] = y[i] / length;
  multiply(direction, image);
  return kernels().dot(y.length, addressOf(direction), addressOf(image));
}

/** Solves (W A W) y = W b from the factor's own solution, and returns x = W y. */
export function solveScaled(
  { matrix, factor, w }: ScaledSystem,
  b: Float64Array,
  tolerance: number,
  maxIterations: number,
): ScaledSolution {
  const { n } = matrix;
  const solve = factorOperator(factor);
  const system = storedSystem(Diagonals.from(matrix) ?? CompressedRows.from(matrix), solve);
  const [rhs, y] = [resident(b, n), uninitialised(n)];
  for (let i = 0; i < n; i++) rhs[i] *= w[i];
  solve(addressOf(rhs), addressOf(y));
  const settings = settingsOf({
    method: "CG",
    preconditioned: true,
    criterion: "absolute",
    norm: "2",
    order: n,
    tolerance,
    maxIterations,
  });
  const { outcome, iterations, lhs } = solveSystem(settings, system, rhs, y);

  // The eigenvalues of A span its diagonal, which is that of W^-2, and its Rayleigh quotient at x.
  const quotient = rayleighQuotient(system.multiply, y);
  const x = uninitialised(n);
  for (let i = 0; i < n; i++) x[i] = w[i] * y[i];
  const stretch = norm2(n, addressOf(x)) / norm2(n, addressOf(y)) / Math.sqrt(quotient) || 0;
  const spread =
    w.reduce((most, v) => Math.max(most, v), stretch) / w.reduce((least, v) => Math.min(least, v));
  const condition = Math.min(spread * spread, Number.MAX_VALUE);
  return {
    outcome,
    x,
    iterations,
    residual: lhs,
    condition,
    nearlySingular: quotient < 16 * Number.EPSILON,
  };
}
