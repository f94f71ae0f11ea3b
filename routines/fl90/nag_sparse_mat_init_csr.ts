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

export const nag_sparse_mat_init_csrErrors = {
  routine: "nag_sparse_mat_init_csr",
  codes: MATRIX_CODES,
} as const satisfies ErrorTable;

/**
 * Makes a real or complex sparse matrix from compressed sparse rows.
 *
 * @param a - On exit, holds a copy of the matrix. Its type decides that of `value`.
 * @param n - The order, at least 1.
 * @param value - The nnz entries, row by row, in any order within a row.
 * @param col - The column of each entry, from 1.
 * @param row_ptr - Of length n + 1: where each row starts, from 1, and then nnz + 1.
 * @param options - `dup` and `error`, whose codes are 301 (a bad value or index, a duplicate, NaN
 * or infinity) and 303 (shapes).
 * @remarks Ours: the name is NAG's, but the arguments and the error codes are not confirmed.
 */
export function nag_sparse_mat_init_csr<A extends Sparse>(
  a: A,
  n: number,
  value: ValuesFor<A>,
  col: IntegerInput,
  row_ptr: IntegerInput,
  options: nag_sparse_mat_init_options = {},
): void {
  fl90Call(nag_sparse_mat_init_csrErrors, options, ["dup"], (call) => {
    const { values, count } = entryValues(call, a, n, value);
    const cols = indicesIn(call, "col", col, n, count);
    const rows = indicesFromPointers(call, "row_ptr", row_ptr, n, count);
    storeMatrix(call, a, { n, values, rows, cols }, options);
  });
}
