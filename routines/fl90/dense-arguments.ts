/** The array arguments of a generic procedure: real or complex, and of exactly the right shape. */
import type { Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";
import { Matrix } from "../../internal/calling/matrix.js";
import type { Dense, Part } from "../../internal/dense/dense.js";
import { finiteCopy, type AnyMatrix } from "../f08/matrix-argument.js";

/** The storage of a real or a complex array. */
export type Elements = Float64Array | ComplexArray;
/** Storage of the same type as `Data`. */
export type Like<Data extends Elements> = Data extends ComplexArray ? ComplexArray : Float64Array;

export const BAD_VALUE: ErrorEntry = {
  meaning: "An input argument has an invalid value.",
  remedy: "Correct the argument that the message names.",
};
export const BAD_SHAPE: ErrorEntry = {
  meaning: "The shapes of the array arguments disagree.",
  remedy: "Give each array exactly its documented extent, using a section if need be.",
};

/** An array argument of rank 1 or 2; one of rank 1 is seen as a column. */
export interface ArrayArgument {
  readonly name: string;
  readonly rank: 1 | 2;
  readonly matrix: AnyMatrix;
}

/** Checks the arrays of one call against its first matrix, which decides their type. */
export class DenseArguments<Code extends number> {
  readonly first: ArrayArgument;
  readonly complex: boolean;

  constructor(
    readonly call: Call<Code | 301 | 303>,
    name: string,
    value: unknown,
  ) {
    if (!(value instanceof Matrix)) throw call.wrongType(name, value, "a Matrix");
    this.first = { name, rank: 2, matrix: value };
    this.complex = value.data instanceof ComplexArray;
  }

  matrix(name: string, value: unknown): ArrayArgument {
    if (value instanceof Matrix && value.data instanceof ComplexArray === this.complex) {
      return { name, rank: 2, matrix: value };
    }
    const needed = `a ${this.complex ? "complex" : "real"} Matrix, like ${this.first.name},`;
    throw this.call.wrongType(name, value, needed);
  }

  /** A rank-1 array that is written to. */
  vector(name: string, value: unknown, complex: boolean = this.complex): ArrayArgument {
    const { call } = this;
    return column(
      name,
      complex ? call.complexArray(name, value, 0) : call.realArray(name, value, 0),
    );
  }

  /** A rank-1 array that is only read, and so may be a plain array. */
  vectorInput(name: string, value: unknown, complex: boolean = this.complex): ArrayArgument {
    const { call } = this;
    if (!Array.isArray(value)) return this.vector(name, value, complex);
    const { length } = value;
    return column(
      name,
      complex ? call.complexInput(name, value, length >> 1) : call.realInput(name, value, length),
    );
  }

  /** Leaves with code 303 unless the argument has this shape. */
  shaped(argument: ArrayArgument, rows: number, cols = 1): ArrayArgument {
    const { matrix, rank } = argument;
    if (matrix.rows === rows && matrix.cols === cols) return argument;
    throw this.misshapen(argument, rank === 1 ? `(${rows})` : `(${rows},${cols})`);
  }

  /** A matrix for leading columns of an orthogonal factor: `order` by `least` to `order`. */
  leadingColumns(name: string, value: unknown, order: number, least: number): AnyMatrix {
    const argument = this.matrix(name, value);
    const { rows, cols } = argument.matrix;
    if (rows === order && cols >= least && cols <= order) return argument.matrix;
    throw this.misshapen(argument, `(${order},k) with ${least} <= k <= ${order}`);
  }

  /** Leaves with code 303 unless a rank-1 array of any type has this length. */
  sized<T extends ArrayLike<number>>(name: string, array: T, length: number): T {
    if (array.length === length) return array;
    throw this.call.error(303, `${name} has shape (${array.length}), but (${length}) is needed.`);
  }

  /** A copy in the kernels' memory. Leaves with code 301 on NaN or infinity. */
  load({ name, matrix }: ArrayArgument, referenced?: Part): Dense {
    return finiteCopy(this.call, 301, name, matrix, referenced);
  }

  private misshapen({ name, rank, matrix }: ArrayArgument, needed: string): Error {
    const shape = rank === 1 ? `(${matrix.rows})` : `(${matrix.rows},${matrix.cols})`;
    return this.call.error(303, `${name} has shape ${shape}, but ${needed} is needed.`);
  }
}

function column(name: string, data: Elements): ArrayArgument {
  return { name, rank: 1, matrix: new Matrix(data.length, 1, data) };
}
