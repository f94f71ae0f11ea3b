import { NagFailure } from "nag-compat";
import { expect, test } from "vitest";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";
import { callF01maf, callF04maf, f01mafArguments, type Factored } from "./munksgaard.js";
import {
  apply,
  dense,
  distance,
  fromRows,
  laplacian,
  randomSparse,
  type Sparse,
} from "./support.js";

const grid = laplacian("symmetric", 12);

/** Solves for a known x, and returns the error and the iterations. */
function trial(matrix: Sparse, factored: Factored) {
  const x = generator(1).uniform(matrix.n);
  const { b, noits, ifail } = callF04maf(factored, apply(dense(matrix), x), 1e-11);
  expect([factored.ifail.value, ifail.value]).toEqual([0, 0]);
  expect(distance(b, x)).toBeLessThan(1e-9);
  return noits[1];
}

test("takes the published example's pivots, and turns full at step 13", () => {
  const { ikeep, inform } = callF01maf(f01mafArguments(laplacian("symmetric", 4), 0.1, 10));
  expect(Array.from(ikeep.subarray(0, 12))).toEqual([1, 5, 9, 13, 14, 15, 16, 12, 11, 10, 6, 2]);
  expect(Array.from(inform)).toEqual([28, 24, 16, 13]);
});

test("returns W, D and the scaled upper triangle by rows", () => {
  const matrix = {
    kind: "symmetric" as const,
    n: 3,
    a: [2, 16, 1, 4, 1],
    irow: [3, 3, 2, 1, 2],
    icol: [2, 3, 1, 1, 2],
  };
  const { a, icn, wkeep } = callF01maf({ ...f01mafArguments(matrix, 0), densw: { value: 1 } });
  expect([a[0], a[1], icn[0], icn[1]]).toEqual([0.5, 0.5, 2, 3]);
  expect(distance([0.5, 1, 0.25, 1, 0.75, 2 / 3], wkeep)).toBeLessThan(1e-15);
});

test("is complete with droptl = 0, and makes no fill with -1", () => {
  const random = generator(2);
  for (const n of [1, 2, 7, 30, 60]) {
    const matrix = randomSparse("symmetric", n, 0.1, 6, random);
    expect(trial(matrix, callF01maf(f01mafArguments(matrix, 0, n * n)))).toBe(0);
    const bare = callF01maf(f01mafArguments(matrix, -1));
    expect(bare.inform[0]).toBe(bare.nz - n);
    trial(matrix, bare);
  }
});

test("raises only a positive droptl when space runs short", () => {
  const positive = f01mafArguments(grid, 1e-4, 20, false);
  positive.ifail.value = 101;
  expect(captured(6, () => callF01maf(positive))).toContain("droptl was raised");
  expect(positive.droptl.value).toBeGreaterThan(1e-4);
  trial(grid, positive);
  const negative = callF01maf(f01mafArguments(grid, -1e-4, 20, false));
  expect([negative.ifail.value, negative.droptl.value]).toEqual([4, -1e-4]);
});

test("turns full at once with densw = 0, and replaces a densw out of range", () => {
  const small = laplacian("symmetric", 4);
  const full = callF01maf({ ...f01mafArguments(small, 0.1, 200), densw: { value: 0 } });
  expect([full.inform[0], full.inform[3]]).toEqual([120, 1]);
  expect(callF01maf({ ...f01mafArguments(small, 0.1), densw: { value: 2 } }).densw.value).toBe(0.8);
});

test("sums duplicates, and reports them as the digits of ifail ask", () => {
  const split = { ...grid, a: [...grid.a, 1], irow: [...grid.irow, 1], icol: [...grid.icol, 1] };
  split.a[0] = 3;
  const run = (ifail: number, aborts: boolean) =>
    callF01maf({ ...f01mafArguments(split, -1, 0, aborts), ifail: { value: ifail } });
  expect(captured(6, () => run(101, false))).toContain("duplicate in row 1, column 1");
  expect(captured(6, () => expect(run(11, false).inform[2]).toBe(grid.n + 1))).toBe("");
  expect(captured(0, () => run(11, true))).toContain("IFAIL =     5");
  expect(captured(0, () => expect(() => run(0, true)).toThrow(NagFailure))).toBe("");
  trial(grid, run(1, false));
});

test("solves a positive definite system whose factorization breaks down", () => {
  const matrix = fromRows("symmetric", [[4], [3, 5], [0, 3, 5], [-3, 0, 4, 7]]);
  const args = { ...f01mafArguments(matrix, -0.9), densw: { value: 1 } };
  args.abort[1] = false;
  trial(matrix, callF01maf(args));
});

test("f04maf reports the true scaled residual, and a lower bound on the condition number", () => {
  const rhs = new Array<number>(grid.n).fill(1);
  const { b, acc, noits, work, ifail } = callF04maf(
    callF01maf(f01mafArguments(grid, -1)),
    rhs,
    1e-12,
    3,
  );
  const residual = Math.hypot(...apply(dense(grid), b).map((v) => (1 - v) / 2));
  expect([ifail.value, noits[1]]).toEqual([2, 3]);
  expect(acc[1]).toBeCloseTo(residual, 12);
  const condition = 1 / Math.tan(Math.PI / 26) ** 2;
  expect(work[0]).toBeLessThan(condition);
  expect(work[0]).toBeGreaterThan(condition / 3);
});
