import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SYMMETRIC } from "../../internal/sparse/coordinates.js";
import { FACTOR_SOLVE_CODES, factorSolveCall } from "./factor-solve-call.js";

export const f11jbfErrors = {
  routine: "f11jbf",
  codes: FACTOR_SOLVE_CODES,
} as const satisfies ErrorTable;

/**
 * Solves with the incomplete Cholesky factorization M that f11jaf made of a real symmetric sparse
 * matrix.
 *
 * @param n - The order of M.
 * @param a - As f11jaf left it.
 * @param la - The length of `a`, `irow` and `icol`.
 * @param irow - As f11jaf left it.
 * @param icol - As f11jaf left it.
 * @param ipiv - As f11jaf left it.
 * @param istr - As f11jaf left it.
 * @param check - 'C' to check the stored factorization; 'N' to skip that.
 * @param y - The right-hand side, `n` elements.
 * @param x - On exit, the solution, `n` elements.
 * @param ifail - On exit 0; 1 for a bad option; 2 if `n` is less than 1; 3 for an invalid
 * factorization.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed. Differs:
 * `n` and the order of the row pointers are checked even when `check` is 'N', and NaN, infinity or
 * overflow gives 3.
 */
export function f11jbf(
  n: number,
  a: RealInput,
  la: number,
  irow: IntegerInput,
  icol: IntegerInput,
  ipiv: IntegerInput,
  istr: IntegerInput,
  check: Option<"C" | "N">,
  y: RealInput,
  x: Float64Array,
  ifail: Ref<number>,
): void {
  const given = { trans: "N", n, a, la, irow, icol, ipiv, istr, check, y, x };
  fortranCall(f11jbfErrors, ifail, (call) => factorSolveCall(call, SYMMETRIC, given));
}
