/** Preconditioners as operators y = M^-1 x on resident vectors. All indices must be valid. */
import { addressOf, integers, uninitialised, type Address } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { runTasks } from "../kernels/pool.js";
import { invert, move, multiply, type Width } from "./arithmetic.js";
import { CompressedRows, type Operator } from "./compressed-rows.js";
import { diagonalOf, type Coordinates } from "./coordinates.js";
import { factorEntries, type Factor } from "./factor.js";

const TASK_LENGTH = 16384;

function reciprocalDiagonal(matrix: Coordinates): Float64Array {
  const diagonal = diagonalOf(matrix);
  for (let i = 0; i < matrix.n; i++) invert(matrix.width, diagonal, i, diagonal, i);
  return diagonal;
}

/** M is the diagonal of the matrix, which must hold no zero. */
export function jacobiOperator(matrix: Coordinates): Operator {
  const { n, width } = matrix;
  const reciprocals = addressOf(reciprocalDiagonal(matrix));
  const tasks = Math.ceil(n / TASK_LENGTH);
  return (x, y) =>
    runTasks("diagonalProductTask", tasks, 2 * width * n, TASK_LENGTH, n, width, reciprocals, x, y);
}

/**
 * A unit triangular solve, a row of `entries` to each step, in the order in which they are taken:
 * y[target] = scale x[source] - row . y.
 */
interface Sweep {
  readonly entries: CompressedRows;
  readonly source: Int32Array;
  readonly target: Int32Array;
}

/**
 * The sweep with the strict lower or upper triangle of `c`. Unknown k lives at `place[k]` in the
 * vector throughout, which saves permuting it. In each row the most recently found unknown comes
 * last, so that the rest of the sum need not wait for it.
 */
function triangle(c: Coordinates, upper: boolean, place: Int32Array): CompressedRows {
  const { n, count, width, values } = c;
  const [rows, cols] = upper && c.symmetric ? [c.cols, c.rows] : [c.rows, c.cols];
  const belongs = (k: number): boolean => (upper ? cols[k] > rows[k] : cols[k] < rows[k]);
  const stepOf = (k: number): number => (upper ? n - rows[k] : rows[k] - 1);
  const lengths = integers(n + 1);
  for (let k = 0; k < count; k++) if (belongs(k)) lengths[stepOf(k)]++;
  const result = CompressedRows.withLengths(width, lengths, n);
  for (let taken = 0; taken < count; taken++) {
    const k = upper ? taken : count - 1 - taken;
    if (belongs(k)) result.prepend(stepOf(k), place[cols[k] - 1], values, k);
  }
  return result;
}

function indices(n: number, element: (k: number) => number): Int32Array {
  const result = integers(n);
  for (let k = 0; k < n; k++) result[k] = element(k);
  return result;
}

function sweeps(c: Coordinates, source: Int32Array, place: Int32Array): [Sweep, Sweep] {
  const reversed = indices(c.n, (k) => place[c.n - 1 - k]);
  return [
    { entries: triangle(c, false, place), source, target: place },
    { entries: triangle(c, true, place), source: reversed, target: reversed },
  ];
}

function run({ entries, source, target }: Sweep, scales: Address, x: Address, y: Address): void {
  const { rows, width, start, columns, values } = entries;
  // prettier-ignore
  kernels().sparseSweep(
    rows, width, addressOf(start), addressOf(columns), addressOf(values),
    addressOf(source), addressOf(target), scales, x, y,
  );
}

/** y = U^-1 D^-1 L^-1 x, given the diagonal of D^-1. */
function solver(width: Width, lower: Sweep, reciprocals: Float64Array, upper: Sweep): Operator {
  const n = lower.entries.rows;
  const scales = uninitialised(width * n);
  for (let k = 0; k < n; k++) move(width, reciprocals, k, scales, n - 1 - k);
  return (x, y) => {
    run(lower, 0, x, y);
    run(upper, addressOf(scales), y, y);
  };
}

/** M is an incomplete factorization, which must be valid. */
export function factorOperator(factor: Factor): Operator {
  const { n, width, rowOrder, colOrder } = factor;
  const c = factorEntries(factor);
  const source = indices(n, (k) => rowOrder[k] - 1);
  const place = indices(n, (k) => colOrder[k] - 1);
  const [lower, upper] = sweeps(c, source, place);
  return solver(width, lower, diagonalOf(c), upper);
}

/**
 * M is the SSOR matrix of a sorted matrix with no zero on its diagonal D. With E = D / omega, it
 * is the factorization (I + L E^-1) (E / (2 - omega)) (I + E^-1 U).
 */
export function ssorOperator(matrix: Coordinates, omega: number): Operator {
  const { n, width } = matrix;
  const natural = indices(n, (k) => k);
  const [lower, upper] = sweeps(matrix, natural, natural);
  const inverse = reciprocalDiagonal(matrix);
  kernels().scale(width * n, omega, addressOf(inverse));
  for (const sweep of [lower, upper]) {
    const { start, columns, values } = sweep.entries;
    for (let step = 0; step < n; step++) {
      for (let k = start[step]; k < start[step + 1]; k++) {
        const pivot = sweep === lower ? columns[k] : sweep.target[step];
        multiply(width, inverse, pivot, values, k, values, k);
      }
    }
  }
  kernels().scale(width * n, 2 - omega, addressOf(inverse));
  return solver(width, lower, inverse, upper);
}
