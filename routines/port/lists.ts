/** The items of input and output lists: array elements, implied DO loops and matrices. */
import { Arguments } from "../../internal/calling/arguments.js";
import { ComplexArray, type Complex } from "../../internal/calling/complex-array.js";
import { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { MAX_NESTING, MAX_TRIPS } from "../../internal/text/limits.js";

/** @internal */
export function isRef(item: unknown): item is Ref<unknown> {
  return typeof item === "object" && item !== null && "value" in item;
}

/** @internal */
export function isComplex(item: unknown): item is Complex {
  const { re, im } = (item ?? {}) as Partial<Complex>;
  return typeof re === "number" && typeof im === "number";
}

/** @internal Views of the columns of a matrix. */
export function columnsOf(
  matrix: Matrix<Float64Array | ComplexArray>,
): (Float64Array | ComplexArray)[] {
  const { rows, cols, ld, data } = matrix;
  return Array.from({ length: cols }, (_, j) => data.subarray(j * ld, j * ld + rows));
}

/** @internal Visits the items of nested lists in order, each with the list that holds it. */
export function forEachItem(
  list: readonly unknown[],
  visit: (item: unknown, list: readonly unknown[], index: number) => void,
  depth = 0,
): void {
  if (depth > MAX_NESTING)
    throw new RangeError(`Lists of items nest more than ${MAX_NESTING} deep`);
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (Array.isArray(item)) forEachItem(item, visit, depth + 1);
    else visit(item, list, index);
  }
}

/**
 * C's `&x[index]`: a `Ref` to one element, for `scanf`, `read` or an output argument of a routine.
 *
 * @param array - The array.
 * @param index - Counted from 0.
 */
export function at(array: Float64Array | Int32Array | number[], index: number): Ref<number>;
export function at(array: ComplexArray, index: number): Ref<Complex>;
export function at(
  array: Float64Array | Int32Array | number[] | ComplexArray,
  index: number,
): Ref<number | Complex> {
  const check = new Arguments("at");
  if (!Number.isInteger(array?.length)) throw check.wrongType("array", array, "an array");
  check.integers({ index });
  if (index < 0 || index >= array.length) {
    throw new RangeError(`at: index ${index} is outside 0 to ${array.length - 1}`);
  }
  return {
    get value() {
      return array instanceof ComplexArray ? array.get(index) : array[index];
    },
    set value(value) {
      if (array instanceof ComplexArray) array.set(index, value as Complex);
      else if (array instanceof Int32Array && ((value as number) | 0) !== value) {
        throw check.wrongType(`the value for element ${index}`, value, "a 32-bit integer");
      } else array[index] = value as number;
    },
  };
}

/**
 * The implied DO loop `(items, i = first, last, step)` of an input or output list.
 *
 * @param first - The first value of the index.
 * @param last - Its last value.
 * @param items - Gives the item, or the list of items, for each value.
 * @param step - The increment, which may be negative.
 */
export function impliedDo<Item>(
  first: number,
  last: number,
  items: (i: number) => Item,
  step = 1,
): Item[] {
  const check = new Arguments("impliedDo");
  check.integers({ first, last, step });
  check.functions({ items });
  if (step === 0) throw new RangeError("impliedDo: step is 0");
  const length = Math.max(0, Math.floor((last - first) / step) + 1);
  if (length > MAX_TRIPS) {
    throw new RangeError(`impliedDo: ${length} trips are over the limit of ${MAX_TRIPS}`);
  }
  return Array.from({ length }, (_, trip) => items(first + trip * step));
}

/**
 * `((a(i,j), j = 1, n), i = 1, m)`: the rows of a matrix, as views, to be read or written.
 *
 * @param a - The matrix.
 */
export function byRows<Data extends Float64Array | ComplexArray>(a: Matrix<Data>): Matrix<Data>[] {
  if (!(a instanceof Matrix)) throw new Arguments("byRows").wrongType("a", a, "a Matrix");
  return impliedDo(1, a.rows, (i) => a.section(i, i, 1, a.cols));
}
