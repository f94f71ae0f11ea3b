/** The checks on a distributed matrix, on its factor, and on IAINFO, which describes both. */
import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";
import type { Grid } from "../../internal/grid/grid.js";
import { Halo } from "../../internal/grid/halo.js";
import { firstForeignEntry, partsOf, type LocalMatrix } from "../../internal/grid/local-matrix.js";
import { HEADER_LENGTH, readRecord, type MatrixRecord } from "../../internal/grid/matrix-record.js";
import { LARGEST_INTEGER } from "../../internal/kernels/scalar.js";
import { REAL } from "../../internal/sparse/coordinates.js";
import { matrixIn, type MatrixArguments } from "../f11/matrix-arguments.js";

/** Every routine that reads IAINFO gives this code if it lacks what the routine needs. */
export const NOT_SET_UP = 1;

export const IAINFO_NOT_SET_UP: ErrorEntry = {
  meaning: "iainfo has not been set up for this operation on this grid, or has been altered.",
  remedy: "Call f11zafp first, then f11xafp for products and f11dafp for preconditioning.",
};

export const IAINFO_TOO_SHORT: ErrorEntry = {
  meaning: "lia is too small on some rank.",
  remedy: "Lengthen iainfo to iainfo(1) on each rank, keeping its contents, and call again.",
};

export const MATRIX_DISAGREES: ErrorEntry = {
  meaning: "The matrix is not as f11zafp left it, or the data are not finite.",
  remedy: "Pass n, nnz, irow and icol unchanged, with the iainfo that belongs to them.",
};

/** IAINFO, and what its header says. */
export interface Info {
  readonly store: Int32Array;
  readonly record: MatrixRecord;
}

/** Leaves with `code` unless `n` can be the order of a matrix. */
export function checkOrder(call: Call, code: number, n: number): void {
  if (n < 1 || n > LARGEST_INTEGER) throw call.illegal(code, { n }, `1 <= n <= ${LARGEST_INTEGER}`);
  call.integers({ n });
}

/** Reads IAINFO, which f11zafp must have set up on a grid of this size. */
export function infoIn(call: Call, grid: Grid, iainfo: IntegerInput): Info {
  const store = call.integerInput("iainfo", iainfo, HEADER_LENGTH);
  const record = readRecord(store);
  if (record?.ranks !== grid.all.size || record.rank !== grid.all.index) {
    throw call.error(NOT_SET_UP, "On entry, iainfo is not one that f11zafp made on this rank.");
  }
  call.integerArray("iainfo", store, record.used);
  return { store, record };
}

/** Checks LIA, whose code is `code`, and that IAINFO is an array of that length. */
export function checkLia(call: Call, code: number, iainfo: Int32Array, lia: number): void {
  if (lia < 1) throw call.illegal(code, { lia }, "lia >= 1");
  call.integers({ lia });
  call.integerArray("iainfo", iainfo, lia);
}

/** Puts the length that IAINFO needs in its first element, and leaves with `code` if it is short. */
export function claim(
  call: Call,
  code: number,
  iainfo: Int32Array,
  lia: number,
  needed: number,
): void {
  iainfo[0] = needed;
  if (lia < needed) throw call.illegal(code, { lia }, `lia >= ${needed}`);
}

/** Leaves with `code` unless each argument has the value that IAINFO records for it. */
export function checkUnchanged(
  call: Call,
  code: number,
  given: Record<string, readonly [value: number, recorded: number]>,
): void {
  for (const [name, [value, recorded]] of Object.entries(given)) {
    call.integers({ [name]: value });
    if (value !== recorded) {
      throw call.illegal(code, { [name]: value }, `${name} = ${recorded}, as iainfo records`);
    }
  }
}

/** The rank's part of the matrix. Its indices are verified only if `checks`. */
export function localMatrixIn(
  call: Call,
  code: number,
  { record }: Info,
  given: MatrixArguments,
  checks: boolean,
): LocalMatrix {
  checkUnchanged(call, code, { n: [given.n, record.order], nnz: [given.nnz, record.entries] });
  const entries = matrixIn(call, REAL, { ...given, n: record.rows });
  const matrix = partsOf(entries, record.internalEntries);
  const at = checks ? firstForeignEntry(matrix, record.externals) : -1;
  if (at < 0) return matrix;
  const indices = { [`irow(${at + 1})`]: entries.rows[at], [`icol(${at + 1})`]: entries.cols[at] };
  throw call.illegal(
    code,
    indices,
    "the indices are local, and in the order that f11zafp gave them",
  );
}

/** The exchanges that f11xafp planned for products with `matrix`. */
export function haloIn(call: Call, grid: Grid, { store, record }: Info, matrix: LocalMatrix): Halo {
  const plan = store.subarray(record.haloAt, record.used);
  const halo = record.haloAt > 0 && Halo.open(grid.all, matrix.coupling, record.externals, plan);
  if (halo) return halo;
  throw call.error(NOT_SET_UP, "On entry, iainfo lacks what f11xafp adds to it.");
}
