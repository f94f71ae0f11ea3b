/** The criteria, keywords, callbacks and printout of nag_sparse_gen_lin_sol. */
import * as nag from "nag-compat";
import { ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { kernelMemory } from "../../internal/kernels/memory.js";
import { dense, diagonal, residualOf } from "../support/krylov.js";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";
import { emptySparse, partsOf, solved, stored } from "../support/sparse-lin-sys.js";
import type { NamedArguments } from "../support/specimen.js";

const N = 24;
const METHODS = [..."GCBT"];

function problem(width: number, seed: number) {
  const random = generator(seed);
  const entry = (i: number, j: number) =>
    i === j ? 2 + 3 * random.next() : random.next() < 0.2 ? 2 * random.next() - 1 : 0;
  const re = Array.from({ length: N }, (_, i) => Array.from({ length: N }, (_, j) => entry(i, j)));
  const im = re.map((row) => row.map((value) => (width - 1) * value * (random.next() - 0.3)));
  const [b, x0] = [[...random.uniform(width * N)], [...random.uniform(width * N)]];
  const multiply = dense(re, width, im);
  const transpose = dense(
    re,
    width,
    im.map((row) => row.map((value) => -value)),
  );
  const mat_vec = (trans: boolean, u: Float64Array) =>
    Array.from(trans ? transpose(partsOf(u), true) : multiply(partsOf(u)));
  const sizes = re.map((row, i) => row.map((value, j) => Math.abs(value) + Math.abs(im[i][j])));
  const sum = (values: number[]) => values.reduce((total, value) => total + value);
  const norms: NamedArguments = {
    1: Math.max(...sizes.map((_, j) => sum(sizes.map((row) => row[j])))),
    I: Math.max(...sizes.map(sum)),
  };
  return { a: stored(re, width, im), b, x0, multiply, mat_vec, norms };
}

function vectorNorm(norm: string, width: number, x: number[], wt?: number[]) {
  const parts = x.map((part, at) => Math.abs(part) * (wt?.[Math.floor(at / width)] ?? 1));
  if (norm === "2") return Math.hypot(...parts);
  if (norm === "1") return parts.reduce((sum, part) => sum + part);
  return Math.max(
    ...parts.map((part, at) => (at % width ? 0 : part + (width - 1) * (parts[at + 1] ?? 0))),
  );
}

describe.each([1, 2])("with %d parts to an element", (width) => {
  const { a, b, x0, multiply, mat_vec, norms } = problem(width, width);
  const scales = b.map((_, at) => 1 + (Math.floor(at / width) % 3));
  const divide = (r: ArrayLike<number>) => Array.from(r, (part, at) => part / scales[at]);
  const psolve = (_trans: boolean, r: Float64Array, z: Float64Array) =>
    partsOf(z).set(divide(partsOf(r)));
  const preconditioners = (): NamedArguments[] => [
    {},
    { psolve },
    ...[
      nag.nag_sparse_prec_init_jac,
      nag.nag_sparse_prec_init_ssor,
      nag.nag_sparse_prec_init_ilu,
    ].map((init) => {
      const p = emptySparse(width);
      init(a, p);
      return { p };
    }),
  ];
  const residual = (x: number[]) => residualOf({ b, multiply }, x);
  const tol = 1e-7;

  test.each(METHODS)(
    "method %s meets criterion 1 in every norm, with every preconditioner",
    (method) => {
      for (const preconditioner of preconditioners()) {
        for (const norm of "1I2") {
          for (const wt of [undefined, Array.from({ length: N }, (_, i) => i % 5)]) {
            const a_norm = ref(7);
            const given = norm === "2" ? { a_norm: a_norm.value } : { a_norm_out: a_norm };
            const options = { method, norm, wt, tol, ...given, ...preconditioner };
            const { code, x, lhs, rhs } = solved(width, a, b, options, x0);
            const size = (vector: number[]) => vectorNorm(norm, width, vector, wt);
            expect(code).toBe(0);
            expect(size(residual(x))).toBeLessThanOrEqual(rhs);
            expect(lhs).toBeCloseTo(size(residual(x)), 12);
            expect(rhs / (tol * (size(b) + a_norm.value * size(x)))).toBeCloseTo(1, 12);
            if (norm === "2") continue;
            expect(a_norm.value).toBeLessThanOrEqual(norms[norm] * (1 + 1e-14));
            expect(a_norm.value).toBeGreaterThan(norms[norm] / 3);
          }
        }
      }
    },
  );

  test.each([..."GCB"])("method %s meets criterion 2, with every preconditioner", (method) => {
    for (const preconditioner of preconditioners()) {
      const sigma = ref(2);
      const given = method === "G" ? { sigma_out: sigma } : { sigma: sigma.value };
      const options = { method, term: 2, tol, ...given, ...preconditioner };
      const { code, x, lhs, rhs } = solved(width, a, b, options, x0);
      expect(code).toBe(0);
      expect(lhs).toBeLessThanOrEqual(rhs);
      expect(Math.hypot(...residual(x))).toBeLessThan(20 * rhs);
      if (preconditioner.p) continue;

      const [left, right] = [method !== "B", method === "B"].map(
        (side) => side && preconditioner.psolve,
      );
      const barred = (r: number[]) => Math.hypot(...(left ? divide(r) : r));
      const moved = Math.hypot(...x.map((part, at) => (part - x0[at]) * (right ? scales[at] : 1)));
      expect(lhs).toBeCloseTo(barred(residual(x)), 12);
      expect(rhs / (tol * (barred(residual(x0)) + sigma.value * moved))).toBeCloseTo(1, 8);
    }
  });

  test.each(["1", "I"])(
    "mat_vec, which does not conjugate, gives the stored matrix's %s-norm",
    (norm) => {
      const [first, second] = [ref(0), ref(0)];
      const { x } = solved(width, a, b, { norm, a_norm_out: first });
      const implicit = solved(width, mat_vec, b, { norm, a_norm_out: second });
      expect(second.value).toBeCloseTo(first.value, 12);
      expect(implicit.x).toEqual(x.map((part) => expect.closeTo(part, 10)));
    },
  );

  test("callbacks get arrays of their own, which they may spoil", () => {
    const i_mat_comm = Int32Array.of(1);
    const spoil = (vector: Float64Array) => {
      expect(partsOf(vector).buffer).toBeInstanceOf(ArrayBuffer);
      expect(partsOf(vector).buffer).not.toBe(kernelMemory().buffer);
      partsOf(vector).fill(NaN);
    };
    const product = (trans: boolean, u: Float64Array, ...passed: unknown[]) => {
      expect(passed[0]).toBe(i_mat_comm);
      expect(passed[1]).toBeUndefined();
      const image = mat_vec(trans, u);
      spoil(u);
      return image;
    };
    const solve = (trans: boolean, r: Float64Array, z: Float64Array) => {
      spoil(z);
      psolve(trans, r, z);
      spoil(r);
    };
    expect(solved(width, product, b, { i_mat_comm, psolve: solve })).toEqual(
      solved(width, mat_vec, b, { psolve }),
    );
  });

  // On such noisy products CGS and TFQMR may wander until the limit, and never stall.
  test.each([..."GB"])("method %s warns of a stall only near the solution", (method) => {
    const codeWith = (offset: number) => {
      const rounded = (trans: boolean, u: Float64Array) =>
        mat_vec(trans, u).map((part) => part + offset - offset);
      return solved(width, rounded, b, { method, tol: 1e-14, max_iter: 5000 }).code;
    };
    expect(codeWith(1e5)).toBe(107);
    expect(codeWith(1e11)).toBe(202);
  });

  test("a result of mat_vec that has the wrong shape or type is refused", () => {
    expect(solved(width, () => b.slice(width), b, {}, x0)).toMatchObject({ code: 303, x: x0 });
    expect(() => solved(width, () => undefined, b)).toThrow(/the result of mat_vec is missing/);
  });

  test.each([
    ["G", { restart: 3 }, 6],
    ["C", {}, 2],
    ["B", { l_order: 2 }, 4],
    ["T", {}, 2],
  ])(
    "method %s is monitored at the right steps, with the true residual",
    (method, depth, stride) => {
      let iterations = 0;
      const options = { method, ...depth, psolve, tol: 1e-10, monit: 2, unit: 9 };
      const text = captured(9, () => ({ iterations } = solved(width, a, b, options)));
      const blocks = text.split("Final Results")[0].split("Monitoring at iteration no.").slice(1);
      expect(blocks.length).toBeGreaterThan(1);
      expect(blocks.length).toBe(Math.ceil(iterations / stride) - 1);
      blocks.forEach((block, k) => expect(parseInt(block)).toBe(stride * (k + 1)));
      const [lhs, ...table] = (blocks[0].match(/-?\d\.\d+E.\d+/g) ?? []).map(Number);
      const [x, r] = [0, 1].map((side) =>
        table.filter((_, at) => Math.floor(at / width) % 2 === side),
      );
      expect(r).toEqual(residual(x).map((part) => expect.closeTo(part, 3)));
      expect(lhs / vectorNorm("I", width, r)).toBeCloseTo(1, 3);
    },
  );
});

describe("the keywords", () => {
  const { a, b, mat_vec } = problem(1, 3);
  const psolve = () => undefined;
  const p = emptySparse(1);
  nag.nag_sparse_prec_init_jac(a, p);

  // prettier-ignore
  test.each<NamedArguments>([
    { method: "X" }, { term: 0 }, { term: 2, method: "T", sigma: 1 }, { term: 2, method: "C" },
    { term: 2, method: "B" }, { term: 2, sigma: 0 }, { norm: "F" }, { norm: "t" }, { a_norm: 0 },
    { a_norm: 1, a_norm_out: ref(0) }, { term: 2, a_norm_out: ref(0) }, { sigma_out: ref(0) },
    { term: 2, sigma: 1, sigma_out: ref(0) }, { restart: 0 }, { method: "B", l_order: 0 },
    { method: "B", l_order: 11 }, { tol: 0 }, { tol: 1 }, { max_iter: 0 }, { monit: -1 },
    { monit: 501 }, { monit: 1, unit: -1 }, { i_mat_comm: [1] }, { a_mat_comm: [1] },
    { i_prec_comm: [1] }, { p, a_prec_comm: [1] }, { p, psolve }, { wt: b.map(() => 0) },
  ])("%o gives 301", (options) => {
    expect(solved(1, a, b, options)).toMatchObject({ code: 301, iterations: -1 });
  });

  test("sizes that disagree give 303", () => {
    expect(solved(1, a, [1]).code).toBe(303);
    expect(solved(1, mat_vec, [1], { p }).code).toBe(303);
    expect(solved(1, a, b, { wt: [1] }).code).toBe(303);
  });

  test("needless ones are named and not referenced, and a failure outranks them", () => {
    const { x } = solved(1, a, b, { term: 2 });
    const options = { term: 2, l_order: -1, norm: "?", a_norm: NaN, wt: [], unit: -1 };
    const message = expect.stringContaining("l_order, norm, a_norm, wt");
    expect(solved(1, a, b, options)).toMatchObject({ code: 102, message, x });
    expect(solved(1, a, b, { ...options, max_iter: 1 }).code).toBe(201);
  });

  test("have their documented defaults and spellings", () => {
    const defaults = { method: "gmres", term: 1, norm: "inf", restart: 20, tol: 2 ** -26 };
    expect(solved(1, a, b)).toEqual(solved(1, a, b, defaults));
    expect(solved(1, a, b, { method: "b" })).toEqual(solved(1, a, b, { method: "B", l_order: 4 }));
    expect(solved(1, a, b, { norm: "o" })).toEqual(solved(1, a, b, { norm: "1" }));
    expect(solved(1, stored([[1]]), [1], { tol: 1e-99 }).rhs).toBe(20 * Number.EPSILON);
  });
});

test("the printout", () => {
  const options = { restart: 1, monit: 1, tol: 0.05 };
  expect(captured(6, () => solved(1, stored(diagonal([1, 2])), [1, 1], options))).toBe(`
 Monitoring at iteration no. 1
 Residual norm:    4.0000E-01

   Solution vector   Residual vector
        6.0000E-01        4.0000E-01
        6.0000E-01       -2.0000E-01

 Final Results
 Number of iterations for convergence:                 2
 Residual norm:                               1.0000E-01
 Right hand side of termination criterion:    1.4000E-01
 1-norm of matrix A:                          2.0000E+00

   Solution vector   Residual vector
        9.0000E-01        1.0000E-01
        4.5000E-01        1.0000E-01
`);
});
