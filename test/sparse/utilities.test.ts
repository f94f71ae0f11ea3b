import { f11dkf, f11xaf, f11zaf, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";
import { entriesOf, multiplied, relaxed, sorted } from "./calls.js";
import { apply, dense, distance, randomSparse, ssorMatrix, transpose, widthOf } from "./support.js";

describe.each(["real", "complex", "symmetric"] as const)("%s", (kind) => {
  const width = widthOf(kind);

  test("products and SSOR solves agree with dense ones", () => {
    const random = generator(1);
    for (const n of [1, 2, 9, 25]) {
      const matrix = randomSparse(kind, n, 0.3, 4, random);
      const x = random.uniform(width * n);
      for (const trans of "NT") {
        const oriented = (m: number[][]) => (trans === "T" ? transpose(m) : m);
        expect(
          distance(multiplied(matrix, x, trans), apply(oriented(dense(matrix)), x)),
        ).toBeLessThan(1e-14);
        const y = apply(oriented(ssorMatrix(matrix, 1.3)), x);
        expect(distance(relaxed(matrix, 1.3, y, trans), x)).toBeLessThan(1e-13);
      }
    }
  });

  test.each([
    [1, 0, 1],
    [1, 70, 1],
    [9, 60, 9],
    [300, 2000, 5],
    [5000, 3000, 5000],
    [5_000_000, 200, 5_000_000],
  ])(
    "sorting at order %i, of %i entries in %i rows, agrees with a comparison sort",
    (n, nnz, rows) => {
      const random = generator(n);
      const entries = Array.from({ length: nnz }, () => {
        const row = random.integer(n - rows + 1, n);
        const value = Array.from({ length: width }, () => random.integer(-1, 1));
        return { row, col: random.integer(1, kind === "symmetric" ? row : n), value };
      });
      const matrixOf = (list: typeof entries) => ({
        kind,
        n,
        a: list.flatMap((e) => e.value),
        irow: list.map((e) => e.row),
        icol: list.map((e) => e.col),
      });
      for (const [dup, zer] of ["RK", "SR"]) {
        const merged: typeof entries = [];
        for (const entry of entries.toSorted((p, q) => p.row - q.row || p.col - q.col)) {
          const last = merged.at(-1);
          if (last?.row !== entry.row || last.col !== entry.col) merged.push({ ...entry });
          else if (dup === "S") last.value = last.value.map((v, i) => v + entry.value[i]);
        }
        const expected = merged.filter((e) => zer === "K" || e.value.some((v) => v !== 0));
        const { istr, ...result } = sorted(matrixOf(entries), dup, zer);
        expect(result).toEqual(matrixOf(expected));
        for (const row of [1, random.integer(1, n), n, n + 1]) {
          expect(istr[row - 1]).toBe(1 + expected.filter((e) => e.row < row).length);
        }
      }
    },
  );
});

test.each([
  ["N", "N"],
  ["N", "T"],
  ["S", "N"],
])("f11dkf sweeps with store = %s, trans = %s", (store, trans) => {
  const [n, random] = [12, generator(2)];
  const matrix = randomSparse(store === "S" ? "symmetric" : "real", n, 0.3, 4, random);
  const full = trans === "T" ? transpose(dense(matrix)) : dense(matrix);
  const b = random.uniform(n);
  const [x, diag, work] = [n, n, n].map((length) => new Float64Array(length));
  const { nnz, a, irow, icol } = entriesOf(matrix);
  let expected = new Array<number>(n).fill(0);
  for (const niter of [1, 2, 3]) {
    expected = apply(full, expected).map((v, i) => expected[i] + (b[i] - v) / full[i][i]);
    f11dkf(
      store,
      trans,
      niter === 1 ? "I" : "N",
      niter,
      n,
      nnz,
      a,
      irow,
      icol,
      "C",
      b,
      x,
      diag,
      work,
      ref(0),
    );
    expect(distance(x, expected)).toBeLessThan(1e-15);
  }
});

test.each([
  [[1, 3], [1, 1], "entry 2 is out of range: irow(2) = 3, icol(2) = 1"],
  [[2, 1], [1, 1], "entry 2 is out of order: irow(2) = 1, icol(2) = 1"],
  [[2, 2], [1, 1], "entry 2 is a duplicate: irow(2) = 2, icol(2) = 1"],
])("the message names the offending entry of %j, %j", (irow, icol, message) => {
  const call = () =>
    f11xaf("N", 2, 2, [1, 1], irow, icol, "C", [1, 1], new Float64Array(2), ref(-1));
  expect(captured(0, call)).toContain(message);
});

test("a sort that fails changes nothing", () => {
  const [a, irow, icol] = [
    Float64Array.of(1, 2, 3),
    Int32Array.of(2, 1, 2),
    Int32Array.of(1, 1, 1),
  ];
  const [nnz, ifail] = [ref(3), ref(1)];
  f11zaf(2, nnz, a, irow, icol, "F", "K", new Int32Array(3), new Int32Array(2), ifail);
  expect([ifail.value, nnz.value, ...a, ...irow]).toEqual([3, 3, 1, 2, 3, 2, 1, 2]);
});

test("f11dkf notices an infinite diagonal element with checking off", () => {
  const [x, diag, work] = [0, 1, 2].map(() => new Float64Array(1));
  const ifail = ref(1);
  f11dkf("N", "N", "I", 1, 1, 1, [Infinity], [1], [1], "N", [1], x, diag, work, ifail);
  expect([ifail.value, diag[0]]).toEqual([3, 0]);
});
