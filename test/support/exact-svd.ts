/** Singular values by Jacobi's method in fixed-point arithmetic of many digits, as a reference. */
import type { Block } from "../../internal/kernels/block.js";

/** Bits after the point: enough for the smallest double to keep several hundred. */
const POINT = 1500n;
const ONE = 1n << POINT;

function toFixed(value: number): bigint {
  let shift = POINT;
  for (; !Number.isInteger(value); shift--) value *= 2;
  return BigInt(value) << shift;
}

function toNumber(value: bigint): number {
  const excess = Math.max(0, value.toString(2).length - 64);
  const half = (excess - Number(POINT)) / 2;
  return Number(value >> BigInt(excess)) * 2 ** Math.floor(half) * 2 ** Math.ceil(half);
}

function squareRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  let root = 1n << BigInt(2 * value.toString(16).length);
  for (let next; (next = (root + value / root) >> 1n) < root;) root = next;
  return root;
}

const dot = (x: bigint[], y: bigint[]) => x.reduce((sum, value, i) => sum + value * y[i], 0n);

/** The singular values of a small matrix of full column rank, to the last digit. */
export function exactSingularValues(a: Block): number[] {
  const columns = Array.from({ length: a.cols }, (_, j) => Array.from(a.column(j), toFixed));
  for (let rotated = true; rotated;) {
    rotated = false;
    for (let p = 0; p < a.cols; p++) {
      for (let q = p + 1; q < a.cols; q++) {
        const [x, y] = [columns[p], columns[q]];
        const [xx, yy, xy] = [dot(x, x), dot(y, y), dot(x, y)];
        if ((xy * xy) << 140n <= xx * yy) continue;
        rotated = true;
        const root = squareRoot((xx - yy) ** 2n + 4n * xy * xy);
        const [run, rise] = [xx - yy + (xx < yy ? -root : root), 2n * xy];
        const length = squareRoot(run * run + rise * rise);
        const [c, s] = [run, rise].map((side) => (side * ONE * ONE) / length);
        columns[p] = x.map((_, i) => (c * x[i] + s * y[i]) >> (2n * POINT));
        columns[q] = x.map((_, i) => (c * y[i] - s * x[i]) >> (2n * POINT));
      }
    }
  }
  return columns.map((x) => toNumber(squareRoot(dot(x, x)))).sort((x, y) => y - x);
}
