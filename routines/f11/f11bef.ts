import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import type { Ref } from "../../internal/calling/ref.js";
import { REAL_SUITE, solverCall } from "./suite-call.js";
import { generalSolverCodes } from "./suite-errors.js";

export const f11befErrors = {
  routine: "f11bef",
  codes: /* @__PURE__ */ generalSolverCodes(),
} as const satisfies ErrorTable;

/**
 * Solves the system set up by f11bdf, returning to the caller for each product and each solve with
 * the preconditioner. Success always means that the test holds for b − Ax formed afresh.
 *
 * @param irevcm - 0 on first entry. On exit, a request: -1 for v = Aᵀu; 1 for v = Au; 2 to solve Mv
 * = u; 3 for a monitoring step; 4 when finished. On re-entry, as returned; or 5, with the request
 * served, to stop when this iteration ends; or 6 to stop at once.
 * @param u - On first entry, the starting guess. On exit, the operand of a request, not to be
 * altered; with `irevcm` = 3 or 4, the solution so far. After an immediate stop of preconditioned
 * BICGSTAB it can be up to ℓ + 4 iterations old if ℓ > 1, since forming it takes a solve with M.
 * @param v - On first entry, b. On re-entry, the answer to the request. On exit with `irevcm` = 3
 * or 4, the residual; after an immediate stop, only for CGS and TFQMR, once that of the starting
 * guess is known, and otherwise zero.
 * @param wgt - The `n` weights, not all zero, if the set-up asked for them; otherwise not
 * referenced.
 * @param work - As f11bdf or the last call left it. Its first `lwreq` elements hold the whole
 * state, so a copy of `work`, `u` and `v` can be resumed.
 * @param lwork - The length of `work`, at least the `lwreq` from f11bdf.
 * @param ifail - Read on first entry, and left alone until `irevcm` = 4. Then 0; -i if argument i
 * is illegal; 1 if already finished; 2 if the tolerance is out of reach; 3 if not set up; 4 after a
 * tidy stop; 5 at the iteration limit; 6 on breakdown; 8 after an immediate stop; 10 if every
 * weight is zero.
 * @remarks Inferred: the argument list and the requests are NAG's; the error codes could not be
 * confirmed. Differs: the second criterion, too, is confirmed on the true residual; b = 0 gives x =
 * 0 at once; NaN or infinity gives -2, -3 or -4 on first entry, and 6 later; an iterate with ‖A‖‖x‖
 * > 10¹⁴‖b‖ that has not reduced the residual is a failure, though it passes the test. Short of
 * that size the test decides, so a singular system can succeed with a large residual.
 */
export function f11bef(
  irevcm: Ref<number>,
  u: Float64Array,
  v: Float64Array,
  wgt: RealInput | null,
  work: Float64Array,
  lwork: number,
  ifail: Ref<number>,
): void {
  solverCall(f11befErrors, REAL_SUITE, { irevcm, u, v, wgt, work, lwork }, ifail);
}
