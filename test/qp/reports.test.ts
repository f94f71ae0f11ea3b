import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as nag from "nag-compat";
import { expect, test, vi } from "vitest";
import { captured } from "../support/output.js";
import { NONE, quietOptions, solve, type Program } from "../support/qp.js";

/** The solution is (1, 0.5, 0): x1 on its upper bound, and the first row on its own. */
const program: Program = {
  type: "QP2",
  n: 3,
  h: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  c: [-4, -1, 0],
  a: [1, 1, 0, 0, 0, 1],
  bl: [-1, -NONE, 0, -NONE, 0],
  bu: [1, NONE, 1, 1.5, 2],
};
const printout = (settings: Partial<nag.Nag_E04_Opt>, problem = program) =>
  captured(6, () => solve(problem, settings));

test.each([
  ["Nag_NoPrint", []],
  ["Nag_Soln", ["Lagr Mult"]],
  ["Nag_Iter", ["Itn"]],
  ["Nag_Iter_Long", ["Itn", "Jdel"]],
  ["Nag_Soln_Iter", ["Itn", "Lagr Mult"]],
  ["Nag_Soln_Iter_Long", ["Itn", "Jdel", "Lagr Mult"]],
  ["Nag_Soln_Iter_Const", ["Itn", "Jdel", "Value of Ax", "multipliers", "Lagr Mult"]],
  [
    "Nag_Soln_Iter_Full",
    ["Itn", "Jdel", "Value of Ax", "multipliers", "Diagonals of T", "Lagr Mult"],
  ],
] as const)("%s prints its own parts", (level, parts) => {
  const text = printout({ print_level: nag[level] });
  const known = [
    "Itn",
    "Jdel",
    "Value of Ax",
    "multipliers",
    "Diagonals of T",
    "Lagr Mult",
    "Param",
  ];
  expect(known.filter((part) => text.includes(part))).toEqual(parts);
});

test("the final tables have keys, and blanks for a variable without bounds", () => {
  expect(printout({ print_level: nag.Nag_Soln }).split("\n")).toEqual(
    expect.arrayContaining([
      "V   1   UL   1.00000e+00  -1.00000e+00   1.00000e+00  -2.5000e+00   0.0000e+00",
      "V   2   FR   5.00000e-01          None          None",
      "V   3 A LL   0.00000e+00   0.00000e+00   1.00000e+00   0.0000e+00   0.0000e+00",
      "L   2 D FR   0.00000e+00   0.00000e+00   2.00000e+00   0.0000e+00   0.0000e+00",
    ]),
  );
  const infeasible = { ...program, bl: [-1, -NONE, 0, -NONE, 2] };
  expect(printout({ print_level: nag.Nag_Soln }, infeasible)).toMatch(
    /V {3}3 I \+\+ .* -1.0000e\+00\n.*Minimum sum of infeasibilities = {2}1.0000000e\+00/s,
  );
});

test("a print function replaces the printing, and sees each iteration and the end", () => {
  const comm = Object.assign(new nag.Nag_Comm(), { p: "mine" });
  const calls: (nag.Nag_Search_State & nag.Nag_Comm)[] = [];
  const print_fun = (st: nag.Nag_Search_State, given: nag.Nag_Comm) => {
    calls.push({ ...st, ...given });
    solve(program);
  };
  expect(
    captured(6, () => solve(program, { print_level: nag.Nag_Soln_Iter, print_fun }, comm)),
  ).toBe("");
  const { iter, lambda, objf } = solve(program);
  expect(calls.map((call) => [call.iter, call.it_prt, call.sol_prt, call.p])).toEqual([
    ...Array.from({ length: iter + 1 }, (_, k) => [k, true, false, "mine"]),
    [iter, false, true, "mine"],
  ]);
  expect(calls.at(-2)).toMatchObject({ new_lm: true, bnd: 2, lin: 1, nrz: 0, nrnk: 3, jadd: 4 });
  expect(calls.at(-2)?.kactive).toEqual(Int32Array.of(4));
  expect(calls.at(-2)?.lambda[2]).toBeCloseTo(-0.5, 12);
  expect(calls.at(-1)).toMatchObject({
    f: objf,
    lambda,
    feasible: true,
    endstate: nag.Nag_Optimal,
  });
});

test("a run that reaches its limit resumes from a warm start", () => {
  const stopped = solve(program, { max_iter: 1 });
  expect([stopped.code, stopped.iter]).toEqual([nag.NW_TOO_MANY_ITER, 1]);
  const resumed = solve(
    { ...program, x: stopped.x },
    { start: nag.Nag_Warm, state: stopped.state },
  );
  expect([resumed.code, resumed.iter]).toEqual([0, solve(program).iter - 1]);
  expect(solve(program, { fmax_iter: 0 }).iter).toBe(0);
});

test("outfile is appended to, and without Node cannot be opened", () => {
  const folder = mkdtempSync(join(tmpdir(), "nag-compat-"));
  const settings = { print_level: nag.Nag_Soln, outfile: join(folder, "out.txt") } as const;
  expect(printout(settings) + printout(settings)).toBe("");
  expect(readFileSync(settings.outfile, "utf8")).toBe(
    printout({ print_level: nag.Nag_Soln }).repeat(2),
  );
  const hidden = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  const fail = new nag.NagError();
  const { code } = solve(program, settings);
  nag.e04xyc("e04ncc", settings.outfile, quietOptions(), false, "stdout", fail);
  hidden.mockRestore();
  rmSync(folder, { recursive: true });
  expect([code, fail.code]).toEqual([nag.NE_NOT_APPEND_FILE, nag.NE_NOT_READ_FILE]);
});

test("the caller's arrays are filled and kept; the solver's are replaced and freed", () => {
  const lambda = new Float64Array(3).fill(7);
  const options = quietOptions({ prob: nag.Nag_LP, lambda, list: true });
  const run = (n: number) => {
    const [ones, kx, x] = [Array(n).fill(1), new Int32Array(n), new Float64Array(n)];
    nag.e04ncc(
      0,
      n,
      0,
      null,
      0,
      ones,
      ones,
      ones,
      null,
      null,
      0,
      kx,
      x,
      nag.ref(0),
      options,
      null,
      null,
    );
  };
  expect(captured(6, () => [1, 2].forEach(run))).toMatch(/lambda\.+ +User/);
  expect([options.state, lambda]).toEqual([Int32Array.of(3, 3), Float64Array.of(1, 1, 7)]);
  expect(() => run(4)).toThrow(/options.lambda has length 3/);
  nag.e04xzc(options, "all", null);
  expect([options.state, options.ax, options.lambda]).toEqual([null, null, lambda]);
});

test("options read back as the defaults for the latest problem, until they are assigned", () => {
  const options = quietOptions({ prob: nag.Nag_QP1 });
  const run = (n: number) => {
    const [ones, kx, x] = [Array(n).fill(1), new Int32Array(n), new Float64Array(n)];
    const [h, objf] = [new Float64Array(n), nag.ref(0)];
    nag.e04ncc(1, n, 0, null, 0, ones, ones, ones, null, h, n, kx, x, objf, options, null, null);
    return [options.fmax_iter, options.max_iter, options.rank_tol, options.inf_step];
  };
  const eps = 2 ** -53;
  expect(run(20)).toEqual([100, 100, 100 * eps, 1e20]);
  options.max_iter *= 2;
  options.prob = nag.Nag_QP2;
  options.inf_bound = 1e25;
  expect(run(30)).toEqual([150, 200, 10 * Math.sqrt(eps), 1e25]);
  expect(() => Object.assign(options, { maxiter: 1 })).toThrow(TypeError);
  nag.e04xxc(options);
  expect(options).toMatchObject({ prob: nag.Nag_LS1, list: true, max_iter: 50, state: null });
});
