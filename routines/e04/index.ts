export { e04ncc, e04ncc as nag_opt_lin_lsq } from "./e04ncc.js";
export { e04xxc, e04xxc as nag_opt_init } from "./e04xxc.js";
export { e04xyc, e04xyc as nag_opt_read } from "./e04xyc.js";
export { e04xzc, e04xzc as nag_opt_free } from "./e04xzc.js";
export * from "./enumerations.js";
export {
  E04_DEFAULT,
  Nag_Comm,
  Nag_E04_Opt,
  Nag_Search_State,
  NAGCOMM_NULL,
} from "./structures.js";
export {
  e04pcc,
  e04pcc as nag_opt_bnd_lin_lsq,
  Nag_NotRegularized,
  Nag_Regularized,
  type Nag_RegularizedType,
} from "./e04pcc.js";
export { e04pcf } from "./e04pcf.js";
