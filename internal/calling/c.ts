/** The C library's error mechanism: the `fail` argument. */
import { Arguments } from "./arguments.js";
import * as codes from "./c-codes.js";
import { attempt, type Call } from "./call.js";
import { NagFailure, wrapLines, type ErrorTable } from "./errors.js";
import { messageUnits, print } from "./units.js";

/** The name of one of the C library's codes. */
export type CodeName = keyof typeof codes;

/** The last argument of a C library function. A new one is as `INIT_FAIL` leaves it. */
export class NagError {
  /** `NE_NOERROR`, or the `NE_` or `NW_` code of the last call. */
  code = 0;
  /** Whether to print the message on an error. */
  print = false;
  /** The code's name, a colon, and an explanation on the following lines. */
  message = "";
  /** Called on an error, after any printing. */
  handler: ((message: string, code: number, name: string) => void) | null = null;
  /** Extra detail, which no function here sets. */
  errnum = 0;
}

/** Pass this as `fail` to have an error print its message and throw `NagFailure`. */
export const NAGERR_DEFAULT = null;
export const Nag_TRUE = true;
export const Nag_FALSE = false;

function reset(routine: string, fail: NagError, prints: boolean): void {
  if (!(fail instanceof NagError))
    throw new Arguments(routine).wrongType("fail", fail, "a NagError");
  Object.assign(fail, new NagError(), { print: prints });
}

/**
 * Prepares a `NagError` so that errors return silently.
 *
 * @param fail - The structure to prepare.
 */
export function INIT_FAIL(fail: NagError): void {
  reset("INIT_FAIL", fail, false);
}

/**
 * Prepares a `NagError` so that errors print their message and return.
 *
 * @param fail - The structure to prepare.
 */
export function SET_FAIL(fail: NagError): void {
  reset("SET_FAIL", fail, true);
}

/** Runs the body of a C library function. */
export function cCall<Code extends CodeName>(
  table: ErrorTable<Code>,
  fail: NagError | null,
  body: (call: Call<Code>) => void,
): void {
  const { routine } = table;
  if (fail !== null && !(fail instanceof NagError)) {
    throw new Arguments(routine).wrongType("fail", fail, "a NagError or NAGERR_DEFAULT");
  }
  const exit = attempt(table, "NE_ALLOC_FAIL" as Code, body);
  const name: CodeName = exit?.code ?? "NE_NOERROR";
  const code = codes[name];
  const lines = exit ? wrapLines(exit.lines, 76) : ["No error"];
  const message = [`${name}:`, ...lines].join("\n  ");
  if (fail) Object.assign(fail, { code, message });
  if (!exit) return;
  if (!fail || fail.print) print(messageUnits.error, `${routine}: ${message}\n`);
  if (!fail) throw new NagFailure(routine, code, `${name}: ${exit.message}`);
  fail.handler?.(message, code, routine);
}
