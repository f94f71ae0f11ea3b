/** Numbered output units. Everything that the library prints goes through `print`. */
import { makeBlocking, nodeProcess } from "../kernels/host.js";

/** Receives the text written to a unit, newlines included. */
export type UnitWriter = (text: string) => void;

export const STANDARD_ERROR = 0;
export const STANDARD_OUTPUT = 6;

/** The units that x04aaf and x04abf have chosen. */
export const messageUnits = { error: STANDARD_ERROR, advisory: STANDARD_OUTPUT };

const writers = /* @__PURE__ */ new Map<number, UnitWriter>();
/** A browser's console takes whole lines, so the rest of a line waits here. */
const unfinished = { log: "", error: "" };

/**
 * Redirects an output unit. Unit 0 is standard error until redirected, and any other is standard
 * output.
 *
 * @param unit - The unit's number, 0 or more.
 * @param writer - Receives all that is written to it; `null` restores the default.
 * @returns The writer that was in place, or `null`, so that it can be put back.
 */
export function setUnit(unit: number, writer: UnitWriter | null): UnitWriter | null {
  if (!Number.isInteger(unit) || unit < 0) {
    throw new TypeError(`setUnit: unit is ${String(unit)}, but an integer, 0 or more, is needed`);
  }
  if (writer !== null && typeof writer !== "function") {
    throw new TypeError(`setUnit: writer is ${String(writer)}, but a function or null is needed`);
  }
  const previous = writers.get(unit) ?? null;
  if (writer) writers.set(unit, writer);
  else writers.delete(unit);
  return previous;
}

function printToStream(stream: NodeJS.WriteStream, text: string): void {
  makeBlocking(stream);
  stream.write(text);
}

function printToConsole(channel: "log" | "error", text: string): void {
  const all = unfinished[channel] + text;
  const end = all.lastIndexOf("\n");
  unfinished[channel] = all.slice(end + 1);
  if (end >= 0) console[channel](all.slice(0, end));
}

/** Writes `text` to `unit`. A negative unit discards it. */
export function print(unit: number, text: string): void {
  if (unit < 0) return;
  const writer = writers.get(unit);
  const host = nodeProcess();
  if (writer) writer(text);
  else if (host) printToStream(unit === STANDARD_ERROR ? host.stderr : host.stdout, text);
  else printToConsole(unit === STANDARD_ERROR ? "error" : "log", text);
}
