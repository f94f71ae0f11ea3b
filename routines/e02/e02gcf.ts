import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { solveMinimax } from "../../internal/fit/minimax/solve.js";
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";

export const e02gcfErrors = {
  routine: "e02gcf",
  codes: {
    1: {
      meaning: "The solution is optimal, but there may be others.",
      remedy: "Use it as it is; if irank < n, dropping dependent columns may make it unique.",
    },
    2: {
      meaning: "Rounding errors ended the calculation early.",
      remedy: "Try a larger tol, a better conditioned basis, or data of more moderate size.",
    },
    3: {
      meaning: "An argument is not valid.",
      remedy: "Give m >= n >= 1, sda >= m + 1, lda >= n + 3, and finite data.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Finds the x that minimises the largest magnitude in b - A x, for an m by n matrix A of any rank.
 *
 * @param m - The number of equations, at least `n`.
 * @param n - The number of unknowns, at least 1.
 * @param sda - The second dimension of `a`, at least `m + 1`.
 * @param lda - The first dimension of `a`, at least `n + 3`.
 * @param a - `A(LDA,SDA)`. On entry the transpose of A: column i holds equation i. On exit the last
 * simplex tableau, in `n + 3` rows and `m + 1` columns.
 * @param b - On entry the `m` right-hand sides; on exit the residuals b - A x.
 * @param tol - The size below which a number counts as zero; if not positive, 10 times the machine
 * precision.
 * @param relerr - On entry, the share by which the largest residual may exceed its least value; if
 * not positive, the optimum is found. On exit a smaller share that still bounds the excess, or 0.
 * @param x - On exit the `n` unknowns. Those of dependent columns are zero.
 * @param resmax - On exit the largest magnitude of a residual.
 * @param irank - On exit the computed rank of A.
 * @param iter - On exit the number of simplex iterations, over all three stages.
 * @param ifail - On exit 0; 1 if the solution may not be unique, with every result valid; 2 if
 * rounding errors or overflow ended the calculation; 3 if a size is wrong or the data are not
 * finite.
 * @remarks Follows the manual page, and the three stages of Barrodale and Phillips. Differs: the
 * columns of A are scaled inside before `tol` judges the rank, and so is a `b` smaller than 1, so
 * units do not matter; and no `tol` is taken below the level of rounding errors. If the columns
 * fade into that level with no gap to mark the rank, as 22 or more powers of t do on [0, 1], the
 * code is 2 unless the fit is exact; a larger `tol` then chooses the rank. The simplex method runs
 * in orthogonal coordinates, so `iter`, and the choice among equally good solutions, may not be
 * NAG's. The page gives no layout for the tableau. Here rows 1 to `irank + 1` express each equation
 * in the final basis, with the dual weights in column `m + 1`; row `n + 2` holds the reduced costs
 * and the objective; and row `n + 3` holds each basic equation's row, with the sign of its
 * residual.
 */
export function e02gcf(
  m: number,
  n: number,
  sda: number,
  lda: number,
  a: Float64Array,
  b: Float64Array,
  tol: number,
  relerr: Ref<number>,
  x: Float64Array,
  resmax: Ref<number>,
  irank: Ref<number>,
  iter: Ref<number>,
  ifail: Ref<number>,
): void {
  fortranCall(e02gcfErrors, ifail, (call) => {
    call.reals({ m, n, sda, lda, tol });
    if (lda < n + 3) throw call.illegal(3, { lda, n }, "lda >= n + 3");
    if (sda < m + 1) throw call.illegal(3, { sda, m }, "sda >= m + 1");
    if (m < n) throw call.illegal(3, { m, n }, "m >= n");
    if (n < 1) throw call.illegal(3, { n }, "n >= 1");
    call.integers({ m, n, sda, lda });
    const relativeError = Math.max(call.realRef("relerr", relerr), 0);
    call.refs({ resmax, irank, iter });
    call.realArray("a", a, lda * sda);
    call.realArray("b", b, m);
    call.realArray("x", x, n);
    call.finiteMatrix(3, "a", a, n, m, lda);
    call.finite(3, "b", b, m);
    if (!(tol < Infinity)) throw call.illegal(3, { tol }, "tol must be finite");
    if (!(relativeError < Infinity)) {
      throw call.illegal(3, { relerr: relerr.value }, "relerr must be finite");
    }

    const tolerance = tol > 0 ? tol : 10 * UNIT_ROUNDOFF;
    const fit = solveMinimax({ m, n, a, ld: lda, b, tolerance, relativeError });
    if (fit.status === "overflow") throw call.error(2, "The solution overflows.");
    if (fit.status === "rounding") throw call.error(2);
    x.set(fit.x);
    b.set(fit.residuals);
    relerr.value = fit.relativeError;
    resmax.value = fit.largestResidual;
    irank.value = fit.rank;
    iter.value = fit.iterations;
    if (fit.status === "maybeNotUnique") {
      throw call.error(1, fit.rank < n ? `The rank is ${fit.rank}, and n = ${n}.` : undefined);
    }
  });
}
