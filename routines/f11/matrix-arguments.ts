/** The checks that the chapter's routines share, on a sparse matrix and the vectors beside it. */
import type { Call } from "../../internal/calling/call.js";
import { allFinite, firstZero, type Width } from "../../internal/sparse/arithmetic.js";
import {
  firstBadEntry,
  type BadEntry,
  type Coordinates,
  type Storage,
} from "../../internal/sparse/coordinates.js";

/** The arguments that hold a matrix in coordinate storage, as the caller gave them. */
export interface MatrixArguments {
  readonly n: number;
  readonly nnz: number;
  readonly a: unknown;
  readonly irow: unknown;
  readonly icol: unknown;
}

function leading<T extends Float64Array | Int32Array>(array: T, length: number): T {
  return array.length === length ? array : (array.subarray(0, Math.max(length, 0)) as T);
}

/** The parts of exactly the first `length` elements of a real or complex array that is only read. */
export function valuesIn(
  call: Call,
  width: Width,
  name: string,
  value: unknown,
  length: number,
): Float64Array {
  const parts =
    width === 1 ? call.realInput(name, value, length) : call.complexInput(name, value, length).data;
  return leading(parts, width * length);
}

/** The same for an array that is written to. */
export function valuesOut(
  call: Call,
  width: Width,
  name: string,
  value: unknown,
  length: number,
): Float64Array {
  const parts =
    width === 1 ? call.realArray(name, value, length) : call.complexArray(name, value, length).data;
  return leading(parts, width * length);
}

/** Leaves with `code` unless the order and the number of entries are possible. */
export function checkSizes(
  call: Call,
  code: number,
  storage: Storage,
  n: number,
  nnz: number,
): void {
  if (n < 1) throw call.illegal(code, { n }, "n >= 1");
  if (nnz < 1) throw call.illegal(code, { nnz }, "nnz >= 1");
  call.integers({ n, nnz });
  if (nnz > (storage.symmetric ? (n * (n + 1)) / 2 : n * n)) {
    throw call.illegal(code, { n, nnz }, storage.symmetric ? "nnz <= n*(n+1)/2" : "nnz <= n*n");
  }
}

/** Checks the types and lengths of a matrix that is only read, in arrays of `length` elements. */
export function matrixIn(
  call: Call,
  { width, symmetric }: Storage,
  { n, nnz, a, irow, icol }: MatrixArguments,
  length: number = nnz,
): Coordinates {
  call.integers({ n, nnz });
  const values = valuesIn(call, width, "a", a, length);
  const rows = leading(call.integerInput("irow", irow, length), length);
  const cols = leading(call.integerInput("icol", icol, length), length);
  return { width, symmetric, n: Math.max(n, 0), count: Math.max(nnz, 0), values, rows, cols };
}

/** The same for a matrix whose arrays are written to. */
export function matrixInOut(
  call: Call,
  storage: Storage,
  given: MatrixArguments,
  length: number = given.nnz,
): Coordinates {
  valuesOut(call, storage.width, "a", given.a, length);
  call.integerArray("irow", given.irow, length);
  call.integerArray("icol", given.icol, length);
  return matrixIn(call, storage, given, length);
}

/** Names an entry and its fault; `offset` entries of the caller's arrays come before `matrix`. */
export function describeEntry(matrix: Coordinates, { at, fault }: BadEntry, offset = 0): string {
  const k = offset + at + 1;
  const entry = `irow(${k}) = ${matrix.rows[at]}, icol(${k}) = ${matrix.cols[at]}`;
  const range = `1 <= irow <= ${matrix.n} and 1 <= icol <= ${matrix.symmetric ? "irow" : matrix.n}`;
  const constraint = fault === "out of range" ? ` Constraint: ${range}.` : "";
  return `On entry, entry ${k} is ${fault}: ${entry}.${constraint}`;
}

/** Leaves with `code` if an entry is out of range, out of order or repeated. */
export function checkIndices(call: Call, code: number, matrix: Coordinates, offset = 0): void {
  const bad = firstBadEntry(matrix);
  if (bad) throw call.error(code, describeEntry(matrix, bad, offset));
}

/** Leaves with `code` if an entry is NaN or infinite. */
export function checkFiniteEntries(call: Call, code: number, matrix: Coordinates): void {
  call.finite(code, "a", matrix.values, matrix.width * matrix.count);
}

/** Leaves with `code` if `diagonal`, which belongs to the argument `name`, holds a zero. */
export function checkDiagonal(
  call: Call,
  code: number,
  width: Width,
  name: string,
  diagonal: Float64Array,
): void {
  const row = firstZero(width, diagonal) + 1;
  if (row > 0)
    throw call.error(code, `On entry, the diagonal element in row ${row} of ${name} is zero.`);
}

/**
 * Copies a finite `solution` to `x`. Otherwise leaves with `code`, and names the first of `inputs`
 * that is to blame. Looking only afterwards spares a preconditioner a pass over its matrix.
 */
export function deliver(
  call: Call,
  code: number,
  solution: Float64Array,
  x: Float64Array,
  inputs: Record<string, Float64Array>,
): void {
  if (allFinite(solution)) return x.set(solution);
  for (const name in inputs) call.finite(code, name, inputs[name], inputs[name].length);
  throw call.error(code, "The solution overflows, or an index that was not checked is invalid.");
}
