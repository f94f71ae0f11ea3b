/** The MATLAB Toolbox's arguments: name/value pairs, default sizes, and fresh arrays for outputs. */
import { OutOfMemory } from "../kernels/memory.js";
import { Arguments, describe } from "./arguments.js";
import { ComplexArray } from "./complex-array.js";

type Pair<Inputs> = { [Name in keyof Inputs]: [name: Name, value: Inputs[Name]] }[keyof Inputs];

/** Up to three of the optional `Inputs`, in any order, each as its name and then its value. */
export type NameValuePairs<Inputs> =
  | []
  | Pair<Inputs>
  | [...Pair<Inputs>, ...Pair<Inputs>]
  | [...Pair<Inputs>, ...Pair<Inputs>, ...Pair<Inputs>];

// The types of fresh arrays, so that in any version of TypeScript an output can be assigned to a
// variable that was declared with `new Float64Array(n)`.
/** A new `Float64Array`. */
export type RealOutput = ReturnType<Float64Array["slice"]>;
/** A new `Int32Array`. */
export type IntegerOutput = ReturnType<Int32Array["slice"]>;

/** As much as the kernels' memory can hold. */
const MOST_BYTES = 0x1_0000_0000;

/**
 * A new array for an output or for workspace. An illegal `length` gives an empty one, since it is
 * for the Fortran routine to name the argument at fault.
 */
export function zeros<T>(
  Kind: { new (length: number): T; readonly BYTES_PER_ELEMENT: number },
  length: number,
): T {
  if (!Number.isInteger(length) || length < 0) return new Kind(0);
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  try {
    if (bytes <= MOST_BYTES) return new Kind(length);
  } catch {
    // The engine's refusal is reported in the same way.
  }
  throw new OutOfMemory(bytes);
}

/** The arguments of one call of a Toolbox routine. */
export class ToolboxArguments extends Arguments {
  readonly #optional = new Map<string, unknown>();

  /** `pairs` may give the optional inputs in `names`. Some releases write "nnz" for "nz". */
  constructor(routine: string, pairs: readonly unknown[] = [], names: readonly string[] = []) {
    super(routine);
    for (let k = 0; k < pairs.length; k += 2) {
      const name = names.find((known) => known === (pairs[k] === "nnz" ? "nz" : pairs[k]));
      if (name === undefined) {
        const given = pairs[k] === undefined ? "undefined" : describe(pairs[k]);
        throw new TypeError(
          `${routine}: ${given} is not the name of an optional input; they are ${names.join(", ")}`,
        );
      }
      if (pairs[k + 1] === undefined) throw this.wrongType(name, undefined, "a value");
      this.#optional.set(name, pairs[k + 1]);
    }
  }

  /** The optional string `name`, if it was given. */
  optionalString(name: string): string | undefined {
    const value = this.#optional.get(name);
    if (value !== undefined) this.strings({ [name]: value });
    return value as string | undefined;
  }

  /** The optional integer `name`, if it was given. */
  optionalInteger(name: string): number | undefined {
    const value = this.#optional.get(name);
    if (value !== undefined) this.integers({ [name]: value });
    return value as number | undefined;
  }

  /** The optional size `name`, whose default is the length that `arrays` must then share. */
  size(name: string, arrays: Record<string, { readonly length: number }>): number {
    const given = this.optionalInteger(name);
    if (given !== undefined) return given;
    const [[first, { length }], ...others] = Object.entries(arrays);
    for (const [other, array] of others) {
      if (array.length === length) continue;
      throw new RangeError(
        `${this.routine}: ${first} has length ${length} and ${other} has length ${array.length}, ` +
          `but equal lengths are needed unless "${name}" is given`,
      );
    }
    return length;
  }

  /** The whole of a real input, to be read. */
  real(name: string, value: unknown): Float64Array {
    return this.realInput(name, value, Array.isArray(value) ? value.length : 0);
  }

  /** The whole of an integer input, to be read. */
  integer(name: string, value: unknown): Int32Array {
    return this.integerInput(name, value, Array.isArray(value) ? value.length : 0);
  }

  /** The whole of a complex input, to be read. */
  complex(name: string, value: unknown): ComplexArray {
    if (value instanceof ComplexArray) return value;
    if (!Array.isArray(value)) throw this.wrongType(name, value, "a ComplexArray or a number[]");
    return this.complexInput(name, value, Math.ceil(value.length / 2));
  }

  /** A copy of a real input, to be overwritten and returned. */
  realCopy(name: string, value: unknown): RealOutput {
    return this.real(name, value).slice();
  }

  /** A copy of an integer input, to be overwritten and returned. */
  integerCopy(name: string, value: unknown): IntegerOutput {
    return this.integer(name, value).slice();
  }

  /** A copy of a complex input, to be overwritten and returned. */
  complexCopy(name: string, value: unknown): ComplexArray {
    return new ComplexArray(this.complex(name, value).data.slice());
  }
}
