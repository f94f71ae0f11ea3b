/** The first triangular factor of the Hessian, whose interchanges reveal its rank. */
import { makeReflector, reflect } from "../dense/reflector.js";
import { gemv, norm2 } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { exchange, exchangeRows } from "./vectors.js";

/** A semidefinite matrix whose data were rounded can be indefinite by about this much. */
const INDEFINITENESS = 1e-4;
/** Beside the largest element of H, a pivot below this is zero whatever its own diagonal. */
const SMALLEST_PIVOT = 1e-28;

/**
 * Householder QR of the first `order.length` columns of `a`, applied to its last column too, until
 * what is left is negligible beside the first pivot. Returns the rank.
 *
 * The order of the dependent columns decides the path of the method, so it must not be left to
 * rounding as it is in `factorPivotedQr`: norms are recomputed, negligible ones count as zero, the
 * last column wins a tie, and the interchanges go on past the rank.
 */
export function triangularise(a: Block, order: Int32Array, rankTolerance: number): number {
  const n = order.length;
  const tau = Block.zeros(1, 1);
  let rank = 0;
  let negligible = 0;
  for (let k = 0; k < n; k++) {
    let best = n - 1;
    let largest = 0;
    for (let j = k; j < n && rank === k; j++) {
      const norm = norm2(a.rows - k, a.at(k, j));
      if (norm > negligible && norm >= largest) [best, largest] = [j, norm];
    }
    kernels().swap(a.rows, a.at(0, k), a.at(0, best));
    exchange(order, k, best);
    if (largest === 0) continue;
    if (rank++ === 0) negligible = rankTolerance * largest;
    const pivot = a.part(k, k, a.rows - k, 1);
    makeReflector(pivot, tau, 0);
    reflect("C", pivot, tau, 0, a.part(k, k + 1, a.rows - k, n - k));
    kernels().scale(a.rows - k - 1, 0, a.at(k + 1, k));
  }
  return rank;
}

/**
 * Cholesky's method with diagonal pivoting: stores L with H(order, order) = L L' in the leading
 * columns of `l`, which holds zeros, and returns the rank, or `undefined` if H is indefinite. A
 * pivot is judged beside its own diagonal of H, so that no curvature is lost to bad scaling.
 */
export function choleskyWithPivoting(h: Block, l: Block, order: Int32Array): number | undefined {
  const size = h.rows;
  const { maxAbs, scale } = kernels();
  const remaining = doubles(size);
  const row = doubles(size);
  for (let j = 0; j < size; j++) remaining[j] = h.get(j, j);
  let largest = 0;
  for (let j = 0; j < size; j++) largest = Math.max(largest, maxAbs(size, h.at(0, j)));

  /** Stores, at `target`, column j of what is left after k steps, from its diagonal down. */
  const complement = (k: number, j: number, target: Float64Array, first: number): void => {
    for (let i = j; i < size; i++) target[first + i - j] = h.get(order[i], order[j]);
    for (let i = 0; i < k; i++) row[i] = l.get(j, i);
    gemv("N", -1, l.part(j, 0, size - j, k), addressOf(row), 1, addressOf(target, first));
  };

  const rounding = (j: number): number =>
    8 * size * UNIT_ROUNDOFF * Math.abs(h.get(order[j], order[j]));
  /** In a semidefinite matrix, an element is at most the geometric mean of its two diagonals. */
  const isNoise = (k: number, pivot: number): boolean => {
    for (let j = k; j < size; j++) {
      if (l.get(j, k) * l.get(j, k) > 16 * pivot * Math.max(pivot, rounding(j))) return true;
    }
    return false;
  };

  let rank = 0;
  for (; rank < size; rank++) {
    let best = -1;
    let pivot = SMALLEST_PIVOT * largest;
    for (let j = rank; j < size; j++) {
      if (remaining[j] > pivot && remaining[j] > rounding(j)) [best, pivot] = [j, remaining[j]];
    }
    if (best < 0) break;
    exchange(order, rank, best);
    exchange(remaining, rank, best);
    exchangeRows(l, rank, rank, best);
    complement(rank, rank, l.data, rank + rank * l.ld);
    if (isNoise(rank, pivot)) break;
    l.set(rank, rank, pivot);
    scale(size - rank, 1 / Math.sqrt(pivot), l.at(rank, rank));
    for (let j = rank + 1; j < size; j++) remaining[j] -= l.get(j, rank) * l.get(j, rank);
  }

  for (let j = rank; j < size; j++) {
    complement(rank, j, remaining, 0);
    if (maxAbs(size - j, addressOf(remaining)) > INDEFINITENESS * largest) return undefined;
  }
  return rank;
}
