import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import {
  entryValues,
  indicesFromPointers,
  indicesIn,
  MATRIX_CODES,
  storeMatrix,
  type nag_sparse_mat_init_options,
  type ValuesFor,
} from "./sparse-matrix-call.js";
import type { Sparse } from "./sparse-types.js";

export const nag_sparse_mat_init_cscErrors = {
  routine: "nag_sparse_mat_init_csc",
  codes: MATRIX_CODES,
} as const satisfies ErrorTable;

/**
 * Makes a real or complex sparse matrix from compressed sparse columns.
 *
 * @param a - On exit, holds a copy of the matrix. Its type decides that of `value`.
 * @param n - The order, at least 1.
 * @param value - The nnz entries, column by column, in any order within a column.
 * @param row - The row of each entry, from 1.
 * @param col_ptr - Of length n + 1: where each column starts, from 1, and then nnz + 1.
 * @param options - `dup` and `error`, whose codes are 301 (a bad value or index, a duplicate, NaN
 * or infinity) and 303 (shapes).
 * @remarks Ours: the name is NAG's, but the arguments and the error codes are not confirmed.
 */
export function nag_sparse_mat_init_csc<A extends Sparse>(
  a: A,
  n: number,
  value: ValuesFor<A>,
  row: IntegerInput,
  col_ptr: IntegerInput,
  options: nag_sparse_mat_init_options = {},
): void {
  fl90Call(nag_sparse_mat_init_cscErrors, options, ["dup"], (call) => {
    const { values, count } = entryValues(call, a, n, value);
    const rows = indicesIn(call, "row", row, n, count);
    const cols = indicesFromPointers(call, "col_ptr", col_ptr, n, count);
    storeMatrix(call, a, { n, values, rows, cols }, options);
  });
}
