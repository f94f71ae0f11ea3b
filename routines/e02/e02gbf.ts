import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { solveL1, type L1Progress } from "../../internal/fit/l1/solve.js";
import { LARGEST_INTEGER } from "../../internal/kernels/scalar.js";

export const e02gbfErrors = {
  routine: "e02gbf",
  codes: {
    1: {
      meaning: "No point satisfies all the constraints.",
      remedy: "Check their signs, which are read as C x >= d, or relax some of them.",
    },
    2: {
      meaning: "The limit of mxs steps was reached before a solution.",
      remedy: "Call again with the same arguments to go on from x, or raise mxs.",
    },
    3: {
      meaning: "The problem is too ill-conditioned to solve.",
      remedy: "Rescale the unknowns, or use a better conditioned basis.",
    },
    4: {
      meaning: "An argument is not valid.",
      remedy: "Give mpl >= m >= n >= 2, lde >= n, enough workspace, finite data and no zero row.",
    },
  },
} as const satisfies ErrorTable;

/** The first column that is all zeros, or -1. */
function zeroColumn(e: Float64Array, rows: number, cols: number, ld: number): number {
  for (let j = 0; j < cols; j++) {
    let i = 0;
    while (i < rows && e[i + j * ld] === 0) i++;
    if (i === rows) return j;
  }
  return -1;
}

/** Numbers the columns from 1: the active ones, then the rest in order. */
function listColumns(active: readonly number[], count: number, indx: Int32Array): void {
  const listed = new Set(active);
  let place = 0;
  for (const j of active) indx[place++] = j + 1;
  for (let j = 0; j < count; j++) if (!listed.has(j)) indx[place++] = j + 1;
}

/**
 * Finds the x that minimises the sum of the magnitudes in b - A x, subject to C x >= d if there are
 * constraints. Neither matrix need have full rank.
 *
 * @param m - The number of equations, at least `n`.
 * @param n - The number of unknowns, at least 2.
 * @param mpl - `m` plus the number of constraints, which may be none.
 * @param e - `E(LDE,MPL)`: a column for each row of A, then one for each row of C. It is not
 * changed.
 * @param lde - The first dimension of `e`, at least `n`.
 * @param f - The `mpl` right-hand sides: b, then d.
 * @param x - On entry an estimate of the `n` unknowns, or zeros; on exit the latest estimate.
 * @param mxs - The most steps for each unconstrained minimisation of the penalty function; if not
 * positive, there is no limit.
 * @param monit - `monit(n, x, niter, k, el1n)` is told the latest estimate, the number of steps so
 * far, the number of active equations and constraints, and the l1 norm of the residuals.
 * @param iprint - If positive, `monit` is called every `iprint` steps and at the solution; if 0, at
 * the solution only; if negative, never.
 * @param k - On exit the number of active equations and constraints.
 * @param el1n - On exit the sum of the magnitudes of the equations' residuals.
 * @param indx - On exit the `mpl` column numbers of `e`, from 1, with the `k` active ones first.
 * @param w - Workspace of length `iw`.
 * @param iw - At least `3*mpl + 5*n + n*n + (n + 1)*(n + 2)/2`.
 * @param ifail - On exit 0; 1 if the constraints are incompatible; 2 if `mxs` was reached, when the
 * same call goes on from `x`; 3 if the problem is too ill-conditioned; 4 if a size is wrong, a row
 * of A or C is zero, or the data are not finite.
 * @remarks Follows the manual page, and the exact-penalty method of Bartels, Conn and Sinclair. The
 * active columns are linearly independent, so `k` is at most `n` even if more residuals are zero.
 * Differs: ties are broken by an infinitesimal perturbation, so `e` is never changed and results
 * are reproducible. `mxs` takes effect only once `x` has moved, so that a restart always gains.
 * Code 3 is given, with the best `x` found, whenever the active columns are too nearly dependent to
 * prove a minimum, as with 20 or more powers of t on [0, 1]. The
 * path, and the choice among equally good solutions, may not be NAG's.
 */
export function e02gbf(
  m: number,
  n: number,
  mpl: number,
  e: RealInput,
  lde: number,
  f: RealInput,
  x: Float64Array,
  mxs: number,
  monit: (n: number, x: Float64Array, niter: number, k: number, el1n: number) => void,
  iprint: number,
  k: Ref<number>,
  el1n: Ref<number>,
  indx: Int32Array,
  w: Float64Array,
  iw: number,
  ifail: Ref<number>,
): void {
  fortranCall(e02gbfErrors, ifail, (call) => {
    call.reals({ m, n, mpl, lde, iw });
    if (m < n || n < 2) throw call.illegal(4, { m, n }, "m >= n >= 2");
    if (mpl < m) throw call.illegal(4, { mpl, m }, "mpl >= m");
    const workspace = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
    if (iw < workspace) throw call.illegal(4, { iw }, `iw >= ${workspace}`);
    if (lde < n) throw call.illegal(4, { lde, n }, "lde >= n");
    call.integers({ m, n, mpl, lde, mxs, iprint, iw });
    call.functions({ monit });
    call.refs({ k, el1n });
    const normals = call.realInput("e", e, lde * mpl);
    const targets = call.realInput("f", f, mpl);
    const estimate = call.realArray("x", x, n).subarray(0, n);
    call.integerArray("indx", indx, mpl);
    call.realArray("w", w, iw);
    const zero = zeroColumn(normals, n, mpl, lde);
    if (zero >= 0) throw call.error(4, `On entry, column ${zero + 1} of e is all zeros.`);
    call.finiteMatrix(4, "e", normals, n, mpl, lde);
    call.finite(4, "f", targets, mpl);
    call.finite(4, "x", x, n);

    const report = ({ steps, active, misfit }: L1Progress): void =>
      monit(n, estimate, steps, active.length, misfit);
    const fit = solveL1({ m, n, count: mpl, e: normals, ld: lde, f: targets }, estimate, {
      stepLimit: mxs > 0 ? mxs : LARGEST_INTEGER,
      reportEvery: iprint,
      report,
    });
    k.value = fit.active.length;
    el1n.value = fit.misfit;
    listColumns(fit.active, mpl, indx);
    if (fit.status === "infeasible") throw call.error(1);
    if (fit.status === "stepLimit") throw call.error(2, `On entry, mxs = ${mxs}.`);
    if (fit.status === "rounding") throw call.error(3);
    if (fit.status === "overflow") throw call.error(3, "The solution or its residuals overflow.");
    if (iprint >= 0) report(fit);
  });
}
