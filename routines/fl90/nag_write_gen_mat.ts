import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { BAD_SHAPE, BAD_VALUE } from "./dense-arguments.js";
import { WRITE_KEYWORDS, writeMatrix, type nag_write_gen_mat_options } from "./write-matrix.js";

export const nag_write_gen_matErrors = {
  routine: "nag_write_gen_mat",
  codes: { 301: BAD_VALUE, 303: BAD_SHAPE },
} as const satisfies ErrorTable;

/**
 * Prints a real or complex matrix.
 *
 * @param a - The matrix.
 * @param options - The format, title, labels and page. `error` gets 301 for a bad value, or 303 for
 * the wrong number of labels.
 * @remarks Inferred: `format`, `title` and the layout come from published examples. The other
 * keywords, the automatic format and the codes are not from a page that we hold. Differs: there is
 * no integer matrix, but a real one of whole numbers may be given an I format. A write that
 * fails gives no code 201: the exception of the unit's writer passes through.
 */
export function nag_write_gen_mat(
  a: Matrix<Float64Array | ComplexArray>,
  options: nag_write_gen_mat_options = {},
): void {
  fl90Call(nag_write_gen_matErrors, options, WRITE_KEYWORDS, (call) => {
    writeMatrix(call, a, { part: "G", diagonal: "N" }, options);
  });
}
