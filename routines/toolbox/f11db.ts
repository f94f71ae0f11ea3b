import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import {
  ToolboxArguments,
  zeros,
  type NameValuePairs,
  type RealOutput,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11dbf, f11dbfErrors } from "../f11/f11dbf.js";

export const f11dbErrors = /* @__PURE__ */ toolboxTable("f11db", f11dbfErrors);

/**
 * Solves with the incomplete LU factorization M that f11da made of a real sparse matrix. It is the
 * Toolbox form of f11dbf.
 *
 * @param trans - 'N' for M x = y; 'T' for Mᵀ x = y.
 * @param a - As f11da returned it.
 * @param irow - As f11da returned it.
 * @param icol - As f11da returned it.
 * @param ipivp - As f11da returned it.
 * @param ipivq - As f11da returned it.
 * @param istr - As f11da returned it.
 * @param idiag - As f11da returned it.
 * @param check - 'C' to check the stored factorization; 'N' to skip that.
 * @param y - The right-hand side.
 * @param optional - "n", the order of M: by default the length of `ipivp`, `ipivq`, `idiag` and
 * `y`. "la": by default the length of `a`, `irow` and `icol`.
 * @returns `x`, the solution; and `ifail`, which is 0, 1 for a bad option, 2 if `n` is less than 1,
 * or 3 for an invalid factorization.
 * @remarks Inferred: the call form is NAG's; the defaults and the error codes could not be
 * confirmed. Differs: as f11dbf does.
 */
export function f11db(
  trans: Option<"N" | "T">,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  ipivp: IntegerInput,
  ipivq: IntegerInput,
  istr: IntegerInput,
  idiag: IntegerInput,
  check: Option<"C" | "N">,
  y: RealInput,
  ...optional: NameValuePairs<{ n: number; la: number }>
): [x: RealOutput, ifail: number] {
  const args = new ToolboxArguments("f11db", optional, ["n", "la"]);
  a = args.real("a", a);
  irow = args.integer("irow", irow);
  icol = args.integer("icol", icol);
  ipivp = args.integer("ipivp", ipivp);
  ipivq = args.integer("ipivq", ipivq);
  idiag = args.integer("idiag", idiag);
  y = args.real("y", y);
  const n = args.size("n", { ipivp, ipivq, idiag, y });
  const la = args.size("la", { a, irow, icol });
  const x = zeros(Float64Array, Math.min(n, y.length));
  const ifail = toolboxCall(f11dbErrors, (status) =>
    f11dbf(trans, n, a, la, irow, icol, ipivp, ipivq, istr, idiag, check, y, x, status),
  );
  return [x, ifail];
}
