/** The golden comparison: printed output against the text that it should be. */
import { decodeText, type FileContents } from "./decode.js";
import { parseReal } from "./numbers.js";
import { excerpt } from "./source.js";

/** How output is compared. By default it must agree word for word and digit for digit. */
export interface CompareOptions {
  /** The bound on the magnitude of a figure that the expected text marks with `~`. */
  noise?: number;
  /** Figures may differ by this much. */
  absolute?: number;
  /** Figures may differ by this fraction of the expected one. */
  relative?: number;
  /** Real figures may differ by this many units in the last printed place of the expected one. */
  lastPlace?: number;
  /**
   * Whether columns and empty lines count: `"exact"`, `"free"` (the default), or exact only on a
   * range of the expected text's lines. Blanks at the end of a line never count.
   */
  spacing?: "exact" | "free" | { from: number; to: number };
}

/** A place in one of the texts. */
export interface Place {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** The whole line; empty past the end of the text. */
  readonly text: string;
}

/** The first place where two texts disagree. */
export interface Difference {
  readonly expected: Place;
  readonly actual: Place;
  /** What is wrong, in one line. */
  readonly message: string;
}

interface Token {
  readonly text: string;
  /** The offset just past it: numbers are aligned by their right-hand ends. */
  readonly end: number;
  readonly isFigure: boolean;
  readonly isNoise: boolean;
}

/** A figure, perhaps marked, perhaps with Fortran's letterless exponent; a word; or one symbol. */
const TOKEN =
  /(~?)([+-]?(?:\d*\.\d+[+-]\d{3}(?![\d.])|(?:\d+(?:\.\d*)?|\.\d+)(?:[EeDd][+-]?\d+)?))|[\p{L}_][\p{L}\d_]*|\S/gu;

function* tokensOf(line: string): Generator<Token, undefined> {
  for (const { 0: whole, 1: mark, 2: figure, index } of line.matchAll(TOKEN)) {
    const end = index + whole.length;
    yield { text: figure ?? whole, end, isFigure: figure !== undefined, isNoise: mark === "~" };
  }
}

/** One unit in the last place of a figure; 0 for an integer, which is a count or a code. */
function lastPlaceOf(figure: string): number {
  const [, fraction, exponent] = /^[+-]?\d*(\.\d*)?[ED]?(.*)$/i.exec(figure) ?? [];
  if (!fraction && !exponent) return 0;
  return Number(`1e${Number(exponent) - (fraction ?? ".").length + 1}`) || 0;
}

function figureFault(wanted: Token, found: Token, options: CompareOptions): string | undefined {
  const { noise, absolute, relative, lastPlace } = options;
  const [x, y] = [wanted, found].map((token) => parseReal(token.text) ?? NaN);
  if (wanted.isNoise) {
    if (noise === undefined) return `~${wanted.text} is marked as noise, but no bound is given`;
    return Math.abs(y) <= noise
      ? undefined
      : `expected noise of at most ${noise}, found ${found.text}`;
  }
  if (wanted.text === found.text) return undefined;
  const fault = `expected ${wanted.text}, found ${found.text}`;
  if ((absolute ?? relative ?? lastPlace) === undefined) return fault;
  const tolerance = Math.max(
    absolute ?? 0,
    (relative ?? 0) * Math.abs(x),
    (lastPlace ?? 0) * lastPlaceOf(wanted.text),
  );
  // The figures are decimal: allow for their conversion, so that the bound itself passes.
  const slack = tolerance > 0 ? 2 * Number.EPSILON * Math.max(Math.abs(x), Math.abs(y)) : 0;
  const gap = Math.abs(x - y);
  return gap <= tolerance + slack ? undefined : `${fault}, off by ${gap.toExponential(1)}`;
}

function tokenFault(
  wanted: Token | undefined,
  found: Token | undefined,
  options: CompareOptions,
): string | undefined {
  if (wanted?.isFigure && found?.isFigure) return figureFault(wanted, found, options);
  if (wanted?.text === found?.text) return undefined;
  const show = (token?: Token): string => (token ? excerpt(token.text) : "the end of the line");
  return `expected ${show(wanted)}, found ${show(found)}`;
}

interface LineFault {
  readonly message: string;
  readonly wanted?: Token;
  readonly found?: Token;
}

/** A wrong word or figure is reported in preference to a shift, which it may have caused. */
function lineFault(
  expected: string,
  actual: string,
  exact: boolean,
  options: CompareOptions,
): LineFault | undefined {
  const [wantedTokens, foundTokens] = [tokensOf(expected), tokensOf(actual)];
  let shift: LineFault | undefined;
  for (;;) {
    const [wanted, found] = [wantedTokens.next().value, foundTokens.next().value];
    const message = tokenFault(wanted, found, options);
    if (message) return { message, wanted, found };
    if (!wanted || !found) return shift;
    if (exact && wanted.end !== found.end) {
      const where = `to end in column ${wanted.end}, not ${found.end}`;
      shift ??= { message: `expected ${excerpt(found.text)} ${where}`, wanted, found };
    }
  }
}

function placeOf(lines: readonly string[], index: number, token?: Token): Place {
  const text = lines[index] ?? "";
  const column = 1 + (token ? token.end - token.text.length : text.trimEnd().length);
  return { line: index + 1, column, text };
}

function linesOf(contents: FileContents, name: string): string[] {
  const text = decodeText(contents, name).trimEnd();
  return text === "" ? [] : text.split("\n");
}

/** Throws `TypeError` unless `options` has only valid members. It may have come from a file. */
export function checkCompareOptions(options: CompareOptions): void {
  const { spacing = "free", ...bounds } = options;
  for (const [name, bound] of Object.entries(bounds)) {
    if (!["noise", "absolute", "relative", "lastPlace"].includes(name)) {
      throw new TypeError(`${excerpt(name)} is not an option of the comparison`);
    }
    if (bound !== undefined && !(Number.isFinite(bound) && bound >= 0)) {
      throw new TypeError(`${name} must be a finite number, 0 or more`);
    }
  }
  if (spacing === "exact" || spacing === "free") return;
  if (!(
    Number.isInteger(spacing?.from) &&
    Number.isInteger(spacing.to) &&
    spacing.from <= spacing.to
  )) {
    throw new TypeError('spacing must be "exact", "free" or { from, to }, a range of line numbers');
  }
}

/**
 * Compares a program's output with the text that it should be, line by line.
 *
 * @param expected - The reference text. A `~` in place of the blank before a figure marks it as
 * rounding error, to be compared by magnitude alone.
 * @param actual - The text to check.
 * @param options - Tolerances, and whether spacing counts.
 * @returns The first difference, or `null` if the texts agree.
 */
export function compareOutput(
  expected: FileContents,
  actual: FileContents,
  options: CompareOptions = {},
): Difference | null {
  checkCompareOptions(options);
  const { spacing = "free" } = options;
  const isExact = (index: number): boolean =>
    typeof spacing === "string"
      ? spacing === "exact"
      : spacing.from <= index + 1 && index < spacing.to;
  const wanted = linesOf(expected, "the expected text");
  const found = linesOf(actual, "the actual text");
  for (let i = 0, j = 0; i < wanted.length || j < found.length; i++, j++) {
    const followsFreeLine = !isExact(Math.max(i - 1, 0));
    while (!isExact(i) && wanted[i]?.trim() === "") i++;
    if ((followsFreeLine || !isExact(i)) && wanted[i]?.trim() !== "") {
      while (found[j]?.trim() === "") j++;
    }
    const fault = lineFault(wanted[i] ?? "", found[j] ?? "", isExact(i), options);
    if (!fault) continue;
    let { message } = fault;
    if (i >= wanted.length) message = "the output goes on after the expected text ends";
    if (j >= found.length) message = "the output ends too soon";
    return {
      expected: placeOf(wanted, i, fault.wanted),
      actual: placeOf(found, j, fault.found),
      message,
    };
  }
  return null;
}
