/** C's formatted input (C17, 7.21.6.2). */
import { parseReal } from "./numbers.js";
import { excerpt, Source } from "./source.js";

/** What a call converted, and whether the input ran out before any conversion was complete. */
export interface Scan {
  readonly values: (number | string)[];
  readonly isEndOfFile: boolean;
}

interface Conversion {
  readonly text: string;
  readonly assigns: boolean;
  readonly width: number;
  /** A letter, or a whole scan set with its brackets. */
  readonly type: string;
  /** Whether the format itself says what follows the field. */
  readonly isDelimited: boolean;
}

/** A conversion, or else one character to match, where a blank stands for any white space. */
export type Directive = Conversion | string;

const DIRECTIVE = /%(\*?)(\d*)(?:hh|ll|[hlLjzt])?(\[(?:\^|(?!\^)).[^\]]*\]|.?)|./gs;
const REAL = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)/iy;
const INTEGERS: Partial<Record<string, RegExp>> = {
  d: /[+-]?\d+/y,
  u: /\+?\d+/y,
  i: /[+-]?(?:0x[\da-f]+|0[0-7]*|\d+)/iy,
  o: /[+-]?[0-7]+/y,
  x: /[+-]?(?:0x)?[\da-f]+/iy,
};
/** What C would leave unread of 1.0D-6, of 2,5, or of 2.5 or 1e3 read as an integer. */
const REST_OF_NUMBER = /(?:[de][+-]?|[.,])\d/iy;

export function parseScanFormat(format: string): Directive[] {
  return Array.from(format.matchAll(DIRECTIVE), (match) => {
    const [text, star, width, type] = match;
    if (text[0] !== "%") return text <= " " ? " " : text;
    if (text === "%%") return "%";
    if (!/^([diuoxXeEfFgGsc]$|\[.)/s.test(type) || /^0+$/.test(width)) {
      throw new SyntaxError(`scanf: ${text} is not a supported conversion`);
    }
    const isDelimited = width !== "" || /[^\s%]/.test(format.charAt(match.index + text.length));
    return { text, assigns: star === "", width: Number(width) || Infinity, type, isDelimited };
  });
}

/** Whether a conversion gives a string, as opposed to a number. */
export function givesString({ type }: Conversion): boolean {
  return /^[sc[]/.test(type);
}

/** The test for membership of a scan set such as [^a-z]. */
function scanSet(type: string): (character: string) => boolean {
  const negated = type[1] === "^";
  const ranges = type.slice(negated ? 2 : 1, -1).match(/.(?:-.)?/gs) ?? [];
  return (c) => negated !== ranges.some((range) => range[0] <= c && c <= range[range.length - 1]);
}

function scanString(source: Source, { type, width }: Conversion): string | undefined {
  const { text, position } = source;
  const accepts = type[0] === "[" ? scanSet(type) : (c: string) => type === "c" || c > " ";
  const end = Math.min(text.length, position + (type === "c" && width === Infinity ? 1 : width));
  while (source.position < end && accepts(text[source.position])) source.position++;
  return text.slice(position, source.position) || undefined;
}

function integerValue(word: string, type: string): number | undefined {
  const isHexadecimal = type === "x" || /x/i.test(word);
  const isOctal = type === "o" || (type === "i" && /^[+-]?0/.test(word));
  const value = parseInt(word, isHexadecimal ? 16 : isOctal ? 8 : 10);
  return Number.isSafeInteger(value) ? value + 0 : undefined;
}

function scanNumber(source: Source, conversion: Conversion): number | undefined {
  const { text, position } = source;
  const type = conversion.type.toLowerCase();
  const field = new Source(text.slice(position, position + conversion.width), source.name);
  const word = field.peek(INTEGERS[type] ?? REAL);
  if (word === undefined) return undefined;
  const value = INTEGERS[type] ? integerValue(word, type) : parseReal(word);
  if (value === undefined) throw source.error(`${excerpt(word)} is out of range`);
  source.position += word.length;
  return value;
}

function nextWord(source: Source, position: number): string {
  return excerpt(source.text.slice(position, position + 41).split(/\s/)[0]);
}

/** Notes a failed number. A second failure at one place shows that the count is being ignored. */
function noteFailure(source: Source, { text }: Conversion): void {
  const { position } = source;
  const cause = source.atEnd
    ? `the file ends where a number for ${text} is needed`
    : `${nextWord(source, position)} is not a number for ${text}`;
  if (source.scanFailure?.position === position) throw source.error(cause);
  source.scanFailure = { position, cause };
}

function convert(
  source: Source,
  conversion: Conversion,
  wary: boolean,
): number | string | undefined {
  if (conversion.type !== "c" && conversion.type[0] !== "[") source.skipSpace();
  if (givesString(conversion)) return scanString(source, conversion);
  const start = source.position;
  const value = scanNumber(source, conversion);
  if (!wary) return value;
  if (value === undefined) noteFailure(source, conversion);
  else if (!conversion.isDelimited && source.peek(REST_OF_NUMBER)) {
    throw source.error(`${conversion.text} would read only part of ${nextWord(source, start)}`);
  }
  return value;
}

function matchCharacter(source: Source, character: string): boolean {
  if (character === " " || character === "%") source.skipSpace();
  if (character === " ") return true;
  if (source.text[source.position] !== character) return false;
  source.position++;
  return true;
}

/** Follows `directives` until one fails. If `wary`, what C would silently misread throws instead. */
export function scan(source: Source, directives: readonly Directive[], wary: boolean): Scan {
  const values: (number | string)[] = [];
  const completed = directives.every((directive) => {
    if (typeof directive === "string") return matchCharacter(source, directive);
    const value = convert(source, directive, wary);
    if (value !== undefined && directive.assigns) values.push(value);
    return value !== undefined;
  });
  return { values, isEndOfFile: !completed && source.atEnd && values.length === 0 };
}
