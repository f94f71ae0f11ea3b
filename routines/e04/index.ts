export { e04ncc, e04ncc as nag_opt_lin_lsq } from "./e04ncc.js";
export { e04xxc, e04xxc as nag_opt_init } from "./e04xxc.js";
export { e04xyc, e04xyc as nag_opt_read } from "./e04xyc.js";
export { e04xzc, e04xzc as nag_opt_free } from "./e04xzc.js";
export * from "./enumerations.js";
export * from "./structures.js";
