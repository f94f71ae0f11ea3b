import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SYMMETRIC } from "../../internal/sparse/coordinates.js";
import { blackBoxCodes, relaxationSolverCall } from "./black-box-call.js";

export const f11jefErrors = {
  routine: "f11jef",
  codes: /* @__PURE__ */ blackBoxCodes("symmetric", "relaxation"),
} as const satisfies ErrorTable;

/**
 * Solves a real symmetric sparse system Ax = b, with Jacobi or SSOR preconditioning or none. On
 * success, ‖b − Ax‖∞ ≤ τ(‖b‖∞ + ‖A‖∞‖x‖∞).
 *
 * @param method - 'CG' for a positive definite matrix; 'SYMMLQ' for any.
 * @param precon - 'N' for no preconditioner, 'J' for Jacobi, 'S' for SSOR.
 * @param n - The order of A.
 * @param nnz - The number of entries in the lower triangle of A.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param omega - The relaxation parameter of SSOR, strictly between 0 and 2; otherwise not
 * referenced.
 * @param b - The right-hand side, `n` elements.
 * @param tol - Less than 1. The tolerance τ is the largest of `tol`, 10ε and ε√n, with √ε for `tol`
 * if that is not positive.
 * @param maxitn - The most iterations allowed.
 * @param x - On entry, the starting guess; on exit, the solution, `n` elements.
 * @param rnorm - On exit, ‖b − Ax‖∞.
 * @param itn - On exit, the iterations done.
 * @param work - Workspace of `lwork` elements.
 * @param lwork - At least 6n + 120 for CG, or 7n + 120 for SYMMLQ; and n more with a
 * preconditioner.
 * @param iwork - Workspace of `n` + 1 elements.
 * @param ifail - On exit 0; 1 for an illegal argument; 2 for bad indices; 3 for a zero diagonal
 * element; 4 if the tolerance is out of reach; 5 at the iteration limit; 6 if the preconditioner,
 * or 7 if A, seems not to be positive definite.
 * @remarks Inferred: the argument list is NAG's; the stopping test and the error codes are modelled
 * on f11ds. Differs: the workspace is checked but not used, since the solve runs in the library's
 * own memory; b = 0 gives x = 0 at once; NaN or infinity in the data gives 1; an iterate with
 * ‖A‖‖x‖ > 10¹⁴‖b‖ that has not reduced the residual is a failure, though it passes the test. Short
 * of that size the test decides, so a singular system can succeed with a large residual.
 */
export function f11jef(
  method: Option<"CG" | "SYMMLQ">,
  precon: Option<"N" | "J" | "S">,
  n: number,
  nnz: number,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  omega: number,
  b: RealInput,
  tol: number,
  maxitn: number,
  x: Float64Array,
  rnorm: Ref<number>,
  itn: Ref<number>,
  work: Float64Array,
  lwork: number,
  iwork: Int32Array,
  ifail: Ref<number>,
): void {
  const system = { method, precon, n, nnz, a, irow, icol, omega, b };
  const solve = { tol, maxitn, x, rnorm, itn, work, lwork, iwork };
  fortranCall(f11jefErrors, ifail, (call) =>
    relaxationSolverCall(call, SYMMETRIC, { ...system, ...solve }),
  );
}
