/** How ranks come to leave a routine in the same way, whichever of them found the fault. */
import { DocumentedExit } from "../../internal/calling/errors.js";
import type { Group } from "../../internal/grid/group.js";
import { BAD_CONTEXT, type GridErrorTable } from "./grid-errors.js";

/** The arguments that must be the same on every rank, by name, as the caller gave them. */
export type Globals = Readonly<Record<string, unknown>>;

/** A documented exit, or the exception for a mistake that has no code. */
export type Fault = DocumentedExit<number> | Error;

/** Where a fault comes in the documented order: the context, the arguments, then the rest. */
function precedence(fault: Fault): number {
  if (!(fault instanceof DocumentedExit)) return 9000;
  const code = fault.code as number;
  if (code === BAD_CONTEXT) return 1;
  return code < 0 ? -code : 100 + code;
}

/** A number for a word; different words rarely share one. */
export function hashOf(word: string): number {
  let hash = 0;
  for (let i = 0; i < word.length; i++) hash = (Math.imul(hash, 31) + word.charCodeAt(i)) >>> 0;
  return hash;
}

/** An argument as a number, without what its routine ignores. Only `method` is a whole word. */
function numberFor(name: string, value: unknown): number {
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  return hashOf((name === "method" ? value.trimEnd() : value.charAt(0)).toUpperCase());
}

/** The fault of member `finder`, on every member, with the finder's rank added to its message. */
function shared(group: Group, finder: number, own: Fault | undefined): Fault {
  const where = `Reported by rank ${finder}.`;
  const report = own instanceof DocumentedExit ? [own.code, own.lines] : [own?.name, own?.message];
  const [kind, text] = JSON.parse(group.broadcastText(finder, JSON.stringify(report)));
  if (typeof kind === "number") return new DocumentedExit(kind, [...text, where]);
  if (own && finder === group.index) return own;
  const Kind = kind === "TypeError" ? TypeError : kind === "RangeError" ? RangeError : Error;
  return new Kind(`${text}. ${where}`);
}

/**
 * The fault with which every member is to leave, if any has one of its `own` or their `globals`
 * differ. When all is well it takes one reduction, which finds each argument's extremes.
 */
export function commonFault(
  group: Group,
  table: GridErrorTable,
  globals: Globals,
  own: Fault | undefined,
): Fault | undefined {
  if (group.size === 1) return own;
  const names = Object.keys(globals);
  const extremes = new Float64Array(2 * names.length + 1);
  names.forEach((name, k) => {
    extremes[2 * k] = numberFor(name, globals[name]);
    extremes[2 * k + 1] = -extremes[2 * k];
  });
  extremes[2 * names.length] = own ? -precedence(own) : -Infinity;
  group.maxima(extremes);

  const earliest = -extremes[2 * names.length];
  const differing = names.find((_, k) => extremes[2 * k] > -extremes[2 * k + 1]);
  if (differing !== undefined && -table.arguments[differing] < earliest) {
    const code = table.arguments[differing];
    const detail = `On entry, ${differing} is not the same on every rank.`;
    return new DocumentedExit(code, [detail, table.codes[code].meaning]);
  }
  if (earliest === Infinity) return undefined;
  return shared(group, group.firstWhere(own !== undefined && precedence(own) === earliest), own);
}
