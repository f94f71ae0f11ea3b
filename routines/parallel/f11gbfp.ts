import type { Ref } from "../../internal/calling/ref.js";
import { symmetricSolverCodes } from "../f11/suite-errors.js";
import { solverCall, solverErrors } from "./suite-solver.js";
import { SYMMETRIC_SUITE } from "./suite-state.js";

export const f11gbfpErrors = /* @__PURE__ */ solverErrors(
  "f11gbfp",
  /* @__PURE__ */ symmetricSolverCodes(false),
);

/**
 * Solves a distributed symmetric system by reverse communication, as f11gafp has set up. Every
 * rank gets the same request, and the same bits from every inner product.
 *
 * @param icntxt - The context from z01aafp.
 * @param irevcm - 0 on first entry. On exit: 1 to set v = A u;
 * 2 to solve M v = u; 3 at a monitoring step; 4 at the end. Pass it back unchanged, or as 5 for a
 * tidy stop or 6 for an immediate one. Global.
 * @param u - This rank's `nloc` elements: of the first guess on first entry, then of the operand of
 * a request, and of the iterate when `irevcm` is 3 or 4.
 * @param v - Its elements of b on first entry, then of the answer to a request, and of the residual
 * when `irevcm` is 3 or 4.
 * @param work - Workspace, to be left alone between calls. On first entry it starts with the `nloc`
 * weights, if there are any. With `distr` "C" or "R", the first `u`, `v` and weights are taken from
 * the grid's first column or row.
 * @param lwork - The length of `work`, at least the `lwreq` of f11gafp.
 * @param ifail - Read on first entry. At the end 0, or: -i for argument i; -1000, -2000 for the
 * grid; 1 if the solve had ended; 2 if the tolerance is out of reach; 3 if it was not set up; 4 on
 * a tidy stop; 5 at `maxitn`; 6 if M is not positive definite; 7 if A is not (CG), or on
 * breakdown; 8 on an immediate stop.
 * @remarks Inferred: the argument list and the codes follow the serial suite, and the requests the
 * chapter introduction.
 */
export function f11gbfp(
  icntxt: number,
  irevcm: Ref<number>,
  u: Float64Array,
  v: Float64Array,
  work: Float64Array,
  lwork: number,
  ifail: Ref<number>,
): void {
  solverCall(f11gbfpErrors, SYMMETRIC_SUITE, { icntxt, irevcm, u, v, work, lwork }, ifail);
}
