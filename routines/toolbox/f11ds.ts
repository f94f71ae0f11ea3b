import type { ComplexInput, IntegerInput, Option } from "../../internal/calling/arguments.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import { ref } from "../../internal/calling/ref.js";
import {
  ToolboxArguments,
  zeros,
  type NameValuePairs,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11dsf, f11dsfErrors } from "../f11/f11dsf.js";

export const f11dsErrors = /* @__PURE__ */ toolboxTable("f11ds", f11dsfErrors, { warnings: [4] });

/** An LWORK that is enough for f11dsf with any method and preconditioner. */
function workLength(n: number, m: number): number {
  const depth = Number.isInteger(m) && m > 0 && m <= 50 ? m : 0;
  const vectors = Math.max(depth + 5, 2 * Math.min(depth, 10) + 7, 12);
  return vectors * n + depth * (depth + 5) + 121;
}

/**
 * Solves a complex sparse system Ax = b, with Jacobi or SSOR preconditioning or none. It is the
 * Toolbox form of f11dsf. On success, ‖b − Ax‖∞ ≤ τ(‖b‖∞ + ‖A‖∞‖x‖∞). A plain array of complex
 * values holds re, im, re, im, ...
 *
 * @param method - 'RGMRES', 'CGS', 'BICGSTAB' or 'TFQMR'.
 * @param precon - 'N' for no preconditioner, 'J' for Jacobi, 'S' for SSOR.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param omega - The relaxation parameter of SSOR, strictly between 0 and 2; otherwise not
 * referenced.
 * @param b - The right-hand side.
 * @param m - The restart length of RGMRES, up to min(`n`, 50), or the degree ℓ of BICGSTAB, up to
 * min(`n`, 10). The other methods ignore it.
 * @param tol - Less than 1. The tolerance τ is the largest of `tol`, 10ε and ε√n, with √ε for `tol`
 * if that is not positive.
 * @param maxitn - The most iterations allowed.
 * @param x - The starting guess.
 * @param optional - "n", the order of A: by default the length of `b` and `x`. "nz" or "nnz", the
 * number of entries: by default the length of `a`, `irow` and `icol`.
 * @returns `x`, the solution; `rnorm`, which is ‖b − Ax‖∞; `itn`, the iterations done; and `ifail`,
 * which is 0, 1 for an illegal argument, 2 for bad indices, 3 for a zero diagonal element, 4 (a
 * warning) if the tolerance is out of reach, 5 at the iteration limit, or 6 on breakdown.
 * @remarks Follows the manual page. Differs: as f11dsf does.
 */
export function f11ds(
  method: Option<"RGMRES" | "CGS" | "BICGSTAB" | "TFQMR">,
  precon: Option<"N" | "J" | "S">,
  a: ComplexInput,
  irow: IntegerInput,
  icol: IntegerInput,
  omega: number,
  b: ComplexInput,
  m: number,
  tol: number,
  maxitn: number,
  x: ComplexInput,
  ...optional: NameValuePairs<{ n: number; nz: number; nnz: number }>
): [x: ComplexArray, rnorm: number, itn: number, ifail: number] {
  const args = new ToolboxArguments("f11ds", optional, ["n", "nz"]);
  a = args.complex("a", a);
  irow = args.integer("irow", irow);
  icol = args.integer("icol", icol);
  b = args.complex("b", b);
  const solution = args.complexCopy("x", x);
  const n = args.size("n", { b, x: solution });
  const nz = args.size("nz", { a, irow, icol });
  const [rnorm, itn] = [ref(0), ref(0)];
  const order = Math.min(n, b.length);
  const ifail = toolboxCall(f11dsErrors, (status) => {
    const work = new ComplexArray(zeros(Float64Array, 2 * workLength(order, m)));
    const iwork = zeros(Int32Array, 2 * order + 1);
    // prettier-ignore
    f11dsf(method, precon, n, nz, a, irow, icol, omega, b, m, tol, maxitn, solution, rnorm, itn, work, workLength(n, m), iwork, status);
  });
  return [solution, rnorm.value, itn.value, ifail];
}
