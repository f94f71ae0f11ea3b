import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { realPart } from "../../internal/dense/dense.js";
import { countNonzero } from "../../internal/dense/jacobi-range.js";
import {
  preconditionedJacobiRoom,
  preconditionedJacobiSvd,
} from "../../internal/dense/preconditioned-jacobi.js";
import { BAD_LDA, BAD_ROWS } from "./lapack-arguments.js";
import { finiteCopy, matrixArgument, requireRoom, store } from "./matrix-argument.js";

export const f08khfErrors = {
  routine: "f08khf",
  codes: {
    [-1]: {
      meaning: "joba is not a known option.",
      remedy: "Pass 'C', 'E', 'F', 'G', 'A' or 'R'.",
    },
    [-2]: { meaning: "jobu is not a known option.", remedy: "Pass 'U', 'F', 'W' or 'N'." },
    [-3]: {
      meaning: "jobv is not a known option, or does not go with jobu.",
      remedy: "Pass 'V', 'W' or 'N'; or 'J' if jobu is 'U' or 'F'.",
    },
    [-4]: { meaning: "jobr is not a known option.", remedy: "Pass 'N' or 'R'." },
    [-5]: { meaning: "jobt is not a known option.", remedy: "Pass 'T' or 'N'." },
    [-6]: { meaning: "jobp is not a known option.", remedy: "Pass 'P' or 'N'." },
    [-7]: BAD_ROWS,
    [-8]: {
      meaning: "n is negative or exceeds m.",
      remedy: "Transpose a wide matrix, or use f08kbf.",
    },
    [-9]: { meaning: "a is not finite.", remedy: "Remove NaN and infinity from the matrix." },
    [-10]: BAD_LDA,
    [-13]: { meaning: "ldu is too small.", remedy: "Pass the distance between the columns of u." },
    [-15]: { meaning: "ldv is too small.", remedy: "Pass the distance between the columns of v." },
    [-17]: {
      meaning: "lwork is too small for these options.",
      remedy: "max(2m + n, 2n(n + 3), 9) elements are enough for any.",
    },
    1: {
      meaning: "The Jacobi iteration did not converge in 30 sweeps.",
      remedy: "Treat the results as inaccurate, and compare them with those of f08kbf.",
      unreachable: "No matrix is known that needs so many sweeps after preconditioning.",
    },
  },
} as const satisfies ErrorTable;

const METHODS = {
  C: { pivotsRows: false, estimatesCondition: false, truncation: "none" },
  E: { pivotsRows: false, estimatesCondition: true, truncation: "none" },
  F: { pivotsRows: true, estimatesCondition: false, truncation: "none" },
  G: { pivotsRows: true, estimatesCondition: true, truncation: "none" },
  A: { pivotsRows: false, estimatesCondition: false, truncation: "noise" },
  R: { pivotsRows: false, estimatesCondition: false, truncation: "gap" },
} as const;
const LEFT_VECTORS = { U: "thin", F: "full", W: "none", N: "none" } as const;
const RIGHT_VECTORS = { V: "thin", J: "thin", W: "none", N: "none" } as const;

/** The documented least `lwork`; `sides` counts the sets of vectors that are wanted. */
function leastWork(
  m: number,
  n: number,
  sides: number,
  accumulates: boolean,
  estimates: boolean,
): number {
  let own = 4 * n + 1;
  if (sides === 0 && estimates) own = n * (n + 4);
  if (sides === 2) own = accumulates ? Math.max(n * (n + 4), n * (n + 2) + 6) : 2 * n * (n + 3);
  return Math.max(2 * m + n, own, 7);
}

/**
 * Computes the singular value decomposition A = U S V' of a real m by n matrix, m >= n, by the
 * preconditioned Jacobi method of Drmač and Veselić. It is slower than `f08kbf`, but finds even the
 * smallest singular values of a badly scaled matrix to high relative accuracy. Also exported as
 * `dgejsv`.
 *
 * @param joba - The accuracy wanted. `'C'`: relative, however the columns are scaled. `'F'`:
 * relative, however the rows are scaled too. `'E'` and `'G'`: as those two, with a condition
 * estimate in `work[2]`. `'A'`: absolute; values below n `x02ajf()` ||A|| may be set to zero.
 * `'R'`: absolute; values are set to zero only after a drop by a factor of `x02ajf()`.
 * @param jobu - `'U'` for the first n left vectors, `'F'` for all m, `'N'` or `'W'` for none.
 * @param jobv - `'V'` for the right vectors; `'J'` for the same as a product of rotations, which
 * needs `jobu` to be `'U'` or `'F'`; `'N'` or `'W'` for none.
 * @param jobr - `'R'` sets to zero the values below about 1e-308 times the largest, and `'N'` only
 * those below about 1e-446 times it.
 * @param jobt - `'T'` lets a square matrix be transposed where that should converge sooner; `'N'`
 * does not.
 * @param jobp - `'P'` allows negligible changes that keep subnormal numbers out of the iteration;
 * `'N'` does not.
 * @param m - The number of rows, at least 0.
 * @param n - The number of columns, from 0 to `m`.
 * @param a - The matrix A. Its contents on exit are unspecified.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param sva - On exit, the n singular values in descending order, divided by `work[0] / work[1]`.
 * @param u - On exit, the left vectors: m by n if `jobu` is `'U'`, m by m if `'F'`. Otherwise not
 * referenced.
 * @param ldu - The leading dimension of `u`: at least 1, and at least m unless `jobu` is `'N'`.
 * @param v - On exit, the n by n matrix V if `jobv` is `'V'` or `'J'`. Otherwise not referenced.
 * @param ldv - The leading dimension of `v`: at least 1, and at least n unless `jobv` is `'N'`.
 * @param work - On exit, `work[0] / work[1]` is the factor for `sva`: 1 unless a singular value
 * would overflow or underflow. `work[2]` estimates the condition number of A with unit columns, or
 * is -1 if the rank is below n. `work[3]` and `work[4]` estimate the scaled condition numbers of
 * the first two triangular factors. `work[5]` and `work[6]` are the entropies of the diagonals of
 * A'A and AA', if `jobt` is `'T'` and m = n. Those that were not asked for are 0.
 * @param lwork - The length of `work`: at least 7, 2m + n, and one of the following. With both sets
 * of vectors, 2n(n + 3) if `jobv` is `'V'`, or max(n(n + 4), n(n + 2) + 6) if `'J'`. With neither,
 * and `joba` equal to `'E'` or `'G'`, n(n + 4). Otherwise 4n + 1.
 * @param iwork - Of length m + 3n. On exit its first three elements hold the rank found by the
 * first factorization; the number of values that are not zero; and 1 if the norm of a column of A
 * is subnormal, so that the data do not warrant high accuracy, or else 0.
 * @param info - On exit 0; -i if argument i is illegal; or 1 if 30 sweeps were not enough.
 * @remarks Follows the manual page. As in LAPACK, the entropies are to base n, and the condition
 * estimates are those of A' if A was transposed. Differs: `u` and `v` are never used as workspace;
 * `jobp = 'P'` clears negligible elements instead of enlarging them; the order of the rotations is
 * ours, so a pair of vectors may have the opposite signs; a condition estimate beyond about 1e304
 * is given as `x02alf()`; NaN or infinity in `a` gives -9.
 */
export function f08khf(
  joba: Option<"C" | "E" | "F" | "G" | "A" | "R">,
  jobu: Option<"U" | "F" | "W" | "N">,
  jobv: Option<"V" | "J" | "W" | "N">,
  jobr: Option<"N" | "R">,
  jobt: Option<"T" | "N">,
  jobp: Option<"P" | "N">,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  sva: Float64Array,
  u: Float64Array | null,
  ldu: number,
  v: Float64Array | null,
  ldv: number,
  work: Float64Array,
  lwork: number,
  iwork: Int32Array,
  info: Ref<number>,
): void {
  lapackCall(f08khfErrors, info, (call) => {
    const method = METHODS[call.letter(-1, "joba", joba, ["C", "E", "F", "G", "A", "R"])];
    const left = call.letter(-2, "jobu", jobu, ["U", "F", "W", "N"]);
    const right = call.letter(-3, "jobv", jobv, ["V", "J", "W", "N"]);
    const wantsU = LEFT_VECTORS[left] !== "none";
    const wantsV = RIGHT_VECTORS[right] !== "none";
    const accumulates = right === "J";
    if (accumulates && !wantsU) {
      throw call.illegal(-3, { jobu, jobv }, "jobv = 'J' needs jobu = 'U' or 'F'");
    }
    const restrictsRange = call.letter(-4, "jobr", jobr, ["N", "R"]) === "R";
    const mayTranspose = call.letter(-5, "jobt", jobt, ["T", "N"]) === "T";
    const mayPerturb = call.letter(-6, "jobp", jobp, ["P", "N"]) === "P";
    call.integers({ m, n, lda, ldu, ldv, lwork });
    if (m < 0) throw call.illegal(-7, { m }, "m >= 0");
    if (n < 0 || n > m) throw call.illegal(-8, { m, n }, "m >= n >= 0");
    if (lda < Math.max(1, m)) throw call.illegal(-10, { lda, m }, "lda >= max(1, m)");
    const leastLdu = left === "N" ? 1 : Math.max(1, m);
    if (ldu < leastLdu) throw call.illegal(-13, { ldu }, `ldu >= ${leastLdu}`);
    const leastLdv = right === "N" ? 1 : Math.max(1, n);
    if (ldv < leastLdv) throw call.illegal(-15, { ldv }, `ldv >= ${leastLdv}`);
    const sides = Number(wantsU) + Number(wantsV);
    const least = leastWork(m, n, sides, accumulates, method.estimatesCondition);
    if (lwork < least) throw call.illegal(-17, { lwork }, `lwork >= ${least}`);
    const matrix = matrixArgument(call, "a", m, n, a, lda);
    call.realArray("sva", sva, n);
    const uOut = wantsU && matrixArgument(call, "u", m, left === "F" ? m : n, u, ldu);
    const vOut = wantsV && matrixArgument(call, "v", n, n, v, ldv);
    call.realArray("work", work, lwork);
    call.integerArray("iwork", iwork, m + 3 * n);

    const settings = {
      u: LEFT_VECTORS[left],
      v: RIGHT_VECTORS[right],
      ...method,
      accumulates,
      restrictsRange,
      mayTranspose,
      mayPerturb,
    };
    requireRoom(matrix, preconditionedJacobiRoom(m, n, settings));
    const result = preconditionedJacobiSvd(realPart(finiteCopy(call, -9, "a", matrix)), settings);

    const { sigma, entropies } = result;
    sva.set(sigma);
    if (result.u && uOut) store(result.u, uOut);
    if (result.v && vOut) store(result.v, vOut);
    const sconda = method.estimatesCondition ? (result.condition ?? -1) : 0;
    const spread = [entropies?.columns ?? 0, entropies?.rows ?? 0];
    work.set([result.factor, 1, sconda, ...result.factorConditions, ...spread]);
    const counts = [result.rank, countNonzero(sigma), Number(result.hasSubnormalColumn)];
    iwork.set(counts.slice(0, m + 3 * n));
    if (!result.converged) throw call.error(1);
  });
}
