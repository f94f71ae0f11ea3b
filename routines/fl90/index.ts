export { nag_qr_fac, type nag_qr_fac_options } from "./nag_qr_fac.js";
export { nag_qr_orth, type nag_qr_orth_options } from "./nag_qr_orth.js";
export { nag_set_error, type nag_set_error_options } from "./nag_set_error.js";
