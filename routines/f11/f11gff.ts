import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { diagnosticCall, SYMMETRIC_SUITE } from "./suite-call.js";
import { diagnosticCodes } from "./suite-errors.js";

export const f11gffErrors = {
  routine: "f11gff",
  codes: /* @__PURE__ */ diagnosticCodes([9, 120]),
} as const satisfies ErrorTable;

/**
 * Reports on a solve by f11gef, at a monitoring step or once it has finished.
 *
 * @param itn - On exit, the iterations done.
 * @param stplhs - On exit, the left side of the stopping test.
 * @param stprhs - On exit, its right side.
 * @param anorm - On exit, ‖A‖ as given or estimated, or 0 if the test does not use it. For MINRES,
 * an estimate of the norm of the preconditioned matrix.
 * @param sigmax - On exit, the largest singular value of the preconditioned matrix, as given or
 * estimated; 0 if neither.
 * @param its - On exit, the iterations in which bisection was used.
 * @param sigerr - On exit, the relative change over the last three results of bisection, or 0
 * without it.
 * @param work - As f11gef left it.
 * @param lwork - The length of `work`, at least 120.
 * @param ifail - On exit 0; -9 if `lwork` is too small; 1 if called at any other time.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed.
 */
export function f11gff(
  itn: Ref<number>,
  stplhs: Ref<number>,
  stprhs: Ref<number>,
  anorm: Ref<number>,
  sigmax: Ref<number>,
  its: Ref<number>,
  sigerr: Ref<number>,
  work: RealInput,
  lwork: number,
  ifail: Ref<number>,
): void {
  const outputs = { itn, stplhs, stprhs, anorm, sigmax, its, sigerr };
  fortranCall(f11gffErrors, ifail, (call) =>
    diagnosticCall(call, SYMMETRIC_SUITE, outputs, { work, lwork }),
  );
}
