/** A difference between two texts, laid out for a terminal. */
import type { Difference, Place } from "../internal/text/compare.js";
import { paint } from "./command.js";

const SHOWN_WIDTH = 120;

/** The line, or the part around the place if it is long, with a caret beneath. */
function pointAt(name: string, { line, column, text }: Place, colour: "red" | "green"): string[] {
  const from = column > SHOWN_WIDTH - 20 ? column - SHOWN_WIDTH / 2 : 0;
  // Control characters would move the caret, or act on the terminal.
  const shown = text.slice(from, from + SHOWN_WIDTH).replace(/\p{Cc}/gu, " ");
  const caret = " ".repeat(column - 1 - from) + paint(colour, "^");
  return [`  ${name}:${line}:${column}`, `    ${shown}`, `    ${caret}`];
}

export function report(difference: Difference, expectedName: string, actualName: string): string {
  return [
    difference.message,
    ...pointAt(expectedName, difference.expected, "green"),
    ...pointAt(actualName, difference.actual, "red"),
  ].join("\n");
}
