import { describe, expect, test } from "vitest";
import { addressOf, doubles, resident, withScratch } from "../../internal/kernels/memory.js";
import { setThreadCount, threadCount } from "../../internal/kernels/pool.js";
import { CompressedRows, type Operator } from "../../internal/sparse/compressed-rows.js";
import { emptyFactor, factorSolve } from "../../internal/sparse/factor.js";
import { incompleteCholesky } from "../../internal/sparse/incomplete-cholesky.js";
import { incompleteLu } from "../../internal/sparse/incomplete-lu.js";
import {
  factorOperator,
  jacobiOperator,
  ssorOperator,
} from "../../internal/sparse/preconditioners.js";
import { generator } from "../support/random.js";
import {
  apply,
  dense,
  distance,
  laplacian,
  part,
  randomSparse,
  ssorMatrix,
  transpose,
  widthOf,
  type Sparse,
} from "./support.js";

const coordinates = ({ kind, n, a, irow, icol }: Sparse) => ({
  width: widthOf(kind),
  symmetric: kind === "symmetric",
  n,
  count: irow.length,
  values: Float64Array.from(a),
  rows: Int32Array.from(irow),
  cols: Int32Array.from(icol),
});

function image(operator: Operator, x: ArrayLike<number>, length = x.length) {
  const y = doubles(length).fill(NaN);
  operator(addressOf(resident(Float64Array.from(x))), addressOf(y));
  return y;
}

describe.each(["real", "complex", "symmetric"] as const)("%s", (kind) => {
  test.each([1, 6, 31])("resident operators of order %i agree with dense ones", (n) =>
    withScratch(() => {
      const random = generator(n);
      const sparse = randomSparse(kind, n, 0.2, 5, random);
      const [a, matrix, x] = [
        dense(sparse),
        coordinates(sparse),
        random.uniform(widthOf(kind) * n),
      ];
      const rows = CompressedRows.from(matrix);
      const factor = emptyFactor(matrix, n * n);
      const options = { fill: { level: 1 }, modified: false };
      if (matrix.symmetric)
        incompleteCholesky(matrix, { ...options, pivoting: "sparsest", shift: 0 }, factor, 0);
      else incompleteLu(matrix, { ...options, pivoting: "complete" }, factor, 0);
      const largestSum = (m: number[][]) =>
        Math.max(...m.map((row) => row.reduce((sum, v) => sum + Math.abs(v), 0)));
      const pairs = [
        [image((u, v) => rows.multiply(u, v), x), apply(a, x)],
        [image((u, v) => rows.multiplyAdjoint(u, v), x), apply(transpose(a), x)],
        [
          [rows.norm("I"), rows.norm("1")],
          [largestSum(a), largestSum(transpose(a))],
        ],
        [image(jacobiOperator(matrix), apply(part(kind, a, { diagonal: 1 }), x)), x],
        [image(ssorOperator(matrix, 0.7), apply(ssorMatrix(sparse, 0.7), x)), x],
        [image(factorOperator(factor), x), factorSolve(factor, false, x)],
      ];
      for (const [ours, expected] of pairs) expect(distance(ours, expected)).toBeLessThan(1e-13);
    }),
  );
});

test("a rectangular matrix multiplies both ways", () =>
  withScratch(() => {
    const wide = CompressedRows.from(
      coordinates({ kind: "real", n: 2, a: [1, 2], irow: [2, 2], icol: [1, 3] }),
      3,
    );
    expect([...image((u, v) => wide.multiply(u, v), [1, 2, 3], 2)]).toEqual([0, 7]);
    expect([...image((u, v) => wide.multiplyAdjoint(u, v), [1, 2], 3)]).toEqual([2, 0, 4]);
  }));

test("the product has the same bits on any number of threads", () =>
  withScratch(() => {
    const rows = CompressedRows.from(coordinates(laplacian("symmetric", 150)));
    const x = generator(1).uniform(rows.cols);
    const before = threadCount();
    const [one, three] = [1, 3].map((threads) => {
      setThreadCount(threads);
      return image((u, v) => {
        for (let run = 0; run < 400; run++) rows.multiply(u, v);
      }, x);
    });
    setThreadCount(before);
    expect(distance(one, three)).toBe(0);
  }));
