import { ComplexArray, type Complex } from "./complex-array.js";

/** The type of one element of a matrix over `Data`. */
export type ElementOf<Data> = Data extends ComplexArray ? Complex : number;

function checkSize(name: string, value: number, least: number): void {
  if (!Number.isInteger(value)) {
    throw new TypeError(`Matrix: ${name} is ${String(value)}, but an integer is needed`);
  }
  if (value < least) {
    throw new RangeError(`Matrix: ${name} is ${value}, but at least ${least} is needed`);
  }
}

/** The elements that a column-major matrix spans: the last column needs no padding. */
export function extent(rows: number, cols: number, ld: number): number {
  return rows <= 0 || cols <= 0 ? 0 : ld * (cols - 1) + rows;
}

/** A Fortran 90 assumed-shape array `a(:,:)`: column-major, real or complex, indexed from 1. */
export class Matrix<Data extends Float64Array | ComplexArray = Float64Array> {
  readonly rows: number;
  readonly cols: number;
  /** The distance in `data` from one column to the next. */
  readonly ld: number;
  /** Element (i, j) is number `(i - 1) + (j - 1) * ld`. */
  readonly data: Data;

  /**
   * @param data - Storage, used in place. By default, new real zeros.
   * @param ld - The leading dimension. By default, `rows`.
   */
  constructor(rows: number, cols: number, data?: Data, ld: number = rows) {
    checkSize("rows", rows, 0);
    checkSize("cols", cols, 0);
    checkSize("ld", ld, rows);
    const storage: unknown = data ?? new Float64Array(ld * cols);
    if (!(storage instanceof Float64Array || storage instanceof ComplexArray)) {
      throw new TypeError("Matrix: data must be a Float64Array or a ComplexArray");
    }
    checkSize("the length of data", storage.length, extent(rows, cols, ld));
    this.rows = rows;
    this.cols = cols;
    this.ld = ld;
    this.data = storage as Data;
  }

  /** A new matrix from its rows: complex if any element is of the form `{ re, im }`. */
  static fromRows(rows: readonly (readonly number[] | Float64Array)[]): Matrix;
  static fromRows(rows: readonly (readonly (Complex | number)[])[]): Matrix<ComplexArray>;
  static fromRows(
    rows: readonly ArrayLike<Complex | number>[],
  ): Matrix<Float64Array | ComplexArray> {
    const cols = rows[0]?.length ?? 0;
    const lists = rows.map((row) => Array.from(row));
    const complex = lists.some((row) => row.some((value) => typeof value === "object"));
    const size = rows.length * cols;
    const data = complex ? new ComplexArray(size) : new Float64Array(size);
    const matrix = new Matrix(rows.length, cols, data);
    lists.forEach((row, i) => {
      if (row.length !== cols) {
        throw new RangeError(`Matrix: row ${i + 1} has ${row.length} elements, row 1 has ${cols}`);
      }
      row.forEach((value, j) => {
        matrix.set(
          i + 1,
          j + 1,
          complex && typeof value === "number" ? { re: value, im: 0 } : value,
        );
      });
    });
    return matrix;
  }

  /** Element (i, j), counted from 1. */
  get(i: number, j: number): ElementOf<Data> {
    const data: Float64Array | ComplexArray = this.data;
    const at = this.position(i, j);
    return (data instanceof ComplexArray ? data.get(at) : data[at]) as ElementOf<Data>;
  }

  /** Stores element (i, j), counted from 1. */
  set(i: number, j: number, value: ElementOf<Data>): void {
    const data: Float64Array | ComplexArray = this.data;
    const at = this.position(i, j);
    if (data instanceof ComplexArray) data.set(at, value as Complex);
    else if (typeof value === "number") data[at] = value;
    else throw new TypeError("Matrix: an element of a real matrix must be a number");
  }

  /** A view of `a(i1:i2, j1:j2)`. As in Fortran, a range that runs backwards is empty. */
  section(i1: number, i2: number, j1: number, j2: number): Matrix<Data> {
    const rows = Math.max(0, i2 - i1 + 1);
    const cols = Math.max(0, j2 - j1 + 1);
    const empty = rows === 0 || cols === 0;
    const begin = empty ? 0 : this.position(i1, j1);
    const end = empty ? 0 : this.position(i2, j2) + 1;
    return new Matrix(rows, cols, this.data.subarray(begin, end) as Data, Math.max(this.ld, rows));
  }

  /** A copy of the elements, row by row. */
  toRows(): ElementOf<Data>[][] {
    return Array.from({ length: this.rows }, (_, i) =>
      Array.from({ length: this.cols }, (_, j) => this.get(i + 1, j + 1)),
    );
  }

  private position(i: number, j: number): number {
    const inside = i >= 1 && i <= this.rows && j >= 1 && j <= this.cols;
    if (inside && Number.isInteger(i) && Number.isInteger(j)) return i - 1 + (j - 1) * this.ld;
    throw new RangeError(`Matrix: (${i}, ${j}) is outside a ${this.rows} by ${this.cols} matrix`);
  }
}
