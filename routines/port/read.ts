/** Fortran's list-directed READ statement. */
import { Arguments } from "../../internal/calling/arguments.js";
import { ComplexArray, type Complex } from "../../internal/calling/complex-array.js";
import { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { inputUnit } from "../../internal/text/input-units.js";
import { isKind, ListReader, type Kind, type ValueOf } from "../../internal/text/list-input.js";
import { FortranArray } from "./fortran-array.js";
import { columnsOf, forEachItem, isComplex, isRef } from "./lists.js";

/** Something that `read` fills in place. A `Ref` takes the type of the value that it holds. */
export type InputTarget =
  | Ref<number>
  | Ref<string>
  | Ref<boolean>
  | Ref<Complex>
  | Float64Array
  | Int32Array
  | ComplexArray
  | Matrix<Float64Array | ComplexArray>
  | FortranArray
  | number[]
  | boolean[]
  | readonly InputTarget[];

/** An item of an input list: the name of a type, whose value is returned, or a target. */
export type InputItem = Kind | InputTarget;

/** The values that `read` returns: one for each name of a type among its items. */
export type ValuesRead<Items> = Items extends readonly [infer First, ...infer Rest]
  ? First extends Kind
    ? [ValueOf[First], ...ValuesRead<Rest>]
    : ValuesRead<Rest>
  : Items extends readonly InputTarget[]
    ? []
    : Items extends readonly (infer Item)[]
      ? ValueOf[Item & Kind][]
      : never;

function kindOf(value: unknown): Kind | undefined {
  if (typeof value === "number") return "real";
  if (typeof value === "string") return "character";
  if (typeof value === "boolean") return "logical";
  return isComplex(value) ? "complex" : undefined;
}

/** Reads into an array, a matrix or a Ref. Returns false if `target` is none of those. */
function fill(reader: ListReader, target: unknown): boolean {
  if (target instanceof Float64Array || target instanceof Int32Array) {
    const kind = target instanceof Int32Array ? "integer" : "real";
    for (let i = 0; i < target.length; i++) target[i] = reader.next(kind) ?? target[i];
  } else if (target instanceof ComplexArray) {
    for (let i = 0; i < target.length; i++) target.set(i, reader.next("complex") ?? target.get(i));
  } else if (target instanceof FortranArray) {
    fill(reader, target.data);
  } else if (target instanceof Matrix) {
    for (const column of columnsOf(target)) fill(reader, column);
  } else {
    if (!isRef(target)) return false;
    const kind = kindOf(target.value);
    if (!kind) return false;
    target.value = reader.next(kind) ?? target.value;
  }
  return true;
}

/**
 * `READ (unit, *) items`. It starts on a new line, takes as many lines as it needs, and passes over
 * the rest of the last. With no items it skips a line.
 *
 * @param unit - 5 is standard input; `setInput` and `openInput` connect any.
 * @param items - `"integer"`, `"real"`, `"complex"`, `"logical"` or `"character"` for a value to be
 * returned; or an array, a `Matrix`, a `Ref` or a list of those, to be filled. A null value or a
 * slash leaves a target as it is, and is an error for a value to be returned.
 * @returns The values of the named types, in order.
 * @throws `InputError`, with the line and the cause.
 * @example
 * const [n, tol, method] = read(5, "integer", "real", "character");
 * read(5, b.subarray(0, n));
 * read(5, byRows(new Matrix(m, n, a, lda)));
 * [a[i], irow[i], icol[i]] = read(5, "real", "integer", "integer");
 */
export function read<Items extends InputItem[]>(unit: number, ...items: Items): ValuesRead<Items> {
  const check = new Arguments("read");
  check.integers({ unit });
  const reader = new ListReader(inputUnit(unit));
  const values: unknown[] = [];
  forEachItem(items, (item, list, index) => {
    if (list === items && typeof item === "string" && isKind(item)) {
      values.push(reader.required(item));
    } else if (list !== items && (typeof item === "number" || typeof item === "boolean")) {
      (list as unknown[])[index] =
        reader.next(typeof item === "number" ? "real" : "logical") ?? item;
    } else if (!fill(reader, item)) {
      throw check.wrongType("an item", item, 'a type such as "real", an array or a Ref');
    }
  });
  reader.finish();
  return values as ValuesRead<Items>;
}
