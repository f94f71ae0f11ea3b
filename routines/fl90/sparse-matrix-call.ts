/** What the four nag_sparse_mat_init procedures share. */
import type { ComplexInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { ErrorKeyword } from "../../internal/calling/fl90.js";
import { integers } from "../../internal/kernels/memory.js";
import { detachedEntries } from "../../internal/sparse/detached.js";
import { tidiedCopy } from "../f11/sort-call.js";
import { BAD_SHAPE, BAD_VALUE } from "./dense-arguments.js";
import { integersIn, partsIn } from "./sparse-arguments.js";
import { contents, widthOf, type ByType, type Sparse } from "./sparse-types.js";

export const MATRIX_CODES = { 301: BAD_VALUE, 303: BAD_SHAPE };

const LARGEST_INTEGER = 2147483647;

/** The entries for a structure of type `A`. */
export type ValuesFor<A extends Sparse> = ByType<A, RealInput, ComplexInput>;

/** The keyword arguments of `nag_sparse_mat_init_coo`, `_csr` and `_csc`. */
export interface nag_sparse_mat_init_options extends ErrorKeyword {
  /** What to do with entries at one position: 'F' fail (the default), 'S' sum, 'R' keep the first. */
  dup?: Option<"F" | "S" | "R">;
}

/** Leaves with code 301 unless `n` can be the order of a matrix. */
export function checkOrder(call: Call, n: number): void {
  call.integers({ n });
  if (n < 1 || n > LARGEST_INTEGER) throw call.illegal(301, { n }, `1 <= n <= ${LARGEST_INTEGER}`);
}

/** Checks the leading arguments, and returns the parts of `value` and the number of entries. */
export function entryValues(
  call: Call,
  a: Sparse,
  n: number,
  value: unknown,
): { values: Float64Array; count: number } {
  const width = widthOf(call, "a", a);
  checkOrder(call, n);
  const values = partsIn(call, width, "value", value);
  return { values, count: values.length / width };
}

/** An array of `count` row or column indices, each from 1 to `n`. */
// prettier-ignore
export function indicesIn(
  call: Call, name: string, value: unknown, n: number, count: number,
): Int32Array {
  const indices = integersIn(call, name, value, count);
  for (let k = 0; k < count; k++) {
    if (indices[k] >= 1 && indices[k] <= n) continue;
    throw call.illegal(301, { [`${name}(${k + 1})`]: indices[k], n }, `1 <= ${name} <= n`);
  }
  return indices;
}

/** The row or column of each of `count` entries, given an array of where each one starts. */
// prettier-ignore
export function indicesFromPointers(
  call: Call, name: string, value: unknown, n: number, count: number,
): Int32Array {
  const start = integersIn(call, name, value, n + 1);
  const bad = start.findIndex(
    (at, i) => (i === 0 ? at !== 1 : at < start[i - 1] || (i === n && at !== count + 1)),
  );
  if (bad >= 0) {
    const constraint = `${name} runs from 1 to nnz + 1 = ${count + 1}, and never decreases`;
    throw call.illegal(301, { [`${name}(${bad + 1})`]: start[bad] }, constraint);
  }
  const indices = integers(count);
  for (let i = 0; i < n; i++) {
    for (let k = start[i]; k < start[i + 1]; k++) indices[k - 1] = i + 1;
  }
  return indices;
}

/** Fills `a` with a sorted copy of entries whose indices are in range. */
export function storeMatrix(
  call: Call,
  a: Sparse,
  entries: { n: number; values: Float64Array; rows: Int32Array; cols: Int32Array },
  { dup = "F" }: nag_sparse_mat_init_options = {},
): void {
  const rule = call.letter(301, "dup", dup, ["F", "S", "R"]);
  call.finite(301, "value", entries.values, entries.values.length);
  const width = widthOf(call, "a", a);
  const matrix = { ...entries, width, symmetric: false, count: entries.rows.length };
  const sorted = tidiedCopy(call, matrix, rule, "K", { overflow: 301, duplicate: 301, zero: 301 });
  contents.set(a, detachedEntries(sorted));
}
