/** What f11dbf, f11dpf and f11jbf share. */
import type { Call } from "../../internal/calling/call.js";
import type { Storage } from "../../internal/sparse/coordinates.js";
import { factorEntries, factorSolve } from "../../internal/sparse/factor.js";
import {
  BAD_FACTOR,
  checkFactor,
  checkFactorBounds,
  factorIn,
  type FactorArguments,
} from "./factor-arguments.js";
import {
  deliver,
  matrixIn,
  valuesIn,
  valuesOut,
  type MatrixArguments,
} from "./matrix-arguments.js";
import { BAD_OPTION } from "./matrix-errors.js";

export const FACTOR_SOLVE_CODES = {
  1: BAD_OPTION,
  2: { meaning: "The order is not positive.", remedy: "Give the order that was factorized." },
  3: BAD_FACTOR,
};

interface SolveArguments extends Omit<MatrixArguments, "nnz"> {
  readonly trans: string;
  readonly la: number;
  readonly check: string;
  readonly y: unknown;
  readonly x: unknown;
}

export function factorSolveCall(
  call: Call,
  storage: Storage,
  given: SolveArguments & FactorArguments,
): void {
  const { n, la, a, irow, icol } = given;
  const transposed = call.letter(1, "trans", given.trans, ["N", "T"]) === "T";
  const checks = call.letter(1, "check", given.check, ["C", "N"]) === "C";
  if (n < 1) throw call.illegal(2, { n }, "n >= 1");
  call.integers({ la });
  const factor = factorIn(call, matrixIn(call, storage, { n, nnz: la, a, irow, icol }), given);
  (checks ? checkFactor : checkFactorBounds)(call, 3, factor);
  const y = valuesIn(call, storage.width, "y", given.y, n);
  const x = valuesOut(call, storage.width, "x", given.x, n);
  const inputs = { y, "the factor in a": factorEntries(factor).values };
  deliver(call, 3, factorSolve(factor, transposed, y), x, inputs);
}
