import type { Option } from "../../internal/calling/arguments.js";
import type { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { BAD_SHAPE, BAD_VALUE } from "./dense-arguments.js";
import { WRITE_KEYWORDS, writeMatrix, type nag_write_gen_mat_options } from "./write-matrix.js";

export const nag_write_tri_matErrors = {
  routine: "nag_write_tri_mat",
  codes: {
    301: BAD_VALUE,
    302: {
      meaning: "The matrix is not square.",
      remedy: "Pass the square section that holds the triangle.",
    },
    303: BAD_SHAPE,
  },
} as const satisfies ErrorTable;

/** The keyword arguments of {@link nag_write_tri_mat}. */
export interface nag_write_tri_mat_options extends nag_write_gen_mat_options {
  /** 'N' prints the diagonal, 'U' prints ones, and 'B' leaves it blank. Default 'N'. */
  diag?: Option<"N" | "U" | "B">;
}

/**
 * Prints a triangle of a real or complex matrix.
 *
 * @param uplo - 'U' for the upper triangle, 'L' for the lower.
 * @param a - The square matrix. Its other triangle is not referenced.
 * @param options - The diagonal, format, title, labels and page. `error` gets 301 for a bad value,
 * 302 if `a` is not square, or 303 for the wrong number of labels.
 * @remarks Inferred: `format`, `title` and the layout come from a published example. The other
 * keywords, the automatic format and the codes are not from a page that we hold. Differs: packed
 * storage is not accepted; as for `nag_write_gen_mat`, there is no integer matrix and no code 201.
 */
export function nag_write_tri_mat(
  uplo: Option<"U" | "L">,
  a: Matrix<Float64Array | ComplexArray>,
  options: nag_write_tri_mat_options = {},
): void {
  fl90Call(nag_write_tri_matErrors, options, [...WRITE_KEYWORDS, "diag"], (call) => {
    const part = call.letter(301, "uplo", uplo, ["U", "L"]);
    const diagonal = call.letter(301, "diag", options.diag ?? "N", ["N", "U", "B"]);
    if (a?.rows !== a?.cols) throw call.error(302, `a has shape (${a.rows},${a.cols}).`);
    writeMatrix(call, a, { part, diagonal }, options);
  });
}
