/**
 * An incomplete factorization M = P L D U Q, as the caller holds it. L and U have unit diagonals,
 * and the entries are those of C = L + D^-1 + U - 2I, indexed by pivot stage. A symmetric factor
 * holds only the lower triangle, with U = L^T and Q = P^T.
 */
import { integers, uninitialised, withScratch } from "../kernels/memory.js";
import { allFinite, isZero, move, multiply } from "./arithmetic.js";
import { entryRange, type Coordinates } from "./coordinates.js";
import { entriesLike, sortEntries } from "./sort.js";
import { substitute, type SplitRows } from "./substitution.js";

/** The arrays may hold other entries, such as those of A, before and after the factor's. */
export interface Factor extends SplitRows {
  readonly rows: Int32Array;
  /** The row, and the column, of A that each stage pivots on, counting from 1. */
  readonly rowOrder: Int32Array;
  readonly colOrder: Int32Array;
}

/** Room in the kernels' memory for a factor of `matrix` with up to `capacity` entries. */
export function emptyFactor(matrix: Coordinates, capacity: number): Factor {
  const { n, width, symmetric, values, rows, cols } = entriesLike(matrix, capacity);
  const [rowStart, diagonalAt, rowOrder] = [integers(n + 1), integers(n), integers(n)];
  const colOrder = symmetric ? rowOrder : integers(n);
  return { width, symmetric, n, values, rows, cols, rowStart, diagonalAt, rowOrder, colOrder };
}

/** The entries of C. */
export function factorEntries(factor: Factor): Coordinates {
  return entryRange(factor, factor.rowStart[0] - 1, factor.rowStart[factor.n] - 1);
}

/** The first place at which `order` fails to be a permutation of 1 to `n`, or -1. */
export function firstMisplaced(order: Int32Array, n: number): number {
  return withScratch(() => {
    const seen = integers(n + 1);
    for (let k = 0; k < n; k++) {
      if (order[k] < 1 || order[k] > n || seen[order[k]]++ > 0) return k;
    }
    return -1;
  });
}

/** The first row whose start, diagonal and end are not in order within the arrays, or -1. */
export function firstUnboundedRow({ n, rowStart, diagonalAt, cols }: Factor): number {
  if (rowStart[0] < 1) return 0;
  for (let i = 0; i < n; i++) {
    const end = rowStart[i + 1];
    if (diagonalAt[i] < rowStart[i] || diagonalAt[i] >= end || end > cols.length + 1) return i;
  }
  return -1;
}

/** The first row, of bounded rows with sorted entries, that its pointers do not match, or -1. */
export function firstMismatchedRow({ n, rowStart, diagonalAt, rows, cols }: Factor): number {
  for (let i = 0; i < n; i++) {
    const first = rows[rowStart[i] - 1];
    const last = rows[rowStart[i + 1] - 2];
    if (first !== i + 1 || last !== i + 1 || cols[diagonalAt[i] - 1] !== i + 1) return i;
  }
  return -1;
}

/** The solution of M x = y, or of M^T x = y, in the kernels' memory. The rows must be bounded. */
export function factorSolve(factor: Factor, transposed: boolean, y: Float64Array): Float64Array {
  const { n, width, values, diagonalAt } = factor;
  const source = transposed ? factor.colOrder : factor.rowOrder;
  const target = transposed ? factor.rowOrder : factor.colOrder;
  const z = uninitialised(width * n);
  // An element that a false permutation leaves out must not pass for part of a solution.
  const x = uninitialised(width * n).fill(NaN);
  for (let k = 0; k < n; k++) move(width, y, source[k] - 1, z, k);
  substitute(factor, "forward", transposed, z);
  for (let k = 0; k < n; k++) multiply(width, values, diagonalAt[k] - 1, z, k, z, k);
  substitute(factor, "backward", transposed, z);
  for (let k = 0; k < n; k++) move(width, z, k, x, target[k] - 1);
  return x;
}

/**
 * Which fill a factorization keeps: that up to a level, or that no smaller than a tolerance. The
 * entries of A have level 0, and fill has one more than the greater level of the two that cause it.
 */
export type FillRule = { readonly level: number } | { readonly tolerance: number };

/** How a factorization ended. The factor is usable only if it is "done". */
export type FactorStatus = "done" | "no room" | "overflow";

/** Ends a factorization whose entries are all in place, in any order. */
export function finishFactor(factor: Factor): FactorStatus {
  const entries = factorEntries(factor);
  sortEntries(entries);
  // A pivot that overflows leaves a zero for its reciprocal.
  for (let i = 0; i < factor.n; i++) {
    if (isZero(factor.width, factor.values, factor.diagonalAt[i] - 1)) return "overflow";
  }
  return allFinite(entries.values) ? "done" : "overflow";
}
