/** Triangular solves on the caller's own arrays. */
import { integers } from "../kernels/memory.js";
import { multiply, subtractRowMultiple, subtractRowProduct, type Entries } from "./arithmetic.js";
import { findRowStarts, type Coordinates, type Storage } from "./coordinates.js";

/** Sorted rows, each split at its diagonal entry into L and U. Positions count from 1. */
export interface SplitRows extends Storage, Entries {
  readonly n: number;
  /** Where each row starts, and the last ends. */
  readonly rowStart: Int32Array;
  /** Where each diagonal entry is. */
  readonly diagonalAt: Int32Array;
}

/** Splits a sorted matrix. `diagonalAt` is 0 for a row that has no diagonal entry. */
export function splitRows(matrix: Coordinates): SplitRows {
  const { n, width, symmetric, values, cols } = matrix;
  const rowStart = integers(n + 1);
  const diagonalAt = integers(n);
  findRowStarts(matrix, rowStart);
  for (let i = 0; i < n; i++) {
    let at = rowStart[i + 1] - 1;
    while (at >= rowStart[i] && cols[at - 1] !== i + 1) at--;
    if (at >= rowStart[i]) diagonalAt[i] = at;
  }
  return { width, symmetric, n, values, cols, rowStart, diagonalAt };
}

/**
 * Solves (E + T) x = s, where T is the strict lower ("forward") or upper ("backward") triangle of
 * the matrix or of its transpose, and E is diagonal. It leaves E x in s. If `reciprocals`, the
 * inverse of E, is not given, E is the identity and x is s itself.
 */
export function substitute(
  matrix: SplitRows,
  direction: "forward" | "backward",
  transposed: boolean,
  s: Float64Array,
  reciprocals?: Float64Array,
  x: Float64Array = s,
): void {
  const { n, width, rowStart, diagonalAt } = matrix;
  const forward = direction === "forward";
  const byColumns = matrix.symmetric ? !forward : transposed;
  const usesLower = forward !== byColumns;
  for (let step = 0; step < n; step++) {
    const i = forward ? step : n - 1 - step;
    const from = usesLower ? rowStart[i] - 1 : diagonalAt[i];
    const to = (usesLower ? diagonalAt[i] : rowStart[i + 1]) - 1;
    if (!byColumns) subtractRowProduct(matrix, from, to, x, s, i);
    if (reciprocals) multiply(width, reciprocals, i, s, i, x, i);
    if (byColumns) subtractRowMultiple(matrix, from, to, x, i, s);
  }
}
