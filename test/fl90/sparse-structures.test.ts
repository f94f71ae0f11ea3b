/** The Fortran 90 sparse matrices and preconditioners, seen through the solver. */
import * as nag from "nag-compat";
import { Matrix, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { doubles, withScratch } from "../../internal/kernels/memory.js";
import { dense } from "../support/krylov.js";
import { generator } from "../support/random.js";
import { elements, emptySparse, solved, stored } from "../support/sparse-lin-sys.js";
import { quietError, type NamedArguments } from "../support/specimen.js";

// prettier-ignore
const A = [[4, 1, 0, 0], [0, 5, 2, 0], [-1, 0, 6, 3], [0, 2, 0, 7]];
const IMAGINARY = A.map((row) => row.map((entry) => (entry * entry) / 8));

/** A `nag_error` that throws without printing. */
function halting() {
  const error = new nag.nag_error();
  nag.nag_set_error(error, { print_level: 4 });
  return error;
}

describe.each([1, 2])("with %d parts to an element", (width) => {
  const b = [...generator(1).uniform(4 * width)];
  const value = (...re: number[]) =>
    re.flatMap((part) => [part, (part * part) / 8].slice(0, width));
  const whole = () => stored(A, width, IMAGINARY);
  const made = (routine: string, ...args: unknown[]) => {
    const a = emptySparse(width);
    (nag as NamedArguments)[`nag_sparse_mat_init_${routine}`](a, 4, ...args);
    return a;
  };
  const factorized = (a: ReturnType<typeof stored>, options: NamedArguments) => {
    const p = emptySparse(width);
    nag.nag_sparse_prec_init_ilu(a, p, options);
    return p;
  };

  test("every storage format gives the same matrix", () => {
    const expected = solved(width, whole(), b);
    const image = dense(A, width, IMAGINARY)(Float64Array.from(expected.x));
    b.forEach((part, at) => expect(image[at]).toBeCloseTo(part, 12));
    const diagonals = elements(width, value(1, 2, 3, NaN, 9, NaN, NaN, -1, 2, 9, 4, 5, 6, 7));
    const matrices = [
      made(
        "coo",
        value(7, 1, 2, 4, 3, 5, -1, 6, 2),
        [4, 1, 4, 1, 3, 2, 3, 3, 2],
        [4, 2, 2, 1, 4, 2, 1, 3, 3],
      ),
      made("csr", value(1, 4, 5, 2, 3, -1, 6, 2, 7), [2, 1, 2, 3, 4, 1, 3, 2, 4], [1, 3, 5, 8, 10]),
      made("csc", value(4, -1, 2, 1, 5, 2, 6, 3, 7), [1, 3, 4, 1, 2, 2, 3, 3, 4], [1, 3, 6, 8, 10]),
      made("dia", new Matrix(4, 3, diagonals, 5), [1, -2, 0]),
    ];
    for (const a of matrices) expect(solved(width, a, b)).toEqual(expected);
  });

  test("duplicates are refused, summed or removed", () => {
    const real = (...re: number[]) => re.flatMap((part) => [part, 0].slice(0, width));
    const entries = [real(1, 1, 1, 1, 3), [1, 2, 3, 4, 2], [1, 2, 3, 4, 2]];
    expect(() => made("coo", ...entries, { error: halting() })).toThrow(/row 2, column 2/);
    const second = (dup: string) =>
      solved(width, made("coo", ...entries, { dup }), real(1, 4, 1, 1)).x[width];
    expect(second("Sum")).toBeCloseTo(1, 12);
    expect(second("r")).toBeCloseTo(4, 12);
  });

  test("a bad index is named", () => {
    const refusal =
      (routine: string, ...args: unknown[]) =>
      () =>
        made(routine, value(1, 2), ...args, { error: halting() });
    expect(refusal("coo", [1, 5], [1, 1])).toThrow(/301.*row\(2\) = 5/);
    expect(refusal("csr", [1, 0], [1, 2, 3, 3, 3])).toThrow(/301.*col\(2\) = 0/);
    expect(refusal("csr", [1, 2], [0, 1, 2, 2, 2])).toThrow(/301.*row_ptr\(1\) = 0/);
    expect(refusal("csc", [1, 2], [1, 3, 2, 3, 3])).toThrow(/301.*col_ptr\(3\) = 2/);
    expect(refusal("csc", [1, 2], [1, 2, 3, 3, 4])).toThrow(/301.*col_ptr\(5\) = 4/);
  });

  test("a matrix with no entries is singular", () => {
    const [a, num_mod_pivots] = [made("coo", [], [], []), ref(0)];
    const p = factorized(a, { num_mod_pivots, error: quietError() });
    expect(num_mod_pivots.value).toBe(4);
    expect(solved(width, a, b, { p }).code).toBe(202);
  });

  test("a structure owns its data, and lives until it is deallocated", () => {
    const [a, p] = [whole(), factorized(whole(), {})];
    const expected = solved(width, a, b, { p });
    withScratch(() => doubles(1 << 16).fill(NaN));
    expect(solved(width, a, b, { p })).toEqual(expected);
    expect(solved(width, p, b).code).toBe(301);
    expect(solved(width, a, b, { p: a }).code).toBe(301);

    nag.nag_sparse_prec_init_jac(a, p);
    nag.nag_deallocate(a);
    expect(solved(width, a, b).code).toBe(301);
    expect(solved(width, whole(), b, { p }).code).toBe(0);
    nag.nag_deallocate(p);
    expect(solved(width, whole(), b, { p }).code).toBe(301);
  });

  test("real and complex structures do not mix", () => {
    const other = stored(A, 3 - width);
    expect(() => solved(width, other, b)).toThrow(TypeError);
    expect(() => factorized(other, {})).toThrow(TypeError);
  });

  test("Jacobi and SSOR are the documented matrices", () => {
    const omega = 1.3;
    const factor = (keep: (i: number, j: number) => boolean) =>
      A.map((row, i) => row.map((entry, j) => (i === j ? entry : keep(i, j) ? omega * entry : 0)));
    const [lower, upper] = [factor((i, j) => i > j), factor((i, j) => i < j)];
    const ssor = A.map((_, i) =>
      A.map(
        (_, j) =>
          A.reduce((sum, row, k) => sum + (lower[i][k] * upper[k][j]) / row[k], 0) /
          (omega * (2 - omega)),
      ),
    );
    const p = emptySparse(width);
    // GMRES estimates the norm of M⁻¹A, which is 1 when A is M.
    const expectIdentity = (m: number[][]) => {
      const sigma_out = ref(0);
      const result = solved(width, stored(m, width), b, { p, term: 2, sigma_out });
      expect(result).toMatchObject({ code: 0, iterations: 1 });
      expect(sigma_out.value).toBeCloseTo(1, 12);
    };
    nag.nag_sparse_prec_init_ssor(stored(A, width), p, { omega });
    expectIdentity(ssor);
    nag.nag_sparse_prec_init_jac(stored(A, width), p);
    expectIdentity(factor(() => false));
  });

  test.each([..."NUPC"])(
    "complete factors with pivoting = %s solve at once, whatever they fill",
    (pivoting) => {
      const n = 60;
      const random = generator(2);
      const arrow = Array.from({ length: n }, (_, i) =>
        Array.from({ length: n }, (_, j) => (i === j ? 20 : i * j === 0 ? random.next() : 0)),
      );
      const a = stored(
        arrow,
        width,
        arrow.map((row) => row.map((entry) => entry * random.next())),
      );
      const natural = Int32Array.from(arrow, (_, i) => i + 1);
      const [row_pivot, col_pivot] = [natural.slice(), natural.slice()];
      for (const fill of [{ drop_tol: 0 }, { fill_level: n }]) {
        const p = factorized(a, { ...fill, pivoting, row_pivot, col_pivot });
        expect(row_pivot[0]).toBe(pivoting === "C" ? 2 : 1);
        expect(col_pivot.slice().sort()).toEqual(natural);
        for (const method of "GCBT") {
          const result = solved(width, a, [...random.uniform(width * n)], {
            method,
            p,
            tol: 1e-12,
          });
          expect(result).toMatchObject({ code: 0, iterations: 1 });
        }
      }
    },
  );

  test("modified factors have the row sums of A", () => {
    const sums = Array.from(
      dense(A, width, IMAGINARY)(Float64Array.from(b, (_, at) => Number(at % width === 0))),
    );
    const steps = (modified: boolean) =>
      solved(width, whole(), sums, { p: factorized(whole(), { pivoting: "N", modified }) })
        .iterations;
    expect(steps(true)).toBe(1);
    expect(steps(false)).toBeGreaterThan(1);
  });
});

test("a zero pivot is avoided by pivoting, or else repaired with a warning", () => {
  // prettier-ignore
  const a = stored([[0, 2], [3, 1]]);
  for (const [pivoting, code] of [
    ["C", 0],
    ["N", 101],
  ] as const) {
    const [p, error, num_mod_pivots] = [emptySparse(1), quietError(), ref(-1)];
    nag.nag_sparse_prec_init_ilu(a, p, { pivoting, error, num_mod_pivots });
    expect([error.code, num_mod_pivots.value]).toEqual([code, Math.sign(code)]);
    expect(solved(1, a, [4, 5], { p }).x).toEqual([expect.closeTo(1, 12), expect.closeTo(2, 12)]);
  }
});
