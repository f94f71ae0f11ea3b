/** The checks on an incomplete factorization that the caller hands back. */
import type { Call } from "../../internal/calling/call.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";
import { integers } from "../../internal/kernels/memory.js";
import type { Coordinates } from "../../internal/sparse/coordinates.js";
import {
  factorEntries,
  firstMismatchedRow,
  firstMisplaced,
  firstUnboundedRow,
  type Factor,
} from "../../internal/sparse/factor.js";
import { checkIndices } from "./matrix-arguments.js";

export const BAD_FACTOR: ErrorEntry = {
  meaning: "The stored factorization is invalid, or a value is not finite.",
  remedy: "Pass the arrays exactly as the factorization left them, with finite data.",
};

/** The arguments that go with the entries of an LU factorization, or of a Cholesky one. */
export type FactorArguments =
  | {
      readonly ipivp: unknown;
      readonly ipivq: unknown;
      readonly istr: unknown;
      readonly idiag: unknown;
    }
  | { readonly ipiv: unknown; readonly istr: unknown };

/** Checks the types and lengths of a factor whose entries lie in the arrays of `matrix`. */
export function factorIn(call: Call, matrix: Coordinates, given: FactorArguments): Factor {
  const { n, width, symmetric, values, rows, cols } = matrix;
  const rowStart = call.integerInput("istr", given.istr, n + 1);
  let rowOrder, colOrder, diagonalAt;
  if ("ipiv" in given) {
    rowOrder = colOrder = call.integerInput("ipiv", given.ipiv, n);
    diagonalAt = integers(n);
    for (let i = 0; i < n; i++) diagonalAt[i] = rowStart[i + 1] - 1;
  } else {
    rowOrder = call.integerInput("ipivp", given.ipivp, n);
    colOrder = call.integerInput("ipivq", given.ipivq, n);
    diagonalAt = call.integerInput("idiag", given.idiag, n);
  }
  return { width, symmetric, n, values, rows, cols, rowStart, diagonalAt, rowOrder, colOrder };
}

/** Leaves with `code` unless the pivot orders are permutations. */
export function checkOrders(call: Call, code: number, factor: Factor): void {
  const { n, rowOrder, colOrder } = factor;
  const orders = factor.symmetric ? { ipiv: rowOrder } : { ipivp: rowOrder, ipivq: colOrder };
  for (const [name, order] of Object.entries(orders)) {
    const at = firstMisplaced(order, n);
    if (at < 0) continue;
    const constraint = `${name} is a permutation of 1 to ${n}`;
    throw call.illegal(code, { [`${name}(${at + 1})`]: order[at] }, constraint);
  }
}

function checkRow(call: Call, code: number, factor: Factor, i: number): void {
  if (i < 0) return;
  const { rowStart, diagonalAt } = factor;
  const pointers = { [`istr(${i + 1})`]: rowStart[i], [`istr(${i + 2})`]: rowStart[i + 1] };
  if (!factor.symmetric) pointers[`idiag(${i + 1})`] = diagonalAt[i];
  throw call.illegal(code, pointers, `these locate row ${i + 1} of the factor and its diagonal`);
}

/** Leaves with `code` unless the row pointers are in order, which bounds the cost of a solve. */
export function checkFactorBounds(call: Call, code: number, factor: Factor): void {
  checkRow(call, code, factor, firstUnboundedRow(factor));
}

/** Leaves with `code` unless the whole factor is valid and finite, and so safe for the kernels. */
export function checkFactor(call: Call, code: number, factor: Factor): void {
  checkFactorBounds(call, code, factor);
  const entries = factorEntries(factor);
  checkIndices(call, code, entries, factor.rowStart[0] - 1);
  checkRow(call, code, factor, firstMismatchedRow(factor));
  checkOrders(call, code, factor);
  call.finite(code, "the factor in a", entries.values, entries.values.length);
}
