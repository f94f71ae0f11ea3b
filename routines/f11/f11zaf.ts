import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { REAL } from "../../internal/sparse/coordinates.js";
import { SORT_CODES, sortCall } from "./sort-call.js";

export const f11zafErrors = { routine: "f11zaf", codes: SORT_CODES } as const satisfies ErrorTable;

/**
 * Sorts the entries of a real sparse matrix by row and then column, in linear time, and deals with
 * duplicates and zeros.
 *
 * @param n - The order of the matrix.
 * @param nnz - On entry, the number of entries, 0 or more. On exit, the number left.
 * @param a - The entries: in any order on entry, and sorted on exit.
 * @param irow - The row of each entry, from 1; it moves with `a`.
 * @param icol - The column of each entry, from 1; it moves with `a`.
 * @param dup - For entries at one position: 'R' keeps the first, 'S' sums them, and 'F' fails.
 * @param zer - For zeros, once duplicates are merged: 'R' removes them, 'K' keeps them, and 'F'
 * fails.
 * @param istr - On exit, where each row starts, counting from 1, and then `nnz` + 1; `n` + 1
 * elements.
 * @param iwork - Workspace of `n` elements.
 * @param ifail - On exit 0; 1 for a bad scalar or option; 2 for an entry out of range; 3 for a
 * duplicate, or 4 for a zero, that was to fail.
 * @remarks Inferred: the argument list is NAG's; some option letters and error codes could not be
 * confirmed. A failure changes nothing. Differs: NaN or infinity gives 2.
 */
export function f11zaf(
  n: number,
  nnz: Ref<number>,
  a: Float64Array,
  irow: Int32Array,
  icol: Int32Array,
  dup: Option<"R" | "S" | "F">,
  zer: Option<"R" | "K" | "F">,
  istr: Int32Array,
  iwork: Int32Array,
  ifail: Ref<number>,
): void {
  const given = { n, nnz, a, irow, icol, dup, zer, istr, iwork };
  fortranCall(f11zafErrors, ifail, (call) => sortCall(call, REAL, given));
}
