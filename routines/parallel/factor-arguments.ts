/** The checks on a block Jacobi factorization, whose row pointers are kept in IAINFO. */
import type { IntegerInput, RealInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import { firstBadEntry, REAL } from "../../internal/sparse/coordinates.js";
import {
  factorEntries,
  firstMismatchedRow,
  firstUnboundedRow,
  type Factor,
} from "../../internal/sparse/factor.js";
import { checkOrders } from "../f11/factor-arguments.js";
import { checkUnchanged, NOT_SET_UP, type Info } from "./matrix-arguments.js";

/** The arguments that hold a block Jacobi factorization. */
export interface FactorArguments {
  readonly c: RealInput;
  readonly irowc: IntegerInput;
  readonly icolc: IntegerInput;
  readonly ipivp: IntegerInput;
  readonly ipivq: IntegerInput;
}

/** The integers that locate the rows of a factor of order `n`, and their diagonal entries. */
export const pointersLength = (n: number): number => 2 * n + 1;

/** The factor of order `n` in the first `length` entries of its arrays. */
export function factorOver(
  call: Call,
  given: FactorArguments,
  n: number,
  length: number,
  pointers: Int32Array,
): Factor {
  return {
    ...REAL,
    n,
    values: call.realInput("c", given.c, length).subarray(0, length),
    rows: call.integerInput("irowc", given.irowc, length).subarray(0, length),
    cols: call.integerInput("icolc", given.icolc, length).subarray(0, length),
    rowOrder: call.integerInput("ipivp", given.ipivp, n).subarray(0, n),
    colOrder: call.integerInput("ipivq", given.ipivq, n).subarray(0, n),
    rowStart: pointers.subarray(0, n + 1),
    diagonalAt: pointers.subarray(n + 1, pointersLength(n)),
  };
}

/** The factor that f11dafp made. If `checks`, it is verified, and so safe for the kernels. */
export function factorIn(
  call: Call,
  code: number,
  { store, record }: Info,
  given: FactorArguments & { readonly nnzc: number },
  checks: boolean,
): Factor {
  const missing = "On entry, iainfo lacks what f11dafp adds to it.";
  if (record.factorEntries < 0) throw call.error(NOT_SET_UP, missing);
  checkUnchanged(call, code, { nnzc: [given.nnzc, record.factorEntries] });
  const factor = factorOver(call, given, record.rows, given.nnzc, store.subarray(record.factorAt));
  if (firstUnboundedRow(factor) >= 0) throw call.error(NOT_SET_UP, missing);
  if (!checks) return factor;
  if (firstBadEntry(factorEntries(factor)) || firstMismatchedRow(factor) >= 0) {
    throw call.error(code, "On entry, irowc and icolc are not as f11dafp left them.");
  }
  checkOrders(call, code, factor);
  call.finite(code, "c", factor.values, given.nnzc);
  return factor;
}
