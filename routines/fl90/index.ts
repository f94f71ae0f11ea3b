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
