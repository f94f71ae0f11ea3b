import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { realPart } from "../../internal/dense/dense.js";
import { countNonzero, lowerBy, raiseToOverflow } from "../../internal/dense/jacobi-range.js";
import {
  jacobiSvd,
  normaliseColumns,
  orthogonalityTolerance,
  scaleColumns,
} from "../../internal/dense/jacobi.js";
import { qrRoom } from "../../internal/dense/qr.js";
import { Block } from "../../internal/kernels/block.js";
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";
import { BAD_LDA, BAD_ROWS } from "./lapack-arguments.js";
import {
  finiteCopy,
  matrixArgument,
  refuseOverflow,
  requireRoom,
  store,
} from "./matrix-argument.js";

export const f08kjfErrors = {
  routine: "f08kjf",
  codes: {
    [-1]: { meaning: "joba is not a known option.", remedy: "Pass 'L', 'U' or 'G'." },
    [-2]: { meaning: "jobu is not a known option.", remedy: "Pass 'U', 'C' or 'N'." },
    [-3]: { meaning: "jobv is not a known option.", remedy: "Pass 'V', 'A' or 'N'." },
    [-4]: BAD_ROWS,
    [-5]: {
      meaning: "n is negative or exceeds m.",
      remedy: "Transpose a wide matrix, or use f08kbf.",
    },
    [-6]: { meaning: "a is not finite.", remedy: "Remove NaN and infinity from the matrix." },
    [-7]: BAD_LDA,
    [-9]: {
      meaning: "mv is negative.",
      remedy: "Pass the number of rows of v that are to be rotated.",
    },
    [-10]: {
      meaning: "v cannot be rotated.",
      remedy: "Pass finite values, well short of overflow.",
    },
    [-11]: { meaning: "ldv is too small.", remedy: "Pass the distance between the columns of v." },
    [-12]: {
      meaning: "The tolerance in work(1) is out of range.",
      remedy: "Pass a multiple of the machine precision, such as m; or set jobu = 'U'.",
    },
    [-13]: { meaning: "lwork is too small.", remedy: "Provide max(6, m + n) elements." },
    1: {
      meaning: "The columns were not orthogonal after 30 sweeps.",
      remedy: "Judge the results by work(5), or use f08khf, which needs fewer sweeps.",
    },
  },
} as const satisfies ErrorTable;

const SHAPES = { L: "lower", U: "upper", G: "all" } as const;

/**
 * Computes the singular value decomposition A = U S V' of a real m by n matrix, m >= n, by the
 * one-sided Jacobi method. If A is a well-conditioned matrix with its columns scaled in any way,
 * all its singular values come out with high relative accuracy, from underflow to overflow. Also
 * exported as `dgesvj`.
 *
 * @param joba - `'L'` or `'U'` if A is lower or upper triangular, when its other part is not read;
 * `'G'` if it is general.
 * @param jobu - `'U'` for the left vectors; `'C'` for the same with the tolerance in `work[0]`;
 * `'N'` for none.
 * @param jobv - `'V'` for the right vectors; `'A'` to multiply the matrix in `v` by them; `'N'` for
 * none.
 * @param m - The number of rows, at least 0.
 * @param n - The number of columns, from 0 to `m`.
 * @param a - The matrix A. On exit, the first n columns of U; if `jobu` is `'N'`, each is
 * multiplied by its element of `sva`.
 * @param lda - The leading dimension of `a`, at least max(1, m).
 * @param sva - On exit, the n singular values in descending order, divided by `work[0]`.
 * @param mv - If `jobv` is `'A'`, the number of rows of `v`, at least 0. Otherwise ignored.
 * @param v - If `jobv` is `'V'`, receives the n by n matrix V. If `'A'`, an mv by n matrix that is
 * multiplied on the right by V. If `'N'`, not referenced.
 * @param ldv - The leading dimension of `v`: at least 1, and at least its number of rows.
 * @param work - If `jobu` is `'C'`, `work[0]` on entry bounds the cosines between the columns of U,
 * in units of `x02ajf()` and up to rounding; it is at least 1. On exit six elements hold: the
 * factor for `sva`, which is 1 unless a singular value would overflow or underflow; the number of
 * values that are not zero; the number above the underflow threshold; the number of sweeps; and, of
 * the last sweep, the largest cosine between two columns and the largest sine of a rotation.
 * @param lwork - The length of `work`, at least max(6, m + n).
 * @param info - On exit 0; -i if argument i is illegal; or 1 if 30 sweeps were not enough, when the
 * outputs still multiply to A but U is not orthogonal.
 * @remarks Inferred: the argument list is NAG's, and the rest is the behaviour of LAPACK's DGESVJ.
 * Differs: the columns of U for zero singular values are computed too; the order of the rotations
 * is ours, so the number of sweeps and the signs of the vectors may not be the same; NaN or
 * infinity gives -6 in `a` and -10 in `v`.
 */
export function f08kjf(
  joba: Option<"L" | "U" | "G">,
  jobu: Option<"U" | "C" | "N">,
  jobv: Option<"V" | "A" | "N">,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  sva: Float64Array,
  mv: number,
  v: Float64Array | null,
  ldv: number,
  work: Float64Array,
  lwork: number,
  info: Ref<number>,
): void {
  lapackCall(f08kjfErrors, info, (call) => {
    const shape = SHAPES[call.letter(-1, "joba", joba, ["L", "U", "G"])];
    const left = call.letter(-2, "jobu", jobu, ["U", "C", "N"]);
    const right = call.letter(-3, "jobv", jobv, ["V", "A", "N"]);
    call.integers({ m, n, lda, mv, ldv, lwork });
    if (m < 0) throw call.illegal(-4, { m }, "m >= 0");
    if (n < 0 || n > m) throw call.illegal(-5, { m, n }, "m >= n >= 0");
    if (lda < Math.max(1, m)) throw call.illegal(-7, { lda, m }, "lda >= max(1, m)");
    if (right === "A" && mv < 0) throw call.illegal(-9, { mv }, "mv >= 0");
    const vRows = { V: n, A: mv, N: 0 }[right];
    if (ldv < Math.max(1, vRows)) throw call.illegal(-11, { ldv }, `ldv >= ${Math.max(1, vRows)}`);
    let tolerance = orthogonalityTolerance(m);
    if (left === "C") {
      const [ctol] = call.realArray("work", work, 1);
      tolerance = ctol * UNIT_ROUNDOFF;
      if (!(ctol >= 1 && tolerance < 1)) {
        throw call.illegal(-12, { "work(1)": ctol }, "1 <= work(1) < 1 / x02ajf()");
      }
    }
    if (lwork < Math.max(6, m + n))
      throw call.illegal(-13, { lwork, m, n }, "lwork >= max(6, m + n)");
    const matrix = matrixArgument(call, "a", m, n, a, lda);
    call.realArray("sva", sva, n);
    const vOut = right === "N" ? undefined : matrixArgument(call, "v", vRows, n, v, ldv);
    call.realArray("work", work, lwork);
    // If the rank is below n, a QR factorization completes U.
    requireRoom(matrix, (m + vRows) * n + qrRoom(m, n));
    const columns = realPart(finiteCopy(call, -6, "a", matrix, shape));
    const rotated =
      vOut && (right === "V" ? Block.identity(n) : realPart(finiteCopy(call, -10, "v", vOut)));

    const exponent = raiseToOverflow(columns);
    const { sigma, converged, sweeps, lastSweep } = jacobiSvd(columns, rotated, tolerance);
    const factor = lowerBy(exponent, sigma);
    refuseOverflow(call, -10, "the product of v and the right vectors", rotated);
    if (left === "N") scaleColumns(sigma, columns);
    if (rotated && right === "V") normaliseColumns(rotated);

    store(columns, matrix);
    if (rotated) store(rotated, vOut);
    sva.set(sigma);
    const normal = sigma.filter((value) => factor * value >= SMALLEST_NORMAL).length;
    work.set([factor, countNonzero(sigma), normal, sweeps, lastSweep.cosine, lastSweep.sine]);
    if (!converged) throw call.error(1);
  });
}
