import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { factorSolve } from "../../internal/sparse/factor.js";
import { BAD_FACTOR } from "../f11/factor-arguments.js";
import { deliver, valuesIn, valuesOut } from "../f11/matrix-arguments.js";
import { factorIn } from "./factor-arguments.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import { checkOrder, checkUnchanged, IAINFO_NOT_SET_UP, infoIn } from "./matrix-arguments.js";

export const f11dbfpErrors = /* @__PURE__ */ gridErrors(
  "f11dbfp",
  { trans: -2, n: -3, nnzc: -4, check: -10 },
  { 1: IAINFO_NOT_SET_UP, 2: BAD_FACTOR },
);

/**
 * Solves M x = y or Mᵀ x = y with the block Jacobi preconditioner of f11dafp. The ranks exchange
 * nothing but their verdict on the call.
 *
 * @param icntxt - The context from z01aafp.
 * @param trans - "N" for M, "T" for Mᵀ. Global.
 * @param n - The order of the matrix. Global.
 * @param nnzc - The number of entries in this rank's factor, from f11dafp.
 * @param c - Their values, from f11dafp.
 * @param irowc - Their rows, from f11dafp.
 * @param icolc - Their columns, from f11dafp.
 * @param ipivp - The pivots' rows, from f11dafp.
 * @param ipivq - The pivots' columns, from f11dafp.
 * @param check - "C" to verify the factor, "N" not to. Global.
 * @param y - This rank's `iainfo(3)` elements of the right-hand side.
 * @param x - On exit, its elements of the solution.
 * @param iainfo - From f11zafp and f11dafp.
 * @param work - Not referenced.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up for preconditioning; 2 if the factor is invalid or the solution is not finite.
 * @remarks Ours: the argument list is that of the successor, f11dgfp, and the codes are ours.
 */
// prettier-ignore
export function f11dbfp(
  icntxt: number, trans: Option<"N" | "T">, n: number,
  nnzc: number, c: RealInput, irowc: IntegerInput, icolc: IntegerInput,
  ipivp: IntegerInput, ipivq: IntegerInput, check: Option<"C" | "N">,
  y: RealInput, x: Float64Array, iainfo: IntegerInput, work: Float64Array | null,
  ifail: Ref<number>,
): void {
  gridCall(f11dbfpErrors, icntxt, ifail, { trans, n, check }, (call, grid, agree) => {
    const transposed = call.letter(-2, "trans", trans, ["N", "T"]) === "T";
    checkOrder(call, -3, n);
    if (nnzc < 0) throw call.illegal(-4, { nnzc }, "nnzc >= 0");
    const checks = call.letter(-10, "check", check, ["C", "N"]) === "C";
    const info = infoIn(call, grid, iainfo);
    checkUnchanged(call, 2, { n: [n, info.record.order] });
    const factor = factorIn(call, 2, info, { nnzc, c, irowc, icolc, ipivp, ipivq }, checks);
    const rhs = valuesIn(call, 1, "y", y, factor.n);
    const solution = valuesOut(call, 1, "x", x, factor.n);
    if (work !== null) call.realArray("work", work, 0);
    const solved = factorSolve(factor, transposed, rhs);
    deliver(call, 2, solved, solved, { y: rhs, c: factor.values });
    agree();
    solution.set(solved);
  });
}
