import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { REAL } from "../../internal/sparse/coordinates.js";
import { FACTOR_SOLVE_CODES, factorSolveCall } from "./factor-solve-call.js";

export const f11dbfErrors = {
  routine: "f11dbf",
  codes: FACTOR_SOLVE_CODES,
} as const satisfies ErrorTable;

/**
 * Solves with the incomplete LU factorization M that f11daf made of a real sparse matrix.
 *
 * @param trans - 'N' for M x = y; 'T' for Mᵀ x = y.
 * @param n - The order of M.
 * @param a - As f11daf left it.
 * @param la - The length of `a`, `irow` and `icol`.
 * @param irow - As f11daf left it.
 * @param icol - As f11daf left it.
 * @param ipivp - As f11daf left it.
 * @param ipivq - As f11daf left it.
 * @param istr - As f11daf left it.
 * @param idiag - As f11daf left it.
 * @param check - 'C' to check the stored factorization; 'N' to skip that.
 * @param y - The right-hand side, `n` elements.
 * @param x - On exit, the solution, `n` elements.
 * @param ifail - On exit 0; 1 for a bad option; 2 if `n` is less than 1; 3 for an invalid
 * factorization.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed. Differs:
 * `n` and the order of the row pointers are checked even when `check` is 'N', and NaN, infinity or
 * overflow gives 3.
 */
export function f11dbf(
  trans: Option<"N" | "T">,
  n: number,
  a: RealInput,
  la: number,
  irow: IntegerInput,
  icol: IntegerInput,
  ipivp: IntegerInput,
  ipivq: IntegerInput,
  istr: IntegerInput,
  idiag: IntegerInput,
  check: Option<"C" | "N">,
  y: RealInput,
  x: Float64Array,
  ifail: Ref<number>,
): void {
  const given = { trans, n, a, la, irow, icol, ipivp, ipivq, istr, idiag, check, y, x };
  fortranCall(f11dbfErrors, ifail, (call) => factorSolveCall(call, REAL, given));
}
