import type { IntegerInput, RealInput } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { scatter, split } from "../../internal/grid/row-blocks.js";
import { valuesOut } from "../f11/matrix-arguments.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import { IAINFO_NOT_SET_UP } from "./matrix-arguments.js";
import { placementIn, VECTOR_ARGUMENTS } from "./vector-arguments.js";

export const f01xefpErrors = /* @__PURE__ */ gridErrors("f01xefp", VECTOR_ARGUMENTS, {
  1: IAINFO_NOT_SET_UP,
});

/**
 * Scatters a vector, so that each rank has the elements that go with its rows of a matrix.
 *
 * @param icntxt - The context from z01aafp.
 * @param is - The grid row of the ranks that hold the whole vector; -1 for every row. Global.
 * @param js - Their grid column; -1 for every column. Global.
 * @param n - The length of the vector, which is the order of the matrix. Global.
 * @param xg - The whole vector. Not referenced on the other ranks.
 * @param xl - On exit, this rank's `iainfo(3)` elements, in increasing order of global row.
 * @param iainfo - From f11zafp.
 * @param iwork - Workspace of `iainfo(5)` elements.
 * @param work - Workspace of `iainfo(5)` elements.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up.
 * @remarks Inferred: the name and the argument list are by analogy with NAG's complex routine,
 * f01xtfp. The positive code is ours.
 */
// prettier-ignore
export function f01xefp(
  icntxt: number, is: number, js: number, n: number, xg: RealInput | null, xl: Float64Array,
  iainfo: IntegerInput, iwork: Int32Array, work: Float64Array, ifail: Ref<number>,
): void {
  gridCall(f01xefpErrors, icntxt, ifail, { is, js, n }, (call, grid, agree) => {
    const { blocks, holderOf } = placementIn(call, grid, { is, js, n, iainfo, iwork, work });
    const { index: rank, transport } = grid.all;
    const served = [...holderOf.keys()].filter((other) => holderOf[other] === rank);
    const parts = served.length > 0 ? split(blocks, call.realInput("xg", xg, n), served) : [];
    const own = valuesOut(call, 1, "xl", xl, blocks.rowsOf(rank));
    agree();
    scatter(transport, holderOf[rank], parts, own);
  });
}
