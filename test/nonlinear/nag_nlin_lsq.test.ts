import fc from "fast-check";
import { Matrix, nag_nlin_lsq_cntrl_wp, nag_nlin_lsq_cov, nag_nlin_lsq_sol, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";
import { quietError } from "../support/specimen.js";
import { jacobianOf, problems } from "./problems.js";
import { controlWith, solve } from "./solve.js";

const MODES = [
  ["derivatives", {}],
  ["a search without derivatives", { lin_deriv: false }],
  ["an exact search", { linesearch_tol: 0 }],
  ["differences", { deriv: false }],
] as const;
const dot = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((sum, v, i) => sum + v * b[i], 0);
const { f: rosenbrock } = problems.Rosenbrock;

describe.each(MODES)("with %s", (_, mode) => {
  test.each(Object.entries(problems))("%s reaches a known minimum", (_, { f, start, minima }) => {
    const { code, x, value, f_vec } = solve(f, start, { ...mode, max_iter: 200 });
    expect(code).toBe(0);
    expect(Array.from(f_vec)).toEqual(f(x));
    expect(minima.some((least) => Math.abs(value - least) <= 1e-5 * least + 1e-18)).toBe(true);
    // Each documented way to succeed implies this bound on the true gradient.
    const gradient = jacobianOf(f, x).map((column) => 2 * dot(column, f_vec));
    expect(Math.hypot(...gradient)).toBeLessThan(Math.cbrt(Number.EPSILON) * (1 + value));
  });

  test("N1: a start near zero", () => {
    const { code, x } = solve(([t]) => [t - 40, 2 * t - 80], [1e-13], mode);
    expect(code).toBe(0);
    expect(x[0]).toBeCloseTo(40, 10);
  });

  test("N2: no exit returns a worse point or a stale value", () => {
    const f = ([t]: number[]) => [Math.atan(t - 1), Math.atan(t - 1)];
    expect(solve(f, [4], mode).x[0]).toBeCloseTo(1, 10);
    for (let limit = 0; limit < 8; limit++) {
      let calls = 0;
      const stopped = solve(f, [4], { ...mode, watch: () => ++calls > limit + 2 });
      for (const { x, value } of [solve(f, [4], { ...mode, max_iter: limit }), stopped]) {
        expect(value).toBeLessThan(3.121);
        expect(value).toBeCloseTo(dot(f(x), f(x)), 14);
      }
    }
  });

  test("N3: NaN at a trial point shortens the step", () => {
    const { code, x, value } = solve(([t]) => [Math.log(t / 2), Math.log(t / 8)], [40], mode);
    expect(code).toBe(0);
    expect(x[0]).toBeCloseTo(4, 7);
    expect(value).toBeCloseTo(0.960906, 6);
  });

  test.each([1e-150, 1e-20, 1e20, 1e140])(
    "residuals in units of %s give the same point",
    (unit) => {
      const { x } = solve((at) => [...rosenbrock(at), 0.5].map((v) => v * unit), [-1.2, 1], mode);
      for (const value of x) expect(value).toBeCloseTo(1, 6);
    },
  );

  test("decaying exponentials are fitted whatever the units of their parameters", () => {
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: -8, max: 4 }),
      fc.integer({ min: -8, max: 4 }),
      (seed, p, q) => {
        const [size, rate, noise] = [10 ** p, 10 ** q, generator(seed).uniform(20)];
        const times = Array.from(noise, (_, i) => i / (5 * rate));
        const f = ([a, k]: number[]) =>
          times.map(
            (t, i) => a * Math.exp(-k * t) - size * (Math.exp(-rate * t) + 0.01 * noise[i]),
          );
        const columns = ([a, k]: number[]) => [
          times.map((t) => Math.exp(-k * t)),
          times.map((t) => -a * t * Math.exp(-k * t)),
        ];
        const { x, f_vec } = solve(f, [3 * size, 0.3 * rate], { ...mode, columns });
        for (const column of columns(x)) {
          expect(Math.abs(dot(column, f_vec))).toBeLessThan(
            1e-5 * Math.hypot(...column) * Math.hypot(...f_vec),
          );
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test("f_jac, s and v describe the Jacobian at x", () => {
  const { f, start } = problems["Brown and Dennis"];
  const { x, f_jac, s, v } = solve(f, start, { max_iter: 3 });
  expect(Array.from(f_jac.data)).toEqual(jacobianOf(f, x).flat());
  const images = [0, 1, 2, 3].map((k) =>
    f_jac.toRows().map((row) => dot(row, v.data.subarray(4 * k))),
  );
  images.forEach((image, k) =>
    images.forEach((other, l) =>
      expect(dot(image, other) / (s[k] * s[l])).toBeCloseTo(Number(k === l), 12),
    ),
  );
});

test("a copy of an initialised control is initialised", () => {
  const control = Object.assign(new nag_nlin_lsq_cntrl_wp(), controlWith({}));
  const x = Float64Array.of(0);
  nag_nlin_lsq_sol(([t], _, f) => f.set([t - 2]), x, ref(0), new Float64Array(1), {
    control,
    deriv: false,
  });
  expect(x[0]).toBeCloseTo(2, 12);
});

test("no step is longer than step_max", () => {
  let previous = [-1.2, 1];
  for (let max_iter = 1; max_iter < 20; max_iter++) {
    const { x } = solve(rosenbrock, [-1.2, 1], { step_max: 0.05, max_iter });
    expect(Math.hypot(x[0] - previous[0], x[1] - previous[1])).toBeLessThanOrEqual(0.05 + 1e-15);
    previous = x;
  }
});

test("lsq_fun is given f_jac always, sometimes or never, as the settings say", () => {
  const given = (request: object) => {
    const seen = new Set<boolean>();
    solve(rosenbrock, [-1.2, 1], {
      ...request,
      watch: (_, withJacobian) => void seen.add(withJacobian),
    });
    return [...seen].sort();
  };
  expect([{}, { lin_deriv: false }, { deriv: false }].map(given)).toEqual([
    [true],
    [false, true],
    [false],
  ]);
});

test("verification finds one wrong element in any column, however small the column", () => {
  const f = ([a, b, c]: number[]) => [1e4 * a * b, 1e-3 * c * c + a, a + b, b * b];
  for (const j of [0, 1, 2]) {
    const columns = (x: number[]) =>
      jacobianOf(f, x).map((column, k) =>
        column.map((v, i) => (k === j && i === j >> 1 ? 1.02 * v : v)),
      );
    const { code, error } = solve(f, [0.7, 1.3, 2.1], { columns, max_iter: 0 });
    expect([code, error.msg[0]]).toEqual([201, expect.stringContaining(`Column ${j + 1}`)]);
  }
});

test("verification finds one element in thousands that is wrong by a hundredth", () => {
  const times = Array.from({ length: 3000 }, (_, i) => i / 3000);
  const f = ([a]: number[]) => times.map((t) => Math.sin(a + t));
  const columns = ([a]: number[]) => [times.map((t, i) => Math.cos(a + t) * (i === 7 ? 1.01 : 1))];
  expect(solve(f, [0.3], { columns, max_iter: 0 }).code).toBe(201);
});

test.each<[string, (t: number) => number, number, number]>([
  ["a vanishing derivative", (t) => t ** 3, 0, 0],
  ["a kink", (t) => Math.abs(t) - 1, 0, 1],
  ["the edge of the domain", (t) => t + t * t * Math.sqrt(t), 0, 1],
  ["single precision", (t) => Math.fround(300 + t * t), 0.7, 1.4],
  ["a hidden offset", (t) => 1e10 + t * t - 1e10, 0.7, 1.4],
  ["a narrow peak far away", (t) => Math.exp(-((t - 1e9) ** 2)), 1e9 + 1, -2 / Math.E],
])("verification tells right from wrong at %s", (_, f, start, slope) => {
  const refuses = (given: number) =>
    solve(([t]) => [f(t)], [start], { columns: () => [[given]], max_iter: 0 }).code === 201;
  expect([refuses(slope), refuses(slope + 1)]).toEqual([false, true]);
});

test("differences recognise a minimum at which the Jacobian vanishes", () => {
  const { code, x } = solve(([t]) => [t * t + 1], [1], { deriv: false });
  expect([code, x[0]]).toEqual([0, expect.closeTo(0, 7)]);
});

test("a wrong Jacobian that is not verified gives no false success", () => {
  const columns = (x: number[]) => jacobianOf(rosenbrock, x).map((column) => column.map((v) => -v));
  expect(solve(rosenbrock, [-1.2, 1], { columns, verify: false })).toMatchObject({
    code: 102,
    x: [-1.2, 1],
  });
});

test.each([
  [0, []],
  [1, ["Final Result", "Singular", "exit from"]],
  [5, ["Intermediate", "exit from"]],
  [10, ["Intermediate", "Final Result", "Singular", "exit from"]],
  [20, ["Intermediate", "Singular", "Singular", "Final Result", "Singular", "exit from"]],
])("print level %i, on another unit", (print_level, parts) => {
  const text = captured(9, () =>
    solve(rosenbrock, [-1.2, 1], { print_level, unit: 9, max_iter: 1 }),
  );
  expect(text.match(/Parameters|Intermediate|Final Result|Singular|exit from/g) ?? []).toEqual(
    parts,
  );
});

describe("nag_nlin_lsq_cov", () => {
  // The line through (0, 1), (1, 2), (2, 2), (3, 4): variance 0.35, and (J'J)^-1 = [0.7 -0.3; -0.3 0.2].
  const line = ([a, b, c = 0]: number[]) => [1, 2, 2, 4].map((y, t) => a + (b + c) * t - y);
  const close = (values: number[]) => values.map((value) => expect.closeTo(value, 12));

  test("gives all of C, its diagonal or a column", () => {
    const { f_vec, s, v } = solve(line, [0, 0], {
      columns: () => [
        [1, 1, 1, 1],
        [0, 1, 2, 3],
      ],
    });
    const [cj, vectors] = [new Float64Array(2), v.toRows()];
    nag_nlin_lsq_cov(f_vec, s, v, { cj });
    expect([...cj]).toEqual(close([0.245, 0.07]));
    nag_nlin_lsq_cov(f_vec, s, v, { j: 2, cj });
    expect([...cj]).toEqual(close([-0.105, 0.07]));
    expect(v.toRows()).toEqual(vectors);
    nag_nlin_lsq_cov(f_vec, s, v, { j: -1, cj });
    expect([...v.data]).toEqual(close([0.245, -0.105, -0.105, 0.07]));
  });

  test("uses the pseudo-inverse when columns are dependent", () => {
    const { code, f_vec, s, v } = solve(line, [0, 0, 0], {
      columns: () => [
        [1, 1, 1, 1],
        [0, 1, 2, 3],
        [0, 1, 2, 3],
      ],
    });
    const [rank, error, cj] = [ref(0), quietError(), new Float64Array(3)];
    nag_nlin_lsq_cov(f_vec, s, v, { cj, rank, error });
    expect([code, error.code, rank.value]).toEqual([0, 101, 2]);
    expect([...cj]).toEqual(close([0.245, 0.0175, 0.0175]));
  });

  test("is zero when there are no degrees of freedom", () => {
    const v = Matrix.fromRows([[1]]);
    nag_nlin_lsq_cov([3], [2], v);
    expect(v.get(1, 1)).toBe(0);
  });
});
