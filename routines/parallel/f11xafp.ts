import type { IntegerInput, Option } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { areExternal, findNeighbours, makePlan, planLength } from "../../internal/grid/halo.js";
import {
  externalsOf,
  rowBlocksOf,
  withSection,
  writeRecord,
} from "../../internal/grid/matrix-record.js";
import { uninitialised } from "../../internal/kernels/memory.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import {
  checkLia,
  checkOrder,
  claim,
  IAINFO_NOT_SET_UP,
  IAINFO_TOO_SHORT,
  infoIn,
  localMatrixIn,
  MATRIX_DISAGREES,
} from "./matrix-arguments.js";

export const f11xafpErrors = /* @__PURE__ */ gridErrors(
  "f11xafp",
  { n: -2, nnz: -3, symm: -6, check: -7, lia: -9 },
  { 1: IAINFO_NOT_SET_UP, 2: MATRIX_DISAGREES, 3: IAINFO_TOO_SHORT },
);

/**
 * Plans the exchanges of f11xbfp: each rank learns which of its unknowns the others need. The
 * values of the matrix may change afterwards, but not its pattern.
 *
 * @param icntxt - The context from z01aafp.
 * @param n - The order of the matrix. Global.
 * @param nnz - The number of this rank's entries, as f11zafp left it.
 * @param irow - Their rows, as f11zafp left them.
 * @param icol - Their columns, likewise.
 * @param symm - "S" if the pattern is symmetric, "U" if it may not be. Global.
 * @param check - "C" to verify the indices, "N" not to. Global.
 * @param iainfo - From f11zafp; the plan is added.
 * @param lia - The length of `iainfo`. The plan takes 1 element, 3 for each neighbouring rank, and
 * 1 for each value sent in a product.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up; 2 if the matrix disagrees with it; 3 if `lia` is less than `iainfo(1)`.
 * @remarks Ours: the argument list and the codes. Differs: the plan is the same for either `symm`,
 * so a wrong "S" does no harm.
 */
// prettier-ignore
export function f11xafp(
  icntxt: number, n: number, nnz: number, irow: IntegerInput, icol: IntegerInput,
  symm: Option<"S" | "U">, check: Option<"C" | "N">, iainfo: Int32Array, lia: number,
  ifail: Ref<number>,
): void {
  gridCall(f11xafpErrors, icntxt, ifail, { n, symm, check }, (call, grid, agree) => {
    checkOrder(call, -2, n);
    if (nnz < 0) throw call.illegal(-3, { nnz }, "nnz >= 0");
    call.letter(-6, "symm", symm, ["S", "U"]);
    const checks = call.letter(-7, "check", check, ["C", "N"]) === "C";
    checkLia(call, -9, iainfo, lia);
    const info = infoIn(call, grid, iainfo);
    // The values play no part, so these are never touched.
    const a = uninitialised(info.record.entries);
    localMatrixIn(call, 2, info, { n, nnz, a, irow, icol }, checks);
    const blocks = rowBlocksOf(info.record);
    const externals = externalsOf(iainfo, info.record);
    if (!areExternal(externals, blocks, grid.all.index)) throw call.error(1);
    agree();

    const neighbours = findNeighbours(grid.all, blocks, externals);
    const record = withSection(info.record, "haloAt", planLength(neighbours));
    claim(call, 3, iainfo, lia, record.needed);
    agree();
    makePlan(grid.all.transport, blocks, externals, neighbours, iainfo.subarray(record.haloAt));
    writeRecord(iainfo, record);
  });
}
