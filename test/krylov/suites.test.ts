/** The reverse-communication suites on seeded problems, checked by dense arithmetic. */
import { readFileSync, writeFileSync } from "node:fs";
import { f11bdf, f11bef, NagFailure, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import {
  dense,
  diagonal,
  EVERY_METHOD,
  GENERAL,
  residualOf,
  Solve,
  solve,
  type Problem,
  type SuiteName,
} from "../support/krylov.js";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";

/** A random matrix with a heavy diagonal, and Jacobi's preconditioner. */
function problemFor(suite: SuiteName, n: number, seed = 1) {
  const random = generator(seed);
  const width = suite === "f11brf" ? 2 : 1;
  const matrix = () => Array.from({ length: n }, () => Array.from(random.uniform(n)));
  const [re, im] = [matrix(), width === 2 ? matrix() : undefined];
  re.forEach((row, i) => {
    row[i] = 2 * Math.sqrt(n) + i;
    if (suite.startsWith("f11g")) for (let j = 0; j < i; j++) row[j] = re[j][i];
  });
  const jacobi = dense(diagonal(re.map((row, i) => 1 / row[i])), width);
  const magnitudes = re.map((row, i) => row.map((a, j) => Math.abs(a) + Math.abs(im?.[i][j] ?? 0)));
  const problem = {
    multiply: dense(re, width, im),
    b: random.uniform(width * n),
    x0: random.uniform(width * n),
  };
  return { problem, jacobi, magnitudes, width };
}

function normOf(norm: string, x: ArrayLike<number>, width: number, wgt?: Float64Array) {
  const parts = Array.from(x, (part, i) => Math.abs(part * (wgt?.[Math.floor(i / width)] ?? 1)));
  if (norm === "2") return Math.hypot(...parts);
  const sizes = width === 1 ? parts : parts.flatMap((re, i) => (i % 2 ? [] : [re + parts[i + 1]]));
  return norm === "I" ? Math.max(...sizes) : sizes.reduce((sum, size) => sum + size);
}

const expectNear = (value: number, expected: number) => expect(value / expected).toBeCloseTo(1, 7);

describe.each(EVERY_METHOD)("%s %s", (suite, method) => {
  const n = 20;
  const { problem, jacobi, magnitudes, width } = problemFor(suite, n);
  const depths = method === "RGMRES" ? [1, 5, 20] : method === "BICGSTAB" ? [1, 2, 4, 10] : [1];
  const variants = [undefined, jacobi].flatMap((solve) => depths.map((m) => ({ solve, m })));

  test.runIf(method !== "MINRES")(
    "meets the first criterion in every norm, weighted or not",
    () => {
      const weights = generator(5).uniform(n);
      for (const { solve: precondition, m } of variants) {
        for (const [norm, wgt] of [
          ["1"],
          ["I"],
          ["2"],
          ["1", weights],
          ["I", weights],
          ["2", weights],
        ] as [string, Float64Array?][]) {
          const options = { norm, m, tol: 1e-11, anorm: norm === "2" ? 30 : 0 };
          const result = solve(suite, method, { ...problem, solve: precondition, wgt, options });
          const size = (x: ArrayLike<number>) => normOf(norm, x, width, wgt);
          expect(result.code).toBe(0);
          expect(result.r).toEqual(residualOf(problem, result.x));
          expectNear(result.stplhs, size(result.r));
          expectNear(result.stprhs, 1e-11 * (size(problem.b) + result.anorm * size(result.x)));
          expect(result.stplhs).toBeLessThanOrEqual(result.stprhs);
          if (norm === "2") continue;
          const sums = dense(magnitudes)(new Float64Array(n).fill(1), norm === "1");
          const ratio = result.anorm / Math.max(...Array.from(sums));
          expect(ratio > 0.5 && ratio < 1 + 1e-14).toBe(true);
        }
      }
    },
  );

  test.runIf(method !== "TFQMR" && method !== "CG")("meets its preconditioned criterion", () => {
    const scales = Array.from(jacobi(new Float64Array(width * n).fill(1)));
    for (const { solve: precondition, m } of variants) {
      const sigmax = method === "CGS" || method === "BICGSTAB" ? 2 : 0;
      const options = { norm: "2", iterm: method === "MINRES" ? 3 : 2, m, tol: 1e-9, sigmax };
      const result = solve(suite, method, { ...problem, solve: precondition, options });
      // The power of the diagonal M⁻¹ that goes with the residual; x takes the rest, inverted.
      const power = !precondition
        ? undefined
        : method === "BICGSTAB"
          ? 0
          : method === "SYMMLQ"
            ? 0.5
            : 1;
      const length = (x: number[], p: number) =>
        Math.hypot(...x.map((part, i) => part * (power === undefined ? 1 : scales[i] ** p)));
      const r0 = residualOf(problem, problem.x0);
      const step = result.x.map((x, i) => x - (method === "MINRES" ? 0 : problem.x0[i]));
      const base = method === "MINRES" ? 0 : length(r0, power ?? 0);
      const factor =
        method === "SYMMLQ" ? Math.max(1, Math.hypot(...problem.b) / Math.hypot(...r0)) : 1;
      expect(result.code).toBe(0);
      expectNear(result.stplhs, length(residualOf(problem, result.x), power ?? 0));
      expectNear(
        result.stprhs,
        1e-9 * factor * (base + result.sigmax * length(step, (power ?? 0) - 1)),
      );
      expect(result.stplhs).toBeLessThanOrEqual(result.stprhs);
    }
  });

  test("shows each iterate with its residual at the monitoring steps", () => {
    for (const { solve: precondition, m } of variants.filter((variant) => variant.m < 10)) {
      const posed = { ...problem, solve: precondition, options: { m, monit: 2, tol: 1e-14 } };
      const { monitored } = solve(suite, method, posed);
      expect(monitored[0].itn).toBe(2 * m);
      for (const { x, r } of monitored) {
        residualOf(problem, x).forEach((part, i) => expect(r[i]).toBeCloseTo(part, 9));
      }
    }
  });

  test("stops tidily, or at once, from any request", () => {
    for (let calls = 1; calls < 20; calls++) {
      for (const [irevcm, code] of [
        [5, 4],
        [6, 8],
      ]) {
        const run = new Solve(suite, method, { ...problem, solve: jacobi, options: { monit: 1 } });
        for (let k = 0; k < calls; k++) run.step();
        run.irevcm.value = irevcm;
        const result = run.finish();
        expect(result.code).toBe(code);
        expect([...result.x, ...result.r].every(Number.isFinite)).toBe(true);
        if (irevcm === 5) expect(result.r).toEqual(residualOf(problem, result.x));
      }
    }
  });

  test("an immediate stop gives a recent iterate, and the residual if that is promised", () => {
    const posed = { ...problem, x0: undefined, solve: jacobi, options: { m: 3, tol: 1e-14 } };
    for (let calls = 1; calls < 60; calls++) {
      const run = new Solve(suite, method, posed);
      for (let k = 0; k < calls && run.step(); k++);
      if (run.irevcm.value === 4) break;
      run.irevcm.value = 6;
      const { x, r, itn } = run.finish();
      const kept = ["CG", "CGS", "TFQMR"].includes(method);
      residualOf(problem, x).forEach((part, i) => expect(r[i]).toBeCloseTo(kept ? part : 0, 9));
      if (itn > (method === "BICGSTAB" ? 3 + 4 : 0)) expect(x.some(Boolean)).toBe(true);
    }
  });

  test("tells a stall near the solution from one far from it", () => {
    const codeWith = (offset: number) => {
      const multiply: Problem["multiply"] = (x, adjoint) =>
        Array.from(problem.multiply(x, adjoint), (part) => part + offset - offset);
      const options = { m: 4, tol: 1e-14, maxitn: 300 };
      return solve(suite, method, { ...problem, multiply, options }).code;
    };
    expect([2, 5]).toContain(codeWith(1e6));
    expect(codeWith(1e13)).toBeGreaterThan(4);
  });

  test("fails, with a finite iterate, when products turn to NaN", () => {
    for (let good = 0; good < 14; good++) {
      for (const name of ["multiply", "solve"] as const) {
        const posed: Problem = { ...problem, solve: jacobi, options: { m: 2 } };
        const [apply, calls] = [name === "solve" ? jacobi : problem.multiply, ref(0)];
        posed[name] = (x, adjoint) => (calls.value++ < good ? apply(x, adjoint) : x.map(() => NaN));
        const result = solve(suite, method, posed);
        if (calls.value <= good) continue;
        expect(result.code).toBe(GENERAL.includes(method) ? 6 : 7);
        expect(result.x.every(Number.isFinite)).toBe(true);
      }
    }
  });

  // Run with UPDATE_FIXTURES=1 only after changing the layout version.
  test.runIf(suite !== "f11gaf")("resumes a saved solve to the same bits", () => {
    const small = problemFor(suite, 6);
    const posed = { ...small.problem, solve: small.jacobi, options: { m: 3, anorm: 12 } };
    const file = new URL(`../fixtures/work/${suite}-${method}.json`, import.meta.url);
    const whole = new Solve(suite, method, posed);
    for (let k = 0; k < 7; k++) whole.step();
    const state = {
      irevcm: whole.irevcm.value,
      u: [...whole.u],
      v: [...whole.v],
      work: [...whole.work],
    };
    const { x, itn } = whole.finish();
    if (process.env.UPDATE_FIXTURES) writeFileSync(file, JSON.stringify({ ...state, x, itn }));

    const saved = JSON.parse(readFileSync(file, "utf8"));
    const resumed = new Solve(suite, method, posed);
    resumed.irevcm.value = saved.irevcm;
    for (const name of ["u", "v", "work"] as const) resumed[name].set(saved[name]);
    expect(resumed.finish()).toMatchObject({ code: 0, x: saved.x, itn: saved.itn });
    expect(x).toEqual(saved.x);
  });

  test.runIf(suite !== "f11gaf")("notices a change to any word of its header, or to b", () => {
    const offsetOfB = suite === "f11bdf" ? 100 : 120 * width;
    for (const at of [...Array(100 * width).keys(), offsetOfB]) {
      const run = new Solve(suite, method, { ...problem, options: { anorm: 30 } });
      run.step();
      run.work[at] = run.work[at] === 1 ? 2 : 1;
      while (run.step());
      expect(run.ifail.value).toBe(3);
    }
  });
});

describe.each(["CG", "SYMMLQ"])("the largest singular value in %s", (method) => {
  const sign = method === "CG" ? 1 : -1;
  const posed = { multiply: dense(diagonal([1, 2, 3, 4, 5, 9 * sign])), b: [1, 1, 1, 1, 1, 1] };

  test("is found by bisection", () => {
    const result = solve("f11gdf", method, {
      ...posed,
      options: { sigcmp: "S", sigtol: 1e-15, maxits: 6 },
    });
    expect(result.its).toBe(6);
    expect(result.sigmax).toBeCloseTo(9, 10);
  });

  test("stops at SIGTOL or MAXITS, and is not sought when given", () => {
    const run = (options: object) =>
      solve("f11gaf", method, { ...posed, options: { sigcmp: "S", maxits: 6, ...options } });
    expect(run({ maxits: 2 }).its).toBe(2);
    expect(run({ sigtol: 0.5 }).its).toBeLessThan(6);
    expect(run({ sigtol: 0.5 }).sigerr).toBeLessThanOrEqual(0.5);
    expect(run({ sigmax: 7 })).toMatchObject({ sigmax: 7, its: 0, sigerr: 0 });
    expect(run({ sigmax: 7, sigcmp: " " })).toMatchObject({ code: 0, sigmax: 7 });
    expect(run({ sigcmp: "N" })).toMatchObject({ sigmax: 0, its: 0 });
  });
});

describe("the sequence of calls", () => {
  const setUp = (work: Float64Array) => {
    const ifail = ref(1);
    f11bdf("CGS", "N", "I", "N", 1, 1, 1, 0, 5, 1, 0, 0, ref(0), work, work.length, ifail);
    return ifail.value;
  };

  test("a second set-up fails, and clears the way for a third", () => {
    const work = new Float64Array(107);
    expect([setUp(work), setUp(work), setUp(work)]).toEqual([0, 1, 0]);
  });

  test("a finished solve does not stand in the way", () => {
    const run = new Solve("f11bdf", "CGS", problemFor("f11bdf", 4).problem);
    run.finish();
    expect(setUp(run.work)).toBe(0);
  });

  test("IFAIL is read on first entry, and left alone until the end", () => {
    const [work, irevcm, ifail] = [new Float64Array(107), ref(0), ref(0)];
    const [u, v] = [Float64Array.of(0), Float64Array.of(1)];
    setUp(work);
    f11bef(irevcm, u, v, null, work, 107, ifail);
    ifail.value = 1;
    f11bef(irevcm, u, v, null, work, 107, ifail);
    expect([irevcm.value, ifail.value]).toEqual([1, 1]);
    irevcm.value = 6;
    expect(() => captured(0, () => f11bef(irevcm, u, v, null, work, 107, ifail))).toThrow(
      NagFailure,
    );
    expect([irevcm.value, ifail.value]).toEqual([4, 8]);
  });

  test("solves can be interleaved", () => {
    const problems = [1, 2].map((seed) => problemFor("f11gdf", 8, seed).problem);
    const runs = problems.map((problem) => new Solve("f11gdf", "SYMMLQ", problem));
    for (let k = 0; k < 9; k++) runs.forEach((run) => run.step());
    runs.forEach((run, k) => expect(run.finish()).toEqual(solve("f11gdf", "SYMMLQ", problems[k])));
  });
});
