import type { Option } from "../../internal/calling/arguments.js";
import { cCall, type NagError } from "../../internal/calling/c.js";
import type { Call } from "../../internal/calling/call.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { readTextFile } from "../../internal/text/files.js";
import { inputUnit, STANDARD_INPUT } from "../../internal/text/input-units.js";
import { printfText } from "../../internal/text/printf.js";
import { InputError, Source } from "../../internal/text/source.js";
import { initialise, memoryOf } from "./option-memory.js";
import { nameOf, OPTION_RULES, RANGE_ERRORS } from "./option-rules.js";
import { parseOptions, SOLVER, type Setting } from "./options-file.js";
import { FILE_ERRORS, withOutput } from "./output-file.js";
import { checkStructure, type Nag_E04_Opt } from "./structures.js";

export const e04xycErrors = {
  routine: "e04xyc",
  codes: {
    NE_NOT_FUN_NAME: {
      meaning: "The name is not that of a solver that takes options.",
      remedy: 'Use "e04ncc" or "nag_opt_lin_lsq".',
    },
    NE_NOT_READ_FILE: {
      meaning: "The options file cannot be read.",
      remedy: 'Check its name. A browser has no files: connect the text to unit 5 and use "stdin".',
    },
    NE_INVALID_BEGIN: {
      meaning: "A set of options does not begin properly.",
      remedy: 'Start it with "begin e04ncc".',
    },
    NE_FIELD_UNKNOWN: {
      meaning: "The options structure has no such member.",
      remedy: 'Check the spelling, leave out "options.", and write comments as in C.',
    },
    NE_INVALID_OPTION: {
      meaning: "Functions, arrays and results cannot be given in a file.",
      remedy: "Assign the member in the program.",
    },
    NE_INVALID_OPTION_NAME: {
      meaning: "The option belongs to another solver.",
      remedy: "Remove it from this set.",
    },
    NE_NO_VALUE: { meaning: "A value is missing.", remedy: "Put one after the option's name." },
    NE_INVALID_VALUE: {
      meaning: "A value cannot be read as the option's type.",
      remedy: "Write it as in C, with a decimal point and no separators.",
    },
    NE_INVALID_ENUM_RANGE: {
      meaning: "The option does not take that value.",
      remedy: "Use one of the names in the message.",
    },
    NE_INVALID_TEXT_RANGE: {
      meaning: "A file name is too long, or is badly quoted.",
      remedy: "Shorten it, or assign outfile in the program.",
    },
    ...RANGE_ERRORS,
    NE_UNBALANCED_COMMENT: { meaning: "A comment has no end.", remedy: "Close it." },
    ...FILE_ERRORS,
  },
} as const satisfies ErrorTable;

function open(call: Call<keyof typeof e04xycErrors.codes>, file: string): Source {
  try {
    return file === "stdin" ? inputUnit(STANDARD_INPUT) : new Source(readTextFile(file), file);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw call.error("NE_NOT_READ_FILE", `Cannot read ${thrown.message}.`);
  }
}

function confirmation({ name, value }: Setting): string {
  const rule = OPTION_RULES[name];
  let shown = String(value);
  if (rule.type === "enumeration") shown = nameOf(rule.choices, value) ?? shown;
  if (rule.type === "real") shown = printfText("%.2e", [value]);
  if (rule.type === "boolean") shown = value ? "Nag_TRUE" : "Nag_FALSE";
  return `${name} set to ${shown}\n`;
}

/**
 * Reads options from a text file. A set starts with `begin` and the solver's name, and runs to
 * `end`, the next `begin` or the end of the file. Each setting is a name and a value, separated by
 * blanks or `=`. Comments are as in C, case is ignored, and text outside the sets is free.
 *
 * @param name - The solver: "e04ncc" or "nag_opt_lin_lsq". Sets for other solvers are skipped.
 * @param opt_file - The file, or "stdin" for unit 5, which is read up to the end of the first set.
 * @param options - Receives the settings. It is initialised first, unless it has been already.
 * @param print - Whether each setting is confirmed in print.
 * @param outfile - "stdout", or a file to append the confirmations to. Used only with `print`.
 * @param fail - The first fault, with its line and cause; the good settings are still taken.
 * `NE_NOT_FUN_NAME`, `NE_NOT_READ_FILE`, `NE_INVALID_BEGIN`, `NE_UNBALANCED_COMMENT`; for a name,
 * `NE_FIELD_UNKNOWN`, `NE_INVALID_OPTION`, `NE_INVALID_OPTION_NAME`; for a value, `NE_NO_VALUE`,
 * `NE_INVALID_VALUE` and the range codes; and the codes of the output file.
 * @remarks Inferred: the arguments and the syntax are from NAG's public interface; the codes and
 * the confirmations are unconfirmed. The file may be UTF-8, UTF-16 or Latin-1. Differs: a file that
 * has text but no set at all gives `NE_INVALID_BEGIN`; a file name may be quoted.
 */
export function e04xyc(
  name: Option<"e04ncc" | "nag_opt_lin_lsq">,
  opt_file: string,
  options: Nag_E04_Opt,
  print: boolean,
  outfile: string | null,
  fail: NagError | null,
): void {
  cCall(e04xycErrors, fail, (call) => {
    call.strings({ name });
    if (!SOLVER.test(name.trimEnd())) {
      throw call.illegal("NE_NOT_FUN_NAME", { name }, "name = 'e04ncc' or 'nag_opt_lin_lsq'");
    }
    call.strings({ opt_file });
    checkStructure(call, options);
    call.booleans({ print });
    if (print || outfile !== null) call.strings({ outfile });

    if (!memoryOf(options).initialised) initialise(options);
    const source = open(call, opt_file);
    const { settings, fault, end } = parseOptions(
      source.text,
      source.position,
      opt_file === "stdin",
    );
    source.position = end;
    for (const setting of settings) Object.assign(options, { [setting.name]: setting.value });
    if (print) {
      const title = `Optional parameter setting for ${name.trimEnd()}.`;
      const heading = `\n${title}\n${"-".repeat(title.length)}\n\nOption file: ${opt_file}\n\n`;
      const text = heading + settings.map(confirmation).join("");
      withOutput(call, outfile ?? "", (write) => write(text));
    }
    if (fault) throw call.error(fault.code, source.error(fault.cause, fault.position).message);
  });
}
