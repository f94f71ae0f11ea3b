/** What the orthogonal factorizations of LAPACK have in common: argument errors, and WORK. */
import type { Call } from "../../internal/calling/call.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";

/** The value of LWORK that asks for the size of WORK, and for nothing else. */
const WORKSPACE_QUERY = -1;

export const BAD_ROWS: ErrorEntry = {
  meaning: "The number of rows is negative.",
  remedy: "Give m >= 0.",
};
export const BAD_COLUMNS: ErrorEntry = {
  meaning: "The number of columns is negative.",
  remedy: "Give n >= 0.",
};
export const BAD_MATRIX: ErrorEntry = {
  meaning: "The matrix holds NaN or infinity, or is so large that its factors overflow.",
  remedy: "Correct or rescale a.",
};
export const BAD_REFLECTORS: ErrorEntry = {
  meaning: "The reflectors hold NaN or infinity, or are not those of a QR factorization.",
  remedy: "Pass a and tau as f08aef or f08bff left them.",
};
export const BAD_LDA: ErrorEntry = {
  meaning: "The leading dimension of a is too small.",
  remedy: "Make lda at least 1, and at least the number of rows of a.",
};
export const BAD_LWORK: ErrorEntry = {
  meaning: "The workspace is too small.",
  remedy: "Call with lwork = -1, and use the length returned in work[0].",
};

/**
 * Checks LWORK against `least` and WORK against LWORK. In a query, puts `least` in WORK(1) and
 * returns true: scratch memory is allocated inside, so the least size is also the best.
 */
export function answersQuery<Code extends number>(
  call: Call<Code>,
  code: NoInfer<Code>,
  work: Float64Array,
  lwork: number,
  least: number,
): boolean {
  const query = lwork === WORKSPACE_QUERY;
  if (lwork < least && !query) {
    throw call.illegal(code, { lwork }, `lwork >= ${least} or lwork = -1`);
  }
  call.realArray("work", work, query ? 1 : lwork);
  if (query) work[0] = least;
  return query;
}
