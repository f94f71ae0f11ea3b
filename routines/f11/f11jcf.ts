import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SYMMETRIC } from "../../internal/sparse/coordinates.js";
import { blackBoxCodes, factorSolverCall } from "./black-box-call.js";

export const f11jcfErrors = {
  routine: "f11jcf",
  codes: /* @__PURE__ */ blackBoxCodes("symmetric", "factor"),
} as const satisfies ErrorTable;

/**
 * Solves a real symmetric sparse system Ax = b, preconditioned by the incomplete factorization from
 * f11jaf. On success, ‖b − Ax‖∞ ≤ τ(‖b‖∞ + ‖A‖∞‖x‖∞).
 *
 * @param method - 'CG' for a positive definite matrix; 'SYMMLQ' for any.
 * @param n - The order of A.
 * @param nnz - The number of entries in the lower triangle of A.
 * @param a - The entries of A and then of its factor, as f11jaf left them.
 * @param la - The length of `a`, `irow` and `icol`, at least 2`nnz`.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param ipiv - The pivot order, from f11jaf.
 * @param istr - Where each row of the factor starts, from f11jaf.
 * @param b - The right-hand side, `n` elements.
 * @param tol - Less than 1. The tolerance τ is the largest of `tol`, 10ε and ε√n, with √ε for `tol`
 * if that is not positive.
 * @param maxitn - The most iterations allowed.
 * @param x - On entry, the starting guess; on exit, the solution, `n` elements.
 * @param rnorm - On exit, ‖b − Ax‖∞.
 * @param itn - On exit, the iterations done.
 * @param work - Workspace of `lwork` elements.
 * @param lwork - At least 6n + 120 for CG, or 7n + 120 for SYMMLQ.
 * @param ifail - On exit 0; 1 for an illegal argument; 2 for bad indices; 3 for an invalid factor;
 * 4 if the tolerance is out of reach; 5 at the iteration limit; 6 if the preconditioner, or 7 if A,
 * seems not to be positive definite.
 * @remarks Inferred: the argument list is NAG's; the stopping test and the error codes are modelled
 * on f11ds. Differs: the workspace is checked but not used, since the solve runs in the library's
 * own memory; b = 0 gives x = 0 at once; NaN or infinity in the data gives 1; an iterate with
 * ‖A‖‖x‖ > 10¹⁴‖b‖ that has not reduced the residual is a failure, though it passes the test. Short
 * of that size the test decides, so a singular system can succeed with a large residual.
 */
export function f11jcf(
  method: Option<"CG" | "SYMMLQ">,
  n: number,
  nnz: number,
  a: RealInput,
  la: number,
  irow: IntegerInput,
  icol: IntegerInput,
  ipiv: IntegerInput,
  istr: IntegerInput,
  b: RealInput,
  tol: number,
  maxitn: number,
  x: Float64Array,
  rnorm: Ref<number>,
  itn: Ref<number>,
  work: Float64Array,
  lwork: number,
  ifail: Ref<number>,
): void {
  const system = { method, n, nnz, a, la, irow, icol, ipiv, istr, b };
  const solve = { tol, maxitn, x, rnorm, itn, work, lwork };
  fortranCall(f11jcfErrors, ifail, (call) =>
    factorSolverCall(call, SYMMETRIC, { ...system, ...solve }),
  );
}
