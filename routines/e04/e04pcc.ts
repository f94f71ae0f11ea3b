import type { RealInput } from "../../internal/calling/arguments.js";
import { cCall, type NagError } from "../../internal/calling/c.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import type { Ref } from "../../internal/calling/ref.js";
import { boundedCall } from "./bounded-call.js";

/** Asks `e04pcc` for the shortest solution when A is not of full rank. */
export const Nag_Regularized = 1701;
/** Lets `e04pcc` return any solution. */
export const Nag_NotRegularized = 1702;
/** The type of the `itype` argument of `e04pcc`. */
export type Nag_RegularizedType = typeof Nag_Regularized | typeof Nag_NotRegularized;

export const e04pccErrors = {
  routine: "e04pcc",
  codes: {
    NE_BAD_PARAM: {
      meaning: "An argument has an illegal value.",
      remedy: "Give Nag_Regularized or Nag_NotRegularized as itype, and finite a, b and tol.",
    },
    NE_INT: { meaning: "A size is negative.", remedy: "Give m >= 0 and n >= 0." },
    NE_INT_2: { meaning: "The stride of a is too small.", remedy: "Give pda >= m." },
    NE_REAL_2: {
      meaning: "No value lies between a variable's bounds.",
      remedy: "Give bl[i-1] <= bu[i-1] for every i.",
    },
    NE_CONVERGENCE: {
      meaning: "The method did not converge.",
      remedy: "Rescale the data, or try a larger tol.",
    },
    NE_INTERNAL_ERROR: {
      meaning: "An internal check failed.",
      remedy: "Check the call and the sizes of its arrays.",
      unreachable: "A short array throws RangeError, and there is no other internal check.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Minimises the Euclidean norm of b - A x subject to bl <= x <= bu, for an m by n matrix A of any
 * shape and rank. Also named `nag_opt_bnd_lin_lsq`. If `m` or `n` is 0, it sets no output.
 *
 * @param itype - `Nag_Regularized` for the shortest solution when A is not of full rank, or
 * `Nag_NotRegularized` for any solution.
 * @param m - The number of equations, at least 0.
 * @param n - The number of variables, at least 0.
 * @param a - A, by columns: element (i, j) is `a[(j-1)*pda + i-1]`. With `Nag_NotRegularized` it
 * becomes Q A, for an orthogonal Q that makes the independent free columns upper triangular, in the
 * order of `indx`. Otherwise it is not changed.
 * @param pda - The stride between columns of `a`, at least `m`.
 * @param b - The `m` right-hand sides. With `Nag_NotRegularized` it becomes Q b.
 * @param bl - The `n` lower bounds; `-Infinity` is no bound.
 * @param bu - The `n` upper bounds; `Infinity` is no bound.
 * @param tol - A column counts as dependent if less than this share of its length lies outside the
 * span of the free columns. It is raised to the square root of the machine precision.
 * @param x - On exit the `n` variables.
 * @param rnorm - On exit the Euclidean norm of b - A x.
 * @param nfree - On exit the number of variables that are at neither bound.
 * @param w - On exit the `n` dual values A'(b - A x): zero for a free variable, at most zero at a
 * lower bound, and at least zero at an upper one. The value -999 marks a variable that would have
 * lowered the residual, had its column not counted as dependent.
 * @param indx - On exit the `n` variables, numbered from 1: the `nfree` free ones, then those at a
 * bound, then those whose bounds are equal.
 * @param fail - `NE_BAD_PARAM` for a wrong `itype` or data that are not finite; `NE_INT` or
 * `NE_INT_2` for a wrong size; `NE_REAL_2` for crossed bounds; `NE_CONVERGENCE`.
 * @remarks Follows the manual page. The signs of `w` hold for both values of `itype`. The page
 * leaves the regularization open: here a solution is found first, and then replaced by the shortest
 * with the same A x, taking as zero the singular values below `tol` times the length of the
 * shortest column. Differs: `NE_CONVERGENCE` is also given on overflow. The values of the
 * `Nag_RegularizedType` constants are ours.
 */
export function e04pcc(
  itype: Nag_RegularizedType,
  m: number,
  n: number,
  a: Float64Array,
  pda: number,
  b: Float64Array,
  bl: RealInput,
  bu: RealInput,
  tol: number,
  x: Float64Array,
  rnorm: Ref<number>,
  nfree: Ref<number>,
  w: Float64Array,
  indx: Int32Array,
  fail: NagError | null,
): void {
  cCall(e04pccErrors, fail, (call) => {
    call.reals({ itype, m, n, pda });
    const regularized = itype === Nag_Regularized;
    if (!regularized && itype !== Nag_NotRegularized) {
      throw call.illegal(
        "NE_BAD_PARAM",
        { itype },
        "itype = Nag_Regularized or Nag_NotRegularized",
      );
    }
    if (m < 0) throw call.illegal("NE_INT", { m }, "m >= 0");
    if (n < 0) throw call.illegal("NE_INT", { n }, "n >= 0");
    if (pda < m) throw call.illegal("NE_INT_2", { m, pda }, "pda >= m");
    call.integers({ m, n, pda });
    boundedCall(
      call,
      { bounds: "NE_REAL_2", data: "NE_BAD_PARAM", convergence: "NE_CONVERGENCE" },
      { regularized, m, n, a, ld: pda, b, bl, bu, tol, x, rnorm, nfree, w, indx },
    );
  });
}
