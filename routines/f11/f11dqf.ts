import type { ComplexInput, IntegerInput, Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { COMPLEX } from "../../internal/sparse/coordinates.js";
import { blackBoxCodes, factorSolverCall } from "./black-box-call.js";

export const f11dqfErrors = {
  routine: "f11dqf",
  codes: /* @__PURE__ */ blackBoxCodes("general", "factor"),
} as const satisfies ErrorTable;

/**
 * Solves a complex sparse system Ax = b, preconditioned by the incomplete factorization from
 * f11dnf. On success, ‖b − Ax‖∞ ≤ τ(‖b‖∞ + ‖A‖∞‖x‖∞), whether the magnitude of an element is its
 * modulus or |re| + |im|.
 *
 * @param method - 'RGMRES', 'CGS', 'BICGSTAB' or 'TFQMR'.
 * @param n - The order of A.
 * @param nnz - The number of entries of A.
 * @param a - The entries of A and then of its factor, as f11dnf left them.
 * @param la - The length of `a`, `irow` and `icol`, at least 2`nnz`.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param ipivp - The pivot rows, from f11dnf.
 * @param ipivq - The pivot columns, from f11dnf.
 * @param istr - Where each row of the factor starts, from f11dnf.
 * @param idiag - Where its diagonal entries lie, from f11dnf.
 * @param b - The right-hand side, `n` elements.
 * @param m - The restart length of RGMRES, up to min(`n`, 50), or the degree ℓ of BICGSTAB, up to
 * min(`n`, 10). The other methods ignore it.
 * @param tol - Less than 1. The tolerance τ is the largest of `tol`, 10ε and ε√n, with √ε for `tol`
 * if that is not positive.
 * @param maxitn - The most iterations allowed.
 * @param x - On entry, the starting guess; on exit, the solution, `n` elements.
 * @param rnorm - On exit, ‖b − Ax‖∞, with |re| + |im| for a magnitude.
 * @param itn - On exit, the iterations done.
 * @param work - Workspace of `lwork` elements.
 * @param lwork - At least 4n + m(m + n + 5) + 121 for RGMRES, 8n + 120 for CGS, 2n(m + 3) + m(m +
 * 2) + 120 for BICGSTAB, or 11n + 120 for TFQMR.
 * @param ifail - On exit 0; 1 for an illegal argument; 2 for bad indices; 3 for an invalid factor;
 * 4 if the tolerance is out of reach; 5 at the iteration limit; 6 on breakdown.
 * @remarks Inferred: the argument list is NAG's; the stopping test and the error codes are modelled
 * on f11ds. Differs: the workspace is checked but not used, since the solve runs in the library's
 * own memory; b = 0 gives x = 0 at once; NaN or infinity in the data gives 1; an iterate with
 * ‖A‖‖x‖ > 10¹⁴‖b‖ that has not reduced the residual is a failure, though it passes the test. Short
 * of that size the test decides, so a singular system can succeed with a large residual.
 */
export function f11dqf(
  method: Option<"RGMRES" | "CGS" | "BICGSTAB" | "TFQMR">,
  n: number,
  nnz: number,
  a: ComplexInput,
  la: number,
  irow: IntegerInput,
  icol: IntegerInput,
  ipivp: IntegerInput,
  ipivq: IntegerInput,
  istr: IntegerInput,
  idiag: IntegerInput,
  b: ComplexInput,
  m: number,
  tol: number,
  maxitn: number,
  x: ComplexArray,
  rnorm: Ref<number>,
  itn: Ref<number>,
  work: ComplexArray,
  lwork: number,
  ifail: Ref<number>,
): void {
  const system = { method, n, nnz, a, la, irow, icol, ipivp, ipivq, istr, idiag, b };
  const solve = { m, tol, maxitn, x, rnorm, itn, work, lwork };
  fortranCall(f11dqfErrors, ifail, (call) =>
    factorSolverCall(call, COMPLEX, { ...system, ...solve }),
  );
}
