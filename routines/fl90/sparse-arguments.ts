/** The assumed-shape arrays of a sparse procedure. */
import type { Call } from "../../internal/calling/call.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { Width } from "../../internal/sparse/arithmetic.js";
import { valuesIn } from "../f11/matrix-arguments.js";

/** The number of elements in an array of any kind; a plain one has `width` numbers to each. */
function lengthOf(value: unknown, width: Width): number {
  if (Array.isArray(value)) return Math.ceil(value.length / width);
  return (value as Float64Array | ComplexArray | undefined)?.length ?? 0;
}

/** Leaves with code 303 unless the array `name`, of `length` elements, has the length `needed`. */
export function checkLength(call: Call, name: string, length: number, needed = length): void {
  if (length === needed) return;
  throw call.error(303, `${name} has shape (${length}), but (${needed}) is needed.`);
}

/** The parts of a real or complex array that is only read, of exactly `length` elements if given. */
export function partsIn(
  call: Call,
  width: Width,
  name: string,
  value: unknown,
  length?: number,
): Float64Array {
  const parts = valuesIn(call, width, name, value, lengthOf(value, width));
  checkLength(call, name, parts.length / width, length);
  return parts;
}

/** The same for an integer array. */
export function integersIn(call: Call, name: string, value: unknown, length?: number): Int32Array {
  const array = call.integerInput(name, value, lengthOf(value, 1));
  checkLength(call, name, array.length, length);
  return array;
}
