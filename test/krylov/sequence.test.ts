/** The four suites agree on what a failed or refused call leaves behind. */
import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { SUITES, type SuiteName } from "../support/krylov.js";
import type { NamedArguments } from "../support/specimen.js";

const library = nag as NamedArguments;
const LWORK = 200;

describe.each(Object.keys(SUITES) as SuiteName[])("%s", (suite) => {
  const hidden = suite === "f11gaf";
  const array = (length: number) =>
    suite === "f11brf" ? new ComplexArray(length) : new Float64Array(length);
  const parts = (x: Float64Array | ComplexArray) => (x instanceof ComplexArray ? x.data : x);
  const work = array(LWORK);
  const [badTol, badIrevcm] = [-8, -1];

  function setUp(tol: unknown = 0) {
    const ifail = ref(1);
    const leading = suite.startsWith("f11g")
      ? ["CG", "N", "N", "I", "N", 1, 1, tol, 5, 1, 0, 0, 1, 0]
      : ["CGS", "N", "I", "N", 1, 1, 1, tol, 5, 1, 0, 0];
    library[suite](...leading, ref(0), ...(hidden ? [] : [work, LWORK]), ifail);
    return ifail.value;
  }

  /** Solves x = 1, making at most `calls` calls. */
  function solve(first = 0, calls = Infinity) {
    const [irevcm, ifail, u, v] = [ref(first), ref(1), array(1), array(1)];
    parts(v)[0] = 1;
    for (let k = 0; k < calls && irevcm.value !== 4; k++) {
      library[SUITES[suite].solver](irevcm, u, v, ...(hidden ? [] : [null]), work, LWORK, ifail);
      parts(v).set(parts(u));
    }
    return ifail.value;
  }

  test("a failed set-up drops a set-up, a solve under way, and a finished one", () => {
    for (const calls of [0, 1, Infinity]) {
      expect(setUp()).toBe(0);
      solve(0, calls);
      expect([setUp(1), solve()]).toEqual([badTol, 3]);
    }
  });

  test("a set-up that throws a TypeError changes nothing", () => {
    setUp();
    expect(() => setUp("0")).toThrow(TypeError);
    expect(solve()).toBe(0);
  });

  test("a refused call can be corrected, or followed by a new set-up", () => {
    expect([setUp(), solve(2), solve()]).toEqual([0, badIrevcm, 0]);
    expect([setUp(), solve(2), setUp(), solve()]).toEqual([0, badIrevcm, 0, 0]);
  });

  test("once corrected, the solve stands in the way of a set-up again", () => {
    expect([setUp(), solve(2)]).toEqual([0, badIrevcm]);
    solve(0, 1);
    expect([setUp(), solve()]).toEqual([1, 3]);
  });
});
