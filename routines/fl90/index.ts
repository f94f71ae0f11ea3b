export { nag_lin_lsq_sol, type nag_lin_lsq_sol_options } from "./nag_lin_lsq_sol.js";
export { nag_lin_lsq_sol_qr, type nag_lin_lsq_sol_qr_options } from "./nag_lin_lsq_sol_qr.js";
export {
  nag_lin_lsq_sol_qr_svd,
  type nag_lin_lsq_sol_qr_svd_options,
} from "./nag_lin_lsq_sol_qr_svd.js";
export { nag_lin_lsq_sol_svd, type nag_lin_lsq_sol_svd_options } from "./nag_lin_lsq_sol_svd.js";
export { nag_gen_svd, type nag_gen_svd_options } from "./nag_gen_svd.js";
export { nag_qr_fac, type nag_qr_fac_options } from "./nag_qr_fac.js";
export { nag_qr_orth, type nag_qr_orth_options } from "./nag_qr_orth.js";
export { nag_set_error, type nag_set_error_options } from "./nag_set_error.js";
export { nag_write_gen_mat } from "./nag_write_gen_mat.js";
export { nag_write_tri_mat, type nag_write_tri_mat_options } from "./nag_write_tri_mat.js";
export type { nag_write_gen_mat_options } from "./write-matrix.js";
export {
  nag_nlin_lsq_cntrl_init,
  nag_nlin_lsq_cntrl_wp,
  nag_nlin_lsq_cntrl_wp as nag_nlin_lsq_cntrl_dp,
} from "./nag_nlin_lsq_cntrl_init.js";
export { nag_nlin_lsq_cov, type nag_nlin_lsq_cov_options } from "./nag_nlin_lsq_cov.js";
export {
  nag_nlin_lsq_sol,
  type nag_nlin_lsq_fun,
  type nag_nlin_lsq_sol_options,
} from "./nag_nlin_lsq_sol.js";
export { nag_deallocate } from "./nag_deallocate.js";
export { nag_sparse_gen_lin_sol } from "./nag_sparse_gen_lin_sol.js";
export { nag_sparse_mat_init_coo } from "./nag_sparse_mat_init_coo.js";
export { nag_sparse_mat_init_csc } from "./nag_sparse_mat_init_csc.js";
export { nag_sparse_mat_init_csr } from "./nag_sparse_mat_init_csr.js";
export { nag_sparse_mat_init_dia } from "./nag_sparse_mat_init_dia.js";
export {
  nag_sparse_prec_init_ilu,
  type nag_sparse_prec_init_ilu_options,
} from "./nag_sparse_prec_init_ilu.js";
export { nag_sparse_prec_init_jac } from "./nag_sparse_prec_init_jac.js";
export {
  nag_sparse_prec_init_ssor,
  type nag_sparse_prec_init_ssor_options,
} from "./nag_sparse_prec_init_ssor.js";
export type { nag_sparse_mat_init_options } from "./sparse-matrix-call.js";
export type {
  nag_sparse_gen_lin_sol_options,
  nag_sparse_mat_vec,
  nag_sparse_psolve,
} from "./sparse-solver-options.js";
export {
  nag_sparse_mat_cmplx_wp,
  nag_sparse_mat_cmplx_wp as nag_sparse_mat_cmplx_dp,
  nag_sparse_mat_real_wp,
  nag_sparse_mat_real_wp as nag_sparse_mat_real_dp,
} from "./sparse-types.js";
