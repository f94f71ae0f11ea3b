import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SYMMETRIC_METHODS, type Settings } from "../../internal/krylov/settings.js";
import { setupCall, SYMMETRIC_SUITE } from "./suite-call.js";
import { symmetricSetupCodes } from "./suite-errors.js";
import { symmetricSettings } from "./suite-settings.js";

export const f11gdfErrors = {
  routine: "f11gdf",
  codes: /* @__PURE__ */ symmetricSetupCodes(true),
} as const satisfies ErrorTable;

/**
 * Sets up the solution of a real symmetric system Ax = b by reverse communication, for f11gef to
 * carry out and f11gff to report on.
 *
 * @param method - 'CG' for a positive definite matrix; 'SYMMLQ' or 'MINRES' for any.
 * @param precon - 'P' if the caller will apply a symmetric positive definite preconditioner M; 'N'
 * if not.
 * @param sigcmp - 'S' to find σ₁, the largest singular value of the preconditioned matrix, by
 * bisection; 'N' to use a cheap bound if the test needs σ₁. It is ignored if `sigmax` is positive.
 * @param norm - The norm of the test: '1', 'I' or '2'. It must be '2' if `iterm` is 2.
 * @param weight - 'W' to weight the elements in the vector norms; 'N' not to, as `iterm` = 2
 * requires.
 * @param iterm - 1 to stop when ‖r‖ ≤ τ(‖b‖ + ‖A‖‖x‖). 2, for SYMMLQ, to stop when ‖r̄‖₂ ≤ τ max(1,
 * ‖b‖₂/‖r₀‖₂)(‖r̄₀‖₂ + σ₁‖x̄ − x̄₀‖₂), where bars mark the preconditioned system. MINRES needs 3,
 * stops when ‖M⁻¹r‖₂ ≤ τσ₁‖x‖₂, and ignores `sigcmp`, `norm`, `weight` and `anorm`.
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
 * @param lwreq - On exit, the length of `work` that f11gef needs.
 * @param work - On exit, the settings, to be handed to f11gef unaltered.
 * @param lwork - The length of `work`, at least 120.
 * @param ifail - On exit 0; -i if argument i is illegal; 1 if an earlier solve is set up or under
 * way, and has not returned `irevcm` = 4. Any failure drops the earlier solve.
 * @remarks Inferred: the argument list is NAG's; constraints and codes are those of f11gaf, and the
 * exact form of the test of MINRES is ours. Differs: a norm that is NaN or infinite is illegal.
 */
export function f11gdf(
  method: Option<"CG" | "SYMMLQ" | "MINRES">,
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
  work: Float64Array,
  lwork: number,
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
  fortranCall(f11gdfErrors, ifail, (call) => {
    const checks = (): Settings => symmetricSettings(call, SYMMETRIC_METHODS, given);
    setupCall(call, SYMMETRIC_SUITE, checks, { lwreq, work, lwork });
  });
}
