import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import {
  ToolboxArguments,
  zeros,
  type NameValuePairs,
  type RealOutput,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11dkf, f11dkfErrors } from "../f11/f11dkf.js";

export const f11dkErrors = /* @__PURE__ */ toolboxTable("f11dk", f11dkfErrors);

/**
 * Approximates the solution of a real sparse system by Jacobi iterations from x = 0, usually as a
 * preconditioner. It is the Toolbox form of f11dkf.
 *
 * @param store - 'N' if the whole matrix is given; 'S' for the lower triangle of a symmetric one.
 * @param trans - 'N' for A x = b; 'T' for Aᵀ x = b.
 * @param init - 'I' to extract the diagonal; 'N' if it is in `diag` already.
 * @param niter - The number of iterations, at least 1.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param check - 'C' to check the sizes and the entries; 'N' to skip that.
 * @param b - The right-hand side.
 * @param diag - `n` elements: the diagonal of A, if `init` is 'N'.
 * @param optional - "n", the order of A: by default the length of `b` and `diag`. "nz" or "nnz",
 * the number of entries: by default the length of `a`, `irow` and `icol`.
 * @returns `x`, the last iterate; `diag`, the diagonal of A; and `ifail`, as for f11dkf.
 * @remarks Inferred: the call form is NAG's; the defaults could not be confirmed. Differs: as
 * f11dkf does.
 */
export function f11dk(
  store: Option<"N" | "S">,
  trans: Option<"N" | "T">,
  init: Option<"N" | "I">,
  niter: number,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  check: Option<"C" | "N">,
  b: RealInput,
  diag: RealInput,
  ...optional: NameValuePairs<{ n: number; nz: number; nnz: number }>
): [x: RealOutput, diag: RealOutput, ifail: number] {
  const args = new ToolboxArguments("f11dk", optional, ["n", "nz"]);
  a = args.real("a", a);
  irow = args.integer("irow", irow);
  icol = args.integer("icol", icol);
  b = args.real("b", b);
  const diagonal = args.realCopy("diag", diag);
  const n = args.size("n", { b, diag });
  const nz = args.size("nz", { a, irow, icol });
  const x = zeros(Float64Array, Math.min(n, b.length));
  const ifail = toolboxCall(f11dkErrors, (status) => {
    const work = zeros(Float64Array, x.length);
    f11dkf(store, trans, init, niter, n, nz, a, irow, icol, check, b, x, diagonal, work, status);
  });
  return [x, diagonal, ifail];
}
