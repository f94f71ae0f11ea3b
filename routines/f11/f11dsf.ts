import type { ComplexInput, IntegerInput, Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { COMPLEX } from "../../internal/sparse/coordinates.js";
import { blackBoxCodes, relaxationSolverCall } from "./black-box-call.js";

export const f11dsfErrors = {
  routine: "f11dsf",
  codes: /* @__PURE__ */ blackBoxCodes("general", "relaxation"),
} as const satisfies ErrorTable;

/**
 * Solves a complex sparse system Ax = b, with Jacobi or SSOR preconditioning or none. On success,
 * ‖b − Ax‖∞ ≤ τ(‖b‖∞ + ‖A‖∞‖x‖∞), whether the magnitude of an element is its modulus or |re| +
 * |im|.
 *
 * @param method - 'RGMRES', 'CGS', 'BICGSTAB' or 'TFQMR'.
 * @param precon - 'N' for no preconditioner, 'J' for Jacobi, 'S' for SSOR.
 * @param n - The order of A.
 * @param nnz - The number of entries of A.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param omega - The relaxation parameter of SSOR, strictly between 0 and 2; otherwise not
 * referenced.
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
 * 2) + 120 for BICGSTAB, or 11n + 120 for TFQMR; and n more with a preconditioner.
 * @param iwork - Workspace of 2`n` + 1 elements.
 * @param ifail - On exit 0; 1 for an illegal argument; 2 for bad indices; 3 for a zero diagonal
 * element; 4 if the tolerance is out of reach; 5 at the iteration limit; 6 on breakdown.
 * @remarks Follows the manual page of its Toolbox form, f11ds. Differs: the workspace is checked
 * but not used, since the solve runs in the library's own memory; b = 0 gives x = 0 at once; NaN or
 * infinity in the data gives 1; an iterate with ‖A‖‖x‖ > 10¹⁴‖b‖ that has not reduced the residual
 * is a failure, though it passes the test. Short of that size the test decides, so a singular
 * system can succeed with a large residual.
 */
export function f11dsf(
  method: Option<"RGMRES" | "CGS" | "BICGSTAB" | "TFQMR">,
  precon: Option<"N" | "J" | "S">,
  n: number,
  nnz: number,
  a: ComplexInput,
  irow: IntegerInput,
  icol: IntegerInput,
  omega: number,
  b: ComplexInput,
  m: number,
  tol: number,
  maxitn: number,
  x: ComplexArray,
  rnorm: Ref<number>,
  itn: Ref<number>,
  work: ComplexArray,
  lwork: number,
  iwork: Int32Array,
  ifail: Ref<number>,
): void {
  const system = { method, precon, n, nnz, a, irow, icol, omega, b };
  const solve = { m, tol, maxitn, x, rnorm, itn, work, lwork, iwork };
  fortranCall(f11dsfErrors, ifail, (call) =>
    relaxationSolverCall(call, COMPLEX, { ...system, ...solve }),
  );
}
