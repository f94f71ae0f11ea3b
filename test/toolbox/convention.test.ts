import * as nag from "nag-compat";
import {
  f11bd,
  f11be,
  f11dk,
  f11ds,
  f11xa,
  f11za,
  NagFailure,
  nag_issue_warnings,
} from "nag-compat";
import { afterEach, describe, expect, test } from "vitest";
import { captured } from "../support/output.js";

/** [2 1; 0 3] */
const A = [
  [2, 1, 3],
  [1, 1, 2],
  [1, 2, 2],
] as const;
const loose = f11xa as (...args: unknown[]) => unknown;

/** What `call` returns, and what it prints on the error unit. */
function heard<T>(call: () => T) {
  let result!: T;
  const text = captured(0, () => (result = call()));
  return { result, text };
}

const complexSolve = (scale: number, maxitn: number) =>
  f11ds(
    "CGS",
    "N",
    [2, 1, 1, 0, 3, 1],
    A[1],
    A[2],
    0,
    [scale, 0, scale / 3, 0],
    1,
    1e-12,
    maxitn,
    [0, 0, 0, 0],
  );

afterEach(() => void nag_issue_warnings(true));

describe("optional inputs", () => {
  test("come in any order, and nz and nnz are one", () => {
    const first = [Float64Array.of(2), 0];
    expect(f11xa("N", ...A, "C", [1, 1], "n", 1, "nz", 1)).toEqual(first);
    expect(f11xa("N", ...A, "C", [1, 1], "nnz", 1, "n", 1)).toEqual(first);
  });

  test("must have a known name and a value of its type", () => {
    // @ts-expect-error The name is unknown.
    expect(() => f11xa("N", ...A, "C", [1, 1], "la", 3)).toThrow(
      new TypeError('f11xa: "la" is not the name of an optional input; they are n, nz'),
    );
    // @ts-expect-error The value is missing.
    expect(() => f11xa("N", ...A, "C", [1, 1], "n")).toThrow(/^f11xa: n is missing/);
    // @ts-expect-error The value is not a string.
    expect(() => f11bd("CGS", "N", 2, 1, 0, 9, 0, 0, 0, 100, "norm_p", 1)).toThrow(
      new TypeError("f11bd: norm_p is 1, but a string is needed"),
    );
    expect(() => loose("N", ...A, "C", [1, 1], { n: 2 })).toThrow(TypeError);
    expect(() => loose("N", ...A, "C", [1, 1], "n", null)).toThrow(TypeError);
  });

  test("must be given where the arrays disagree on a size", () => {
    const padded = [[...A[0], 9], A[1], A[2]] as const;
    expect(() => f11xa("N", ...padded, "C", [1, 1])).toThrow(
      new RangeError(
        'f11xa: a has length 4 and irow has length 3, but equal lengths are needed unless "nz" is given',
      ),
    );
    expect(f11xa("N", ...padded, "C", [1, 1], "nz", 3)).toEqual([Float64Array.of(3, 3), 0]);
  });

  test("that exceed an array are blamed on that array, under the Toolbox name", () => {
    expect(() => f11xa("N", ...A, "C", [1, 1], "n", 2e9)).toThrow(/^f11xa: x has length 2,/);
    expect(() => f11dk("N", "N", "I", 1, ...A, "C", [1], [0, 0], "n", 2)).toThrow(
      /^f11dk: b has length 1,/,
    );
  });
});

test("a plain complex array needs both parts of each element", () => {
  expect(() => nag.f11zn(1, 1, [1, 2, 3], [1], [1], "S", "K")).toThrow(/^f11zn: a has length 3/);
});

test("a solve can be taken up again from any work that was returned", () => {
  const [, work] = f11bd("CGS", "N", 2, 1, 0, 9, 3, 0, 0, 120);
  const first = f11be(0, [1, 1], [3, 3], null, work);
  expect(first[0]).toBe(1);
  expect(f11be(0, [1, 1], [3, 3], null, work)).toEqual(first);
});

describe("a nonzero ifail", () => {
  test("at first prints a warning and is returned", () => {
    expect(nag_issue_warnings()).toBe(true);
    const { result, text } = heard(() => f11xa("X", ...A, "C", [1, 1]));
    expect(result).toEqual([new Float64Array(2), 1]);
    expect(text).toMatch(/^Warning: f11xa returned ifail = 1\n {2}On entry, trans = 'X'/);
    expect(heard(() => f11xa("N", ...A, "C", [1, 1])).text).toBe("");
  });

  test("throws after nag_issue_warnings(false), unless it is a warning", () => {
    expect(nag_issue_warnings(false)).toBe(false);
    expect(nag_issue_warnings()).toBe(false);
    const text = captured(0, () => {
      expect(() => complexSolve(1, 1)).toThrow(NagFailure);
      expect(() => complexSolve(1, 1)).toThrow(
        expect.objectContaining({ routine: "f11ds", code: 5 }),
      );
      expect(() => f11be(0, [0], [1], null, new Float64Array(100))).toThrow(
        /^f11be failed with code 3/,
      );
    });
    expect(text).toBe("");
    const stalled = heard(() => complexSolve(1e-317, 100));
    expect(stalled.result[3]).toBe(4);
    expect(stalled.text).toMatch(/^Warning: f11ds returned ifail = 4\n/);
  });

  test("is -999 for an output that cannot be allocated", () => {
    expect(heard(() => f11bd("CGS", "N", 2, 1, 0, 9, 0, 0, 0, 1e12)).result[2]).toBe(-999);
    expect(heard(() => f11za(2e9, 3, ...A, "S", "K")).result[5]).toBe(-999);
  });
});

test("nag_issue_warnings takes only a boolean", () => {
  expect(() => nag_issue_warnings(0 as never)).toThrow(TypeError);
});

test("the long names are the same functions", () => {
  expect(nag.nag_sparse_complex_gen_solve_jacssor).toBe(f11ds);
  expect(nag.nag_sparse_complex_gen_sort).toBe(nag.f11zn);
});
