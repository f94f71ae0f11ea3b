import type { ErrorTable } from "../../internal/calling/errors.js";
import type { Ref } from "../../internal/calling/ref.js";
import { HIDDEN_SUITE, solverCall } from "./suite-call.js";
import { symmetricSolverCodes } from "./suite-errors.js";

export const f11gbfErrors = {
  routine: "f11gbf",
  codes: /* @__PURE__ */ symmetricSolverCodes(false),
} as const satisfies ErrorTable;

/**
 * Solves the system set up by f11gaf, returning to the caller for each product and each solve with
 * the preconditioner. Success always means that the test holds for b − Ax formed afresh.
 *
 * @param irevcm - 0 on first entry. On exit, a request: 1 for v = Au; 2 to solve Mv = u; 3 for a
 * monitoring step; 4 when finished. On re-entry, as returned; or 5, with the request served, to
 * stop when this iteration ends; or 6 to stop at once.
 * @param u - On first entry, the starting guess. On exit, the operand of a request, not to be
 * altered; with `irevcm` = 3 or 4, the solution so far.
 * @param v - On first entry, b. On re-entry, the answer to the request. On exit with `irevcm` = 3
 * or 4, the residual; after an immediate stop, only for CG, once that of the starting guess is
 * known, and otherwise zero.
 * @param work - Workspace, not to be altered between calls. If the set-up asked for weights, its
 * first `n` elements hold them.
 * @param lwork - The length of `work`, at least the `lwreq` from f11gaf.
 * @param ifail - Read on first entry, and left alone until `irevcm` = 4. Then 0; -i if argument i
 * is illegal; 1 if already finished; 2 if the tolerance is out of reach; 3 if not set up; 4 after a
 * tidy stop; 5 at the iteration limit; 6 if M, or 7 if A, seems not to be positive definite; 8
 * after an immediate stop; 10 if every weight is zero.
 * @remarks Inferred: the argument list and the requests are NAG's; the error codes could not be
 * confirmed. Differs: the second criterion, too, is confirmed on the true residual; b = 0 gives x =
 * 0 at once; NaN or infinity gives -2, -3 or -4 on first entry, and 7 later; an iterate with ‖A‖‖x‖
 * > 10¹⁴‖b‖ that has not reduced the residual is a failure, though it passes the test. Short of
 * that size the test decides, so a singular system can succeed with a large residual.
 */
export function f11gbf(
  irevcm: Ref<number>,
  u: Float64Array,
  v: Float64Array,
  work: Float64Array,
  lwork: number,
  ifail: Ref<number>,
): void {
  solverCall(f11gbfErrors, HIDDEN_SUITE, { irevcm, u, v, work, lwork }, ifail);
}
