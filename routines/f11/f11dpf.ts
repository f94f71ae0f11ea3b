import type { ComplexInput, IntegerInput, Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { COMPLEX } from "../../internal/sparse/coordinates.js";
import { FACTOR_SOLVE_CODES, factorSolveCall } from "./factor-solve-call.js";

export const f11dpfErrors = {
  routine: "f11dpf",
  codes: FACTOR_SOLVE_CODES,
} as const satisfies ErrorTable;

/**
 * Solves with the incomplete LU factorization M that f11dnf made of a complex sparse matrix.
 *
 * @param trans - 'N' for M x = y; 'T' for Mᵀ x = y, without conjugation.
 * @param n - The order of M.
 * @param a - As f11dnf left it.
 * @param la - The length of `a`, `irow` and `icol`.
 * @param irow - As f11dnf left it.
 * @param icol - As f11dnf left it.
 * @param ipivp - As f11dnf left it.
 * @param ipivq - As f11dnf left it.
 * @param istr - As f11dnf left it.
 * @param idiag - As f11dnf left it.
 * @param check - 'C' to check the stored factorization; 'N' to skip that.
 * @param y - The right-hand side, `n` elements.
 * @param x - On exit, the solution, `n` elements.
 * @param ifail - On exit 0; 1 for a bad option; 2 if `n` is less than 1; 3 for an invalid
 * factorization.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed. Differs:
 * `n` and the order of the row pointers are checked even when `check` is 'N', and NaN, infinity or
 * overflow gives 3.
 */
export function f11dpf(
  trans: Option<"N" | "T">,
  n: number,
  a: ComplexInput,
  la: number,
  irow: IntegerInput,
  icol: IntegerInput,
  ipivp: IntegerInput,
  ipivq: IntegerInput,
  istr: IntegerInput,
  idiag: IntegerInput,
  check: Option<"C" | "N">,
  y: ComplexInput,
  x: ComplexArray,
  ifail: Ref<number>,
): void {
  const given = { trans, n, a, la, irow, icol, ipivp, ipivq, istr, idiag, check, y, x };
  fortranCall(f11dpfErrors, ifail, (call) => factorSolveCall(call, COMPLEX, given));
}
