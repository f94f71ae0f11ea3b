export { nag_set_error, type nag_set_error_options } from "./nag_set_error.js";
