import type { ComplexInput, IntegerInput, Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import { ref } from "../../internal/calling/ref.js";
import {
  ToolboxArguments,
  zeros,
  type IntegerOutput,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11znf, f11znfErrors } from "../f11/f11znf.js";

export const f11znErrors = /* @__PURE__ */ toolboxTable("f11zn", f11znfErrors);

/**
 * Sorts the entries of a complex sparse matrix by row and then column, and deals with duplicates and
 * zeros. It is the Toolbox form of f11znf.
 *
 * @param n - The order of the matrix.
 * @param nz - The number of entries, 0 or more.
 * @param a - The entries, in any order.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param dup - For entries at one position: 'R' keeps the first, 'S' sums them, and 'F' fails.
 * @param zer - For zeros, once duplicates are merged: 'R' removes them, 'K' keeps them, and 'F'
 * fails.
 * @returns `nz`, the number of entries left; `a`, `irow` and `icol`, as long as they were, with
 * those entries first; `istr`, where each row starts; and `ifail`, as for f11znf.
 * @remarks Inferred: the call form is NAG's; some option letters and error codes could not be
 * confirmed. Differs: as f11znf does.
 */
export function f11zn(
  n: number,
  nz: number,
  a: ComplexInput,
  irow: IntegerInput,
  icol: IntegerInput,
  dup: Option<"R" | "S" | "F">,
  zer: Option<"R" | "K" | "F">,
): [
  nz: number,
  a: ComplexArray,
  irow: IntegerOutput,
  icol: IntegerOutput,
  istr: IntegerOutput,
  ifail: number,
] {
  const args = new ToolboxArguments("f11zn");
  args.integers({ n, nz });
  const count = ref(nz);
  const values = args.complexCopy("a", a);
  const rows = args.integerCopy("irow", irow);
  const cols = args.integerCopy("icol", icol);
  let istr = new Int32Array(0);
  const ifail = toolboxCall(f11znErrors, (status) => {
    istr = zeros(Int32Array, n + 1);
    f11znf(n, count, values, rows, cols, dup, zer, istr, zeros(Int32Array, n), status);
  });
  return [count.value, values, rows, cols, istr, ifail];
}
