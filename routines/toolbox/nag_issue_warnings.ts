import { Arguments } from "../../internal/calling/arguments.js";
import { toolboxMode } from "../../internal/calling/toolbox.js";

/**
 * Chooses how the Toolbox routines report a nonzero `ifail`.
 *
 * @param warn - `true` to print a warning on the error unit and return the code, as at first.
 * `false` to throw `NagFailure` instead, except for the codes that a routine's page calls warnings.
 * Leave it out to change nothing.
 * @returns The setting now in force.
 * @remarks Inferred: from NAG's description of the Toolbox. Differs: the setting starts as `true`,
 * as in the releases that always warned; later releases start with `false`.
 */
export function nag_issue_warnings(warn?: boolean): boolean {
  if (warn !== undefined) {
    new Arguments("nag_issue_warnings").booleans({ warn });
    toolboxMode.warnsOfErrors = warn;
  }
  return toolboxMode.warnsOfErrors;
}
