/** The Fortran library's IFAIL mechanism, and LAPACK's INFO. */
import { Arguments } from "./arguments.js";
import { attempt, type Call } from "./call.js";
import { NagFailure, wrapLines, type DocumentedExit, type ErrorTable } from "./errors.js";
import type { Ref } from "./ref.js";
import { messageUnits, print } from "./units.js";

/** The IFAIL or INFO that any routine gives when memory runs out. */
export const ALLOCATION_FAILED = -999;

/** What the caller wants to happen on an error. */
export interface FailureMode {
  readonly prints: boolean;
  readonly halts: boolean;
}

/** The usual IFAIL: 0 prints and halts, -1 (or less) prints, and 1 (or more) is silent. */
export function failureMode(ifail: number): FailureMode {
  return { prints: ifail <= 0, halts: ifail === 0 };
}

/** The three-digit IFAIL, cba: a = 0 halts, b > 0 prints errors, and c > 0 prints warnings. */
function digitsFailureMode(ifail: number): FailureMode & { readonly warns: boolean } {
  if (ifail < 0) return { prints: true, halts: false, warns: true };
  const digit = (place: number): number => Math.floor(ifail / place) % 10;
  return { prints: digit(10) > 0, halts: digit(1) === 0, warns: digit(100) > 0 };
}

/**
 * The IFAIL through which a routine of another convention calls a Fortran routine. Mistakes are
 * reported under the caller's name, and a documented exit is kept for the caller to deal with.
 */
export class RelayedIfail implements Ref<number> {
  value = 1;
  exit: DocumentedExit<number> | undefined;

  constructor(readonly routine: string) {}
}

/** The value of IFAIL on entry. */
export function entryIfail(routine: string, ifail: Ref<number>): number {
  if (Number.isInteger(ifail?.value)) return ifail.value;
  return new Arguments(routine).integerRef("ifail", ifail);
}

/** Ends a call: stores its code in `status` (IFAIL or INFO), then prints and halts as `mode` says. */
export function settle(
  routine: string,
  exit: DocumentedExit<number> | undefined,
  status: Ref<number>,
  mode: FailureMode,
  statusName = "IFAIL",
): void {
  status.value = exit?.code ?? 0;
  if (!exit) return;
  if (status instanceof RelayedIfail) {
    status.exit = exit;
    return;
  }
  if (mode.prints) {
    const code = String(exit.code).padStart(6);
    const lines = [
      ...wrapLines(exit.lines, 76),
      `ABNORMAL EXIT from NAG Library routine ${routine}: ${statusName} =${code}`,
      mode.halts
        ? "NAG hard failure - execution terminated"
        : "NAG soft failure - control returned",
    ];
    print(messageUnits.error, lines.map((line) => ` ** ${line}\n`).join(""));
  }
  if (mode.halts) throw new NagFailure(routine, exit.code, exit.message);
}

/** Runs the body of a routine that has the usual IFAIL. */
export function fortranCall<Code extends number>(
  table: ErrorTable<Code>,
  ifail: Ref<number>,
  body: (call: Call<Code>) => void,
): void {
  const mode = failureMode(entryIfail(table.routine, ifail));
  const named = ifail instanceof RelayedIfail ? { ...table, routine: ifail.routine } : table;
  settle(table.routine, attempt(named, ALLOCATION_FAILED, body), ifail, mode);
}

/** Prints a warning on the advisory unit, if the caller wants warnings. */
export type Warn = (message: string) => void;

/** Runs the body of a routine that has the three-digit IFAIL. */
export function digitsCall<Code extends number>(
  table: ErrorTable<Code>,
  ifail: Ref<number>,
  body: (call: Call<Code>, warn: Warn) => void,
): void {
  const mode = digitsFailureMode(entryIfail(table.routine, ifail));
  const warn: Warn = (message) => {
    if (!mode.warns) return;
    const lines = wrapLines([`Warning from ${table.routine}: ${message}`], 76);
    print(messageUnits.advisory, lines.map((line) => ` ** ${line}\n`).join(""));
  };
  const exit = attempt(table, ALLOCATION_FAILED, (call) => body(call, warn));
  settle(table.routine, exit, ifail, mode);
}

/** Runs the body of a LAPACK routine: a negative INFO prints and halts, a positive one returns. */
export function lapackCall<Code extends number>(
  table: ErrorTable<Code>,
  info: Ref<number>,
  body: (call: Call<Code>) => void,
): void {
  new Arguments(table.routine).refs({ info });
  const exit = attempt(table, ALLOCATION_FAILED, body);
  const hard = exit !== undefined && exit.code < 0;
  settle(table.routine, exit, info, { prints: hard, halts: hard }, "INFO");
}
