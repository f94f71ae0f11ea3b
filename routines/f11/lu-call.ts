/** What f11daf and f11dnf share. */
import type { Call } from "../../internal/calling/call.js";
import type { Ref } from "../../internal/calling/ref.js";
import type { Storage } from "../../internal/sparse/coordinates.js";
import { incompleteLu, type LuOutcome } from "../../internal/sparse/incomplete-lu.js";
import { checkOrders, factorIn } from "./factor-arguments.js";
import { checkFill, checkStatus } from "./factorization-arguments.js";
import {
  checkFiniteEntries,
  checkIndices,
  matrixInOut,
  type MatrixArguments,
} from "./matrix-arguments.js";

export const PIVOTING = { N: "none", U: "given", P: "partial", C: "complete" } as const;

interface LuArguments extends MatrixArguments {
  readonly la: number;
  readonly lfill: number;
  readonly dtol: number;
  readonly pstrat: string;
  readonly milu: string;
  readonly ipivp: Int32Array;
  readonly ipivq: Int32Array;
  readonly istr: Int32Array;
  readonly idiag: Int32Array;
  readonly nnzc: Ref<number>;
  readonly npivm: Ref<number>;
  readonly iwork: Int32Array;
  readonly liwork: number;
}

/** NPIVM: the pivots replaced, or -1 if there were none but a row had to be redone. */
export function modifiedPivots({ restarts, unitPivots }: LuOutcome): number {
  return unitPivots === 0 && restarts > 0 ? -1 : unitPivots;
}

export function luCall(call: Call, storage: Storage, given: LuArguments): void {
  const { n, nnz, la, dtol, istr, nnzc, npivm, liwork } = given;
  const fill = checkFill(call, storage, given);
  const pivoting = PIVOTING[call.letter(1, "pstrat", given.pstrat, ["N", "U", "P", "C"])];
  const modified = call.letter(1, "milu", given.milu, ["M", "N"]) === "M";
  call.integers({ liwork });
  if (liwork < 7 * n + 2) throw call.illegal(1, { liwork, n }, "liwork >= 7*n+2");
  call.reals({ dtol });
  const matrix = matrixInOut(call, storage, given, la);
  checkIndices(call, 2, matrix);
  for (const name of ["ipivp", "ipivq", "idiag"] as const) call.integerArray(name, given[name], n);
  call.integerArray("istr", istr, n + 1);
  const factor = factorIn(call, matrix, given);
  if (pivoting === "given") checkOrders(call, 3, factor);
  call.refs({ nnzc, npivm });
  call.integerArray("iwork", given.iwork, liwork);
  checkFiniteEntries(call, 2, matrix);

  const outcome = incompleteLu(matrix, { fill, pivoting, modified }, factor, nnz);
  checkStatus(call, outcome.status, la);
  nnzc.value = istr[n] - istr[0];
  npivm.value = modifiedPivots(outcome);
}
