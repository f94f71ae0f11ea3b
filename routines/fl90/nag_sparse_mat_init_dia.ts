import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { integers, uninitialised } from "../../internal/kernels/memory.js";
import { modulus, move } from "../../internal/sparse/arithmetic.js";
import { DenseArguments } from "./dense-arguments.js";
import { integersIn } from "./sparse-arguments.js";
import { checkOrder, MATRIX_CODES, storeMatrix } from "./sparse-matrix-call.js";
import { widthOf, type ByType, type Sparse } from "./sparse-types.js";

export const nag_sparse_mat_init_diaErrors = {
  routine: "nag_sparse_mat_init_dia",
  codes: MATRIX_CODES,
} as const satisfies ErrorTable;

function checkOffsets(call: Call, n: number, offsets: Int32Array): void {
  const seen = new Set<number>();
  offsets.forEach((offset, k) => {
    if (Math.abs(offset) >= n || seen.has(offset)) {
      const given = { [`diag(${k + 1})`]: offset, n };
      throw call.illegal(301, given, "the offsets are distinct, and -n < diag < n");
    }
    seen.add(offset);
  });
}

/**
 * Makes a real or complex sparse matrix from its diagonals.
 *
 * @param a - On exit, holds a copy of the matrix. Its type decides that of `value`.
 * @param n - The order, at least 1.
 * @param value - n by nd: element (i, k) is A(i, i + diag(k)). Those that fall outside A are not
 * referenced.
 * @param diag - The nd distinct offsets: 0 for the main diagonal, and positive above it.
 * @param options - `error`, whose codes are 301 (a bad value or offset, NaN or infinity) and 303
 * (shapes).
 * @remarks Ours: the name is NAG's, but the arguments and the error codes are not confirmed.
 */
export function nag_sparse_mat_init_dia<A extends Sparse>(
  a: A,
  n: number,
  value: ByType<A, Matrix, Matrix<ComplexArray>>,
  diag: IntegerInput,
  options: ErrorKeyword = {},
): void {
  fl90Call(nag_sparse_mat_init_diaErrors, options, [], (call) => {
    const arrays = new DenseArguments(call, "value", value);
    const width = widthOf(call, "a", a, arrays.complex ? 2 : 1);
    checkOrder(call, n);
    const offsets = integersIn(call, "diag", diag);
    const { data, ld } = arrays.shaped(arrays.first, n, offsets.length).matrix;
    checkOffsets(call, n, offsets);

    const parts = data instanceof ComplexArray ? data.data : data;
    const count = offsets.reduce((sum, offset) => sum + n - Math.abs(offset), 0);
    const [values, rows, cols] = [uninitialised(width * count), integers(count), integers(count)];
    for (let i = 0, at = 0; at < count; i++) {
      for (let k = 0; k < offsets.length; k++) {
        const j = i + offsets[k];
        if (j < 0 || j >= n) continue;
        move(width, parts, i + k * ld, values, at);
        if (!Number.isFinite(modulus(width, values, at))) {
          throw call.error(301, `On entry, value(${i + 1},${k + 1}) is NaN or infinite.`);
        }
        rows[at] = i + 1;
        cols[at++] = j + 1;
      }
    }
    storeMatrix(call, a, { n, values, rows, cols });
  });
}
