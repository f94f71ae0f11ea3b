import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { diagnosticCall, HIDDEN_SUITE } from "./suite-call.js";
import { diagnosticCodes } from "./suite-errors.js";

export const f11gcfErrors = {
  routine: "f11gcf",
  codes: /* @__PURE__ */ diagnosticCodes(),
} as const satisfies ErrorTable;

/**
 * Reports on a solve by f11gbf, at a monitoring step or once it has finished.
 *
 * @param itn - On exit, the iterations done.
 * @param stplhs - On exit, the left side of the stopping test.
 * @param stprhs - On exit, its right side.
 * @param anorm - On exit, ‖A‖ as given or estimated, or 0 if the test does not use it.
 * @param sigmax - On exit, the largest singular value of the preconditioned matrix, as given or
 * estimated; 0 if neither.
 * @param its - On exit, the iterations in which bisection was used.
 * @param sigerr - On exit, the relative change over the last three results of bisection, or 0
 * without it.
 * @param ifail - On exit 0; 1 if called at any other time.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed.
 */
export function f11gcf(
  itn: Ref<number>,
  stplhs: Ref<number>,
  stprhs: Ref<number>,
  anorm: Ref<number>,
  sigmax: Ref<number>,
  its: Ref<number>,
  sigerr: Ref<number>,
  ifail: Ref<number>,
): void {
  const outputs = { itn, stplhs, stprhs, anorm, sigmax, its, sigerr };
  fortranCall(f11gcfErrors, ifail, (call) => diagnosticCall(call, HIDDEN_SUITE, outputs));
}
