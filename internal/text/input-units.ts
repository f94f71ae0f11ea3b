/** Numbered input units. Fortran's reads, C's `scanf` and options files share their positions. */
import { readTextFile } from "./files.js";
import { InputError, Source } from "./source.js";

export const STANDARD_INPUT = 5;

const connected = /* @__PURE__ */ new Map<number, Source>();
let standardInput: Source | undefined;

/** Connects `unit` to `source`, or disconnects it. */
export function connectInput(unit: number, source: Source | undefined): void {
  if (source) connected.set(unit, source);
  else connected.delete(unit);
}

/** What `unit` reads from. Unless connected, unit 5 takes in all standard input on first need. */
export function inputUnit(unit: number): Source {
  const source = connected.get(unit);
  if (source) return source;
  if (unit !== STANDARD_INPUT) {
    throw new InputError(`unit ${unit}`, 0, "it is not connected; use setInput or openInput");
  }
  return (standardInput ??= new Source(readTextFile(0), "standard input"));
}
