/** The options of e04ncc, checked and completed with their defaults. */
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";
import type { SolverCall } from "./e04ncc-errors.js";
import { Nag_Cold, Nag_LS1, Nag_LS3, Nag_QP1, Nag_Soln_Iter } from "./enumerations.js";
import { checkStructure, isInitialised } from "./option-memory.js";
import {
  nameOf,
  OPTION_RULES,
  outOfRange,
  type OptionName,
  type OptionRule,
} from "./option-rules.js";
import type { Nag_E04_Opt } from "./structures.js";

export type Choices = { readonly [Name in OptionName]: NonNullable<Nag_E04_Opt[Name]> } & Pick<
  Nag_E04_Opt,
  "print_fun"
>;

function checkOption(call: SolverCall, name: OptionName, value: unknown): void {
  const rule: OptionRule = OPTION_RULES[name];
  const type = rule.type === "boolean" || rule.type === "string" ? rule.type : "number";
  if (typeof value !== type) throw call.wrongType(`options.${name}`, value, `a ${type}`);
  if (rule.type === "enumeration" && !nameOf(rule.choices, value)) {
    const constraint = `${name} is one of ${rule.choices.join(", ")}`;
    throw call.illegal("NE_BAD_PARAM", { [`options.${name}`]: value }, constraint);
  }
  if ("accepts" in rule && !rule.accepts(value as number)) {
    throw call.error(rule.code, outOfRange(name, value as number, rule));
  }
  if (rule.type === "integer") call.integers({ [`options.${name}`]: value });
}

/** The settings for a problem with `count` bounds and rows. */
export function choicesOf(call: SolverCall, options: Nag_E04_Opt | null, count: number): Choices {
  if (options !== null) {
    checkStructure(call, options);
    if (!isInitialised(options)) throw call.error("NE_OPT_NOT_INIT");
    for (const name of Object.keys(OPTION_RULES) as OptionName[]) {
      if (options[name] !== undefined) checkOption(call, name, options[name]);
    }
    if (options.print_fun) call.functions({ "options.print_fun": options.print_fun });
  }
  const prob = options?.prob ?? Nag_LS1;
  const inf_bound = options?.inf_bound ?? 1e20;
  const limit = Math.max(50, 5 * count);
  const root = Math.sqrt(UNIT_ROUNDOFF);
  const strict = prob === Nag_QP1 || prob === Nag_LS1 || prob === Nag_LS3;
  return {
    prob,
    start: options?.start ?? Nag_Cold,
    list: options?.list ?? true,
    print_level: options?.print_level ?? Nag_Soln_Iter,
    outfile: options?.outfile || "stdout",
    print_fun: options?.print_fun ?? null,
    fmax_iter: options?.fmax_iter ?? limit,
    max_iter: options?.max_iter ?? limit,
    crash_tol: options?.crash_tol ?? 0.01,
    ftol: options?.ftol ?? root,
    inf_bound,
    inf_step: options?.inf_step ?? Math.max(inf_bound, 1e20),
    rank_tol: options?.rank_tol ?? (strict ? 100 * UNIT_ROUNDOFF : 10 * root),
    hessian: options?.hessian ?? false,
  };
}
