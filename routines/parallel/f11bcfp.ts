import type { Ref } from "../../internal/calling/ref.js";
import { diagnosticCodes } from "../f11/suite-errors.js";
import { gridErrors } from "./grid-errors.js";
import { diagnosticCall } from "./suite-solver.js";
import { GENERAL_SUITE } from "./suite-state.js";

export const f11bcfpErrors = /* @__PURE__ */ gridErrors(
  "f11bcfp",
  {},
  /* @__PURE__ */ diagnosticCodes(),
);

/**
 * Reports on f11bbfp, at a monitoring step or once it has finished. Every rank calls it, and gets
 * the same figures.
 *
 * @param icntxt - The context from z01aafp.
 * @param itn - On exit, the number of iterations done.
 * @param stplhs - On exit, the left side of the stopping test.
 * @param stprhs - On exit, its right side.
 * @param anorm - On exit, ‖A‖ as given or estimated; 0 if it is not used.
 * @param sigmax - On exit, σ₁ as given or estimated; 0 if it is not used.
 * @param ifail - On exit 0, or: -1000, -2000 for the grid; 1 if called at any other time.
 * @remarks Inferred: the argument list is that of NAG's Release 3; the meanings and the codes follow
 * the serial suite.
 */
export function f11bcfp(
  icntxt: number,
  itn: Ref<number>,
  stplhs: Ref<number>,
  stprhs: Ref<number>,
  anorm: Ref<number>,
  sigmax: Ref<number>,
  ifail: Ref<number>,
): void {
  const outputs = { itn, stplhs, stprhs, anorm, sigmax };
  diagnosticCall(f11bcfpErrors, GENERAL_SUITE, icntxt, outputs, ifail);
}
