/** List-directed input (Fortran 2018, 13.10.3). */
import { unquoted } from "./format-parser.js";
import { parseInteger, parseReal } from "./numbers.js";
import { excerpt, type Source } from "./source.js";

/** The value that each Fortran type is read as. */
export interface ValueOf {
  integer: number;
  real: number;
  complex: { readonly re: number; readonly im: number };
  logical: boolean;
  character: string;
}

export type Kind = keyof ValueOf;

const REPEAT = /\d+\*/y;
const WORD = /[^\0- ,/]*/y;
const QUOTED = /(?:'[^']*(?:''[^']*)*'|"[^"]*(?:""[^"]*)*")(?![^\0- ,/])/y;
const PAIR = /\([^()]*\)(?![^\0- ,/])/y;
/** Two runs of digits with a comma between, standing alone: 2,5 may be one number or two. */
const COMMA_NUMBER = /(?<![^\s*])[+-]?\d+,\d+(?:[ed][+-]?\d+)?(?![^\s;/])/iy;
/** Signs that it is one: blanks alone part it from a neighbour, or a needless zero follows the comma. */
const DECIMAL_COMMA = /(?<=[\d.][ \t]+)|\S+(?:[ \t]+[+-]?\.?\d|;)|[^,]+,0\d/y;

function parseComplex(word: string): ValueOf["complex"] | undefined {
  const parts = /^\((.*)\)$/s.exec(word)?.[1].split(",", 3) ?? [];
  const [re, im] = parts.map((part) => parseReal(part.trim()));
  return parts.length === 2 && re !== undefined && im !== undefined ? { re, im } : undefined;
}

const KINDS: { [K in Kind]: { needed: string; parse(word: string): ValueOf[K] | undefined } } = {
  integer: { needed: "a 32-bit integer", parse: parseInteger },
  real: { needed: "a double-precision number", parse: parseReal },
  complex: { needed: "a complex number such as (1.0, 2.0)", parse: parseComplex },
  logical: {
    needed: "a logical value, T or F",
    parse: (word) => (/^\.?[tf]/i.test(word) ? /^\.?t/i.test(word) : undefined),
  },
  character: { needed: "a string", parse: (word) => (/^['"]/.test(word) ? unquoted(word) : word) },
};

export function isKind(name: string): name is Kind {
  return Object.hasOwn(KINDS, name);
}

/** One READ statement: `next` for each item of its list, then `finish`. */
export class ListReader {
  /** The latest constant, empty for a null value, where it starts, and how often it is still due. */
  private word = "";
  private start = -1;
  private repeats = 0;
  /** Where the latest constant starts, if it is a real that a decimal comma may continue. */
  private doubtful = -1;

  constructor(private readonly source: Source) {}

  /** The next value; undefined for a null value or after a slash, which leave an item as it is. */
  next<K extends Kind>(kind: K): ValueOf[K] | undefined {
    if (this.repeats === 0) this.scan(kind);
    this.repeats--;
    if (this.word === "") return undefined;
    const value = KINDS[kind].parse(this.word);
    if (value !== undefined) return value;
    throw this.source.error(`${excerpt(this.word)} is not ${KINDS[kind].needed}`, this.start);
  }

  /** The next value, for an item that has no old value to keep. */
  required<K extends Kind>(kind: K): ValueOf[K] {
    const value = this.next(kind);
    if (value !== undefined) return value;
    throw this.source.error(
      `a value is left out where ${KINDS[kind].needed} is needed`,
      this.start,
    );
  }

  /** Passes over the rest of the record; with an empty list, over a whole record. */
  finish(): void {
    const { source } = this;
    if (this.start < 0 && source.atEnd) throw source.error("the file ends where a line is needed");
    if (this.doubtful >= 0) throw this.decimalComma();
    source.restOfLine();
  }

  private scan(kind: Kind): void {
    const { source } = this;
    source.skipSpace();
    if (this.start >= 0 && source.take(/,/y)) source.skipSpace();
    if (source.atEnd) throw source.error(`the file ends where ${KINDS[kind].needed} is needed`);
    this.start = source.position;
    this.repeats = parseInt(source.take(REPEAT) ?? "1");
    if (this.repeats === 0) throw source.error("a repeat count must be positive", this.start);
    this.doubtful = kind === "real" && source.peek(COMMA_NUMBER) ? source.position : -1;
    if (this.doubtful >= 0 && source.peek(DECIMAL_COMMA) !== undefined) throw this.decimalComma();
    // A slash is never consumed, so it gives a null value to every item that remains.
    this.word = this.constant(kind);
    if (kind !== "character" && source.peek(/(?<=\d)\/\d/y)) {
      throw source.error("a slash ends the list, so a fraction must be written as a decimal");
    }
  }

  private constant(kind: Kind): string {
    const { source } = this;
    if (kind === "character" && source.peek(/['"]/y)) {
      const quoted = source.take(QUOTED);
      if (quoted === undefined)
        throw source.error("a string's closing quote is missing or misplaced");
      return quoted.replaceAll("\n", "");
    }
    return (kind === "complex" ? source.take(PAIR) : undefined) ?? source.take(WORD) ?? "";
  }

  private decimalComma(): Error {
    this.source.position = this.doubtful;
    const word = excerpt(this.source.peek(COMMA_NUMBER) ?? "");
    return this.source.error(
      `${word} may be one number or two; use a decimal point, or put a blank after the comma`,
    );
  }
}
