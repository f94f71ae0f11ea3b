/** The error codes that the Parallel Library's routines have in common. */
import type { ErrorEntry, ErrorTable } from "../../internal/calling/errors.js";

export const NO_GRID = -1000;
export const BAD_CONTEXT = -2000;

export interface GridErrorTable extends ErrorTable<number> {
  /** The code of each argument that has one: minus its position. */
  readonly arguments: Readonly<Record<string, number>>;
}

/** The table of a routine that needs no grid: the codes of its arguments, and its `own`. */
export function parallelErrors(
  routine: string,
  positions: Record<string, number>,
  own: Record<number, ErrorEntry>,
): GridErrorTable {
  const codes = { ...own };
  for (const [name, code] of Object.entries(positions)) {
    codes[code] = {
      meaning: `Argument ${-code}, ${name}, is illegal on some rank, or is global and differs between ranks.`,
      remedy:
        "Correct it on the rank that the message names; give every rank the same global values.",
    };
  }
  return { routine, codes, arguments: positions };
}

/** The table of a routine that works on the grid. */
export function gridErrors(
  routine: string,
  positions: Record<string, number>,
  own: Record<number, ErrorEntry>,
): GridErrorTable {
  return parallelErrors(routine, positions, {
    ...own,
    [NO_GRID]: { meaning: "No grid has been set up.", remedy: "Call z01aafp first." },
    [BAD_CONTEXT]: {
      meaning: "The context is invalid on some rank.",
      remedy: "Pass icntxt as z01aafp set it, before z01abfp, and only on ranks of the grid.",
    },
  });
}
