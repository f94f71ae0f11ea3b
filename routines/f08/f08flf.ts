import type { Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { lapackCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { isMonotonic, spectralGaps } from "../../internal/dense/gaps.js";

export const f08flfErrors = {
  routine: "f08flf",
  codes: {
    [-1]: { meaning: "job is not a known option.", remedy: "Pass 'E', 'L' or 'R'." },
    [-2]: { meaning: "m is negative.", remedy: "Pass the number of rows of the matrix." },
    [-3]: { meaning: "n is negative.", remedy: "Pass the number of columns of the matrix." },
    [-4]: {
      meaning: "d does not hold eigenvalues or singular values in order.",
      remedy: "Pass finite values, sorted either way; singular values are never negative.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Gives the reciprocal condition numbers of the eigenvectors of a symmetric matrix, or of the
 * singular vectors of an m by n matrix. The angular error of computed vector i is about
 * `x02ajf() * norm / sep[i]`, where `norm` is the matrix's 2-norm. Also exported as `ddisna`.
 *
 * @param job - `'E'` for eigenvectors, `'L'` for left singular vectors, `'R'` for right ones.
 * @param m - The number of rows, at least 0.
 * @param n - The number of columns, at least 0. Ignored if `job` is `'E'`.
 * @param d - The m eigenvalues or the min(m, n) singular values, in ascending or descending order.
 * @param sep - On exit, the distance from each value to the nearest other, but no less than
 * `x02ajf()` times the largest magnitude. The longer side of a rectangular matrix has further
 * vectors, whose value counts as zero. A value with no other gets `x02alf()`.
 * @param info - On exit 0, or -i if argument i is illegal.
 * @remarks Inferred: the argument list is NAG's, and the rest is the behaviour of LAPACK's DDISNA.
 * Differs: NaN or infinity in `d` gives -4, and a gap that overflows is returned as `x02alf()`.
 */
export function f08flf(
  job: Option<"E" | "L" | "R">,
  m: number,
  n: number,
  d: RealInput,
  sep: Float64Array,
  info: Ref<number>,
): void {
  lapackCall(f08flfErrors, info, (call) => {
    const side = call.letter(-1, "job", job, ["E", "L", "R"]);
    const singular = side !== "E";
    if (m < 0) throw call.illegal(-2, { m }, "m >= 0");
    if (singular && n < 0) throw call.illegal(-3, { n }, "n >= 0");
    call.integers({ m, n });
    const count = singular ? Math.min(m, n) : m;
    const values = call.realInput("d", d, count).subarray(0, count);
    call.finite(-4, "d", values, count);
    if (!isMonotonic(values)) throw call.error(-4, "On entry, d neither ascends nor descends.");
    if (singular && values.some((value) => value < 0)) {
      throw call.error(-4, "On entry, d holds a negative value.");
    }
    call.realArray("sep", sep, count);

    sep.set(spectralGaps(values, singular && (side === "L" ? m : n) > count));
  });
}
