import type { IntegerInput, RealInput } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { gather } from "../../internal/grid/row-blocks.js";
import { valuesIn } from "../f11/matrix-arguments.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import { IAINFO_NOT_SET_UP } from "./matrix-arguments.js";
import { placementIn, VECTOR_ARGUMENTS } from "./vector-arguments.js";

export const f01xffpErrors = /* @__PURE__ */ gridErrors("f01xffp", VECTOR_ARGUMENTS, {
  1: IAINFO_NOT_SET_UP,
});

/**
 * Gathers a vector that is distributed like the rows of a matrix.
 *
 * @param icntxt - The context from z01aafp.
 * @param is - The grid row of the ranks that are to have the whole vector; -1 for every row. Global.
 * @param js - Their grid column; -1 for every column. Global.
 * @param n - The length of the vector, which is the order of the matrix. Global.
 * @param xl - This rank's `iainfo(3)` elements, in increasing order of global row.
 * @param xg - On exit, the whole vector. Not referenced on the other ranks.
 * @param iainfo - From f11zafp.
 * @param iwork - Workspace of `iainfo(5)` elements.
 * @param work - Workspace of `iainfo(5)` elements.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up.
 * @remarks Inferred: the name and the argument list are by analogy with NAG's integer routine,
 * f01xhfp. The positive code is ours.
 */
// prettier-ignore
export function f01xffp(
  icntxt: number, is: number, js: number, n: number, xl: RealInput, xg: Float64Array | null,
  iainfo: IntegerInput, iwork: Int32Array, work: Float64Array, ifail: Ref<number>,
): void {
  gridCall(f01xffpErrors, icntxt, ifail, { is, js, n }, (call, grid, agree) => {
    const { blocks, holderOf } = placementIn(call, grid, { is, js, n, iainfo, iwork, work });
    const { index: rank, transport } = grid.all;
    const own = valuesIn(call, 1, "xl", xl, blocks.rowsOf(rank));
    const holds = holderOf[rank] === rank;
    const target = holds ? { whole: call.realArray("xg", xg, n), spare: work } : undefined;
    agree();
    gather(transport, blocks, [...new Set(holderOf)], own, target);
  });
}
