import type { Option } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SYMMETRIC } from "../../internal/sparse/coordinates.js";
import { incompleteCholesky } from "../../internal/sparse/incomplete-cholesky.js";
import { checkOrders, factorIn } from "./factor-arguments.js";
import { checkFill, checkStatus, FACTORIZATION_CODES } from "./factorization-arguments.js";
import { checkFiniteEntries, checkIndices, matrixInOut } from "./matrix-arguments.js";

export const f11jafErrors = {
  routine: "f11jaf",
  codes: FACTORIZATION_CODES,
} as const satisfies ErrorTable;

const PIVOTING = { N: "none", M: "sparsest", U: "given" } as const;

/**
 * Computes an incomplete Cholesky factorization M = P L D Lᵀ Pᵀ of a real symmetric sparse matrix,
 * as a positive definite preconditioner for f11jbf or f11jcf.
 *
 * @param n - The order of A.
 * @param nnz - The number of entries in the lower triangle of A.
 * @param a - Those entries, sorted by row and then column, with no position repeated. On exit they
 * are followed by the `nnzc` entries of C = L + D⁻¹ - I, sorted alike and indexed by pivot stage.
 * @param la - The length of `a`, `irow` and `icol`, at least 2 `nnz`.
 * @param irow - The row of each entry of `a`, from 1.
 * @param icol - The column of each entry of `a`, from 1.
 * @param lfill - The highest level of fill to keep; if it is negative, `dtol` decides.
 * @param dtol - If `lfill` is negative, fill below `dtol` √|aᵢᵢ aⱼⱼ| is dropped; 0 keeps it all.
 * @param mic - 'M' to add what is dropped to the diagonal, so that row sums are kept; 'N' not to.
 * @param dscale - The diagonal is multiplied by 1 + `dscale` for the factorization.
 * @param pstrat - The pivot order: 'N' natural, 'M' by least degree, or 'U' as in `ipiv`.
 * @param ipiv - The row of A pivoted on at each stage, `n` elements; an input if `pstrat` is 'U'.
 * @param istr - On exit, where each row of C starts in `a`, and the last ends; `n` + 1 elements.
 * @param nnzc - On exit, the number of entries of C.
 * @param npivm - On exit, the number of pivots that were not safely positive. If it is large,
 * more fill or a positive `dscale` usually gives a better preconditioner.
 * @param iwork - Workspace of `liwork` elements.
 * @param liwork - At least 2 `la` - 3 `nnz` + 7 `n` + 1, or `la` - `nnz` + 7 `n` + 1 if `lfill` is
 * negative.
 * @param ifail - On exit 0; 1 for a bad scalar or option; 2 for bad entries; 3 if `ipiv` is not a
 * permutation; 4 if `la` is too small.
 * @remarks Inferred: the argument list is NAG's, and the order 'M' reproduces the published
 * example; the error codes and the rules for fill could not be confirmed. Differs: the repair of
 * pivots is ours (a few are replaced; for more than 8 the whole diagonal is enlarged, if that cures
 * them), and NaN, infinity or overflow gives 2.
 */
export function f11jaf(
  n: number,
  nnz: number,
  a: Float64Array,
  la: number,
  irow: Int32Array,
  icol: Int32Array,
  lfill: number,
  dtol: number,
  mic: Option<"M" | "N">,
  dscale: number,
  pstrat: Option<"N" | "M" | "U">,
  ipiv: Int32Array,
  istr: Int32Array,
  nnzc: Ref<number>,
  npivm: Ref<number>,
  iwork: Int32Array,
  liwork: number,
  ifail: Ref<number>,
): void {
  fortranCall(f11jafErrors, ifail, (call) => {
    const fill = checkFill(call, SYMMETRIC, { n, nnz, la, lfill, dtol });
    const modified = call.letter(1, "mic", mic, ["M", "N"]) === "M";
    const pivoting = PIVOTING[call.letter(1, "pstrat", pstrat, ["N", "M", "U"])];
    const least = (lfill < 0 ? la - nnz : 2 * la - 3 * nnz) + 7 * n + 1;
    call.integers({ liwork });
    if (liwork < least) throw call.illegal(1, { liwork }, `liwork >= ${least}`);
    call.reals({ dtol, dscale });
    const matrix = matrixInOut(call, SYMMETRIC, { n, nnz, a, irow, icol }, la);
    checkIndices(call, 2, matrix);
    call.integerArray("ipiv", ipiv, n);
    call.integerArray("istr", istr, n + 1);
    const factor = factorIn(call, matrix, { ipiv, istr });
    if (pivoting === "given") checkOrders(call, 3, factor);
    call.refs({ nnzc, npivm });
    call.integerArray("iwork", iwork, liwork);
    if (!Number.isFinite(dscale)) throw call.illegal(1, { dscale }, "dscale is finite");
    checkFiniteEntries(call, 2, matrix);

    const options = { fill, pivoting, modified, shift: dscale };
    const { status, repairs } = incompleteCholesky(matrix, options, factor, nnz);
    checkStatus(call, status, la);
    nnzc.value = istr[n] - istr[0];
    npivm.value = repairs;
  });
}
