import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import { ssorOperator } from "../../internal/sparse/preconditioners.js";
import { RELAXATION_CODES, storeRelaxation } from "./sparse-relaxation-call.js";
import type { Sparse, SparseLike } from "./sparse-types.js";

export const nag_sparse_prec_init_ssorErrors = {
  routine: "nag_sparse_prec_init_ssor",
  codes: RELAXATION_CODES,
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_sparse_prec_init_ssor`. */
export interface nag_sparse_prec_init_ssor_options extends ErrorKeyword {
  /** The relaxation factor ω, strictly between 0 and 2; by default, 1. */
  omega?: number;
}

/**
 * Makes the SSOR preconditioner of A = L + D + U for `nag_sparse_gen_lin_sol`:
 * M = (D + ωL) D⁻¹ (D + ωU) / (ω(2 − ω)).
 *
 * @param a - The matrix A, from a `nag_sparse_mat_init` procedure.
 * @param p - Of the same type as `a`. On exit, the preconditioner.
 * @param options - `omega` and `error`, whose codes are 201 (a zero on the diagonal) and 301 (a bad
 * value, or `a` holds no matrix).
 * @remarks Ours: the name is NAG's, but the arguments and the error codes are not confirmed.
 */
export function nag_sparse_prec_init_ssor<A extends Sparse>(
  a: A,
  p: SparseLike<A>,
  options: nag_sparse_prec_init_ssor_options = {},
): void {
  fl90Call(nag_sparse_prec_init_ssorErrors, options, ["omega"], (call) => {
    const { omega = 1 } = options;
    call.reals({ omega });
    if (!(omega > 0 && omega < 2)) throw call.illegal(301, { omega }, "0 < omega < 2");
    storeRelaxation(call, a, p, (matrix) => ssorOperator(matrix, omega));
  });
}
