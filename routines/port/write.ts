/** Fortran's WRITE statement. */
import { Arguments } from "../../internal/calling/arguments.js";
import { ComplexArray, type Complex } from "../../internal/calling/complex-array.js";
import { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { print } from "../../internal/calling/units.js";
import type { Datum } from "../../internal/text/fields.js";
import { formatted } from "../../internal/text/formatted-output.js";
import { listDirected } from "../../internal/text/list-output.js";
import { FortranArray } from "./fortran-array.js";
import { columnsOf, forEachItem, isComplex, isRef } from "./lists.js";

/** An item of an output list. Arrays, matrices (by columns) and nested lists expand. */
export type OutputItem =
  | number
  | string
  | boolean
  | Complex
  | Ref<number | string | boolean | Complex>
  | Float64Array
  | Int32Array
  | ComplexArray
  | Matrix<Float64Array | ComplexArray>
  | FortranArray
  | readonly OutputItem[];

function expand(check: Arguments, item: unknown, data: Datum[]): void {
  if (item instanceof Float64Array) {
    for (const real of item) data.push({ real });
  } else if (item instanceof Int32Array) {
    for (const integer of item) data.push({ integer });
  } else if (item instanceof ComplexArray) {
    for (let i = 0; i < item.length; i++) data.push(item.get(i));
  } else if (item instanceof FortranArray) {
    expand(check, item.data, data);
  } else if (item instanceof Matrix) {
    for (const column of columnsOf(item)) expand(check, column, data);
  } else {
    const value = isRef(item) ? item.value : item;
    if (!["number", "string", "boolean"].includes(typeof value) && !isComplex(value)) {
      throw check.wrongType(`value ${data.length + 1}`, value, "a scalar, a Ref or an array");
    }
    data.push(value as Datum);
  }
}

function textOf(check: Arguments, fmt: string, values: readonly OutputItem[]): string {
  check.strings({ fmt });
  const data: Datum[] = [];
  forEachItem(values, (item) => expand(check, item, data));
  return fmt.trim() === "*" ? listDirected(data) : formatted(fmt, data);
}

/**
 * The text of a Fortran formatted write, each record ending in a newline.
 *
 * @param fmt - A format with its parentheses, or `"*"` for list-directed output. There a whole
 * number prints as an integer unless it is in a `Float64Array` or comes from `dble`.
 * @param values - The output list.
 * @throws `SyntaxError` for a malformed format; `TypeError` if a value does not suit its descriptor.
 */
export function format(fmt: string, ...values: OutputItem[]): string {
  return textOf(new Arguments("format"), fmt, values);
}

/**
 * `WRITE (unit, fmt) values`: prints the text that {@link format} gives.
 *
 * @param unit - 6 is standard output and 0 is standard error; `setUnit` redirects any.
 * @param fmt - A format with its parentheses, or `"*"`.
 * @param values - The output list.
 */
export function write(unit: number, fmt: string, ...values: OutputItem[]): void {
  const check = new Arguments("write");
  check.integers({ unit });
  print(unit, textOf(check, fmt, values));
}

/**
 * Marks a number as double precision, so that list-directed output prints 2 as a real.
 *
 * @param value - The number.
 */
export function dble(value: number): OutputItem {
  new Arguments("dble").reals({ value });
  return Float64Array.of(value);
}
