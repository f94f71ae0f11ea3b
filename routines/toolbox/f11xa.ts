import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import {
  ToolboxArguments,
  zeros,
  type NameValuePairs,
  type RealOutput,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11xaf, f11xafErrors } from "../f11/f11xaf.js";

export const f11xaErrors = /* @__PURE__ */ toolboxTable("f11xa", f11xafErrors);

/**
 * Multiplies a vector by a real sparse matrix in coordinate storage, or by its transpose. It is the
 * Toolbox form of f11xaf.
 *
 * @param trans - 'N' for y = A x; 'T' for y = Aᵀ x.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param check - 'C' to check the sizes and the indices; 'N' to skip that.
 * @param x - The vector.
 * @param optional - "n", the order of A: by default the length of `x`. "nz" or "nnz", the number of
 * entries: by default the length of `a`, `irow` and `icol`.
 * @returns `y`, the product; and `ifail`, which is 0, 1 for a bad option, 2 for bad sizes, or 3 for
 * bad indices.
 * @remarks Inferred: the call form is NAG's; the defaults and the error codes could not be
 * confirmed. NaN and infinity pass to the result.
 */
export function f11xa(
  trans: Option<"N" | "T">,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  check: Option<"C" | "N">,
  x: RealInput,
  ...optional: NameValuePairs<{ n: number; nz: number; nnz: number }>
): [y: RealOutput, ifail: number] {
  const args = new ToolboxArguments("f11xa", optional, ["n", "nz"]);
  a = args.real("a", a);
  irow = args.integer("irow", irow);
  icol = args.integer("icol", icol);
  x = args.real("x", x);
  const n = args.size("n", { x });
  const nz = args.size("nz", { a, irow, icol });
  const y = zeros(Float64Array, Math.min(n, x.length));
  const ifail = toolboxCall(f11xaErrors, (status) =>
    f11xaf(trans, n, nz, a, irow, icol, check, x, y, status),
  );
  return [y, ifail];
}
