import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { diagnosticCall, REAL_SUITE } from "./suite-call.js";
import { diagnosticCodes } from "./suite-errors.js";

export const f11bffErrors = {
  routine: "f11bff",
  codes: /* @__PURE__ */ diagnosticCodes([7, 100]),
} as const satisfies ErrorTable;

/**
 * Reports on a solve by f11bef, at a monitoring step or once it has finished.
 *
 * @param itn - On exit, the iterations done.
 * @param stplhs - On exit, the left side of the stopping test.
 * @param stprhs - On exit, its right side.
 * @param anorm - On exit, ‖A‖ as given or estimated, or 0 if the test does not use it.
 * @param sigmax - On exit, the largest singular value of the preconditioned matrix, as given or
 * estimated; 0 unless `iterm` was 2.
 * @param work - As f11bef left it.
 * @param lwork - The length of `work`, at least 100.
 * @param ifail - On exit 0; -7 if `lwork` is too small; 1 if called at any other time.
 * @remarks Inferred: the argument list is NAG's; the error codes could not be confirmed.
 */
export function f11bff(
  itn: Ref<number>,
  stplhs: Ref<number>,
  stprhs: Ref<number>,
  anorm: Ref<number>,
  sigmax: Ref<number>,
  work: RealInput,
  lwork: number,
  ifail: Ref<number>,
): void {
  const outputs = { itn, stplhs, stprhs, anorm, sigmax };
  fortranCall(f11bffErrors, ifail, (call) =>
    diagnosticCall(call, REAL_SUITE, outputs, { work, lwork }),
  );
}
