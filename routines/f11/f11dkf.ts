import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { allFinite } from "../../internal/sparse/arithmetic.js";
import { diagonalOf, REAL, SYMMETRIC } from "../../internal/sparse/coordinates.js";
import { jacobiSweeps } from "../../internal/sparse/relaxation.js";
import {
  checkDiagonal,
  checkFiniteEntries,
  checkIndices,
  checkSizes,
  deliver,
  matrixIn,
  valuesIn,
  valuesOut,
} from "./matrix-arguments.js";
import { BAD_ENTRIES, BAD_SIZE } from "./matrix-errors.js";

export const f11dkfErrors = {
  routine: "f11dkf",
  codes: {
    1: {
      meaning: "An option is illegal, or the number of iterations is not positive.",
      remedy: "Correct the argument that the message names.",
    },
    2: BAD_SIZE,
    3: BAD_ENTRIES,
    4: {
      meaning: "The diagonal supplied in diag holds a zero, or is not finite.",
      remedy: "Set init = 'I' on the first call, and leave diag alone afterwards.",
    },
    5: {
      meaning: "A diagonal element of the matrix is missing or zero.",
      remedy: "Use an incomplete factorization with pivoting instead.",
    },
  },
} as const satisfies ErrorTable;

/**
 * Approximates the solution of a real sparse system by Jacobi iterations from x = 0, usually as a
 * preconditioner.
 *
 * @param store - 'N' if the whole matrix is given; 'S' for the lower triangle of a symmetric one.
 * @param trans - 'N' for A x = b; 'T' for Aᵀ x = b.
 * @param init - 'I' to extract the diagonal into `diag`; 'N' if it is there already.
 * @param niter - The number of iterations, at least 1.
 * @param n - The order of A.
 * @param nnz - The number of entries.
 * @param a - The entries, sorted by row and then column, with no position repeated.
 * @param irow - The row of each entry, from 1.
 * @param icol - The column of each entry, from 1.
 * @param check - 'C' to check `n`, `nnz` and the entries; 'N' to skip that.
 * @param b - The right-hand side, `n` elements.
 * @param x - On exit, the last iterate, `n` elements.
 * @param diag - The diagonal of A, `n` elements: set if `init` is 'I', and otherwise only read.
 * @param work - Workspace of `n` elements.
 * @param ifail - On exit 0; 1 for a bad option or `niter`; 2 for bad `n` or `nnz`; 3 for bad
 * entries; 4 for a zero in the `diag` supplied; 5 for a zero on the diagonal of A.
 * @remarks Follows the manual page. Differs: a zero in `diag` gives 4 even when `check` is 'N', and
 * NaN, infinity or overflow gives 3 (4 in `diag`), where the original would return it in `x`.
 */
export function f11dkf(
  store: Option<"N" | "S">,
  trans: Option<"N" | "T">,
  init: Option<"N" | "I">,
  niter: number,
  n: number,
  nnz: number,
  a: RealInput,
  irow: IntegerInput,
  icol: IntegerInput,
  check: Option<"C" | "N">,
  b: RealInput,
  x: Float64Array,
  diag: RealInput,
  work: Float64Array,
  ifail: Ref<number>,
): void {
  fortranCall(f11dkfErrors, ifail, (call) => {
    const storage = call.letter(1, "store", store, ["N", "S"]) === "S" ? SYMMETRIC : REAL;
    const transposed = call.letter(1, "trans", trans, ["N", "T"]) === "T";
    const extracts = call.letter(1, "init", init, ["N", "I"]) === "I";
    const checks = call.letter(1, "check", check, ["C", "N"]) === "C";
    if (niter < 1) throw call.illegal(1, { niter }, "niter >= 1");
    if (checks) checkSizes(call, 2, storage, n, nnz);
    call.integers({ niter });
    const matrix = matrixIn(call, storage, { n, nnz, a, irow, icol });
    if (checks) checkIndices(call, 3, matrix);
    const kept = (extracts ? valuesOut : valuesIn)(call, 1, "diag", diag, n);
    const diagonal = extracts ? diagonalOf(matrix) : kept;
    checkDiagonal(call, extracts ? 5 : 4, 1, extracts ? "a" : "diag", diagonal);
    const rhs = valuesIn(call, 1, "b", b, n);
    const result = valuesOut(call, 1, "x", x, n);
    call.realArray("work", work, n);
    // Dividing by an infinite diagonal element would hide it from `deliver`.
    if (checks || (extracts && !allFinite(diagonal))) checkFiniteEntries(call, 3, matrix);
    if (!extracts) call.finite(4, "diag", diagonal, n);

    const iterate = jacobiSweeps(matrix, transposed, diagonal, niter, rhs);
    deliver(call, 3, iterate, result, { a: matrix.values, b: rhs });
    if (extracts) kept.set(diagonal);
  });
}
