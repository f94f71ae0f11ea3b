/** Small systems of the kinds that break Krylov solvers, through nag_sparse_gen_lin_sol. */
import { describe, expect, test } from "vitest";
import { dense, diagonal, residualOf } from "../support/krylov.js";
import { partsOf, solved, stored } from "../support/sparse-lin-sys.js";
import type { NamedArguments } from "../support/specimen.js";

// prettier-ignore
const [T, SKEW, LOWER, SINGULAR] = [
  [[4, 1], [1, 3]],
  [[0, 2], [-2, 0]],
  [[2, 0, 0], [1, 3, 0], [0, 1, 4]],
  [[9, 12], [12, 16]],
];
const CASES = [1, 2].flatMap((width) => [..."GCBT"].map((method) => [method, width] as const));

describe.each(CASES)("method %s, with %d parts to an element", (method, width) => {
  /** A real vector, times i if complex. */
  const lift = (x: number[]) => (width === 1 ? x : x.flatMap((part) => [0, part]));
  const run = (a: number[][], b: number[], options: NamedArguments = {}, x0?: number[]) => {
    const result = solved(
      width,
      stored(a, width),
      lift(b),
      { method, tol: 1e-12, ...options },
      x0 && lift(x0),
    );
    expect(result.x.every(Number.isFinite)).toBe(true);
    const residual = residualOf({ multiply: dense(a, width), b: lift(b) }, result.x);
    return { ...result, length: Math.hypot(...residual) };
  };
  const expectSolution = (result: { code: number; x: number[] }, x: number[], scale = 1) => {
    expect(result.code).toBe(0);
    lift(x).forEach((part, at) => expect(result.x[at] / scale).toBeCloseTo(part, 8));
  };

  test("a zero right-hand side, or an exact start, takes no iteration", () => {
    expect(run(T, [0, 0])).toMatchObject({ code: 0, iterations: 0, x: lift([0, 0]) });
    expect(run(T, [6, 7], {}, [1, 2])).toMatchObject({ code: 0, iterations: 0, x: lift([1, 2]) });
  });

  test("an exact solution inside a cycle is no breakdown", () => {
    expectSolution(run(diagonal([5, 5, 5]), [5, 10, -15]), [1, 2, -3]);
  });

  test("a breakdown, at once or after a step, is cured", () => {
    expectSolution(run(SKEW, [2, 4]), [-2, 1]);
    expectSolution(run(LOWER, [24, 0, 0]), [12, -4, 1]);
  });

  test.runIf(method === "G")("stagnation ends at the default limit", () => {
    expect(run(SKEW, [2, 4], { restart: 1 })).toMatchObject({ code: 201, iterations: 500 });
  });

  test("the drift of the recurred residual from a huge start is repaired", () => {
    expectSolution(run(T, [6, 7], {}, [1e18, 3e18]), [1, 2]);
  });

  test("an indefinite matrix is no obstacle", () => {
    expectSolution(run(diagonal([3, -3]), [3, 3]), [1, -1]);
  });

  test.each([1e-12, undefined])("a singular, inconsistent system fails (tol = %s)", (tol) => {
    const { code, length } = run(SINGULAR, [5, 0], { tol, max_iter: 100 });
    expect(code).toBeGreaterThan(200);
    if (method === "G") expect(length).toBeCloseTo(4, 6);
  });

  test("a limit inside a cycle returns the latest iterate", () => {
    const options = { max_iter: 3, norm: "2", a_norm: 5, restart: 2, l_order: 2 };
    const result = run(diagonal([1, 2, 3, 4, 5]), [1, 1, 1, 1, 1], options);
    expect(result).toMatchObject({ code: 201, iterations: 3 });
    expect(result.lhs).toBeCloseTo(result.length, 12);
    if (method === "G") expect(result.length).toBeCloseTo(0.277572, 6);
  });

  test("criterion 1 tests the true residual, not the preconditioned one", () => {
    const solve = dense(diagonal([1, 1e-12]), width);
    const psolve = (_trans: boolean, r: Float64Array, z: Float64Array) =>
      partsOf(z).set(solve(partsOf(r)));
    expectSolution(run(diagonal([2, 3]), [2, 3], { psolve, tol: 1e-10 }), [1, 1]);
  });

  test.each([1e-20, 1e-170, 1e170])("there is no absolute tolerance: b times %d", (s) => {
    expectSolution(run(T, [6 * s, 7 * s]), [1, 2], s);
  });
});
