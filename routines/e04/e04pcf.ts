import type { RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { boundedCall } from "./bounded-call.js";

export const e04pcfErrors = {
  routine: "e04pcf",
  codes: {
    1: {
      meaning: "An argument is not valid.",
      remedy: "Give itype 0 or 1, m >= 0, n >= 0, lda >= m, bl <= bu, and finite a, b and tol.",
    },
    2: {
      meaning: "The method did not converge.",
      remedy: "Rescale the data, or try a larger tol.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Minimises the Euclidean norm of b - A x subject to bl <= x <= bu: the Fortran form of `e04pcc`,
 * which describes the results in full. If `m` or `n` is 0, it sets no output.
 *
 * @param itype - 0 for the shortest solution when A is not of full rank, or 1 for any solution.
 * @param m - The number of equations, at least 0.
 * @param n - The number of variables, at least 0.
 * @param a - `A(LDA,N)`. If `itype` is 1 it becomes Q A, for an orthogonal Q.
 * @param lda - The first dimension of `a`, at least `m`.
 * @param b - The `m` right-hand sides. If `itype` is 1 it becomes Q b.
 * @param bl - The `n` lower bounds; `-Infinity` is no bound.
 * @param bu - The `n` upper bounds; `Infinity` is no bound.
 * @param tol - The relative tolerance for a dependent column; it is raised to the square root of
 * the machine precision.
 * @param x - On exit the `n` variables.
 * @param rnorm - On exit the Euclidean norm of b - A x.
 * @param nfree - On exit the number of variables that are at neither bound.
 * @param w - On exit the `n` dual values A'(b - A x), or -999 for a dependent column left out.
 * @param indx - On exit the `n` variables, numbered from 1: free, then at a bound, then fixed.
 * @param ifail - On exit 0; 1 if `itype`, a size or a pair of bounds is wrong, or the data are not
 * finite; 2 if the method did not converge.
 * @remarks Inferred: the argument list is NAG's, the behaviour is that of `e04pcc`, and the error
 * codes are not confirmed. Differs: code 2 is also given on overflow.
 */
export function e04pcf(
  itype: number,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  bl: RealInput,
  bu: RealInput,
  tol: number,
  x: Float64Array,
  rnorm: Ref<number>,
  nfree: Ref<number>,
  w: Float64Array,
  indx: Int32Array,
  ifail: Ref<number>,
): void {
  fortranCall(e04pcfErrors, ifail, (call) => {
    call.reals({ m, n, lda });
    if (m < 0) throw call.illegal(1, { m }, "m >= 0");
    if (n < 0) throw call.illegal(1, { n }, "n >= 0");
    if (lda < m) throw call.illegal(1, { lda, m }, "lda >= m");
    call.integers({ itype, m, n, lda });
    if (itype !== 0 && itype !== 1) throw call.illegal(1, { itype }, "itype = 0 or 1");
    boundedCall(
      call,
      { bounds: 1, data: 1, convergence: 2 },
      { regularized: itype === 0, m, n, a, ld: lda, b, bl, bu, tol, x, rnorm, nfree, w, indx },
    );
  });
}
