import type { Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { COMPLEX_SUITE, setupCall } from "./suite-call.js";
import { generalSetupCodes } from "./suite-errors.js";
import { generalSettings } from "./suite-settings.js";

export const f11brfErrors = {
  routine: "f11brf",
  codes: /* @__PURE__ */ generalSetupCodes(120),
} as const satisfies ErrorTable;

/**
 * Sets up the solution of a complex general system Ax = b by reverse communication, for f11bsf to
 * carry out and f11btf to report on. BICGSTAB applies a preconditioner on the right, and the other
 * methods on the left. In the 1-norm and the infinity norm, the magnitude of an element is |re| +
 * |im|.
 *
 * @param method - 'RGMRES', 'CGS', 'BICGSTAB' or 'TFQMR'.
 * @param precon - 'P' if the caller will apply a preconditioner M; 'N' if not.
 * @param norm - The norm of the test: '1', 'I' or '2'. It must be '2' if `iterm` is 2.
 * @param weight - 'W' to weight the elements in the vector norms; 'N' not to, as `iterm` = 2
 * requires.
 * @param iterm - 1 to stop when ‖r‖ ≤ τ(‖b‖ + ‖A‖‖x‖). 2 to stop when ‖r̄‖₂ ≤ τ(‖r̄₀‖₂ + σ₁‖x̄ −
 * x̄₀‖₂), where bars mark the preconditioned system; not for TFQMR.
 * @param n - The order of A.
 * @param m - The restart length of RGMRES, up to min(`n`, 50), or the degree ℓ of BICGSTAB, up to
 * min(`n`, 10). The other methods ignore it.
 * @param tol - Less than 1. The tolerance τ is the largest of `tol`, 10ε and ε√n, with √ε for `tol`
 * if that is not positive.
 * @param maxitn - The most iterations allowed.
 * @param anorm - ‖A‖, for `iterm` = 1. If it is not positive, the 1-norm or infinity norm is
 * estimated; the 2-norm must be given.
 * @param sigmax - σ₁, the largest singular value of the preconditioned matrix, for `iterm` = 2.
 * RGMRES estimates it if it is not positive.
 * @param monit - If positive, the iterations between monitoring steps; for RGMRES and BICGSTAB, the
 * cycles of up to `m` iterations. At most `maxitn`.
 * @param lwreq - On exit, the length of `work` that f11bsf needs.
 * @param work - On exit, the settings, to be handed to f11bsf unaltered.
 * @param lwork - The length of `work`, at least 120.
 * @param ifail - On exit 0; -i if argument i is illegal; 1 if an earlier solve is set up or under
 * way, and has not returned `irevcm` = 4. Any failure drops the earlier solve.
 * @remarks Inferred: the argument list is NAG's; constraints and codes are those of f11bdf.
 * Differs: a norm that is NaN or infinite is illegal.
 */
export function f11brf(
  method: Option<"RGMRES" | "CGS" | "BICGSTAB" | "TFQMR">,
  precon: Option<"N" | "P">,
  norm: Option<"1" | "I" | "2">,
  weight: Option<"W" | "N">,
  iterm: number,
  n: number,
  m: number,
  tol: number,
  maxitn: number,
  anorm: number,
  sigmax: number,
  monit: number,
  lwreq: Ref<number>,
  work: ComplexArray,
  lwork: number,
  ifail: Ref<number>,
): void {
  const given = { method, precon, norm, weight, iterm, n, m, tol, maxitn, anorm, sigmax, monit };
  fortranCall(f11brfErrors, ifail, (call) =>
    setupCall(call, COMPLEX_SUITE, () => generalSettings(call, given), { lwreq, work, lwork }),
  );
}
