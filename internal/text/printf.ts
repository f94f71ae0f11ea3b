/** C's formatted output (C17, 7.21.6.1). What is left open follows glibc. */
import { decimalOf, fixedDigits, isNegative, rounded, shifted, type Decimal } from "./decimal.js";
import { MAX_WIDTH } from "./limits.js";

/** An argument of `printf`. A boolean prints as 0 or 1. */
export type PrintfValue = number | bigint | string | boolean;

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly size: string;
  readonly letter: string;
}

const DIRECTIVE = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlLjzt]?)(.?)/gs;

/** Fills the field. Zeros, where asked for and allowed, go between `prefix` and `body`. */
function padded(prefix: string, body: string, spec: Conversion, allowsZeros: boolean): string {
  const { flags, width } = spec;
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (allowsZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

function signOf(negative: boolean, flags: string): string {
  if (negative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function integer(given: bigint, spec: Conversion): string {
  const { flags, precision, size, letter } = spec;
  const signed = letter === "d" || letter === "i";
  const bits = { hh: 8, h: 16, "": 32 }[size] ?? 64;
  const value = signed || given >= 0n ? given : BigInt.asUintN(bits, given);
  const radix = { o: 8, x: 16, X: 16 }[letter] ?? 10;
  let body = value === 0n ? "" : (value < 0n ? -value : value).toString(radix);
  const octalZero = flags.includes("#") && radix === 8 ? body.length + 1 : 0;
  body = body.padStart(Math.max(precision ?? 1, octalZero), "0");
  const base = flags.includes("#") && radix === 16 && value !== 0n ? "0x" : "";
  return padded(signed ? signOf(value < 0n, flags) : base, body, spec, precision === undefined);
}

function realBody(magnitude: Decimal, spec: Conversion): string {
  const { precision = 6 } = spec;
  const style = spec.letter.toLowerCase();
  const alternate = spec.flags.includes("#");
  const fixed = (value: Decimal, places: number): string => {
    const { whole, fraction } = fixedDigits(value, places);
    const kept = style === "g" && !alternate ? fraction.replace(/(?<!0)0+$/, "") : fraction;
    return (whole || "0") + (kept || alternate ? "." : "") + kept;
  };
  if (style === "f") return fixed(magnitude, precision);
  const count = style === "e" ? precision + 1 : precision || 1;
  const value = rounded(magnitude, count);
  const exponent = value.digits === "" ? 0 : value.exponent - 1;
  if (style === "g" && exponent >= -4 && exponent < count)
    return fixed(value, count - 1 - exponent);
  const tail = (exponent < 0 ? "e-" : "e+") + String(Math.abs(exponent)).padStart(2, "0");
  return fixed(shifted(value, -exponent), count - 1) + tail;
}

function real(value: number, spec: Conversion): string {
  const sign = signOf(isNegative(value), spec.flags);
  if (Number.isFinite(value)) return padded(sign, realBody(decimalOf(value), spec), spec, true);
  return padded(sign, Number.isNaN(value) ? "nan" : "inf", spec, false);
}

/** The field for `value`, or undefined if the conversion is not for its type. */
function converted(value: PrintfValue | undefined, spec: Conversion): string | undefined {
  const { letter } = spec;
  if (letter === "s" || letter === "c") {
    const isCode = letter === "c" && Number.isInteger(value);
    const text = isCode ? String.fromCharCode(value as number) : value;
    if (typeof text !== "string") return undefined;
    return padded("", text.slice(0, letter === "c" ? 1 : spec.precision), spec, false);
  }
  let text: string | undefined;
  if ("eEfFgG".includes(letter)) {
    if (typeof value === "number") text = real(value, spec);
  } else if (Number.isInteger(value) || typeof value === "bigint" || typeof value === "boolean") {
    text = integer(BigInt(value as number), spec);
  }
  return letter < "a" ? text?.toUpperCase() : text;
}

/** The text that C's `printf` prints. As in C, values left over are ignored. */
export function printfText(format: string, values: readonly PrintfValue[]): string {
  let used = 0;
  const directive = (whole: string, ...parts: string[]): string => {
    const [flags, widthText, precisionText, size, letter] = parts;
    if (whole === "%%") return "%";
    if (!/[diouxXeEfFgGsc]/.test(letter)) {
      throw new SyntaxError(`printf: ${whole} is not a supported conversion`);
    }
    const mismatch = (): TypeError => {
      const value = values[used - 1];
      const shown = typeof value === "string" ? JSON.stringify(value) : String(value ?? "missing");
      return new TypeError(`printf: value ${used} is ${shown}, which does not suit ${whole}`);
    };
    const count = (text: string): number => {
      const value = text === "*" ? values[used++] : Number(text);
      if (typeof value === "number" && Math.abs(value) > MAX_WIDTH) {
        throw new RangeError(`printf: ${value} in ${whole} is over the limit of ${MAX_WIDTH}`);
      }
      if (!Number.isInteger(value)) throw mismatch();
      return value as number;
    };
    const width = count(widthText);
    const precision = precisionText === undefined ? -1 : count(precisionText);
    const text = converted(values[used++], {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      size,
      letter,
    });
    if (text === undefined) throw mismatch();
    return text;
  };
  return format.replace(DIRECTIVE, directive);
}
