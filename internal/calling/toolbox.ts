/** The MATLAB Toolbox's way of failing: a warning, or an exception. */
import { attempt } from "./call.js";
import { NagFailure, wrapLines, type ErrorTable } from "./errors.js";
import { ALLOCATION_FAILED, RelayedIfail } from "./fortran.js";
import { messageUnits, print } from "./units.js";

/** What nag_issue_warnings has chosen. */
export const toolboxMode = { warnsOfErrors: true };

export interface ToolboxTable extends ErrorTable<number> {
  /** The codes that never throw, because the outputs are still of use. */
  readonly warnings: readonly number[];
}

interface Differences {
  readonly warnings?: readonly number[];
  /** The codes that only the Fortran routine can give, each with the reason. */
  readonly unreachable?: Readonly<Record<number, string>>;
}

/** The error table of `routine`, the Toolbox form of the routine whose table is `fortran`. */
export function toolboxTable(
  routine: string,
  fortran: ErrorTable<number>,
  { warnings = [], unreachable = {} }: Differences = {},
): ToolboxTable {
  const codes = { ...fortran.codes };
  for (const [code, reason] of Object.entries(unreachable)) {
    codes[Number(code)] = { ...codes[Number(code)], unreachable: reason };
  }
  return { routine, codes, warnings };
}

/** Runs `body`, which calls a Fortran routine with the IFAIL it is given. Returns `ifail`. */
export function toolboxCall(table: ToolboxTable, body: (ifail: RelayedIfail) => void): number {
  const { routine, warnings } = table;
  const ifail = new RelayedIfail(routine);
  const exit = attempt(table, ALLOCATION_FAILED, () => body(ifail)) ?? ifail.exit;
  if (!exit) return 0;
  if (!toolboxMode.warnsOfErrors && !warnings.includes(exit.code)) {
    throw new NagFailure(routine, exit.code, exit.message);
  }
  const lines = [`Warning: ${routine} returned ifail = ${exit.code}`, ...wrapLines(exit.lines, 76)];
  print(messageUnits.error, `${lines.join("\n  ")}\n`);
  return exit.code;
}
