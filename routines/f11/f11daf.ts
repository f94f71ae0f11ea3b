import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { REAL } from "../../internal/sparse/coordinates.js";
import { FACTORIZATION_CODES } from "./factorization-arguments.js";
import { luCall } from "./lu-call.js";

export const f11dafErrors = {
  routine: "f11daf",
  codes: FACTORIZATION_CODES,
} as const satisfies ErrorTable;

/**
 * Computes an incomplete LU factorization M = P L D U Q of a real sparse matrix, as a
 * preconditioner for f11dbf or f11dcf.
 *
 * @param n - The order of A.
 * @param nnz - The number of entries of A.
 * @param a - Those entries, sorted by row and then column, with no position repeated. On exit they
 * are followed by the `nnzc` entries of C = L + D⁻¹ + U - 2I, sorted alike and indexed by pivot
 * stage.
 * @param la - The length of `a`, `irow` and `icol`, at least 2 `nnz`.
 * @param irow - The row of each entry of `a`, from 1.
 * @param icol - The column of each entry of `a`, from 1.
 * @param lfill - The highest level of fill to keep; if it is negative, `dtol` decides.
 * @param dtol - If `lfill` is negative, fill below `dtol` times the greatest modulus in A is
 * dropped; 0 keeps it all.
 * @param pstrat - The pivots: 'N' the diagonal; 'U' as in `ipivp` and `ipivq`; 'P' the largest
 * entry of each row in turn; 'C' the same, taking the sparsest row first. Where little fill is kept
 * and the diagonal is full, 'N' is often much the best: pivots off the diagonal can make the
 * factors useless, even for a positive definite matrix.
 * @param milu - 'M' to add what is dropped to the pivots, so that row sums are kept; 'N' not to.
 * @param ipivp - The row of A pivoted on at each stage, `n` elements; an input if `pstrat` is 'U'.
 * @param ipivq - The same for columns.
 * @param istr - On exit, where each row of C starts in `a`, and the last ends; `n` + 1 elements.
 * @param idiag - On exit, where each diagonal entry of C is in `a`; `n` elements.
 * @param nnzc - On exit, the number of entries of C.
 * @param npivm - A row with a zero pivot is eliminated again with all its fill, and if that fails
 * it gets a pivot of 1. On exit, the number of such unit pivots; or -1 if a second elimination
 * always sufficed; or 0 if none was needed.
 * @param iwork - Workspace of `liwork` elements.
 * @param liwork - At least 7 `n` + 2.
 * @param ifail - On exit 0; 1 for a bad scalar or option; 2 for bad entries; 3 if a pivot order is
 * not a permutation; 4 if `la` is too small.
 * @remarks Inferred: the argument list is NAG's, and the strategy 'C' reproduces the published
 * examples; the error codes and the rules for fill could not be confirmed. Differs: an entry that
 * cancels to rounding error counts as zero, and NaN, infinity or overflow gives 2.
 */
export function f11daf(
  n: number,
  nnz: number,
  a: Float64Array,
  la: number,
  irow: Int32Array,
  icol: Int32Array,
  lfill: number,
  dtol: number,
  pstrat: Option<"N" | "U" | "P" | "C">,
  milu: Option<"M" | "N">,
  ipivp: Int32Array,
  ipivq: Int32Array,
  istr: Int32Array,
  idiag: Int32Array,
  nnzc: Ref<number>,
  npivm: Ref<number>,
  iwork: Int32Array,
  liwork: number,
  ifail: Ref<number>,
): void {
  // prettier-ignore
  const given = {
    n, nnz, a, la, irow, icol, lfill, dtol, pstrat, milu,
    ipivp, ipivq, istr, idiag, nnzc, npivm, iwork, liwork,
  };
  fortranCall(f11dafErrors, ifail, (call) => luCall(call, REAL, given));
}
