import { doubles, uninitialised, type Address } from "./memory.js";

/** A real column-major matrix in the kernels' memory, indexed from 0. */
export class Block {
  constructor(
    readonly rows: number,
    readonly cols: number,
    /** Starts at element (0, 0); element (i, j) is `data[i + j * ld]`. */
    readonly data: Float64Array,
    readonly ld: number,
  ) {}

  /** A new matrix of zeros. */
  static zeros(rows: number, cols: number): Block {
    const ld = paddedHeight(rows);
    return new Block(rows, cols, doubles(ld * cols), ld);
  }

  /** A new matrix with ones on its diagonal. */
  static identity(rows: number, cols: number = rows): Block {
    const block = Block.zeros(rows, cols);
    for (let j = 0; j < Math.min(rows, cols); j++) block.data[j + j * block.ld] = 1;
    return block;
  }

  /** A copy of a column-major matrix held in any memory. */
  static from(rows: number, cols: number, source: Float64Array, sourceLd: number): Block {
    const ld = paddedHeight(rows);
    const block = new Block(rows, cols, uninitialised(ld * cols), ld);
    block.copyFrom(source, sourceLd);
    return block;
  }

  get(i: number, j: number): number {
    return this.data[i + j * this.ld];
  }

  set(i: number, j: number, value: number): void {
    this.data[i + j * this.ld] = value;
  }

  /** The address of element (i, j). */
  at(i: number, j: number): Address {
    return this.data.byteOffset + 8 * (i + j * this.ld);
  }

  /** A view of column j. */
  column(j: number): Float64Array {
    return this.data.subarray(j * this.ld, j * this.ld + this.rows);
  }

  /** A view of the `rows` by `cols` part whose first element is (i, j). */
  part(i: number, j: number, rows: number, cols: number): Block {
    return new Block(rows, cols, this.data.subarray(i + j * this.ld), this.ld);
  }

  clone(): Block {
    return Block.from(this.rows, this.cols, this.data, this.ld);
  }

  /** Overwrites the elements from a column-major array in any memory. */
  copyFrom(source: Float64Array, sourceLd: number): void {
    copyColumns(this.rows, this.cols, source, sourceLd, this.data, this.ld);
  }

  /** Copies the elements, and no padding, to a column-major array in any memory. */
  copyTo(target: Float64Array, targetLd: number): void {
    copyColumns(this.rows, this.cols, this.data, this.ld, target, targetLd);
  }
}

/** An even leading dimension, which keeps columns aligned, and never a multiple of 1 KiB. */
function paddedHeight(rows: number): number {
  const even = Math.max(2, rows + (rows % 2));
  // Rows that are a large power of two apart would all fall in the same few cache sets.
  return even % 128 === 0 ? even + 8 : even;
}

/** Columns shorter than this are quicker copied by a loop than through a view. */
const SHORT_COLUMN = 48;

function copyColumns(
  rows: number,
  cols: number,
  source: Float64Array,
  sourceLd: number,
  target: Float64Array,
  targetLd: number,
): void {
  for (let j = 0; j < cols; j++) {
    const from = j * sourceLd;
    const to = j * targetLd;
    if (rows >= SHORT_COLUMN) target.set(source.subarray(from, from + rows), to);
    else for (let i = 0; i < rows; i++) target[to + i] = source[from + i];
  }
}
