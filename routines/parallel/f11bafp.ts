import type { Option } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SET_UP_TWICE } from "../f11/suite-errors.js";
import { generalSettings } from "../f11/suite-settings.js";
import { gridErrors } from "./grid-errors.js";
import { PARALLEL_METHODS, setupCall } from "./suite-setup.js";
import { GENERAL_SUITE } from "./suite-state.js";

// prettier-ignore
export const f11bafpErrors = /* @__PURE__ */ gridErrors(
  "f11bafp",
  {
    method: -2, precon: -3, norm: -4, distr: -5, weight: -6, iterm: -7, n: -8, nloc: -9, m: -10,
    tol: -11, maxitn: -12, anorm: -13, sigmax: -14, monit: -15,
  },
  { 1: SET_UP_TWICE },
);

/**
 * Sets up f11bbfp to solve a distributed unsymmetric system. Arguments are global unless marked.
 *
 * @param icntxt - The context from z01aafp.
 * @param method - "RGMRES", "CGS" or "BICGSTAB".
 * @param precon - "P" to precondition, "N" not to.
 * @param norm - The norm of the first criterion: "1", "I" or "2". It must be "2" if `iterm` is 2.
 * @param distr - The vectors are spread over "A" all the ranks, as the other F11 routines need; "C"
 * a column of the grid, with copies along each row; or "R" a row, with copies down each column.
 * @param weight - "W" for weighted norms, "N" for plain ones. It must be "N" if `iterm` is 2.
 * @param iterm - The criterion: 1 for ‖r‖ ≤ τ (‖b‖ + ‖A‖ ‖x‖); 2 for
 * ‖M⁻¹r‖₂ ≤ τ (‖M⁻¹b‖₂ + σ₁ ‖x‖₂), or for BICGSTAB the second criterion of f11bdf.
 * @param n - The order of the system, at least 1.
 * @param nloc - The number of vector elements on this rank, which may be 0. Local. It sums to `n`
 * over the grid, a column or a row.
 * @param m - The restart length of RGMRES, 1 to min(n, 50), or the degree of BICGSTAB, 1 to
 * min(n, 10).
 * @param tol - The tolerance, below 1. τ is at least 10ε and √n ε, and is √ε if `tol` <= 0.
 * @param maxitn - The most iterations, at least 1.
 * @param anorm - ‖A‖ for the first criterion; 0 or less to have it estimated, unless `norm` is "2".
 * @param sigmax - σ₁, the 2-norm of the preconditioned matrix, for the second criterion. For RGMRES
 * only, 0 or less has it estimated.
 * @param monit - The number of restart cycles, or iterations of CGS, between monitoring steps; 0 or
 * less for none. At most `maxitn`.
 * @param lwreq - On exit, the least `lwork` for f11bbfp on this rank. Local.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if an earlier solve
 * is unfinished, which is then dropped.
 * @remarks Inferred: the argument list is that of NAG's Release 3, as are CGS and BICGSTAB. The
 * criteria follow the chapter introduction, and the constraints and codes the serial f11bdf.
 */
// prettier-ignore
export function f11bafp(
  icntxt: number, method: Option<"RGMRES" | "CGS" | "BICGSTAB">, precon: Option<"N" | "P">,
  norm: Option<"1" | "I" | "2">, distr: Option<"A" | "C" | "R">, weight: Option<"W" | "N">,
  iterm: number, n: number, nloc: number, m: number, tol: number, maxitn: number,
  anorm: number, sigmax: number, monit: number, lwreq: Ref<number>, ifail: Ref<number>,
): void {
  const globals = {
    method, precon, norm, distr, weight, iterm, n, m, tol, maxitn, anorm, sigmax, monit,
  };
  setupCall(f11bafpErrors, GENERAL_SUITE, { icntxt, nloc, lwreq, ifail, globals }, (call) => {
    call.word(-1, "method", method, PARALLEL_METHODS);
    const settings = generalSettings(call, globals);
    // BICGSTAB is preconditioned on the right, so it never sees M⁻¹r.
    const onLeft = iterm === 2 && settings.method !== "BICGSTAB";
    return onLeft ? { ...settings, criterion: "preconditioned" } : settings;
  });
}
