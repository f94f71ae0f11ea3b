/** The syntax of options files. Parsing is a pure function of the text, in linear time. */
import { parseInteger, parseReal } from "../../internal/text/numbers.js";
import { excerpt, Source } from "../../internal/text/source.js";
import {
  OPTION_RULES,
  outOfRange,
  valueOf,
  type OptionName,
  type OptionRule,
  type RangeRule,
} from "./option-rules.js";

/** The names of the one solver here that takes options. */
export const SOLVER = /^(e04ncc|nag_opt_lin_lsq)$/i;
/** NAG's others, whose sets may share a file with its own. */
const OTHER_SOLVER = /^(e04(cc|dg|fc|gb|jb|kb|mf|nf|nk|uc|ug|un|xa)c|h02bbc|nag_(opt|ip)_\w+)$/i;
const NOT_SETTABLE = /^(print_fun|state|ax|lambda|iter)$/;
const OF_OTHER_SOLVERS =
  /^(optim_tol|reset_ftol|fcheck|min_infeas|max_df|hrows|linesearch_tol|step_max|f_prec|deriv_check|verify_grad)$/;
const KEYWORD = /^(begin|end)$/;
const LONGEST_FILE_NAME = 79;

const SEPARATORS = /[\s=]*/y;
const QUOTED = /"[^"\n]*"|'[^'\n]*'/y;
const WORD = /[^\s=]+?(?=[\s=]|\/\*|$)/y;

export interface Setting {
  readonly name: OptionName;
  readonly value: number | boolean | string;
}

export interface Fault {
  readonly code:
    | RangeRule["code"]
    | "NE_INVALID_BEGIN"
    | "NE_FIELD_UNKNOWN"
    | "NE_INVALID_OPTION"
    | "NE_INVALID_OPTION_NAME"
    | "NE_NO_VALUE"
    | "NE_INVALID_VALUE"
    | "NE_INVALID_ENUM_RANGE"
    | "NE_INVALID_TEXT_RANGE"
    | "NE_UNBALANCED_COMMENT";
  readonly cause: string;
}

interface ParsedOptions {
  /** The good settings, in order. */
  readonly settings: readonly Setting[];
  /** The first fault, and where in the text it lies. */
  readonly fault?: Fault & { readonly position: number };
  /** Where reading stopped. */
  readonly end: number;
}

interface Token {
  readonly text: string;
  /** The text in lower case. */
  readonly word: string;
  readonly position: number;
  readonly startsLine: boolean;
}

const isOption = (word: string): word is OptionName => Object.hasOwn(OPTION_RULES, word);

function readNumber(name: string, rule: RangeRule, text: string): number | Fault {
  // Fortran would read 1-5 as 1e-5, but C would not.
  const value = rule.type === "integer" ? parseInteger(text) : parseReal(text);
  if (value === undefined || !Number.isFinite(value) || /[\d.][+-]/.test(text)) {
    const needed = rule.type === "integer" ? "an integer" : "a number such as 0.5 or 1e-8";
    return { code: "NE_INVALID_VALUE", cause: `${name} needs ${needed}, not ${excerpt(text)}.` };
  }
  return rule.accepts(value) ? value : { code: rule.code, cause: outOfRange(name, value, rule) };
}

function readFileName(text: string): string | Fault {
  const name = /^(["']).*\1$/.test(text) ? text.slice(1, -1) : text;
  if (name.length <= LONGEST_FILE_NAME && !/^["'\u2018\u201c]/.test(name)) return name;
  const cause = `outfile needs up to ${LONGEST_FILE_NAME} characters, bare or in plain quotes, not ${excerpt(text)}.`;
  return { code: "NE_INVALID_TEXT_RANGE", cause };
}

function readValue(name: OptionName, { text, word }: Token): Setting["value"] | Fault {
  const rule: OptionRule = OPTION_RULES[name];
  switch (rule.type) {
    case "string":
      return word === "stdout" ? word : readFileName(text);
    case "boolean":
      if (/^(nag_)?(true|false)$/.test(word)) return word.endsWith("true");
      return {
        code: "NE_INVALID_VALUE",
        cause: `${name} needs Nag_TRUE or Nag_FALSE, not ${excerpt(text)}.`,
      };
    case "enumeration": {
      const choice = rule.choices.find((known) => known.toLowerCase() === word);
      if (choice) return valueOf(choice);
      const cause = `${name} needs one of ${rule.choices.join(", ")}, not ${excerpt(text)}.`;
      return { code: /^[a-z]/.test(word) ? "NE_INVALID_ENUM_RANGE" : "NE_INVALID_VALUE", cause };
    }
    default:
      return readNumber(name, rule, text);
  }
}

function faultOfName({ text, word }: Token): Fault {
  if (NOT_SETTABLE.test(word)) {
    return { code: "NE_INVALID_OPTION", cause: `${word} cannot be set from a file.` };
  }
  if (OF_OTHER_SOLVERS.test(word)) {
    return { code: "NE_INVALID_OPTION_NAME", cause: `${word} is not an option of e04ncc.` };
  }
  return { code: "NE_FIELD_UNKNOWN", cause: `${excerpt(text)} is not the name of an option.` };
}

class Parser {
  readonly settings: Setting[] = [];
  fault: ParsedOptions["fault"];
  private readonly first: number;
  private readonly lastCommentEnd: number;

  constructor(private readonly source: Source) {
    this.first = source.position;
    this.lastCommentEnd = source.text.lastIndexOf("*/");
  }

  /** Reads every set for the solver or, with `once`, only the first. */
  readSets(once: boolean): void {
    let stray: Token | undefined;
    let sets = 0;
    for (let token = this.next(false); token; token = this.next(false)) {
      stray ??= token;
      if (token.word !== "begin") continue;
      const name = this.peek(false)?.word ?? "";
      if (SOLVER.test(name) || OTHER_SOLVER.test(name)) sets++;
      else if (token.startsLine) {
        const cause = `begin is followed by ${excerpt(name)}, not by a solver's name.`;
        this.report({ code: "NE_INVALID_BEGIN", cause }, token.position);
      }
      if (!SOLVER.test(name)) continue;
      this.next(false);
      this.readSet();
      if (once) return;
    }
    if (!stray || sets > 0) return;
    const cause = 'there is no "begin e04ncc" before this text, or after it.';
    this.report({ code: "NE_INVALID_BEGIN", cause }, stray.position);
  }

  private readSet(): void {
    for (let token = this.peek(); token && token.word !== "begin"; token = this.peek()) {
      this.next();
      if (token.word === "end") return;
      const fault = this.readSetting(token);
      if (!fault) continue;
      this.report(fault, token.position);
      while (this.peek()?.startsLine === false) this.next();
    }
  }

  private readSetting(token: Token): Fault | undefined {
    const name = token.word;
    if (!isOption(name)) return faultOfName(token);
    const given = this.peek();
    const elsewhere = given?.startsLine && (name === "outfile" || isOption(given.word));
    if (!given || elsewhere || KEYWORD.test(given.word)) {
      return { code: "NE_NO_VALUE", cause: `${name} has no value.` };
    }
    this.next();
    const value = readValue(name, given);
    if (typeof value === "object") return value;
    // What follows may be the rest of the value, as in "1 000" or a file name with a blank.
    const after = this.peek();
    const unknown =
      after?.startsLine === false && !isOption(after.word) && !KEYWORD.test(after.word);
    if (unknown) return faultOfName(after);
    this.settings.push({ name, value });
    return undefined;
  }

  private report(fault: Fault, position: number): void {
    this.fault ??= { ...fault, position };
  }

  private peek(inSet = true): Token | undefined {
    const { position } = this.source;
    const token = this.next(inSet);
    this.source.position = position;
    return token;
  }

  /** The next word. Outside a set, a comment that is never closed is only free text. */
  private next(inSet = true): Token | undefined {
    const { source } = this;
    let startsLine = source.position === this.first;
    for (;;) {
      if (source.take(SEPARATORS)?.includes("\n")) startsLine = true;
      const { position } = source;
      if (source.text.startsWith("/*", position) && position + 2 <= this.lastCommentEnd) {
        source.position = source.text.indexOf("*/", position + 2) + 2;
        continue;
      }
      if (inSet && source.text.startsWith("/*", position)) {
        const cause = "this comment is never closed.";
        this.report({ code: "NE_UNBALANCED_COMMENT", cause }, position);
        return undefined;
      }
      const text = (inSet ? source.take(QUOTED) : undefined) ?? source.take(WORD);
      return text ? { text, word: text.toLowerCase(), position, startsLine } : undefined;
    }
  }
}

/**
 * The settings for e04ncc in `text`, from position `start`. With `once`, reading stops after the
 * first set, since other data may follow it.
 */
export function parseOptions(text: string, start = 0, once = false): ParsedOptions {
  const source = new Source(text, "");
  source.position = start;
  const parser = new Parser(source);
  parser.readSets(once);
  return { settings: parser.settings, fault: parser.fault, end: source.position };
}
