/** The syntax of a Fortran FORMAT (Fortran 2018, 13.2 and 13.3), as far as output needs it. */
import { MAX_NESTING, MAX_WIDTH } from "./limits.js";

/** A descriptor that prints a value: `code` w.dEe, where a part not given is undefined. */
export interface DataEdit {
  readonly kind: "data";
  readonly code: "I" | "B" | "O" | "Z" | "F" | "E" | "D" | "ES" | "EN" | "G" | "A" | "L";
  readonly width?: number;
  readonly digits?: number;
  readonly exponentDigits?: number;
}

/** The settings that last until the end of the write. */
export interface Modes {
  readonly scale: number;
  readonly plus: boolean;
  readonly point: "." | ",";
  /** The letter after R: up, down, zero, nearest or compatible. */
  readonly round: "U" | "D" | "Z" | "N" | "C";
}

export const DEFAULT_MODES: Modes = { scale: 0, plus: false, point: ".", round: "N" };

export interface Group {
  readonly kind: "group";
  readonly repeat: number;
  readonly edits: readonly Edit[];
}

export type Edit =
  | DataEdit
  | Group
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "tab"; readonly column: number }
  | { readonly kind: "move"; readonly by: number }
  | { readonly kind: "modes"; readonly change: Partial<Modes> }
  | { readonly kind: "slash" | "colon" | "dollar" };

export interface Format {
  readonly edits: readonly Edit[];
  /** What is used again while values remain: from the last top-level group, or else everything. */
  readonly reversion: readonly Edit[];
}

const MODE_CHANGES: Readonly<Record<string, Partial<Modes>>> = {
  S: { plus: false },
  SS: { plus: false },
  SP: { plus: true },
  DP: { point: "." },
  DC: { point: "," },
  RU: { round: "U" },
  RD: { round: "D" },
  RZ: { round: "Z" },
  RN: { round: "N" },
  RP: { round: "N" },
  RC: { round: "C" },
  BN: {},
  BZ: {},
};

// Blanks mean nothing outside literals, even within a number.
const NUMBER = /\d[\d ]*/y;
const NAME = /E *[SN]|T *[LR]|S *[SP]|B *[NZ]|D *[PC]|R *[UDZNPC]|[IBOZFEDGALXTPSH/:$]/iy;
const LITERAL = /'[^']*(?:''[^']*)*'|"[^"]*(?:""[^"]*)*"/y;

/** The characters that a quoted Fortran constant stands for. */
export function unquoted(constant: string): string {
  const quote = constant[0];
  return constant.slice(1, -1).replaceAll(quote + quote, quote);
}

class Parser {
  private position = 0;
  private reversionStart = 0;

  constructor(private readonly text: string) {}

  format(): Format {
    if (!this.take(/\(/y)) throw this.error("a format starts with (");
    const edits = this.list(1);
    if (this.take(/\S/y)) throw this.error("text follows the closing parenthesis");
    return { edits, reversion: edits.slice(this.reversionStart) };
  }

  /** The edits up to the closing parenthesis. Commas between them are optional. */
  private list(depth: number): Edit[] {
    if (depth > MAX_NESTING) throw this.error(`groups nest more than ${MAX_NESTING} deep`);
    const edits: Edit[] = [];
    while (!this.take(/\)/y)) {
      if (this.take(/,/y)) continue;
      const sign = this.take(/[+-]/y);
      const count = this.take(/\*(?=\s*\()/y) ? Infinity : this.number(Number.MAX_SAFE_INTEGER);
      if (sign === undefined && this.take(/\(/y)) {
        if (depth === 1) this.reversionStart = edits.length;
        edits.push(this.repeated(count, this.list(depth + 1)));
      } else {
        edits.push(this.edit(sign, count));
      }
    }
    return edits;
  }

  private edit(sign: string | undefined, count: number | undefined): Edit {
    const literal = sign === undefined && count === undefined ? this.take(LITERAL) : undefined;
    if (literal) return { kind: "literal", text: unquoted(literal) };
    const name = this.take(NAME)?.replaceAll(" ", "").toUpperCase();
    if (name === undefined) throw this.unexpected();
    if (name === "P") {
      const scale = this.needed(count, "P needs a scale factor before it");
      return { kind: "modes", change: { scale: sign === "-" ? -scale : scale } };
    }
    if (sign) throw this.error("only a scale factor may have a sign");
    if (name === "X") return { kind: "move", by: this.limited(count ?? 1, MAX_WIDTH) };
    if (name === "H") return this.hollerith(this.needed(count, "H needs a length before it"));
    const control = this.control(name);
    if (control && count !== undefined) throw this.error(`${name} cannot be repeated`);
    const edit =
      control ?? (name === "/" ? { kind: "slash" } : this.data(name as DataEdit["code"]));
    return count === undefined ? edit : this.repeated(count, [edit]);
  }

  private control(name: string): Edit | undefined {
    if (name in MODE_CHANGES) return { kind: "modes", change: MODE_CHANGES[name] };
    if (name === ":") return { kind: "colon" };
    if (name === "$") return { kind: "dollar" };
    if (name[0] !== "T") return undefined;
    const count = this.needed(this.number() || undefined, `${name} needs a positive number`);
    if (name === "T") return { kind: "tab", column: count };
    return { kind: "move", by: name === "TL" ? -count : count };
  }

  private data(code: DataEdit["code"]): DataEdit {
    const width = this.number();
    if (code === "A" && width !== 0) return { kind: "data", code, width };
    if (width === undefined || (width === 0 && (code === "A" || code === "L"))) {
      throw this.error(`${code} needs a width`);
    }
    if (code === "L") return { kind: "data", code, width };
    const digits = this.take(/\./y)
      ? this.needed(this.number(), "digits must follow .")
      : undefined;
    if (digits === undefined && !"IBOZ".includes(code) && !(code === "G" && width === 0)) {
      throw this.error(`${code} needs a number of digits, as in ${code}12.4`);
    }
    const hasExponent = /^[EG]/.test(code) && this.take(/E(?= *\d)/iy);
    const exponentDigits = hasExponent ? this.number() : undefined;
    return { kind: "data", code, width, digits, exponentDigits };
  }

  private hollerith(length: number): Edit {
    const text = this.text.slice(this.position, this.position + length);
    this.position += text.length;
    return { kind: "literal", text };
  }

  private repeated(count: number | undefined, edits: Edit[]): Group {
    if (count === 0) throw this.error("a repeat count must be positive");
    return { kind: "group", repeat: count ?? 1, edits };
  }

  private number(limit = MAX_WIDTH): number | undefined {
    const digits = this.take(NUMBER)?.replaceAll(" ", "");
    return digits === undefined ? undefined : this.limited(Number(digits), limit);
  }

  private needed(value: number | undefined, complaint: string): number {
    if (value === undefined) throw this.error(complaint);
    return this.limited(value, MAX_WIDTH);
  }

  private limited(value: number, limit: number): number {
    if (value > limit) throw this.error(`${value} is over the limit of ${limit}`);
    return value;
  }

  /** Skips blanks, then consumes `pattern` if it comes next. */
  private take(pattern: RegExp): string | undefined {
    while (this.text[this.position] <= " ") this.position++;
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private unexpected(): SyntaxError {
    const next = this.text.at(this.position);
    if (next === undefined) return this.error("a closing parenthesis is missing");
    return this.error(/['"]/.test(next) ? "a literal is malformed" : `${next} is out of place`);
  }

  private error(cause: string): SyntaxError {
    const shown = this.text.length > 80 ? `${this.text.slice(0, 77)}...` : this.text;
    return new SyntaxError(`FORMAT ${shown}, column ${this.position + 1}: ${cause}`);
  }
}

const CACHE_SIZE = 256;
const cache = /* @__PURE__ */ new Map<string, Format>();

/** Parses a format, with its parentheses, or throws `SyntaxError`. Recent ones are remembered. */
export function parseFormat(text: string): Format {
  const known = cache.get(text);
  if (known) return known;
  const format = new Parser(text).format();
  if (cache.size === CACHE_SIZE) cache.clear();
  cache.set(text, format);
  return format;
}
