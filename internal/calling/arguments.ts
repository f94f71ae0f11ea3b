/** Checks for the mistakes that the original library cannot see: wrong types and short arrays. */
import { ComplexArray } from "./complex-array.js";
import { Matrix } from "./matrix.js";
import type { Ref } from "./ref.js";

/** A real array that a routine only reads. */
export type RealInput = Float64Array | readonly number[];
/** An integer array that a routine only reads. */
export type IntegerInput = Int32Array | readonly number[];
/** A complex array that a routine only reads; a plain array holds re, im, re, im, ... */
export type ComplexInput = ComplexArray | readonly number[];
/** A character option: the documented values are offered for completion, and any string is accepted. */
export type Option<Documented extends string> = Documented | (string & {});

/** A short description of any value, for a message. */
export function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  const kind = value.constructor?.name ?? "Object";
  if (kind === "Object" && "value" in value && typeof value.value !== "object") {
    return `a Ref holding ${value.value === undefined ? "undefined" : describe(value.value)}`;
  }
  return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

const isNumber = (value: unknown): value is number => typeof value === "number";
const isInt32 = (value: unknown): boolean => isNumber(value) && (value | 0) === value;

/** Each method checks one argument of `routine`, and returns it in the form that internals use. */
export class Arguments {
  constructor(readonly routine: string) {}

  /** The error for argument `name`, which is `value` where `needed` should be. */
  wrongType(name: string, value: unknown, needed: string): TypeError {
    return new TypeError(`${this.routine}: ${name} is ${describe(value)}, but ${needed} is needed`);
  }

  /** Checks integer scalars, given by name: `call.integers({ m, n })`. */
  integers(values: Record<string, unknown>): void {
    for (const name in values) {
      if (!Number.isInteger(values[name])) throw this.wrongType(name, values[name], "an integer");
    }
  }

  /** Checks real scalars, given by name. NaN passes: it is data, and gets a documented code. */
  reals(values: Record<string, unknown>): void {
    this.ofType("number", values);
  }

  booleans(values: Record<string, unknown>): void {
    this.ofType("boolean", values);
  }

  strings(values: Record<string, unknown>): void {
    this.ofType("string", values);
  }

  functions(values: Record<string, unknown>): void {
    this.ofType("function", values);
  }

  /** Checks output scalars, given by name. What they hold does not matter. */
  refs(values: Record<string, unknown>): void {
    for (const name in values) {
      const value = values[name];
      if (typeof value !== "object" || value === null || !("value" in value)) {
        throw this.wrongType(name, value, "a Ref, as made by ref(0),");
      }
    }
  }

  /** The value of an in/out integer. */
  integerRef(name: string, value: Ref<number>): number {
    if (Number.isInteger(value?.value)) return value.value;
    throw this.wrongType(name, value, "a Ref holding an integer, as made by ref(0),");
  }

  /** The value of an in/out real. */
  realRef(name: string, value: Ref<number>): number {
    if (isNumber(value?.value)) return value.value;
    throw this.wrongType(name, value, "a Ref holding a number, as made by ref(0),");
  }

  /** A real array that is written to. */
  realArray(name: string, value: unknown, length: number): Float64Array {
    if (!(value instanceof Float64Array)) throw this.wrongType(name, value, "a Float64Array");
    return this.longEnough(name, value, length);
  }

  /** An integer array that is written to. */
  integerArray(name: string, value: unknown, length: number): Int32Array {
    if (!(value instanceof Int32Array)) throw this.wrongType(name, value, "an Int32Array");
    return this.longEnough(name, value, length);
  }

  /** A complex array that is written to. */
  complexArray(name: string, value: unknown, length: number): ComplexArray {
    if (!(value instanceof ComplexArray)) throw this.wrongType(name, value, "a ComplexArray");
    return this.longEnough(name, value, length);
  }

  /** A real array that is only read; a plain array is copied. */
  realInput(name: string, value: unknown, length: number): Float64Array {
    if (value instanceof Float64Array) return this.longEnough(name, value, length);
    if (!Array.isArray(value)) throw this.wrongType(name, value, "a Float64Array or a number[]");
    return new Float64Array(this.elements(name, value, length, isNumber, "a number"));
  }

  /** An integer array that is only read; a plain array is copied. */
  integerInput(name: string, value: unknown, length: number): Int32Array {
    if (value instanceof Int32Array) return this.longEnough(name, value, length);
    if (!Array.isArray(value)) throw this.wrongType(name, value, "an Int32Array or a number[]");
    return new Int32Array(this.elements(name, value, length, isInt32, "a 32-bit integer"));
  }

  /** A complex array that is only read; a plain array of interleaved parts is copied. */
  complexInput(name: string, value: unknown, length: number): ComplexArray {
    if (!Array.isArray(value)) return this.complexArray(name, value, length);
    const parts = this.elements(name, value, 2 * length, isNumber, "a number");
    return new ComplexArray(parts.slice(0, parts.length - (parts.length % 2)));
  }

  /** A logical array. */
  logicalArray(name: string, value: unknown, length: number): boolean[] {
    if (!Array.isArray(value)) throw this.wrongType(name, value, "a boolean[]");
    return this.elements(name, value, length, (item) => typeof item === "boolean", "a boolean");
  }

  /** An assumed-shape real array. */
  realMatrix(name: string, value: unknown): Matrix {
    if (value instanceof Matrix && value.data instanceof Float64Array) return value;
    throw this.wrongType(name, value, "a real Matrix");
  }

  /** A trailing object of keyword arguments, which may hold only the keywords in `known`. */
  keywords(options: unknown, known: readonly string[]): void {
    if (Object.prototype.toString.call(options) !== "[object Object]") {
      throw this.wrongType("the last argument", options, "an object of keyword arguments");
    }
    const unknown = Object.keys(options as object).find((key) => !known.includes(key));
    if (unknown !== undefined) {
      throw new TypeError(
        `${this.routine}: ${unknown} is not a keyword argument; they are ${known.join(", ")}`,
      );
    }
  }

  private ofType(type: string, values: Record<string, unknown>): void {
    for (const name in values) {
      if (typeof values[name] !== type) throw this.wrongType(name, values[name], `a ${type}`);
    }
  }

  private longEnough<T extends { length: number }>(name: string, array: T, length: number): T {
    if (array.length >= length) return array;
    throw new RangeError(
      `${this.routine}: ${name} has length ${array.length}, but at least ${length} is needed`,
    );
  }

  private elements<T>(
    name: string,
    array: T[],
    length: number,
    accepts: (item: unknown) => boolean,
    needed: string,
  ): T[] {
    this.longEnough(name, array, length);
    for (let i = 0; i < length; i++) {
      if (!accepts(array[i])) throw this.wrongType(`${name}[${i}]`, array[i], needed);
    }
    return array;
  }
}
