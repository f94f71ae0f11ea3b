import { ComplexArray, Matrix, nag_gen_svd } from "nag-compat";
import { describe, expect, test } from "vitest";
import { adjoint, ComplexBlock, type Dense } from "../../internal/dense/dense.js";
import { Block } from "../../internal/kernels/block.js";
import { distance, plainProduct, randomDense } from "../support/dense.js";
import { expectSvd } from "../support/svd.js";

describe.each([false, true])("complex: %s", (complex) => {
  const storage = (length: number) =>
    complex ? new ComplexArray(length) : new Float64Array(length);
  const doublesOf = ({ data }: { data: Float64Array | ComplexArray }) =>
    data instanceof ComplexArray ? data.data : data;
  const blank = (rows: number, cols: number) =>
    new Matrix(rows, cols, storage((rows + 1) * cols), rows + 1);
  const filled = (source: Dense) => {
    const matrix = blank(source.rows, source.cols);
    source.copyTo(doublesOf(matrix), matrix.ld);
    return matrix;
  };
  const read = (matrix: ReturnType<typeof blank>, rows = matrix.rows, cols = matrix.cols) =>
    (complex ? ComplexBlock : Block).from(rows, cols, doublesOf(matrix), matrix.ld);

  // prettier-ignore
  const shapes = [[0, 2], [1, 1], [6, 5], [12, 4], [4, 12]];
  test.each(shapes)("every way of asking agrees, %i by %i", (m, n) => {
    const k = Math.min(m, n);
    const [a, b] = [randomDense(complex, m, n, 1), randomDense(complex, m, 2, 2)];
    const [sigma, u, vh] = [new Float64Array(k), blank(m, m), blank(n, n)];
    nag_gen_svd(filled(a), sigma, { u, vh });
    expectSvd(a, sigma, read(u), adjoint(read(vh)));
    const image = plainProduct(adjoint(read(u)), b);
    const expectClose = (x: Dense, y: Dense) => expect(distance(x, y)).toBeLessThan(1e-14);

    const [forV, c_mat, someU] = [filled(a), filled(b), blank(m, Math.min(m, k + 1))];
    nag_gen_svd(forV, sigma, { overwrite: "v", c_mat, u: someU });
    expectClose(read(forV, k, n), read(vh, k, n));
    expectClose(read(c_mat), image);
    expectClose(read(someU), read(u, m, someU.cols));

    const [forU, c, someVh] = [filled(a), filled(b), blank(Math.min(n, k + 1), n)];
    nag_gen_svd(forU, sigma, { overwrite: "U", c_vec: c.data.subarray(0, m), vh: someVh });
    expectClose(read(forU, m, k), read(u, m, k));
    expectClose(read(c, m, 1), image.part(0, 0, m, 1));
    expectClose(read(someVh), read(vh, someVh.rows, n));
  });
});
