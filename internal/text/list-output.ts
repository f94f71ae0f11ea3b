/** List-directed output, in gfortran's layout for default integers and double precision. */
import type { Datum } from "./fields.js";
import { DEFAULT_MODES, type DataEdit } from "./format-parser.js";
import { realField } from "./real-fields.js";

const INTEGER_WIDTH = 11;
const COMPLEX_WIDTH = 53;

/** 1PG25.17E3, but with `exponentPlaces` digits after the point when there is an exponent. */
function real(value: number, exponentPlaces: number): string {
  const edit: DataEdit = { kind: "data", code: "G", width: 25, digits: 17, exponentDigits: 3 };
  const text = realField(value, edit, DEFAULT_MODES);
  if (!text.includes("E")) return text;
  return realField(value, { ...edit, code: "ES", digits: exponentPlaces }, DEFAULT_MODES);
}

function complexPart(value: number): string {
  return real(value, 17).trim().replace("Infinity", "Inf");
}

function item(value: Datum): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "T" : "F";
  if (typeof value === "number") {
    return item((value | 0) === value ? { integer: value } : { real: value });
  }
  if ("integer" in value) return String(value.integer).padStart(INTEGER_WIDTH);
  if ("real" in value) return real(value.real, 16);
  return `(${complexPart(value.re)},${complexPart(value.im)})`.padStart(COMPLEX_WIDTH);
}

/** One record. A blank goes before each value, except between two strings. */
export function listDirected(values: readonly Datum[]): string {
  const items = values.map((value, i) => {
    const joins = typeof value === "string" && typeof values[i - 1] === "string";
    return (joins ? "" : " ") + item(value);
  });
  return `${items.join("")}\n`;
}
