import * as nag from "nag-compat";
import { describe, expect, test } from "vitest";
import { mark } from "../../internal/kernels/memory.js";
import {
  gram,
  NONE,
  objectiveAt,
  optimalityErrors,
  randomProgram,
  solve,
  TYPES,
  valuesAt,
  type Program,
  type Result,
} from "../support/qp.js";
import { generator } from "../support/random.js";
import { judge } from "./highs.js";

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => generator(seed + 1));
const near = (values: ArrayLike<number>) => Array.from(values, (v) => expect.closeTo(v + 0, 8));
const all = (n: number, value: number) => Array<number>(n).fill(value);
const free = (n: number) => ({ n, a: [], bl: all(n, -NONE), bu: all(n, NONE) });

function expectSolved(program: Program, result: Result) {
  expect(result.solved, result.message).toBe(true);
  expect(Math.max(...Object.values(optimalityErrors(program, result)))).toBeLessThan(1e-8);
  expect(result.objf).toBeCloseTo(objectiveAt(program, result.x).value, 7);
}

/** The same problem in other units: x = D y, with the rows scaled too. */
function rescaled(
  program: Program,
  random: ReturnType<typeof generator>,
  decades: number,
): Program {
  const { n, a, bl, bu, c, h } = program;
  const units = Array.from(bl, () => 10 ** (decades * (2 * random.next() - 1)));
  const bound = (value: number, k: number) => (Math.abs(value) < NONE ? value / units[k] : value);
  return {
    ...program,
    a: Array.from(a, (v, at) => (v * units[at % n]) / units[n + Math.floor(at / n)]),
    bl: Array.from(bl, bound),
    bu: Array.from(bu, bound),
    c: c && Array.from(c, (v, j) => v * units[j]),
    h: h && Array.from(h, (v, at) => v * (units[at % n] * units[Math.floor(at / n)])),
  };
}

describe.each(TYPES)("%s", (type) => {
  test("meets the optimality conditions, and a warm start from there takes at most one step", () => {
    for (const random of seeds(80)) {
      const program = randomProgram(random, type, 16);
      const result = solve(program);
      expectSolved(program, result);
      expect([...result.ax]).toEqual(near(valuesAt(program, result.x).slice(program.n)));
      const again = solve(
        { ...program, x: result.x },
        { start: nag.Nag_Warm, state: result.state },
      );
      expect(again.iter).toBeLessThanOrEqual(1);
      expectSolved(program, again);
    }
  });

  test("comes back from a start that is very far away", () => {
    for (const random of seeds(15)) {
      const program = randomProgram(random, type, 10);
      const x = random.uniform(program.n).map((value) => 1e100 * value);
      expectSolved(program, solve({ ...program, x }));
    }
  });

  test("recovers from any warm states", () => {
    for (const random of seeds(25)) {
      const program = randomProgram(random, type, 10);
      const state = Int32Array.from(program.bl, () => random.integer(-2, 4));
      expectSolved(program, solve(program, { start: nag.Nag_Warm, state }));
    }
  });
});

test("a problem has one answer as least squares, as a QP and in trapezoidal form", () => {
  for (const random of seeds(40)) {
    const base = randomProgram(random, "LP", 10);
    const { n } = base;
    const [h, b] = [random.uniform((n + 3) * n), random.uniform(n + 3)];
    const fit: Program = { ...base, type: "LS2", h, b };
    const first = solve(fit, { hessian: true });
    expect(first.code).toBe(nag.NE_NOERROR);

    const c = objectiveAt(fit, all(n, 0)).gradient;
    const [r, kx] = [first.h.subarray(0, n * n), first.kx];
    // P b is the residual that was returned, plus R x.
    const pb = first.b.map((f, i) =>
      i < n ? kx.reduce((s, v, j) => s + r[i * n + j] * first.x[v - 1], f) : f,
    );
    const forms: Program[] = [
      { ...base, type: "QP2", c, h: gram(h, n) },
      { ...base, type: "QP4", c, h: r, kx },
      { ...base, type: "LS4", h: first.h, b: pb, kx },
    ];
    for (const form of forms) expect([...solve(form).x]).toEqual(near(first.x));
    expect(solve(forms[2]).objf).toBeCloseTo(first.objf, 8);
  }
});

test("h and b return the factor and the residual, also when H is singular", () => {
  for (const random of seeds(60)) {
    const program = randomProgram(random, "LS1", 8);
    const { n } = program;
    const hessian = gram(program.h ?? [], n);
    const trace = (matrix: Float64Array) =>
      matrix.reduce((s, v, at) => (at % (n + 1) ? s : s + v), 0);
    for (const plain of [true, false]) {
      const { h, b, kx, objf, state } = solve(program, { hessian: plain });
      const permuted = hessian.map(
        (_, at) => hessian[(kx[Math.floor(at / n)] - 1) * n + kx[at % n] - 1],
      );
      const untransformed = plain || state.subarray(n).every((held) => held === 0);
      if (untransformed) expect([...gram(h, n)]).toEqual(near(permuted));
      expect(trace(gram(h, n))).toBeCloseTo(trace(hessian), 8);
      expect(h.filter((v, at) => at % n < Math.floor(at / n) && v !== 0)).toHaveLength(0);
      expect(b.reduce((sum, f) => sum + f * f, 0) / 2).toBeCloseTo(objf, 8);
      const held = Array.from(kx, (variable) => state[variable - 1] > 0);
      expect(held).toEqual(held.toSorted());
    }
  }
});

test("linear programs end as in HiGHS, with the least sum of infeasibilities", () => {
  const statuses = new Set<string>();
  for (const random of seeds(80)) {
    const program = randomProgram(random, "LP", 14, false);
    const shifts = Array.from(program.bl, () => (random.next() < 0.2 ? random.integer(-4, 4) : 0));
    program.bl = shifts.map((shift, k) => program.bl[k] + shift);
    program.bu = shifts.map((shift, k) => program.bu[k] + shift);
    const [{ code, objf }, { status, value }] = [solve(program), judge(program)];
    statuses.add(status);
    if (status === "Unbounded") expect(code).toBe(nag.NE_UNBOUNDED);
    if (status === "Optimal") expect(objf).toBeCloseTo(value, 7);
    if (status !== "Infeasible") continue;
    expect([code, objf]).toEqual([nag.NW_NOT_FEASIBLE, ...near([judge(program, true).value])]);
  }
  expect([...statuses]).toEqual(expect.arrayContaining(["Optimal", "Unbounded", "Infeasible"]));
});

test("bad scaling changes neither the minimum nor the lack of one", () => {
  for (const random of seeds(300)) {
    const program = randomProgram(random, "QP2", 24, false);
    const [plain, scaled] = [solve(program), solve(rescaled(program, random, 2))];
    expect(scaled.solved || scaled.code).toBe(plain.solved || nag.NE_UNBOUNDED);
    if (plain.solved)
      expect((scaled.objf - plain.objf) / (1 + Math.abs(plain.objf))).toBeCloseTo(0, 7);
  }
});

test.each([
  [154, "QP3"],
  [2572, "QP1"],
  [7358, "LS3"],
] as const)("a warm start keeps a solution whose gradient is rounding error (%d)", (seed, type) => {
  const random = generator(seed);
  const program = rescaled(randomProgram(random, type, 16, false), random, 2);
  const { x, state } = solve(program);
  const again = solve({ ...program, x }, { start: nag.Nag_Warm, state });
  expect([again.solved, again.iter]).toEqual([true, 0]);
});

describe("nearly dependent rows", () => {
  test("never give a false minimum", () => {
    for (const random of seeds(400)) {
      const program = randomProgram(random, "LP", 14, false);
      program.a = Array.from(program.a, (v) => v * (1 + 1e-9 * (random.next() - 0.5)));
      const result = solve(program);
      if (!result.solved) continue;
      const { violation, slackness, stationarity } = optimalityErrors(program, result);
      expect(Math.max(violation, slackness)).toBeLessThan(1.1e-6);
      expect(stationarity).toBeLessThan(1e-7);
    }
  });

  /** x1 + x2 = 0 twice, but for an error that makes x = 0 the only exact solution. */
  const twice = (error: number, reach: number): Program => ({
    type: "LP",
    n: 2,
    c: [-0.7, 0.1],
    a: [0.3, 0.3, 0.3, 0.3 + error],
    bl: [-reach, -reach, 0, 0],
    bu: [reach, reach, 0, 0],
  });

  test("are met within ftol, if the exact solution has no usable multipliers", () => {
    const program = twice(1e-10, 1);
    const result = solve(program);
    expectSolved(program, result);
    expect([result.objf, ...result.x]).toEqual([-0.8, 1, -1].map((v) => expect.closeTo(v, 7)));
    expect([...result.state.subarray(2)].sort()).toEqual([0, 3]);
  });

  test("give a warning where that does not help, until ftol is raised", () => {
    const program = twice(1e-10, 1000);
    expect(solve(program).message).toMatch(/NW_OVERFLOW_WARN.*at constraint [34]/s);
    expect(solve(program, { ftol: 1e-5 }).objf).toBeCloseTo(-800, 4);
  });
});

test("a point too distant to meet ftol is accepted only if the data call for it", () => {
  const row = { n: 2, a: [0.1, -0.3], bl: [-NONE, -NONE, 0.7], bu: [NONE, NONE, 0.7] };
  expect(solve({ ...row, type: "FP", x: [1e15, 1e15] }).code).toBe(nag.NW_OVERFLOW_WARN);
  expect(solve({ ...row, type: "LS1", h: [1, 0, 0, 1], b: [1e15, 1e15] }).code).toBe(0);
});

test("the factor of a large Hessian is returned from three times its own memory", () => {
  const [random, n] = [generator(1), 200];
  const h = gram(random.uniform(n * n), n).map((v, at) => (at % (n + 1) ? v : v + n));
  const c = random.uniform(n).map((v) => n * v);
  const program: Program = { type: "QP2", n, h, c, a: [], bl: all(n, -0.5), bu: all(n, 0.5) };
  let held = 0;
  const print_fun = () => (held = mark());
  const result = solve(program, { print_level: nag.Nag_Soln, print_fun });
  expect(held - mark()).toBeLessThan(8 * (3 * n * n + 128 * n));
  const { kx } = result;
  const errors = gram(result.h, n).map(
    (v, at) => v - h[(kx[Math.floor(at / n)] - 1) * n + kx[at % n] - 1],
  );
  expect(errors.every((error) => Math.abs(error) < 1e-10)).toBe(true);
});

test("a vertex on very many constraints is left without cycling", () => {
  const [random, n, rows] = [generator(7), 40, 160];
  const a = Array.from({ length: rows * n }, () =>
    random.next() < 0.2 ? random.integer(-2, 1) : 0,
  );
  const program: Program = {
    type: "LP",
    n,
    a,
    c: Array.from({ length: n }, () => random.integer(-5, 3)),
    bl: [...all(n, 0), ...all(rows, -NONE)],
    bu: [...all(n, 1), ...all(rows, 0)],
  };
  const result = solve(program);
  expectSolved(program, result);
  expect(result.objf).toBeCloseTo(judge(program).value, 8);
});

describe("known answers", () => {
  const identity = [1, 0, 0, 1];

  test("dependent active constraints", () => {
    const bounds = { bl: all(4, -NONE), bu: [1, 1, 2, 4] };
    const program: Program = {
      type: "QP2",
      n: 2,
      h: identity,
      c: [-3, -3],
      a: [1, 1, 2, 2],
      ...bounds,
    };
    const result = solve(program);
    expectSolved(program, result);
    expect([result.code, result.objf, ...result.x]).toEqual(near([0, -5, 1, 1]));
  });

  test("opposing rows that are parallel up to rounding", () => {
    const bounds = { bl: [-NONE, -NONE, -NONE, 1.5], bu: [NONE, NONE, 0.5, NONE] };
    const { code, objf, x } = solve({
      type: "QP1",
      n: 2,
      h: identity,
      a: [0.1, 0.2, 0.3, 0.6],
      ...bounds,
    });
    expect([code, objf, ...x]).toEqual(near([0, 2.5, 1, 2]));
  });

  test.each(["FP", "LP", "QP2"] as const)("an infeasible %s", (type) => {
    const data = { n: 2, h: identity, c: [1, 1], a: [1, 1], bl: [0, 0, 3], bu: [1, 1, NONE] };
    const { code, objf, x, state } = solve({ type, ...data });
    expect([code, objf, ...x, ...state]).toEqual(near([nag.NW_NOT_FEASIBLE, 1, 1, 1, 2, 2, -2]));
  });

  test("a linear program on which the textbook rules cycle", () => {
    const { code, objf, x } = solve({
      type: "LP",
      n: 4,
      c: [-4, -3, 34.375, 0.35],
      a: [0.25, 0.1, -1.25, -0.1, -13.125, -1.25, 13.125, 0.25],
      bl: [0, 0, 0, 0, -NONE, -NONE],
      bu: [1, 1, 1, 1, 0, 0],
    });
    expect([code, objf, ...x]).toEqual(near([0, -2.65, 0, 1, 0, 1]));
  });

  test("a variable with no cost stays temporarily fixed", () => {
    const { code, x, state } = solve({
      type: "LP",
      n: 2,
      a: [],
      c: [1, 0],
      bl: [0, 0],
      bu: [1, 1],
      x: [7, 0.5],
    });
    expect([code, ...x, ...state]).toEqual([nag.NW_SOLN_NOT_UNIQUE, 0, 0.5, 1, 4]);
  });

  test("m gives the leading block of a Hessian, whose lower triangle is not read", () => {
    const data = { n: 3, a: [], bl: all(3, -9), bu: all(3, 9), c: [-3, -3, 1] };
    const { x } = solve({ type: "QP2", h: [2, 1, NaN, NaN, 2, NaN], ...data });
    expect([...x]).toEqual(near([1, 1, -9]));
  });

  test.each([1e-170, 1e150])("least squares scaled by %d", (scale) => {
    const [h, b] = [
      [1, 2, 1, 3, 1, 4],
      [5, 3, 1],
    ].map((data) => data.map((v) => v * scale));
    const { code, x } = solve({ ...free(2), type: "LS1", h, b, bl: [0, 0] });
    expect([code, ...x]).toEqual(near([0, 3, 0]));
  });

  test("curvature is kept across 16 decades", () => {
    const { code, x } = solve({ ...free(2), type: "QP2", h: [1e16, 0, 0, 1], c: [-1e16, -2] });
    expect([code, ...x]).toEqual(near([0, 1, 2]));
  });

  test("rank_tol removes rows of a least-squares matrix", () => {
    const program: Program = { ...free(2), type: "LS1", h: [1, 0, 0, 1e-5], b: [1, 1] };
    expect([...solve(program).x]).toEqual(near([1, 1e5]));
    const { code, objf, x } = solve(program, { rank_tol: 1e-3 });
    expect([code, objf, ...x]).toEqual([nag.NW_SOLN_NOT_UNIQUE, 0.5, 1, 0]);
  });

  test("rank_tol removes no row of a trapezoidal matrix", () => {
    const data = { h: [1e4, 0, 0, 1e-4], b: [1, 1], c: [0, 0], kx: [1, 2] };
    const { code, x } = solve({ ...free(2), type: "LS4", ...data });
    expect([code, ...x]).toEqual(near([0, 1e-4, 1e4]));
  });

  test("inf_bound, inf_step, ftol and crash_tol have their effects", () => {
    const line: Program = { type: "LP", n: 1, a: [], c: [-1], bl: [0], bu: [1000] };
    expect(solve(line).objf).toBe(-1000);
    expect(solve(line, { inf_bound: 1000 }).code).toBe(nag.NE_UNBOUNDED);
    expect(solve(line, { inf_step: 100 }).code).toBe(nag.NE_UNBOUNDED);
    expect(solve({ ...line, x: [995] }).iter).toBe(0);
    expect(solve({ ...line, x: [995] }, { crash_tol: 0 }).iter).toBe(1);
    const gap: Program = { type: "FP", n: 1, a: [1], bl: [0, 1.0001], bu: [1, 2] };
    expect([solve(gap).code, solve(gap, { ftol: 1e-3 }).code]).toEqual([nag.NW_NOT_FEASIBLE, 0]);
  });

  test("an indefinite Hessian is refused", () => {
    for (const h of [
      [1, 2, 2, 1],
      [0, 1, 1, 0],
      [1, 0, 0, -1],
    ]) {
      expect(solve({ ...free(2), type: "QP1", h }).message).toMatch(/NE_BAD_PARAM.*semidefinite/s);
    }
  });
});
