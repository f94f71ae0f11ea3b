/** A real under F, E, D, ES, EN and G (Fortran 2018, 13.7). What is left open follows gfortran. */
import {
  decimalOf,
  fixedDigits,
  isNegative,
  rounded,
  shifted,
  type Decimal,
  type Rounding,
} from "./decimal.js";
import type { DataEdit, Modes } from "./format-parser.js";

/** A finite value, with all that the modes decide about it. */
interface Real {
  readonly magnitude: Decimal;
  readonly sign: string;
  readonly point: string;
  readonly rounding: Rounding;
}

/** `text` at the right of a field, or asterisks if it does not fit. A width of 0 fits anything. */
export function justified(text: string, width: number): string {
  return width > 0 && text.length > width ? "*".repeat(width) : text.padStart(width);
}

function roundingOf(round: Modes["round"], negative: boolean): Rounding {
  if (round === "N") return "tiesToEven";
  if (round === "C") return "tiesAway";
  return round === (negative ? "D" : "U") ? "awayFromZero" : "towardZero";
}

function nonFinite(x: number, width: number, plus: boolean): string {
  if (Number.isNaN(x)) return justified("NaN", width);
  const sign = x < 0 ? "-" : plus && width !== 3 ? "+" : "";
  if (width === 0) return `${sign}Inf`;
  return justified(sign + (width >= sign.length + 8 ? "Infinity" : "Inf"), width);
}

/** Joins the parts of a number. A lone zero before the point is the first thing to give way. */
function assembled(x: Real, whole: string, rest: string, width: number): string {
  const hasRoom = width === 0 || x.sign.length + rest.length + 2 <= width;
  return justified(x.sign + (whole || (hasRoom || rest === "" ? "0" : "")) + x.point + rest, width);
}

function fixedField(x: Real, width: number, places: number, scale: number): string {
  const { whole, fraction } = fixedDigits(shifted(x.magnitude, scale), places, x.rounding);
  return assembled(x, whole, fraction, width);
}

/** The exponent's part of the field, or undefined if it has too many digits. */
function exponentPart(exponent: number, edit: DataEdit): string | undefined {
  const letter = edit.code === "D" ? "D" : "E";
  const sign = exponent < 0 ? "-" : "+";
  const digits = String(Math.abs(exponent));
  const count = edit.exponentDigits ?? (edit.width === 0 ? 0 : undefined);
  if (count === undefined) {
    return digits.length > 3
      ? undefined
      : (digits.length < 3 ? letter : "") + sign + digits.padStart(2, "0");
  }
  return count > 0 && digits.length > count
    ? undefined
    : letter + sign + digits.padStart(count, "0");
}

/** The digits before the point; if negative, the zeros after it. */
function leadingDigits(code: DataEdit["code"], value: Decimal, scale: number): number {
  if (code !== "ES" && code !== "EN") return scale;
  return code === "ES" || value.digits === ""
    ? 1
    : value.exponent - 3 * Math.floor((value.exponent - 1) / 3);
}

function exponentField(x: Real, edit: DataEdit, scale: number): string {
  const { code, width = 0, digits = 0 } = edit;
  const isScaled = code !== "ES" && code !== "EN";
  if (isScaled && (scale <= -digits || scale > digits + 1)) {
    throw new RangeError(
      `FORMAT: the scale factor ${scale}P does not suit ${code}${width}.${digits}`,
    );
  }
  const places = isScaled && scale > 0 ? digits - scale + 1 : digits;
  const value = rounded(x.magnitude, leadingDigits(code, x.magnitude, scale) + places, x.rounding);
  const exponent = value.digits === "" ? 0 : value.exponent - leadingDigits(code, value, scale);
  const { whole, fraction } = fixedDigits(shifted(value, -exponent), places);
  const tail = exponentPart(exponent, edit);
  if (tail === undefined) return "*".repeat(width || 1);
  return assembled(x, whole.padStart(isScaled ? scale : 1, "0"), fraction + tail, width);
}

/** G: fixed form, with blanks in place of an exponent, if 0.1 <= |x| < 10^d once rounded. */
function generalField(x: Real, edit: DataEdit, scale: number): string {
  const { width = 0, digits = 17, exponentDigits = 2 } = edit;
  const value = rounded(x.magnitude, digits, x.rounding);
  const before = value.digits === "" ? 1 : value.exponent;
  if (digits === 0 || before < 0 || before > digits)
    return exponentField(x, { ...edit, digits }, scale);
  if (width === 0) return fixedField(x, 0, digits - before, 0);
  const room = width - exponentDigits - 2;
  const text = room > 0 ? fixedField(x, room, digits - before, 0) : "*";
  return text[0] === "*" ? "*".repeat(width) : text.padEnd(width);
}

/** The field of `value` under a real edit descriptor. */
export function realField(value: number, edit: DataEdit, modes: Modes): string {
  const { code, width = 0, digits = 0 } = edit;
  if (!Number.isFinite(value)) return nonFinite(value, width, modes.plus);
  const negative = isNegative(value);
  const x: Real = {
    magnitude: decimalOf(value),
    sign: negative ? "-" : modes.plus ? "+" : "",
    point: modes.point,
    rounding: roundingOf(modes.round, negative),
  };
  if (code === "G") return generalField(x, edit, modes.scale);
  if (code !== "F") return exponentField(x, edit, modes.scale);
  const text = fixedField(x, width, digits, modes.scale);
  return width === 0 && digits > 0 ? text.replace(/^([+-]?)0/, "$1") : text;
}
