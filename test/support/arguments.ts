/** Uniform access to the arguments of a specimen, keyword arguments included. */
import { ComplexArray, Matrix } from "nag-compat";
import type { NamedArguments } from "./specimen.js";

type Storage = Float64Array | Int32Array;

/** The names of all arguments, with keyword arguments under their own names. */
export function namesOf(args: NamedArguments) {
  const keywords = args.options?.constructor === Object ? Object.keys(args.options) : [];
  return [...Object.keys(args), ...keywords.filter((name) => !(name in args))];
}

/** The object that holds argument `name`. */
export const holder = (args: NamedArguments, name: string): NamedArguments =>
  name in args ? args : args.options;

/** The typed array behind an array argument of any kind. */
export function storageOf(value: unknown): Storage | undefined {
  if (value instanceof Float64Array || value instanceof Int32Array) return value;
  if (value instanceof ComplexArray || value instanceof Matrix) return storageOf(value.data);
  return undefined;
}

/** An argument of the same kind and shape as `value`, over other storage. */
export function over(value: unknown, storage: Storage): unknown {
  if (value instanceof ComplexArray) return new ComplexArray(storage as Float64Array);
  if (!(value instanceof Matrix)) return storage;
  return new Matrix(value.rows, value.cols, over(value.data, storage) as Float64Array, value.ld);
}

/** An array argument with one element fewer, or a matrix with one row fewer. */
export function shortened(value: Storage | ComplexArray | Matrix) {
  if (value instanceof Matrix) return value.section(1, value.rows - 1, 1, value.cols);
  return value.subarray(0, value.length - 1);
}

/** Copies of the numbers in every array and Ref, and in a returned tuple, by name. */
export function snapshot(args: NamedArguments, result?: unknown) {
  const entries = namesOf(args).map((name) => [name, holder(args, name)[name]]);
  if (Array.isArray(result)) entries.push(...result.map((item, k) => [`result ${k + 1}`, item]));
  const contents: Record<string, number[]> = {};
  for (const [name, value] of entries) {
    const storage = storageOf(value);
    if (storage) contents[name] = Array.from(storage);
    else if (typeof value?.value === "number") contents[name] = [value.value];
    else if (typeof value === "number" && name.startsWith("result")) contents[name] = [value];
  }
  return contents;
}
