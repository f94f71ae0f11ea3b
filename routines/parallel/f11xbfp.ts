import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { multiplyCoordinates } from "../../internal/sparse/coordinate-product.js";
import { valuesIn, valuesOut } from "../f11/matrix-arguments.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import {
  checkOrder,
  haloIn,
  IAINFO_NOT_SET_UP,
  infoIn,
  localMatrixIn,
  MATRIX_DISAGREES,
} from "./matrix-arguments.js";

export const f11xbfpErrors = /* @__PURE__ */ gridErrors(
  "f11xbfp",
  { trans: -2, n: -3, nnz: -4, check: -8 },
  { 1: IAINFO_NOT_SET_UP, 2: MATRIX_DISAGREES },
);

/**
 * Computes y = A x or y = Aᵀ x for a distributed matrix. Only interface values are exchanged, and
 * they travel while each rank works on its own columns. NaN and infinity pass to the result.
 *
 * @param icntxt - The context from z01aafp.
 * @param trans - "N" for A x, "T" for Aᵀ x. Global.
 * @param n - The order of the matrix. Global.
 * @param nnz - The number of this rank's entries, as f11zafp left it.
 * @param a - Their values, in the order that f11zafp left them.
 * @param irow - Their rows, as f11zafp left them.
 * @param icol - Their columns, likewise.
 * @param check - "C" to verify the indices, "N" not to. Global.
 * @param x - This rank's `iainfo(3)` elements of x, in increasing order of global row.
 * @param y - On exit, its elements of y.
 * @param iainfo - From f11zafp and f11xafp.
 * @param work - Workspace of `max(iainfo(6), iainfo(7))` elements.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up for products; 2 if the matrix disagrees with it.
 * @remarks Inferred: the argument list is that of NAG's Release 3, the method follows the chapter
 * introduction, and the positive codes are ours.
 */
// prettier-ignore
export function f11xbfp(
  icntxt: number, trans: Option<"N" | "T">, n: number, nnz: number,
  a: RealInput, irow: IntegerInput, icol: IntegerInput, check: Option<"C" | "N">,
  x: RealInput, y: Float64Array, iainfo: IntegerInput, work: Float64Array, ifail: Ref<number>,
): void {
  gridCall(f11xbfpErrors, icntxt, ifail, { trans, n, check }, (call, grid, agree) => {
    const transposed = call.letter(-2, "trans", trans, ["N", "T"]) === "T";
    checkOrder(call, -3, n);
    if (nnz < 0) throw call.illegal(-4, { nnz }, "nnz >= 0");
    const checks = call.letter(-8, "check", check, ["C", "N"]) === "C";
    const info = infoIn(call, grid, iainfo);
    const matrix = localMatrixIn(call, 2, info, { n, nnz, a, irow, icol }, checks);
    const halo = haloIn(call, grid, info, matrix);
    const { rows, boundaryRows, externals } = info.record;
    const operand = valuesIn(call, 1, "x", x, rows);
    const product = valuesOut(call, 1, "y", y, rows);
    call.realArray("work", work, Math.max(boundaryRows, externals));
    agree();

    const internal = (): void => multiplyCoordinates(matrix.internal, transposed, operand, product);
    if (transposed) halo.multiplyTransposed(operand, product, internal);
    else halo.multiply(operand, product, internal);
  });
}
