import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SYMMETRIC } from "../../internal/sparse/coordinates.js";
import { PRODUCT_CODES, productCall } from "./product-call.js";

export const f11xefErrors = {
  routine: "f11xef",
  codes: PRODUCT_CODES,
} as const satisfies ErrorTable;

/**
 * Multiplies a vector by a real symmetric sparse matrix in coordinate storage.
 *
 * @param n - The order of A.
 * @param nnz - The number of entries in the lower triangle.
 * @param a - The entries of the lower triangle, sorted by row and then column, with no position
 * repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param check - 'C' to check `n`, `nnz` and the indices; 'N' to skip that.
 * @param x - The vector, `n` elements.
 * @param y - On exit, the product, `n` elements.
 * @param ifail - On exit 0; 1 for a bad option; 2 for bad `n` or `nnz`; 3 for bad indices.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed. NaN and
 * infinity pass to the result.
 */
export function f11xef(
  n: number,
  nnz: number,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  check: Option<"C" | "N">,
  x: RealInput,
  y: Float64Array,
  ifail: Ref<number>,
): void {
  const given = { trans: "N", n, nnz, a, irow, icol, check, x, y };
  fortranCall(f11xefErrors, ifail, (call) => productCall(call, SYMMETRIC, given));
}
