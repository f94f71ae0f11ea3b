import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { Ref } from "../../internal/calling/ref.js";
import { distributionOver, residentSystem } from "../../internal/grid/distributed-system.js";
import { rowBlocksOf } from "../../internal/grid/matrix-record.js";
import { reserve, withScratch } from "../../internal/kernels/memory.js";
import { solveSystem } from "../../internal/krylov/drive.js";
import { storageLength } from "../../internal/krylov/methods.js";
import { attainableTolerance, settingsOf, type Settings } from "../../internal/krylov/settings.js";
import { REAL } from "../../internal/sparse/coordinates.js";
import { factorOperator } from "../../internal/sparse/preconditioners.js";
import { reportSolution } from "../f11/black-box-call.js";
import { BAD_FACTOR } from "../f11/factor-arguments.js";
import { valuesIn, valuesOut } from "../f11/matrix-arguments.js";
import { BREAKDOWN, ITERATION_LIMIT, STALLED } from "../f11/suite-errors.js";
import { checkDepth, checkTolerance } from "../f11/suite-settings.js";
import { factorIn } from "./factor-arguments.js";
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
import { PARALLEL_METHODS } from "./suite-setup.js";

export const f11dcfpErrors = /* @__PURE__ */ gridErrors(
  "f11dcfp",
  {
    method: -2,
    n: -3,
    nnz: -4,
    nnzc: -8,
    b: -14,
    m: -15,
    tol: -16,
    maxitn: -17,
    x: -18,
    lwork: -23,
  },
  {
    1: IAINFO_NOT_SET_UP,
    2: MATRIX_DISAGREES,
    3: BAD_FACTOR,
    4: STALLED,
    5: ITERATION_LIMIT,
    6: BREAKDOWN,
  },
);

/** More than the solver needs beyond its vectors, for their alignment and for partial sums. */
const SLACK_BYTES = 1 << 22;

type Scalars = Record<"n" | "nnz" | "nnzc" | "m" | "tol" | "maxitn" | "lwork", number>;

function checkScalars(call: Call, given: Scalars & { method: string }): Settings {
  const { n, nnz, nnzc, m, tol, maxitn, lwork } = given;
  const method = call.word(-2, "method", given.method, PARALLEL_METHODS);
  checkOrder(call, -3, n);
  if (nnz < 0) throw call.illegal(-4, { nnz }, "nnz >= 0");
  if (nnzc < 0) throw call.illegal(-8, { nnzc }, "nnzc >= 0");
  const depth = checkDepth(call, -15, method, n, m);
  checkTolerance(call, -16, tol);
  if (maxitn < 1) throw call.illegal(-17, { maxitn }, "maxitn >= 1");
  if (lwork < 0) throw call.illegal(-23, { lwork }, "lwork >= 0");
  call.integers({ maxitn, lwork });
  const limits = { tolerance: attainableTolerance(tol, n), maxIterations: maxitn };
  return settingsOf({ method, preconditioned: true, order: n, depth, ...limits });
}

/**
 * Solves a distributed unsymmetric system with the block Jacobi preconditioner of f11dafp, until
 * ‖b - Ax‖ ≤ τ (‖b‖ + ‖A‖ ‖x‖) in the infinity norm.
 *
 * @param icntxt - The context from z01aafp.
 * @param method - "RGMRES", "CGS" or "BICGSTAB". Global.
 * @param n - The order of the matrix. Global.
 * @param nnz - The number of this rank's entries, as f11zafp left it.
 * @param a - Their values, in the order that f11zafp left them.
 * @param irow - Their rows, as f11zafp left them.
 * @param icol - Their columns, likewise.
 * @param nnzc - The number of entries in this rank's factor, from f11dafp.
 * @param c - Their values, from f11dafp.
 * @param irowc - Their rows, from f11dafp.
 * @param icolc - Their columns, from f11dafp.
 * @param ipivp - The pivots' rows, from f11dafp.
 * @param ipivq - The pivots' columns, from f11dafp.
 * @param b - This rank's `iainfo(3)` elements of the right-hand side.
 * @param m - The restart length of RGMRES, 1 to min(n, 50), or the degree of BICGSTAB, 1 to
 * min(n, 10). Global.
 * @param tol - The tolerance, below 1. τ is at least 10ε and √n ε, and is √ε if `tol` <= 0. Global.
 * @param maxitn - The most iterations, at least 1. Global.
 * @param x - This rank's elements of a first guess; on exit, of the solution.
 * @param rnorm - On exit, ‖b - Ax‖.
 * @param itn - On exit, the number of iterations done.
 * @param iainfo - From f11zafp, f11xafp and f11dafp.
 * @param work - Workspace of `lwork` elements.
 * @param lwork - Any length, 0 included: the solver allocates what it needs.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up; 2 for a bad matrix; 3 for a bad factor; 4 if the tolerance is out of reach; 5 at
 * `maxitn`; 6 on breakdown.
 * @remarks Ours: the argument list and the codes. RGMRES with block Jacobi follows the chapter
 * introduction; the other two methods are those of the successor, f11dhfp.
 */
// prettier-ignore
export function f11dcfp(
  icntxt: number, method: Option<"RGMRES" | "CGS" | "BICGSTAB">, n: number,
  nnz: number, a: RealInput, irow: IntegerInput, icol: IntegerInput,
  nnzc: number, c: RealInput, irowc: IntegerInput, icolc: IntegerInput,
  ipivp: IntegerInput, ipivq: IntegerInput, b: RealInput, m: number, tol: number, maxitn: number,
  x: Float64Array, rnorm: Ref<number>, itn: Ref<number>, iainfo: IntegerInput,
  work: Float64Array, lwork: number, ifail: Ref<number>,
): void {
  gridCall(f11dcfpErrors, icntxt, ifail, { method, n, m, tol, maxitn }, (call, grid, agree) => {
    const scalars = checkScalars(call, { method, n, nnz, nnzc, m, tol, maxitn, lwork });
    const info = infoIn(call, grid, iainfo);
    const { rows, rank } = info.record;
    const matrix = localMatrixIn(call, 2, info, { n, nnz, a, irow, icol }, true);
    const halo = haloIn(call, grid, info, matrix);
    const factor = factorIn(call, 3, info, { nnzc, c, irowc, icolc, ipivp, ipivq }, true);
    const rhs = valuesIn(call, 1, "b", b, rows);
    const guess = valuesOut(call, 1, "x", x, rows);
    call.refs({ rnorm, itn });
    call.realArray("work", work, lwork);
    call.finite(-14, "b", rhs, rows);
    call.finite(-18, "x", guess, rows);
    call.finite(2, "a", a, nnz);

    const blocks = rowBlocksOf(info.record);
    const distribution = distributionOver(grid.all, (index) => blocks.globalIndex(rank, index));
    const { system, largestRowSum } = residentSystem(matrix, halo, factorOperator(factor), distribution);
    const settings = { ...scalars, localLength: rows };
    // A rank that is to run out of memory must do so while the others can still be told.
    withScratch(() => reserve(8 * (storageLength(settings) + 2 * rows) + SLACK_BYTES));
    agree();

    const matrixNorm = distribution.max(largestRowSum);
    const solution = solveSystem({ ...settings, matrixNorm }, system, rhs, guess);
    reportSolution(call, REAL, solution, { rnorm, itn });
  });
}
