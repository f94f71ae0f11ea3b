import type { ComplexInput, IntegerInput, Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { COMPLEX } from "../../internal/sparse/coordinates.js";
import { PRODUCT_CODES, productCall } from "./product-call.js";

export const f11xnfErrors = {
  routine: "f11xnf",
  codes: PRODUCT_CODES,
} as const satisfies ErrorTable;

/**
 * Multiplies a vector by a complex sparse matrix in coordinate storage, or by its conjugate
 * transpose.
 *
 * @param trans - 'N' for y = A x; 'T' for y = Aᴴ x.
 * @param n - The order of A.
 * @param nnz - The number of entries.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param check - 'C' to check `n`, `nnz` and the indices; 'N' to skip that.
 * @param x - The vector, `n` elements.
 * @param y - On exit, the product, `n` elements.
 * @param ifail - On exit 0; 1 for a bad option; 2 for bad `n` or `nnz`; 3 for bad indices.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed. NaN and
 * infinity pass to the result.
 */
export function f11xnf(
  trans: Option<"N" | "T">,
  n: number,
  nnz: number,
  a: ComplexInput,
  irow: IntegerInput,
  icol: IntegerInput,
  check: Option<"C" | "N">,
  x: ComplexInput,
  y: ComplexArray,
  ifail: Ref<number>,
): void {
  const given = { trans, n, nnz, a, irow, icol, check, x, y };
  fortranCall(f11xnfErrors, ifail, (call) => productCall(call, COMPLEX, given));
}
