/** One value under one data edit descriptor. */
import type { DataEdit, Modes } from "./format-parser.js";
import { justified, realField } from "./real-fields.js";

/** A value of an output list. A bare number is an integer or a real, as the descriptor needs. */
export type Datum =
  | number
  | string
  | boolean
  | { readonly real: number }
  | { readonly integer: number }
  | { readonly re: number; readonly im: number };

/** A datum that fills one field: a complex value fills two. */
export type Scalar = Exclude<Datum, { re: number }>;

const RADIX: Partial<Record<DataEdit["code"], number>> = { I: 10, B: 2, O: 8, Z: 16 };

function integerField(value: number, edit: DataEdit, plus: boolean): string {
  const { code, width = 0, digits = 1 } = edit;
  if (value === 0 && digits === 0) return " ".repeat(width || 1);
  const sign = code !== "I" ? "" : value < 0 ? "-" : plus ? "+" : "";
  // B, O and Z show a negative integer's 32 bits.
  const magnitude = code !== "I" && value < 0 ? value >>> 0 : Math.abs(value);
  const text = BigInt(magnitude).toString(RADIX[code]).toUpperCase();
  return justified(sign + text.padStart(digits, "0"), width);
}

/** The field for `datum`, or undefined if the descriptor is not for its type. */
export function field(datum: Scalar, edit: DataEdit, modes: Modes): string | undefined {
  const { code, width } = edit;
  if (typeof datum === "string") {
    if (code !== "A" && code !== "G") return undefined;
    return width ? datum.slice(0, width).padStart(width) : datum;
  }
  if (typeof datum === "boolean") {
    return code === "L" || code === "G" ? justified(datum ? "T" : "F", width ?? 0) : undefined;
  }
  if (code === "A" || code === "L") return undefined;
  const value = typeof datum === "number" ? datum : "real" in datum ? datum.real : datum.integer;
  if (code === "G" && typeof datum === "object" && "integer" in datum) {
    return integerField(value, { kind: "data", code: "I", width }, modes.plus);
  }
  if (!RADIX[code]) return realField(value, edit, modes);
  return Number.isInteger(value) ? integerField(value, edit, modes.plus) : undefined;
}
