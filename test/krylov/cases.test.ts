/** The published results of the solvers' own examples. */
import { readFileSync } from "node:fs";
import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";
import { expect, test } from "vitest";
import { blackBox, factorize, product, type Sparse } from "../support/black-box.js";
import { solve } from "../support/krylov.js";
import type { NamedArguments } from "../support/specimen.js";

const load = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), "utf8"));

/** Figures as printed, to `digits` significant digits. */
const printed = (values: number | ArrayLike<number>, digits = 5) =>
  (typeof values === "number" ? [values] : Array.from(values)).map((v) => v.toPrecision(digits));

/** The same for a solution, whose printed zeros are noise. */
const solution = (x: ArrayLike<number>) =>
  printed(Array.from(x, (v) => (Math.abs(v) < 1e-10 ? 0 : v)));

test.each([
  ["f11bdf", "real", "f11dbf", 1e-7],
  ["f11brf", "complex", "f11dpf", 1e-10],
  ["f11gdf", "symmetric", "f11jbf", 1e-13],
] as const)("%s", (suite, kind, solver, noise) => {
  const { input, expected } = load(suite);
  const matrix: Sparse = { ...input, kind };
  const { arrays } = factorize(matrix, input);
  const wrap = (parts: Float64Array) => (kind === "complex" ? new ComplexArray(parts) : parts);
  const precondition = (y: Float64Array) => {
    const x = new Float64Array(y.length);
    const trans = kind === "symmetric" ? [] : ["N"];
    (nag as NamedArguments)[solver](...trans, input.n, ...arrays, "C", wrap(y), wrap(x), ref(0));
    return x;
  };
  const result = solve(suite, input.method, {
    b: input.b,
    multiply: (x, adjoint) => product(matrix, x, adjoint),
    solve: precondition,
    options: { ...input, maxits: input.n },
  });

  expect(result).toMatchObject({ code: 0, itn: expected.itn });
  expect(result.stplhs).toBeLessThan(noise);
  const figures = (from: NamedArguments) => printed([from.stprhs, from.anorm, from.sigmax ?? 0]);
  expect(figures(result)).toEqual(figures(expected));
  expect(solution(result.x)).toEqual(solution(expected.x));
  const steps = (list: NamedArguments[]) =>
    list.map(({ itn, stplhs, x, r }) => printed([itn, stplhs, ...x, ...r]));
  expect(steps(result.monitored)).toEqual(steps(expected.monitor));
});

test.each([
  ["f11def", "real"],
  ["f11dsf", "complex"],
] as const)("%s", (routine, kind) => {
  const { input, expected, noise } = load(routine);
  const result = blackBox({ ...input, kind }, input);
  expect(result).toMatchObject({ code: 0, itn: expected.itn });
  expect(solution(result.x)).toEqual(solution(expected.x));
  if (noise.includes("rnorm")) expect(result.rnorm).toBeLessThan(1e-9);
  else expect(printed(result.rnorm, 4)).toEqual(printed(expected.rnorm, 4));
});
