/** What the Jacobi and SSOR preconditioners share. */
import type { Call } from "../../internal/calling/call.js";
import type { Operator } from "../../internal/sparse/compressed-rows.js";
import { diagonalOf, type Coordinates } from "../../internal/sparse/coordinates.js";
import { checkDiagonal } from "../f11/matrix-arguments.js";
import { BAD_VALUE } from "./dense-arguments.js";
import { contents, storedMatrix, widthOf, type Sparse } from "./sparse-types.js";

export const RELAXATION_CODES = {
  201: {
    meaning: "A diagonal element is missing or zero, so the preconditioner is not defined.",
    remedy: "Use nag_sparse_prec_init_ilu, which can pivot.",
  },
  301: BAD_VALUE,
};

/** Fills `p` with a preconditioner that divides by the diagonal of the matrix in `a`. */
export function storeRelaxation(
  call: Call,
  a: Sparse,
  p: Sparse,
  operatorOf: (matrix: Coordinates) => Operator,
): void {
  const matrix = storedMatrix(call, a);
  widthOf(call, "p", p, matrix.width);
  checkDiagonal(call, 201, matrix.width, "a", diagonalOf(matrix));
  contents.set(p, { n: matrix.n, load: () => operatorOf(matrix) });
}
