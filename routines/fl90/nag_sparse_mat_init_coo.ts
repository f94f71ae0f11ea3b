import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import {
  entryValues,
  indicesIn,
  MATRIX_CODES,
  storeMatrix,
  type nag_sparse_mat_init_options,
  type ValuesFor,
} from "./sparse-matrix-call.js";
import type { Sparse } from "./sparse-types.js";

export const nag_sparse_mat_init_cooErrors = {
  routine: "nag_sparse_mat_init_coo",
  codes: MATRIX_CODES,
} as const satisfies ErrorTable;

/**
 * Makes a real or complex sparse matrix from a list of its entries.
 *
 * @param a - On exit, holds a copy of the matrix. Its type decides that of `value`.
 * @param n - The order, at least 1.
 * @param value - The nnz entries, in any order.
 * @param row - The row of each entry, from 1.
 * @param col - The column of each entry, from 1.
 * @param options - `dup` and `error`, whose codes are 301 (a bad value or index, a duplicate, NaN
 * or infinity) and 303 (shapes).
 * @remarks Inferred: the mandatory arguments, from Example 1 of nag_sparse_lin_sys. Ours: `dup` and
 * the error codes.
 */
export function nag_sparse_mat_init_coo<A extends Sparse>(
  a: A,
  n: number,
  value: ValuesFor<A>,
  row: IntegerInput,
  col: IntegerInput,
  options: nag_sparse_mat_init_options = {},
): void {
  fl90Call(nag_sparse_mat_init_cooErrors, options, ["dup"], (call) => {
    const { values, count } = entryValues(call, a, n, value);
    const rows = indicesIn(call, "row", row, n, count);
    const cols = indicesIn(call, "col", col, n, count);
    storeMatrix(call, a, { n, values, rows, cols }, options);
  });
}
