/**
 * Products on the caller's own arrays, where copying a matrix in would cost more than the kernels
 * save. A run of entries in one row is summed in a local. A stray index reads NaN and writes nothing.
 */
import type { Coordinates } from "./coordinates.js";

type Product = (matrix: Coordinates, x: Float64Array, y: Float64Array) => void;

const addReal: Product = ({ count, values, rows, cols }, x, y) => {
  let row = rows[0];
  let sum = 0;
  for (let k = 0; k < count; k++) {
    if (rows[k] !== row) {
      y[row - 1] += sum;
      row = rows[k];
      sum = 0;
    }
    sum += values[k] * x[cols[k] - 1];
  }
  y[row - 1] += sum;
};

const addSymmetric: Product = ({ count, values, rows, cols }, x, y) => {
  for (let k = 0; k < count;) {
    const row = rows[k];
    const own = x[row - 1];
    let sum = 0;
    do {
      const col = cols[k];
      const value = values[k];
      sum += value * x[col - 1];
      if (col !== row) y[col - 1] += value * own;
    } while (++k < count && rows[k] === row);
    y[row - 1] += sum;
  }
};

const addRealTransposed: Product = ({ count, values, rows, cols }, x, y) => {
  for (let k = 0; k < count; k++) y[cols[k] - 1] += values[k] * x[rows[k] - 1];
};

function addComplex(matrix: Coordinates, adjoint: boolean, x: Float64Array, y: Float64Array): void {
  const { count, values } = matrix;
  const targets = adjoint ? matrix.cols : matrix.rows;
  const sources = adjoint ? matrix.rows : matrix.cols;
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
  y.fill(0);
  if (matrix.count === 0) return;
  if (matrix.symmetric) addSymmetric(matrix, x, y);
  else if (matrix.width === 2) addComplex(matrix, adjoint, x, y);
  else if (adjoint) addRealTransposed(matrix, x, y);
  else addReal(matrix, x, y);
}
