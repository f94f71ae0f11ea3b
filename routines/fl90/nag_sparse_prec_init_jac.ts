import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import { jacobiOperator } from "../../internal/sparse/preconditioners.js";
import { RELAXATION_CODES, storeRelaxation } from "./sparse-relaxation-call.js";
import type { Sparse, SparseLike } from "./sparse-types.js";

export const nag_sparse_prec_init_jacErrors = {
  routine: "nag_sparse_prec_init_jac",
  codes: RELAXATION_CODES,
} as const satisfies ErrorTable;

/**
 * Makes the Jacobi preconditioner, the diagonal of A, for `nag_sparse_gen_lin_sol`.
 *
 * @param a - The matrix A, from a `nag_sparse_mat_init` procedure.
 * @param p - Of the same type as `a`. On exit, the preconditioner.
 * @param options - `error`, whose codes are 201 (a zero on the diagonal) and 301 (`a` holds no
 * matrix).
 * @remarks Ours: the name is NAG's, but the arguments and the error codes are not confirmed.
 */
export function nag_sparse_prec_init_jac<A extends Sparse>(
  a: A,
  p: SparseLike<A>,
  options: ErrorKeyword = {},
): void {
  fl90Call(nag_sparse_prec_init_jacErrors, options, [], (call) => {
    storeRelaxation(call, a, p, jacobiOperator);
  });
}
