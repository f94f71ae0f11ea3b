import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import type { Settings } from "../../internal/krylov/settings.js";
import { HIDDEN_SUITE, setupCall } from "./suite-call.js";
import { symmetricSetupCodes } from "./suite-errors.js";
import { symmetricSettings } from "./suite-settings.js";

export const f11gafErrors = {
  routine: "f11gaf",
  codes: /* @__PURE__ */ symmetricSetupCodes(false),
} as const satisfies ErrorTable;

/**
 * Sets up the solution of a real symmetric system Ax = b by reverse communication, for f11gbf to
 * carry out and f11gcf to report on. The library holds the state, so there can be only one such
 * solve at a time; f11gdf has no such limit.
 *
 * @param method - 'CG' for a positive definite matrix; 'SYMMLQ' for any.
 * @param precon - 'P' if the caller will apply a symmetric positive definite preconditioner M; 'N'
 * if not.
 * @param sigcmp - 'S' to find σ₁, the largest singular value of the preconditioned matrix, by
 * bisection; 'N' to use a cheap bound if the test needs σ₁. It is ignored if `sigmax` is positive.
 * @param norm - The norm of the test: '1', 'I' or '2'. It must be '2' if `iterm` is 2.
 * @param weight - 'W' to weight the elements in the vector norms; 'N' not to, as `iterm` = 2
 * requires.
 * @param iterm - 1 to stop when ‖r‖ ≤ τ(‖b‖ + ‖A‖‖x‖). 2, for SYMMLQ, to stop when ‖r̄‖₂ ≤ τ max(1,
 * ‖b‖₂/‖r₀‖₂)(‖r̄₀‖₂ + σ₁‖x̄ − x̄₀‖₂), where bars mark the preconditioned system.
 * @param n - The order of A.
 * @param tol - Less than 1. The tolerance τ is the largest of `tol`, 10ε and ε√n, with √ε for `tol`
 * if that is not positive.
 * @param maxitn - The most iterations allowed.
 * @param anorm - ‖A‖, for `iterm` = 1. If it is not positive, the 1-norm or infinity norm is
 * estimated; the 2-norm must be given.
 * @param sigmax - σ₁, if positive; otherwise it is estimated when it is wanted.
 * @param sigtol - Less than 1. Bisection ends when three estimates in a row agree to this relative
 * tolerance, which is 0.01 if not positive.
 * @param maxits - The last iteration in which to use bisection, from 1 to `maxitn`.
 * @param monit - If positive, the iterations between monitoring steps. At most `maxitn`.
 * @param lwreq - On exit, the length of `work` that f11gbf needs.
 * @param ifail - On exit 0; -i if argument i is illegal; 1 if an earlier solve is set up or under
 * way, and has not returned `irevcm` = 4. Any failure drops the earlier solve.
 * @remarks Follows the manual page, which does not give the value of `lwreq`. Differs: a norm that
 * is NaN or infinite is illegal.
 */
export function f11gaf(
  method: Option<"CG" | "SYMMLQ">,
  precon: Option<"N" | "P">,
  sigcmp: Option<"S" | "N">,
  norm: Option<"1" | "I" | "2">,
  weight: Option<"W" | "N">,
  iterm: number,
  n: number,
  tol: number,
  maxitn: number,
  anorm: number,
  sigmax: number,
  sigtol: number,
  maxits: number,
  monit: number,
  lwreq: Ref<number>,
  ifail: Ref<number>,
): void {
  const given = {
    method,
    precon,
    sigcmp,
    norm,
    weight,
    iterm,
    n,
    tol,
    maxitn,
    anorm,
    sigmax,
    sigtol,
    maxits,
    monit,
  };
  fortranCall(f11gafErrors, ifail, (call) => {
    const checks = (): Settings => symmetricSettings(call, ["CG", "SYMMLQ"], given);
    setupCall(call, HIDDEN_SUITE, checks, { lwreq });
  });
}
