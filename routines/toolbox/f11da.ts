import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import { ref } from "../../internal/calling/ref.js";
import {
  ToolboxArguments,
  zeros,
  type IntegerOutput,
  type NameValuePairs,
  type RealOutput,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11daf, f11dafErrors } from "../f11/f11daf.js";

export const f11daErrors = /* @__PURE__ */ toolboxTable("f11da", f11dafErrors);

/**
 * Computes an incomplete LU factorization of a real sparse matrix, as a preconditioner for f11db.
 * It is the Toolbox form of f11daf, which gives the layout of the factor.
 *
 * @param nz - The number of entries of A.
 * @param a - Those entries, sorted by row and then column, with no position repeated; then room for
 * the factor, to a length of at least 2 `nz`.
 * @param irow - The row of each entry, from 1, and as much room.
 * @param icol - The column of each entry, from 1, and as much room.
 * @param lfill - The highest level of fill to keep; if it is negative, `dtol` decides.
 * @param dtol - If `lfill` is negative, fill below `dtol` times the greatest modulus in A is
 * dropped; 0 keeps it all.
 * @param milu - 'M' to add what is dropped to the pivots, so that row sums are kept; 'N' not to.
 * @param ipivp - `n` elements: if `pstrat` is 'U', the row of A to pivot on at each stage.
 * @param ipivq - The same for columns.
 * @param optional - "n", the order of A: by default the length of `ipivp` and `ipivq`. "la": by
 * default the length of `a`, `irow` and `icol`. "pstrat", the pivots: 'N' the diagonal, 'U' as
 * given, 'P' partial, or 'C' complete (the default).
 * @returns `a`, `irow` and `icol`, with the factor after A; `ipivp` and `ipivq`, the pivots used;
 * `istr` and `idiag`, where the factor's rows and diagonal entries are; `nnzc`, its number of
 * entries; and `npivm` and `ifail`, as for f11daf.
 * @remarks Inferred: the call form is that of the example of f11bd, whose results need 'C' as the
 * default; the optional inputs could not be confirmed. Differs: as f11daf does.
 */
export function f11da(
  nz: number,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  lfill: number,
  dtol: number,
  milu: Option<"M" | "N">,
  ipivp: IntegerInput,
  ipivq: IntegerInput,
  ...optional: NameValuePairs<{ n: number; la: number; pstrat: Option<"N" | "U" | "P" | "C"> }>
): [
  a: RealOutput,
  irow: IntegerOutput,
  icol: IntegerOutput,
  ipivp: IntegerOutput,
  ipivq: IntegerOutput,
  istr: IntegerOutput,
  idiag: IntegerOutput,
  nnzc: number,
  npivm: number,
  ifail: number,
] {
  const args = new ToolboxArguments("f11da", optional, ["n", "la", "pstrat"]);
  args.integers({ nz });
  const values = args.realCopy("a", a);
  const rows = args.integerCopy("irow", irow);
  const cols = args.integerCopy("icol", icol);
  const rowOrder = args.integerCopy("ipivp", ipivp);
  const colOrder = args.integerCopy("ipivq", ipivq);
  const n = args.size("n", { ipivp, ipivq });
  const la = args.size("la", { a, irow, icol });
  const pstrat = args.optionalString("pstrat") ?? "C";
  const idiag = zeros(Int32Array, Math.min(n, ipivp.length));
  const istr = new Int32Array(idiag.length + 1);
  const [nnzc, npivm] = [ref(0), ref(0)];
  const ifail = toolboxCall(f11daErrors, (status) => {
    const iwork = zeros(Int32Array, 7 * idiag.length + 2);
    // prettier-ignore
    f11daf(n, nz, values, la, rows, cols, lfill, dtol, pstrat, milu, rowOrder, colOrder, istr, idiag, nnzc, npivm, iwork, 7 * n + 2, status);
  });
  return [values, rows, cols, rowOrder, colOrder, istr, idiag, nnzc.value, npivm.value, ifail];
}
