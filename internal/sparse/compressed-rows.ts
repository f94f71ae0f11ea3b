/** Matrices in compressed rows, resident in the kernels' memory, and their products. */
import {
  addressOf,
  doubles,
  integers,
  uninitialised,
  withScratch,
  type Address,
} from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { runTasks } from "../kernels/pool.js";
import { move, type Width } from "./arithmetic.js";
import type { Coordinates } from "./coordinates.js";

/** Sets the resident vector y to the image of another, x. The two must not overlap. */
export type Operator = (x: Address, y: Address) => void;

/** Rows to a task. Each row is summed by one thread, so the bits do not depend on the sharing. */
const TASK_ROWS = 2048;

/** Row i is entries `start[i]` to `start[i + 1]` - 1. Positions and columns count from 0. */
export class CompressedRows {
  readonly rows: number;
  readonly columns: Int32Array;
  readonly values: Float64Array;

  /** Reserves the entries, for the caller to fill in. `start` must be resident. */
  constructor(
    readonly width: Width,
    readonly start: Int32Array,
    readonly cols: number,
  ) {
    this.rows = start.length - 1;
    this.columns = integers(start[this.rows]);
    this.values = uninitialised(width * start[this.rows]);
  }

  /**
   * The matrix, with both triangles if it is symmetric; it has `matrix.n` rows and `cols` columns.
   * Every index must be in range, since the kernels check none. Each row keeps the entries' order.
   */
  static from(matrix: Coordinates, cols: number = matrix.n): CompressedRows {
    const { n, count, width, symmetric, values, rows: rowOf, cols: colOf } = matrix;
    const start = integers(n + 1);
    for (let k = 0; k < count; k++) {
      start[rowOf[k] - 1]++;
      if (symmetric && colOf[k] !== rowOf[k]) start[colOf[k] - 1]++;
    }
    const result = CompressedRows.withLengths(width, start, cols);
    for (let k = count - 1; k >= 0; k--) {
      const row = rowOf[k] - 1;
      const col = colOf[k] - 1;
      result.prepend(row, col, values, k);
      if (symmetric && col !== row) result.prepend(col, row, values, k);
    }
    return result;
  }

  /** A matrix to be filled by `prepend`. `lengths`, resident and ending in a 0, becomes `start`. */
  static withLengths(width: Width, lengths: Int32Array, cols: number): CompressedRows {
    for (let i = 1; i < lengths.length; i++) lengths[i] += lengths[i - 1];
    return new CompressedRows(width, lengths, cols);
  }

  /** Puts element `k` of `source` in front of the entries that `row` has been given so far. */
  prepend(row: number, col: number, source: Float64Array, k: number): void {
    const at = --this.start[row];
    this.columns[at] = col;
    move(this.width, source, k, this.values, at);
  }

  /** y = A x. */
  multiply(x: Address, y: Address): void {
    const { rows, width, start, columns, values } = this;
    // prettier-ignore
    runTasks(
      "sparseProductTask", Math.ceil(rows / TASK_ROWS), 2 * width * values.length,
      TASK_ROWS, rows, width, addressOf(start), addressOf(columns), addressOf(values), x, y,
    );
  }

  /** y = A^H x, which is A^T x for a real matrix. */
  multiplyAdjoint(x: Address, y: Address): void {
    const { rows, cols, width, start, columns, values } = this;
    // prettier-ignore
    kernels().sparseAdjointProduct(
      rows, cols, width, addressOf(start), addressOf(columns), addressOf(values), x, y,
    );
  }

  /** The sum of magnitudes in each row ("I") or column ("1"), a magnitude being |re| + |im|. */
  magnitudeSums(norm: "1" | "I"): Float64Array {
    const { rows, width, start, columns, values } = this;
    const byRow = norm === "I";
    const sums = doubles(byRow ? rows : this.cols);
    for (let i = 0; i < rows; i++) {
      for (let k = start[i]; k < start[i + 1]; k++) {
        const imaginary = width === 1 ? 0 : Math.abs(values[2 * k + 1]);
        sums[byRow ? i : columns[k]] += Math.abs(values[width * k]) + imaginary;
      }
    }
    return sums;
  }

  /** The 1-norm or the infinity norm: the largest of `magnitudeSums`. */
  norm(norm: "1" | "I"): number {
    return withScratch(() => {
      const sums = this.magnitudeSums(norm);
      return kernels().maxAbs(sums.length, addressOf(sums));
    });
  }
}
