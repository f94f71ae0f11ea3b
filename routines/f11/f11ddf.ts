import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { REAL } from "../../internal/sparse/coordinates.js";
import { SSOR_CODES, ssorCall } from "./ssor-call.js";

export const f11ddfErrors = { routine: "f11ddf", codes: SSOR_CODES } as const satisfies ErrorTable;

/**
 * Solves with the SSOR preconditioner of a real sparse matrix A = L + D + U, which is
 * M = (D + ωL) D⁻¹ (D + ωU) / (ω(2 - ω)).
 *
 * @param trans - 'N' for M x = y; 'T' for Mᵀ x = y.
 * @param n - The order of A.
 * @param nnz - The number of entries.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param rdiag - The reciprocals of the diagonal of A, `n` elements.
 * @param omega - The relaxation parameter ω, strictly between 0 and 2.
 * @param check - 'C' to check `n`, `nnz`, the entries and `rdiag`; 'N' to skip that.
 * @param y - The right-hand side, `n` elements.
 * @param x - On exit, the solution, `n` elements.
 * @param iwork - Workspace of 2`n` + 1 elements.
 * @param ifail - On exit 0; 1 for a bad option; 2 for bad `n`, `nnz` or `omega`; 3 for bad entries;
 * 4 for a missing or zero diagonal element.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed. Differs:
 * `omega` and the presence of the diagonal are checked even when `check` is 'N', and NaN, infinity
 * or overflow gives 3.
 */
export function f11ddf(
  trans: Option<"N" | "T">,
  n: number,
  nnz: number,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  rdiag: RealInput,
  omega: number,
  check: Option<"C" | "N">,
  y: RealInput,
  x: Float64Array,
  iwork: Int32Array,
  ifail: Ref<number>,
): void {
  const given = { trans, n, nnz, a, irow, icol, rdiag, omega, check, y, x, iwork };
  fortranCall(f11ddfErrors, ifail, (call) => ssorCall(call, REAL, given));
}
