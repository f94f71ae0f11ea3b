/** Products with a matrix in the caller's own arrays. A stray index is harmless beyond y. */
import {
  addressOf,
  doubles,
  integers,
  resident,
  uninitialised,
  withScratch,
} from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import type { Coordinates } from "./coordinates.js";

/** Entries copied in at a time: few enough to be still in the cache when the kernel reads them. */
const BATCH = 8192;

function multiplyReal(
  matrix: Coordinates,
  transposed: boolean,
  x: Float64Array,
  y: Float64Array,
): void {
  const { count, values } = matrix;
  const [targets, sources] = transposed ? [matrix.cols, matrix.rows] : [matrix.rows, matrix.cols];
  const size = Math.min(BATCH, count);
  const batch = { values: uninitialised(size), targets: integers(size), sources: integers(size) };
  const [operand, product] = [resident(x), doubles(y.length)];
  for (let first = 0; first < count; first += size) {
    const end = Math.min(first + size, count);
    batch.values.set(values.subarray(first, end));
    batch.targets.set(targets.subarray(first, end));
    batch.sources.set(sources.subarray(first, end));
    // prettier-ignore
    kernels().addCoordinateProduct(
      end - first, addressOf(batch.values), addressOf(batch.targets), addressOf(batch.sources),
      Number(matrix.symmetric), x.length, addressOf(operand), y.length, addressOf(product),
    );
  }
  y.set(product);
}

function multiplyComplex(
  matrix: Coordinates,
  adjoint: boolean,
  x: Float64Array,
  y: Float64Array,
): void {
  const { count, values } = matrix;
  const targets = adjoint ? matrix.cols : matrix.rows;
  const sources = adjoint ? matrix.rows : matrix.cols;
  y.fill(0);
  const sign = adjoint ? -1 : 1;
  for (let k = 0; k < count; k++) {
    const i = 2 * targets[k] - 2;
    const j = 2 * sources[k] - 2;
    const re = values[2 * k];
    const im = sign * values[2 * k + 1];
    y[i] += re * x[j] - im * x[j + 1];
    y[i + 1] += re * x[j + 1] + im * x[j];
  }
}

/** y = A x, or A^H x if `adjoint`. All of y is set, so it must be no longer than the product. */
export function multiplyCoordinates(
  matrix: Coordinates,
  adjoint: boolean,
  x: Float64Array,
  y: Float64Array,
): void {
  if (matrix.width === 2) multiplyComplex(matrix, adjoint, x, y);
  else withScratch(() => multiplyReal(matrix, adjoint && !matrix.symmetric, x, y));
}
