/** Small systems of the kinds that break Krylov solvers, for every suite and method. */
import { describe, expect, test } from "vitest";
import {
  dense,
  diagonal,
  EVERY_METHOD,
  GENERAL,
  residualOf,
  solve,
  type Problem,
} from "../support/krylov.js";

const T = [
  [4, 1],
  [1, 3],
];

describe.each(EVERY_METHOD)("%s %s", (suite, method) => {
  const width = suite === "f11brf" ? 2 : 1;
  const general = GENERAL.includes(method);
  /** A real vector, times 0.6 + 0.8i for the complex suite. */
  const lift = (x: number[]) => (width === 1 ? x : x.flatMap((re) => [0.6 * re, 0.8 * re]));
  const run = (a: number[][], b: number[], rest: Partial<Problem> = {}) => {
    const problem = { multiply: dense(a, width), b: lift(b), ...rest };
    const result = solve(suite, method, problem);
    expect(result.x.every(Number.isFinite)).toBe(true);
    return { ...result, length: Math.hypot(...residualOf(problem, result.x)) };
  };
  const expectSolution = (result: { code: number; x: number[] }, x: number[], scale = 1) => {
    expect(result.code).toBe(0);
    lift(x).forEach((value, i) => expect(result.x[i] / scale).toBeCloseTo(value, 8));
  };

  test("a zero right-hand side gives zero at once, from any start", () => {
    for (const x0 of [lift([0, 0]), lift([1, 2])]) {
      expect(run(T, [0, 0], { x0 })).toMatchObject({ code: 0, itn: 0, x: lift([0, 0]) });
    }
  });

  test("an exact start takes no iteration", () => {
    const x0 = width === 1 ? [1, 2] : [1, 0, 2, 0];
    const b = dense(T, width)(Float64Array.from(x0));
    expect(run(T, [], { x0, b })).toMatchObject({ code: 0, itn: 0, x: x0 });
  });

  test("an exact solution inside a cycle is no breakdown", () => {
    const result = run(diagonal([5, 5, 5]), [5, 10, -15]);
    expectSolution(result, [1, 2, -3]);
    expect(result.itn).toBe(1);
  });

  test("the drift of the recurred residual from a huge start is repaired", () => {
    expectSolution(run(T, [6, 7], { x0: lift([1e18, 3e18]) }), [1, 2]);
  });

  test("a singular, inconsistent system fails", () => {
    const result = run(
      [
        [9, 12],
        [12, 16],
      ],
      [5, 0],
      { options: { maxitn: 100 } },
    );
    expect(result.code).toBeGreaterThan(1);
    if (method === "MINRES") expect(result.code).toBe(9);
    if (method === "MINRES" || method === "RGMRES") expect(result.length).toBeCloseTo(4, 6);
  });

  test("a limit inside a cycle returns the latest iterate", () => {
    const result = run(diagonal([1, 2, 3, 4, 5]), [1, 1, 1, 1, 1], { options: { maxitn: 3 } });
    expect(result).toMatchObject({ code: 5, itn: 3 });
    expect(Math.hypot(...result.r)).toBeCloseTo(result.length, 12);
    if (method === "RGMRES") expect(result.length).toBeCloseTo(0.277572, 6);
    else expect(result.length).toBeLessThan(0.5);
  });

  test.runIf(method !== "MINRES")("the first criterion tests the true residual", () => {
    const solve = dense(diagonal([1, 1e-12]), width);
    expectSolution(run(diagonal([2, 3]), [2, 3], { solve, options: { tol: 1e-10 } }), [1, 1]);
  });

  test.each([1e-20, 1e-170, 1e170, 1e-300])("there is no absolute tolerance: b times %d", (s) => {
    expectSolution(run(T, [6 * s, 7 * s]), [1, 2], s);
  });

  test.each([1e-200, 1e200])("nor any in the matrix: A times %d", (s) => {
    const scaled = T.map((row) => row.map((entry) => s * entry));
    expectSolution(run(scaled, [6, 7]), [1, 2], 1 / s);
    const solve = dense(diagonal([0.25 / s, 0.5 / s]), width);
    expectSolution(run(scaled, [6, 7], { solve }), [1, 2], 1 / s);
  });

  test.each([1e-170, 1e160])("nor any in the preconditioner: its inverse times %d", (s) => {
    const solve = dense(diagonal([s / 4, s / 3]), width);
    expectSolution(run(T, [6, 7], { solve }), [1, 2]);
  });

  test.runIf(method !== "MINRES")("a singular system succeeds only as the remarks allow", () => {
    const neumann = diagonal([1, 2, 2, 2, 2, 2, 2, 2, 2, 1]);
    for (let i = 1; i < 10; i++) neumann[i][i - 1] = neumann[i - 1][i] = -1;
    for (const tol of [1e-4, 0, 1e-10, 1e-15]) {
      const result = run(neumann, [2, 2, 3, 4, 5, 6, 7, 8, 9, 10], { options: { tol } });
      expect(result.code).not.toBe(2);
      if (result.code !== 0) continue;
      expect(result.stplhs).toBeLessThanOrEqual(result.stprhs);
      expect(result.anorm * Math.max(...result.x.map(Math.abs))).toBeLessThan(2e14 * 14);
    }
  });

  test.runIf(method !== "MINRES")("an ill-conditioned system may pass by the size of x", () => {
    const result = run(diagonal([1, 1e-11, 3e-11, 9e-11]), [1, 1, 1, 1], { options: { tol: 0 } });
    expect(result.code).toBe(0);
    expect(result.stplhs).toBeLessThanOrEqual(result.stprhs);
  });

  test.runIf(general)("a breakdown at once is cured, unless the cycle is too short", () => {
    const skew = [
      [0, 2],
      [-2, 0],
    ];
    expectSolution(run(skew, [2, 4]), [-2, 1]);
    if (method === "RGMRES" || method === "BICGSTAB") {
      const short = run(skew, [2, 4], { options: { m: 1 } });
      expect(short.code).toBe(method === "RGMRES" ? 5 : 6);
    }
  });

  test.runIf(general).each([1, 2])("a breakdown after a step is cured (m = %d)", (m) => {
    const lower = [
      [2, 0, 0],
      [1, 3, 0],
      [0, 1, 4],
    ];
    expectSolution(run(lower, [24, 0, 0], { options: { m } }), [12, -4, 1]);
  });

  test.runIf(!general)("a missing point of conjugate gradients stops only CG", () => {
    const result = run(diagonal([3, -3]), [3, 3]);
    if (method === "CG") expect(result.code).toBe(7);
    else expectSolution(result, [1, -1]);
  });
});
