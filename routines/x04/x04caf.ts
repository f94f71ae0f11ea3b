import type { Option, RealInput } from "../../internal/calling/arguments.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import { extent } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { messageUnits, print } from "../../internal/calling/units.js";
import { automaticField, cellsOf, layOut } from "../../internal/text/matrix-layout.js";

export const x04cafErrors = {
  routine: "x04caf",
  codes: {
    1: { meaning: "matrix is not a valid option.", remedy: "Give 'G', 'L' or 'U'." },
    2: { meaning: "diag is not a valid option.", remedy: "With a triangle, give 'N', 'U' or 'B'." },
    3: { meaning: "The leading dimension is too small.", remedy: "Give lda of at least m." },
  },
} as const satisfies ErrorTable;

/**
 * Prints a real matrix on the advisory unit, with numbered rows and columns, in lines of at most 80
 * characters. The format is F8.4, F11.4 or 1PE13.4, to suit the magnitudes of the elements.
 *
 * @param matrix - 'G' prints it all, 'L' the lower triangle or trapezium, and 'U' the upper.
 * @param diag - For a triangle: 'N' prints the diagonal, 'U' prints ones, and 'B' leaves it blank.
 * @param m - The number of rows. If it or `n` is less than 1, only the title is printed.
 * @param n - The number of columns.
 * @param a - The matrix, column-major.
 * @param lda - Its leading dimension, at least `m`.
 * @param title - A heading; none is printed if it is blank.
 * @param ifail - On exit 0; or 1 for a bad `matrix`, 2 for a bad `diag`, 3 if `lda` is less than `m`.
 * @remarks Inferred: the layout is measured from published output of fewer than ten rows and one
 * block of columns. Its extension to larger matrices, and the error codes, are not from a page that
 * we hold.
 */
// prettier-ignore
export function x04caf(
  matrix: Option<"G" | "L" | "U">, diag: Option<"N" | "U" | "B" | " ">, m: number, n: number,
  a: RealInput, lda: number, title: string, ifail: Ref<number>,
): void {
  fortranCall(x04cafErrors, ifail, (call) => {
    const part = call.letter(1, "matrix", matrix, ["G", "L", "U"]);
    const diagonal = part === "G" ? "N" : call.letter(2, "diag", diag, ["N", "U", "B"]);
    call.integers({ m, n, lda });
    if (lda < m) throw call.illegal(3, { lda, m }, "lda >= m");
    call.strings({ diag, title });
    const values = call.realInput("a", a, extent(m, n, lda));

    const cells = cellsOf(m, n, { part, diagonal }, (i, j) => values[i - 1 + (j - 1) * lda]);
    const page = { title, width: 80, indent: 0, rowLabels: "numbers", colLabels: "numbers" } as const;
    layOut(cells, automaticField(cells, 13), page, (text) => print(messageUnits.advisory, text));
  });
}
