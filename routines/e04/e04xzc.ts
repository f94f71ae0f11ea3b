import type { Option } from "../../internal/calling/arguments.js";
import { cCall, type NagError } from "../../internal/calling/c.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { ARRAY_MEMBERS, isSupplied } from "./option-memory.js";
import { checkStructure, type Nag_E04_Opt } from "./structures.js";

export const e04xzcErrors = {
  routine: "e04xzc",
  codes: {
    NE_STR_UNKNOWN: {
      meaning: "The name is not that of an array in the structure.",
      remedy: 'Use "all", "state", "ax" or "lambda".',
    },
  },
} as const satisfies ErrorTable;

/**
 * Lets go of the arrays that a solver has put in an options structure. The caller's own stay.
 *
 * @param options - The structure; each member that is freed becomes `null`.
 * @param p_name - "all", or the name of one member.
 * @param fail - `NE_STR_UNKNOWN` if the name is not known.
 * @remarks Inferred: from NAG's public interface. An empty name also means all. Memory is collected
 * whether or not this is called.
 */
export function e04xzc(
  options: Nag_E04_Opt,
  p_name: Option<"all" | "state" | "ax" | "lambda">,
  fail: NagError | null,
): void {
  cCall(e04xzcErrors, fail, (call) => {
    const given = p_name === "" ? "all" : p_name;
    const name = call.word("NE_STR_UNKNOWN", "p_name", given, ["ALL", "STATE", "AX", "LAMBDA"]);
    checkStructure(call, options);
    for (const member of ARRAY_MEMBERS) {
      const named = name === "ALL" || name === member.toUpperCase();
      if (named && !isSupplied(options, member)) options[member] = null;
    }
  });
}
