/** What the six black-box solvers share. */
import type { Call } from "../../internal/calling/call.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";
import type { Ref } from "../../internal/calling/ref.js";
import { solveInBothMagnitudes } from "../../internal/krylov/both-magnitudes.js";
import { solveSystem, type Solution } from "../../internal/krylov/drive.js";
import { storageLength } from "../../internal/krylov/methods.js";
import {
  attainableTolerance,
  GENERAL_METHODS,
  settingsOf,
  type Method,
  type Outcome,
  type Settings,
} from "../../internal/krylov/settings.js";
import { storedSystem } from "../../internal/krylov/stored-system.js";
import { CompressedRows, type Operator } from "../../internal/sparse/compressed-rows.js";
import { diagonalOf, type Coordinates, type Storage } from "../../internal/sparse/coordinates.js";
import { Diagonals } from "../../internal/sparse/diagonals.js";
import {
  factorOperator,
  jacobiOperator,
  ssorOperator,
} from "../../internal/sparse/preconditioners.js";
import { BAD_FACTOR, checkFactor, factorIn, type FactorArguments } from "./factor-arguments.js";
import {
  checkDiagonal,
  checkFiniteEntries,
  checkIndices,
  checkSizes,
  matrixIn,
  valuesIn,
  valuesOut,
  type MatrixArguments,
} from "./matrix-arguments.js";
import { BAD_INDICES } from "./matrix-errors.js";
import { describeOutcome } from "./outcome-message.js";
import {
  BREAKDOWN,
  INDEFINITE_MATRIX,
  INDEFINITE_PRECONDITIONER,
  ITERATION_LIMIT,
  STALLED,
} from "./suite-errors.js";
import { checkDepth, checkTolerance } from "./suite-settings.js";

const ZERO_DIAGONAL: ErrorEntry = {
  meaning: "A diagonal element is missing or zero, so Jacobi and SSOR are not defined.",
  remedy: "Use no preconditioner, or an incomplete factorization.",
};

const INTERNAL_FAILURE: ErrorEntry = {
  meaning: "An internal call to the reverse-communication suite failed.",
  remedy: "Check the arguments and the sizes of the arrays.",
  unreachable: "The solver is driven directly, with arguments that have been checked.",
};

export function blackBoxCodes(
  matrix: "general" | "symmetric",
  preconditioner: "relaxation" | "factor",
): Record<number, ErrorEntry> {
  return {
    1: {
      meaning: "An option or a scalar argument is illegal, or the data are not finite.",
      remedy: "Correct the argument that the message names.",
    },
    2: BAD_INDICES,
    3: preconditioner === "factor" ? BAD_FACTOR : ZERO_DIAGONAL,
    4: STALLED,
    5: ITERATION_LIMIT,
    ...(matrix === "general"
      ? { 6: BREAKDOWN, 7: INTERNAL_FAILURE }
      : { 6: INDEFINITE_PRECONDITIONER, 7: INDEFINITE_MATRIX, 8: INTERNAL_FAILURE }),
  };
}

interface SolveArguments extends MatrixArguments {
  readonly method: string;
  readonly b: unknown;
  readonly m?: number;
  readonly tol: number;
  readonly maxitn: number;
  readonly x: unknown;
  readonly rnorm: Ref<number>;
  readonly itn: Ref<number>;
  readonly work: unknown;
  readonly lwork: number;
}

/** Solves with no preconditioner, or with Jacobi's or SSOR. */
export function relaxationSolverCall(
  call: Call,
  storage: Storage,
  given: SolveArguments & { precon: string; omega: number; iwork: Int32Array },
): void {
  const { n, omega } = given;
  const method = methodOf(call, storage, given);
  const precon = call.letter(1, "precon", given.precon, ["N", "J", "S"]);
  call.reals({ n, nnz: given.nnz });
  checkSizes(call, 1, storage, n, given.nnz);
  if (precon === "S") {
    if (!(omega > 0 && omega < 2)) throw call.illegal(1, { omega }, "0 < omega < 2");
    call.reals({ omega });
  }
  const settings = checkScalars(call, storage, method, given, precon === "N" ? 1 : 2);
  const matrix = matrixIn(call, storage, given);
  checkIndices(call, 2, matrix);
  if (precon !== "N") checkDiagonal(call, 3, storage.width, "a", diagonalOf(matrix));
  call.integerArray("iwork", given.iwork, (storage.symmetric ? n : 2 * n) + 1);
  solve(call, settings, matrix, given, () => {
    if (precon === "N") return undefined;
    return precon === "J" ? jacobiOperator(matrix) : ssorOperator(matrix, omega);
  });
}

/** Solves with the incomplete factorization that follows the matrix in its arrays. */
export function factorSolverCall(
  call: Call,
  storage: Storage,
  given: SolveArguments & FactorArguments & { la: number },
): void {
  const { la, nnz } = given;
  const method = methodOf(call, storage, given);
  call.reals({ n: given.n, nnz, la });
  checkSizes(call, 1, storage, given.n, nnz);
  if (la < 2 * nnz) throw call.illegal(1, { la, nnz }, "la >= 2*nnz");
  const settings = checkScalars(call, storage, method, given, 1);
  call.integers({ la });
  const matrix = matrixIn(call, storage, given, la);
  checkIndices(call, 2, matrix);
  const factor = factorIn(call, matrix, given);
  checkFactor(call, 3, factor);
  solve(call, settings, matrix, given, () => factorOperator(factor));
}

function methodOf(call: Call, storage: Storage, { method }: SolveArguments): Method {
  const methods: readonly Method[] = storage.symmetric ? ["CG", "SYMMLQ"] : GENERAL_METHODS;
  return call.word(1, "method", method, methods);
}

/** The documented LWORK is that of the suite without a preconditioner, plus `spare` vectors. */
function checkScalars(
  call: Call,
  storage: Storage,
  method: Method,
  { n, m, tol, maxitn, lwork }: SolveArguments,
  spare: number,
): Settings {
  const depth = checkDepth(call, 1, method, n, m as number);
  checkTolerance(call, 1, tol);
  call.reals({ maxitn, lwork });
  if (maxitn < 1) throw call.illegal(1, { maxitn }, "maxitn >= 1");
  call.integers({ n });
  const tolerance = attainableTolerance(tol, n);
  const settings = settingsOf({ method, order: n, depth, tolerance, maxIterations: maxitn });
  const header = storage.width === 1 && !storage.symmetric ? 100 : 120;
  const needed = header + storageLength(settings) + (spare + (method === "BICGSTAB" ? 1 : 0)) * n;
  if (lwork < needed) throw call.illegal(1, { lwork }, `lwork >= ${needed}`);
  call.integers({ maxitn, lwork });
  return settings;
}

function solve(
  call: Call,
  settings: Settings,
  matrix: Coordinates,
  given: SolveArguments,
  makePreconditioner: () => Operator | undefined,
): void {
  const { n, width } = matrix;
  const { rnorm, itn } = given;
  const b = valuesIn(call, width, "b", given.b, n);
  const x = valuesOut(call, width, "x", given.x, n);
  call.refs({ rnorm, itn });
  valuesOut(call, width, "work", given.work, given.lwork);
  call.finite(1, "b", b, b.length);
  call.finite(1, "x", x, x.length);

  const stored = Diagonals.from(matrix) ?? CompressedRows.from(matrix);
  const norm = stored instanceof Diagonals ? stored.infinityNorm : stored.norm("I");
  if (!Number.isFinite(norm)) checkFiniteEntries(call, 1, matrix);
  // A norm of zero would ask for an estimate.
  const matrixNorm = Math.max(norm, Number.MIN_VALUE);
  const preconditioner = makePreconditioner();
  const posed = { ...settings, matrixNorm, preconditioned: preconditioner !== undefined };
  const system = storedSystem(stored, preconditioner);
  const solution =
    width === 1
      ? solveSystem(posed, system, b, x)
      : solveInBothMagnitudes(posed, system, matrix, b, x);
  reportSolution(call, matrix, solution, given);
}

/** Sets RNORM and ITN, and leaves with the code of a solve that did not converge. */
export function reportSolution(
  call: Call,
  storage: Storage,
  solution: Solution,
  { rnorm, itn }: Pick<SolveArguments, "rnorm" | "itn">,
): void {
  rnorm.value = solution.lhs;
  itn.value = solution.iterations;
  const { outcome } = solution;
  if (outcome === "converged") return;
  throw call.error(codeOf(outcome, storage), describeOutcome(outcome, solution));
}

function codeOf(outcome: Outcome, { symmetric }: Storage): number {
  if (outcome === "stalled") return 4;
  if (outcome === "iterationLimit") return 5;
  return symmetric && outcome !== "indefinitePreconditioner" ? 7 : 6;
}
