/** The callbacks and keyword arguments of `nag_sparse_gen_lin_sol`. */
import type {
  ComplexInput,
  IntegerInput,
  Option,
  RealInput,
} from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Ref } from "../../internal/calling/ref.js";
import type { Elements } from "./dense-arguments.js";
import type { nag_sparse_mat_cmplx_wp, nag_sparse_mat_real_wp } from "./sparse-types.js";

/** An array of the same type as `Data` that is only read. */
export type InputLike<Data extends Elements> = Data extends ComplexArray ? ComplexInput : RealInput;

/** The structure that goes with arrays of type `Data`. */
export type SparseFor<Data extends Elements> = Data extends ComplexArray
  ? nag_sparse_mat_cmplx_wp
  : nag_sparse_mat_real_wp;

/**
 * Returns A u, or if `trans` is true, Aᵀ u, with no conjugation. The array `u` is used again in the
 * next call.
 */
export type nag_sparse_mat_vec<Data extends Elements = Float64Array> = (
  trans: boolean,
  u: Data,
  i_mat_comm: Int32Array | undefined,
  a_mat_comm: Data | undefined,
) => InputLike<Data>;

/**
 * Stores in `z` the solution of M z = r. No method needs that of Mᵀ z = r, so `trans` is always
 * false. The arrays `r` and `z` are used again in the next call.
 */
export type nag_sparse_psolve<Data extends Elements = Float64Array> = (
  trans: boolean,
  r: Data,
  z: Data,
  i_prec_comm: Int32Array | undefined,
  a_prec_comm: Data | undefined,
) => void;

/** The keyword arguments of `nag_sparse_gen_lin_sol`. */
export interface nag_sparse_gen_lin_sol_options<
  Data extends Elements = Float64Array,
> extends ErrorKeyword {
  /** 'G' GMRES(m), which is the default; 'C' CGS; 'B' Bi-CGSTAB(ℓ); or 'T' TFQMR. */
  method?: Option<"G" | "C" | "B" | "T">;
  /** Passed on to `mat_vec`. */
  i_mat_comm?: IntegerInput;
  /** Passed on to `mat_vec`. */
  a_mat_comm?: InputLike<Data>;
  /** The preconditioner M, from a `nag_sparse_prec_init` procedure. */
  p?: SparseFor<Data>;
  /** In place of `p`: solves with M. */
  psolve?: nag_sparse_psolve<Data>;
  /** Passed on to `psolve`. */
  i_prec_comm?: IntegerInput;
  /** Passed on to `psolve`. */
  a_prec_comm?: InputLike<Data>;
  /** The termination criterion: 1, the default, or 2, which TFQMR lacks. */
  term?: number;
  /** The norm of criterion 1: '1' or 'O'; 'I', the default; or '2' or 'T', which need `a_norm`. */
  norm?: Option<"1" | "O" | "I" | "2" | "T">;
  /** Of length n: weights for the vector norms of criterion 1, not all zero. */
  wt?: RealInput;
  /** ‖A‖ for criterion 1, which is positive. By default it is estimated. */
  a_norm?: number;
  /** On exit, the estimate of ‖A‖. It is allowed only if one is made. */
  a_norm_out?: Ref<number>;
  /** σ for criterion 2, which is positive. Only GMRES can estimate it in its absence. */
  sigma?: number;
  /** On exit, the estimate of σ. It is allowed only if one is made. */
  sigma_out?: Ref<number>;
  /** The m of GMRES(m), at least 1; by default, 20. No more than n is used. */
  restart?: number;
  /** The ℓ of Bi-CGSTAB(ℓ), from 1 to min(n, 10); by default, min(n, 4). */
  l_order?: number;
  /** Strictly between 0 and 1; by default, √ε. τ is the largest of this, 10ε and ε√n. */
  tol?: number;
  /** The most iterations; by default, max(500, √n). */
  max_iter?: number;
  /** On exit, the number of iterations. */
  num_iter?: Ref<number>;
  /** On exit, the left side of the criterion. */
  resid_norm?: Ref<number>;
  /** On exit, the right side of the criterion. */
  stop_rhs?: Ref<number>;
  /**
   * Prints progress after this many iterations, or cycles of GMRES and Bi-CGSTAB, and then the final
   * results. At most `max_iter`; by default 0, which prints nothing.
   */
  monit?: number;
  /** The unit for that printing; by default, standard output. */
  unit?: number;
}

/** The keyword arguments, whether real or complex. */
export type SolverKeywords =
  nag_sparse_gen_lin_sol_options<Float64Array> | nag_sparse_gen_lin_sol_options<ComplexArray>;

// prettier-ignore
export const SOLVER_KEYWORDS = [
  "method", "i_mat_comm", "a_mat_comm", "p", "psolve", "i_prec_comm", "a_prec_comm", "term", "norm",
  "wt", "a_norm", "a_norm_out", "sigma", "sigma_out", "restart", "l_order", "tol", "max_iter",
  "num_iter", "resid_norm", "stop_rhs", "monit", "unit",
];
