/** Coordinate storage, as callers hold it: a list of entries, with indices that count from 1. */
import { doubles } from "../kernels/memory.js";
import { move, type Entries, type Width } from "./arithmetic.js";

/** What kind of matrix a list of entries describes. */
export interface Storage {
  readonly width: Width;
  /** Whether the entries are the lower triangle of a real symmetric matrix. */
  readonly symmetric: boolean;
}

export const REAL: Storage = { width: 1, symmetric: false };
export const COMPLEX: Storage = { width: 2, symmetric: false };
export const SYMMETRIC: Storage = { width: 1, symmetric: true };

/** A matrix of order `n`, in the first `count` entries of its arrays. */
export interface Coordinates extends Storage, Entries {
  readonly n: number;
  readonly count: number;
  readonly rows: Int32Array;
}

/** An entry that breaks the rules of the storage; `at` counts from 0. */
export interface BadEntry {
  readonly at: number;
  readonly fault: "out of range" | "out of order" | "a duplicate";
}

/** The first entry outside the matrix, or outside its lower triangle if it is symmetric. */
export function firstStrayEntry(matrix: Coordinates): BadEntry | undefined {
  const { n, count, rows, cols, symmetric } = matrix;
  for (let at = 0; at < count; at++) {
    const row = rows[at];
    if (row < 1 || row > n || cols[at] < 1 || cols[at] > (symmetric ? row : n)) {
      return { at, fault: "out of range" };
    }
  }
  return undefined;
}

/** The first stray entry, or else the first that does not follow its predecessor in row order. */
export function firstBadEntry(matrix: Coordinates): BadEntry | undefined {
  const stray = firstStrayEntry(matrix);
  if (stray) return stray;
  const { count, rows, cols } = matrix;
  for (let at = 1; at < count; at++) {
    const step = rows[at] - rows[at - 1] || cols[at] - cols[at - 1];
    if (step <= 0) return { at, fault: step === 0 ? "a duplicate" : "out of order" };
  }
  return undefined;
}

/** Entries `from` to `to` - 1 of the same arrays, as a matrix. */
export function entryRange(
  matrix: Omit<Coordinates, "count">,
  from: number,
  to: number,
): Coordinates {
  const { n, width, symmetric } = matrix;
  const values = matrix.values.subarray(width * from, width * to);
  const rows = matrix.rows.subarray(from, to);
  const cols = matrix.cols.subarray(from, to);
  return { width, symmetric, n, count: to - from, values, rows, cols };
}

/** Sets `start` to where each row of a sorted matrix starts, and the last ends, counting from 1. */
export function findRowStarts({ n, count, rows }: Coordinates, start: Int32Array): void {
  for (let row = 0, k = 0; row <= n; row++) {
    while (k < count && rows[k] <= row) k++;
    start[row] = k + 1;
  }
}

/** The diagonal, in the kernels' memory, with zero where no entry is stored. */
export function diagonalOf({ n, count, width, values, rows, cols }: Coordinates): Float64Array {
  const diagonal = doubles(width * n);
  for (let k = 0; k < count; k++) {
    if (rows[k] === cols[k]) move(width, values, k, diagonal, rows[k] - 1);
  }
  return diagonal;
}
