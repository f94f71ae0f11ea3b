/** The options of e04ncc, checked and completed with their defaults. */
import type { SolverCall } from "./e04ncc-errors.js";
import { memoryOf } from "./option-memory.js";
import {
  nameOf,
  OPTION_RULES,
  outOfRange,
  type OptionName,
  type OptionRule,
} from "./option-rules.js";
import { checkStructure, Nag_E04_Opt } from "./structures.js";

export type Choices = Readonly<Pick<Nag_E04_Opt, OptionName | "print_fun">>;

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

function checkOptions(call: SolverCall, options: Nag_E04_Opt): void {
  checkStructure(call, options);
  const { initialised, assigned } = memoryOf(options);
  if (!initialised) throw call.error("NE_OPT_NOT_INIT");
  for (const name of Object.keys(OPTION_RULES) as OptionName[]) {
    if (assigned[name] !== undefined) checkOption(call, name, assigned[name]);
  }
  if (options.print_fun) call.functions({ "options.print_fun": options.print_fun });
}

/** The settings for a problem with `count` bounds and rows: a copy, which no callback can change. */
export function choicesOf(call: SolverCall, given: Nag_E04_Opt | null, count: number): Choices {
  if (given !== null) checkOptions(call, given);
  const options = given ?? new Nag_E04_Opt();
  if (Number.isInteger(count)) memoryOf(options).count = count;
  return { ...options, outfile: options.outfile || "stdout" };
}
