/**
 * The shortest y within bounds that has A y = A x, in memory proportional to A's. If the
 * orthonormal columns of U span the rows of A, then y is U z clipped to the bounds, for the z that
 * makes U'(x - y) vanish. That is the gradient of the dual problem, and Newton's method finds z.
 */
import { factorPivotedQr } from "../../dense/pivoted-qr.js";
import { applyQ } from "../../dense/qr.js";
import { gemm, gemv, norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { addressOf, doubles, withScratch } from "../../kernels/memory.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import { solveDefinite } from "../definite.js";
import type { Bounds } from "./active-set.js";

/** Added to the diagonal of the Hessian, which is singular while few variables are free. */
const SHIFT = 1e-10;
const MOST_STEPS = 200;
const MOST_TRIALS = 100;
/** The number of rows of U that are added to the Hessian at a time. */
const BATCH = 128;

const norm = (v: Float64Array): number => norm2(v.length, addressOf(v));

/**
 * An orthonormal basis for the columns that `load` writes, but for remainders below `negligible`.
 */
export function basisOf(
  rows: number,
  cols: number,
  load: (columns: Block) => void,
  negligible: number,
): Block {
  const basis = Block.identity(rows, Math.min(rows, cols));
  return withScratch(() => {
    const qr = Block.zeros(rows, cols);
    load(qr);
    const { tau } = factorPivotedQr(qr);
    let rank = 0;
    while (rank < basis.cols && Math.abs(qr.get(rank, rank)) > negligible) rank++;
    const kept = basis.part(0, 0, rows, rank);
    applyQ("left", "N", qr, tau, kept);
    return kept;
  });
}

/** U'U over the rows whose variables are free, plus the shift. */
function hessian(u: Block, isFree: (j: number) => boolean): Block {
  const sum = Block.zeros(u.cols, u.cols);
  for (let k = 0; k < u.cols; k++) sum.set(k, k, SHIFT);
  const batch = Block.zeros(u.cols, BATCH);
  for (let j = 0, count = 0; j < u.rows; j++) {
    if (isFree(j)) {
      for (let k = 0; k < u.cols; k++) batch.set(k, count, u.get(j, k));
      count++;
    }
    if (count === 0 || (count < BATCH && j < u.rows - 1)) continue;
    const filled = batch.part(0, 0, u.cols, count);
    gemm("N", "T", 1, filled, filled, 1, sum);
    count = 0;
  }
  return sum;
}

/** A step t at which the slope along v, v'(x - clip(unclipped + t v)), has all but vanished. */
function stepAlong(
  v: Float64Array,
  unclipped: Float64Array,
  { lower, upper }: Bounds,
  x: Float64Array,
): number {
  let [low, high, t, flat] = [0, Infinity, 0, 0];
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    let [slope, curvature] = [0, 0];
    for (let j = 0; j < v.length; j++) {
      const value = unclipped[j] + t * v[j];
      const clipped = Math.min(Math.max(value, lower[j]), upper[j]);
      slope += v[j] * (x[j] - clipped);
      if (clipped === value) curvature += v[j] * v[j];
    }
    if (trial === 0) flat = 1e-3 * slope;
    if (Math.abs(slope) <= flat) return t;
    if (slope > 0) low = t;
    else high = t;
    const newton = trial === 0 ? 1 : t + slope / curvature;
    t = low < newton && newton < high ? newton : Math.min((low + high) / 2, 2 * low || high / 2);
  }
  return low;
}

/** Sets y to the shortest point within the bounds with U'y = U'x. False if rounding prevents it. */
export function project(u: Block, bounds: Bounds, x: Float64Array, y: Float64Array): boolean {
  const { lower, upper } = bounds;
  const [unclipped, v] = [doubles(x.length), doubles(x.length)];
  const gradient = Block.zeros(u.cols, 1);
  const noise = (8 + x.length) * UNIT_ROUNDOFF * norm(x);
  let before = Infinity;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    for (let j = 0; j < x.length; j++) {
      y[j] = Math.min(Math.max(unclipped[j], lower[j]), upper[j]);
      v[j] = x[j] - y[j];
    }
    gemv("T", 1, u, addressOf(v), 0, gradient.at(0, 0));
    const size = norm(gradient.column(0));
    // The noise is only a bound, so the steps go on while they gain.
    if (size <= noise && size >= before / 2) return true;
    before = size;
    const isFree = (j: number): boolean => y[j] === unclipped[j];
    if (!withScratch(() => solveDefinite(hessian(u, isFree), gradient))) return false;
    gemv("N", 1, u, gradient.at(0, 0), 0, addressOf(v));
    const t = stepAlong(v, unclipped, bounds, x);
    if (!(t > 0)) return size <= noise;
    for (let j = 0; j < x.length; j++) unclipped[j] += t * v[j];
  }
  return false;
}
