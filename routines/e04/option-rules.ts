/** The type and range of each option, for assignments and options files alike. */
import * as enumerations from "./enumerations.js";

type Enumerator = keyof typeof enumerations;

/** A numerical option. */
export interface RangeRule {
  readonly type: "integer" | "real";
  readonly code: "NE_INVALID_INT_RANGE_1" | "NE_INVALID_REAL_RANGE_F" | "NE_INVALID_REAL_RANGE_FF";
  /** The range in words, with # for the option's name. */
  readonly range: string;
  accepts(value: number): boolean;
}

export type OptionRule =
  | RangeRule
  | { readonly type: "boolean" | "string" }
  | { readonly type: "enumeration"; readonly choices: readonly Enumerator[] };

const count: RangeRule = {
  type: "integer",
  code: "NE_INVALID_INT_RANGE_1",
  range: "# >= 0",
  accepts: (value) => !(value < 0),
};
const positive: RangeRule = {
  type: "real",
  code: "NE_INVALID_REAL_RANGE_F",
  range: "# > 0.0",
  accepts: (value) => value > 0,
};

// prettier-ignore
export const OPTION_RULES = {
  prob: {
    type: "enumeration",
    choices: [
      "Nag_FP", "Nag_LP", "Nag_QP1", "Nag_QP2", "Nag_QP3", "Nag_QP4",
      "Nag_LS1", "Nag_LS2", "Nag_LS3", "Nag_LS4",
    ],
  },
  start: { type: "enumeration", choices: ["Nag_Cold", "Nag_Warm"] },
  print_level: {
    type: "enumeration",
    choices: [
      "Nag_NoPrint", "Nag_Soln", "Nag_Iter", "Nag_Iter_Long", "Nag_Soln_Iter",
      "Nag_Soln_Iter_Long", "Nag_Soln_Iter_Const", "Nag_Soln_Iter_Full",
    ],
  },
  max_iter: count,
  fmax_iter: count,
  crash_tol: {
    type: "real",
    code: "NE_INVALID_REAL_RANGE_FF",
    range: "0.0 <= # <= 1.0",
    accepts: (value) => value >= 0 && value <= 1,
  },
  rank_tol: {
    type: "real",
    code: "NE_INVALID_REAL_RANGE_FF",
    range: "0.0 < # < 1.0",
    accepts: (value) => value > 0 && value < 1,
  },
  ftol: {
    type: "real",
    code: "NE_INVALID_REAL_RANGE_F",
    range: "# > 0.0, and finite",
    accepts: (value) => value > 0 && value < Infinity,
  },
  inf_bound: positive,
  inf_step: positive,
  list: { type: "boolean" },
  hessian: { type: "boolean" },
  outfile: { type: "string" },
} as const satisfies Record<string, OptionRule>;

export type OptionName = keyof typeof OPTION_RULES;

export function valueOf(enumerator: Enumerator): number {
  return enumerations[enumerator];
}

/** The one of `choices` that has `value`, if any has. */
export function nameOf(choices: readonly Enumerator[], value: unknown): string | undefined {
  return choices.find((choice) => enumerations[choice] === value);
}

/** The particulars of a value that is out of range. */
export function outOfRange(name: string, value: number, { range }: RangeRule): string {
  return `Value ${value} given to options.${name} is not valid. Correct range is ${range.replace("#", name)}.`;
}

/** The entries that the error tables of the solver and of the file reader have in common. */
export const RANGE_ERRORS = {
  NE_INVALID_INT_RANGE_1: {
    meaning: "An iteration limit is negative.",
    remedy: "Give max_iter and fmax_iter values of 0 or more.",
  },
  NE_INVALID_REAL_RANGE_F: {
    meaning: "An option that has to be positive is not.",
    remedy: "Give ftol, inf_bound and inf_step positive values.",
  },
  NE_INVALID_REAL_RANGE_FF: {
    meaning: "A tolerance is out of its range.",
    remedy: "Keep crash_tol from 0 to 1, and rank_tol strictly between them.",
  },
} as const;
