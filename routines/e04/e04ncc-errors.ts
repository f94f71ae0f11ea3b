import type { Call } from "../../internal/calling/call.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { RANGE_ERRORS } from "./option-rules.js";
import { FILE_ERRORS } from "./output-file.js";

export const e04nccErrors = {
  routine: "e04ncc",
  codes: {
    NE_INT_ARG_LT: {
      meaning: "A size is too small.",
      remedy:
        "Make n at least 1, nclin at least 0, and m at least 1 unless the problem is FP or LP.",
    },
    NE_2_INT_ARG_LT: {
      meaning: "The rows of an array are too short.",
      remedy: "Make tda and tdh at least n.",
    },
    NE_ARRAY_CONS: {
      meaning: "kx is not a permutation of 1 to n.",
      remedy: "Give the variable of each column of the trapezoidal H, counting from 1.",
    },
    NE_OPT_NOT_INIT: {
      meaning: "Options structure not initialized.",
      remedy: "Call e04xxc before assigning its members.",
    },
    NE_BAD_PARAM: {
      meaning: "An argument or option has an illegal value.",
      remedy: "Use the exported constants, finite data, and a positive semidefinite Hessian.",
    },
    ...RANGE_ERRORS,
    NE_CVEC_NULL: {
      meaning: "This type of problem has a linear term.",
      remedy: "Supply cvec, or change options.prob.",
    },
    NE_B_NULL: {
      meaning: "A least-squares problem needs observations.",
      remedy: "Supply b, or change options.prob from its default of Nag_LS1.",
    },
    NE_H_NULL_QP: {
      meaning: "This type of problem needs a matrix H.",
      remedy: "Supply h, or set options.prob to Nag_LP or Nag_FP.",
    },
    NE_WARM_START: {
      meaning: "A warm start needs the states of the constraints.",
      remedy: "Supply options.state, or start cold first.",
    },
    NE_BOUND: {
      meaning: "No value meets the bounds on a variable.",
      remedy: "Keep bl at most bu, and the value of an equality below inf_bound in magnitude.",
    },
    NE_BOUND_LCON: {
      meaning: "No value meets the bounds on a linear constraint.",
      remedy: "Keep bl at most bu, and the value of an equality below inf_bound in magnitude.",
    },
    NE_STATE_VAL: {
      meaning: "A state for the warm start is out of range.",
      remedy: "Use values from -2 to 4.",
    },
    NW_SOLN_NOT_UNIQUE: {
      meaning: "Optimal solution is not unique.",
      remedy: "None is needed: x is a minimum, though others may share its objective value.",
    },
    NE_UNBOUNDED: {
      meaning: "Solution appears to be unbounded.",
      remedy: "Look for a missing bound or constraint, or a wrong sign in cvec.",
    },
    NW_NOT_FEASIBLE: {
      meaning: "No feasible point was found for the linear constraints.",
      remedy:
        "Look at the violated constraints. If objf is as small as the data's error, raise ftol.",
    },
    NW_TOO_MANY_ITER: {
      meaning: "An iteration limit was reached.",
      remedy: "Raise fmax_iter and max_iter, or go on from x with a warm start.",
    },
    NE_CYCLING: {
      meaning: "The algorithm could be cycling: the working set keeps changing to no effect.",
      remedy: "Remove nearly dependent constraints, scale the problem or raise ftol.",
    },
    NW_OVERFLOW_WARN: {
      meaning:
        "The working set is too ill conditioned to trust x, or the data so large as to overflow.",
      remedy:
        "Raise ftol, remove nearly dependent constraints, scale the problem, or start nearer.",
    },
    ...FILE_ERRORS,
  },
} as const satisfies ErrorTable;

export type Code = keyof typeof e04nccErrors.codes;
export type SolverCall = Call<Code>;
