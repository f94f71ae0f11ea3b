import { nag_error, ref, x06acf } from "nag-compat";
import type { Specimen } from "../support/specimen.js";

export default [
  {
    routine: "x06aaf",
    args: () => ({ num: x06acf(), ifail: ref(1) }),
    errors: { 1: { num: 0 } },
  },
  {
    routine: "nag_set_error",
    args: () => ({ error: new nag_error(), options: { halt_level: 4, print_level: 2, unit: 0 } }),
    errors: { 301: { options: { halt_level: 5 } } },
  },
] satisfies Specimen[];
