/** What f11ddf, f11drf and f11jdf share. */
import type { Call } from "../../internal/calling/call.js";
import { diagonalOf, type Storage } from "../../internal/sparse/coordinates.js";
import { ssorSolve } from "../../internal/sparse/relaxation.js";
import { splitRows } from "../../internal/sparse/substitution.js";
import {
  checkDiagonal,
  checkFiniteEntries,
  checkIndices,
  checkSizes,
  deliver,
  matrixIn,
  valuesIn,
  valuesOut,
  type MatrixArguments,
} from "./matrix-arguments.js";
import { BAD_ENTRIES, BAD_OPTION } from "./matrix-errors.js";

export const SSOR_CODES = {
  1: BAD_OPTION,
  2: {
    meaning: "The order, the number of entries or the relaxation parameter is illegal.",
    remedy: "Correct the argument that the message names.",
  },
  3: BAD_ENTRIES,
  4: {
    meaning: "A diagonal element is missing or zero, so SSOR is not defined.",
    remedy: "Use an incomplete factorization with pivoting instead.",
  },
};

interface SsorArguments extends MatrixArguments {
  readonly trans: string;
  readonly rdiag: unknown;
  readonly omega: number;
  readonly check: string;
  readonly y: unknown;
  readonly x: unknown;
  readonly iwork: Int32Array;
}

export function ssorCall(call: Call, storage: Storage, given: SsorArguments): void {
  const { width } = storage;
  const { omega } = given;
  const adjoint = call.letter(1, "trans", given.trans, ["N", "T"]) === "T";
  const checks = call.letter(1, "check", given.check, ["C", "N"]) === "C";
  if (checks) checkSizes(call, 2, storage, given.n, given.nnz);
  if (!(omega > 0 && omega < 2)) throw call.illegal(2, { omega }, "0 < omega < 2");
  call.reals({ omega });
  const matrix = matrixIn(call, storage, given);
  const { n } = matrix;
  if (checks) checkIndices(call, 3, matrix);
  if (checks) checkDiagonal(call, 4, width, "a", diagonalOf(matrix));
  const rdiag = valuesIn(call, width, "rdiag", given.rdiag, n);
  const y = valuesIn(call, width, "y", given.y, n);
  const x = valuesOut(call, width, "x", given.x, n);
  call.integerArray("iwork", given.iwork, (storage.symmetric ? n : 2 * n) + 1);
  if (checks) checkDiagonal(call, 4, width, "rdiag", rdiag);
  if (checks) checkFiniteEntries(call, 3, matrix);

  const rows = splitRows(matrix);
  const bare = rows.diagonalAt.indexOf(0) + 1;
  if (bare > 0) throw call.error(4, `On entry, row ${bare} of a has no diagonal entry.`);
  deliver(call, 3, ssorSolve(rows, adjoint, rdiag, omega, y), x, { a: matrix.values, rdiag, y });
}
