/** The Fortran 90 library's error mechanism: the optional `error` argument. */
import { Arguments } from "./arguments.js";
import { attempt, type Call } from "./call.js";
import { NagFailure, wrapLines, type ErrorTable } from "./errors.js";
import { messageUnits, print } from "./units.js";

/** The outcome of a Fortran 90 procedure. It must go through `nag_set_error` before it is used. */
export class nag_error {
  /** 0 success, 1 warning, 2 failure, 3 fatal error. */
  level = 0;
  /** 0, or the error code, whose first digit is the level. */
  code = 0;
  /** The lines of the explanation. */
  msg: string[] = [];
}

/** The keyword argument that every procedure has. */
export interface ErrorKeyword {
  /** Receives the outcome. Without it, a warning prints, and anything worse prints and halts. */
  error?: nag_error;
}

/** What `nag_set_error` chose. An absent unit stands for the error unit of x04aaf. */
export interface ErrorSettings {
  readonly haltLevel: number;
  readonly printLevel: number;
  readonly unit?: number;
}

export const DEFAULT_SETTINGS: ErrorSettings = { haltLevel: 2, printLevel: 1 };

/** The private part of each `nag_error` that has been set. */
export const errorSettings = /* @__PURE__ */ new WeakMap<nag_error, ErrorSettings>();

const BAD_VALUE = 301;
const ALLOCATION_FAILED = 320;
const LEVEL_NAMES = ["Success", "Warning", "Failure", "Fatal error"];

function banner(text: string): string {
  const stars = "*".repeat(Math.floor((76 - text.length) / 2));
  return `${stars} ${text} ${stars}`;
}

/**
 * Runs the body of a Fortran 90 procedure, whose keyword arguments are `keywords` and `error`. A
 * warning is thrown like any other exit, once the results are stored.
 */
export function fl90Call<Code extends number>(
  table: ErrorTable<Code>,
  options: ErrorKeyword,
  keywords: readonly string[],
  body: (call: Call<Code>) => void,
): void {
  const { routine } = table;
  const check = new Arguments(routine);
  check.keywords(options, [...keywords, "error"]);
  const { error } = options;
  if (error !== undefined && !(error instanceof nag_error)) {
    throw check.wrongType("error", error, "a nag_error");
  }
  const chosen = error ? errorSettings.get(error) : DEFAULT_SETTINGS;
  const exit = attempt(table, ALLOCATION_FAILED, (call) => {
    if (!chosen) throw call.error(BAD_VALUE as Code, "error has not been set by nag_set_error.");
    body(call);
  });

  const code = exit?.code ?? 0;
  const level = Math.floor(code / 100);
  const msg = exit ? wrapLines(exit.lines, 79) : [];
  if (error) Object.assign(error, { level, code, msg });
  if (!exit) return;
  const { haltLevel, printLevel, unit = messageUnits.error } = chosen ?? DEFAULT_SETTINGS;
  const halts = level >= haltLevel;
  if (level >= printLevel) {
    const lines = [
      banner(`${LEVEL_NAMES[level]} reported by NAG Fortran 90 Library`),
      `Procedure ${routine}    Level = ${level}  Code = ${code}`,
      ...msg,
      banner(halts ? "Execution halted" : "Execution continued"),
    ];
    print(unit, lines.map((line) => ` ${line}\n`).join(""));
  }
  if (halts) throw new NagFailure(routine, code, exit.message);
}
