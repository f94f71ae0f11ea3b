/** The tests that every way of starting a job must pass. */
import { f11def, ref } from "nag-compat";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, runJob, type Launcher, type Programs } from "../support/ranks.js";

const PROGRAMS = ["checks", "faults", "example-result"].map(
  (name) => `test/parallel/programs/${name}.ts`,
);

/** Compiles the programs for the tests of the calling file. */
export function usePrograms() {
  let programs: Programs;
  beforeAll(async () => void (programs = await compile(...PROGRAMS)));
  afterAll(() => programs.remove());
  return () => programs;
}

/** The example's problem, assembled another way and solved by the serial library. */
function serialAnswer(side: number, convection: number) {
  const n = side * side;
  const drift = convection / (side + 1) / 2;
  const stencil = [
    [-1, 0],
    [0, -1],
    [0, 0],
    [0, 1],
    [1, 0],
  ];
  const [a, irow, icol]: number[][] = [[], [], []];
  for (let i = 0; i < n; i++) {
    for (const [down, across] of stencil) {
      const [row, col] = [Math.floor(i / side) + down, (i % side) + across];
      if (Math.min(row, col) < 0 || Math.max(row, col) >= side) continue;
      a.push(down + across === 0 ? 4 : -1 + (down + across) * drift);
      irow.push(i + 1);
      icol.push(row * side + col + 1);
    }
  }
  const [b, x] = [new Float64Array(n).fill((side + 1) ** -2), new Float64Array(n)];
  const [work, iwork] = [new Float64Array(99 * n), new Int32Array(2 * n + 1)];
  // prettier-ignore
  f11def(
    "BICGSTAB", "N", n, a.length, a, irow, icol, 1, b, 2, 1e-14, 999, x, ref(0), ref(0), work,
    work.length, iwork, ref(0),
  );
  return x;
}

export function testJobs(launcher: Launcher, programs: () => Programs) {
  const run = (ranks: number, ...words: (string | number)[]) =>
    runJob(programs(), launcher, ranks, words);

  test("every rank's own checks pass", () => {
    const { status, stdout, stderr } = run(6, "checks");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const passed = [0, 1, 2, 3, 4, 5].map((rank) => `rank ${rank} passed`);
    expect(stdout.trim().split("\n").sort()).toEqual(passed);
  });

  test.each([
    [1, 1, 1, 50],
    [2, 2, 1, 72],
    [3, 2, 1, 1],
    [3, 1, 3, 7],
    [6, 2, 3, 5],
    [6, 2, 3, 40],
  ])("the example has the serial answer: %i ranks, %i x %i, mb = %i", (ranks, mp, np, mb) => {
    const { status, stdout, stderr } = run(ranks, "example-result", mp, np, mb, 12);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const solutions: number[][] = JSON.parse(stdout.trim().split("\n").at(-1) as string);
    [0, 20].forEach((convection, k) => {
      const errors = serialAnswer(12, convection).map((x, i) => Math.abs(x - solutions[k][i]));
      // The tolerance is 1e-12, the condition number below 100, and the solution below 0.1.
      expect(Math.max(...errors)).toBeLessThan(2e-11);
    });
  });

  describe("the job ends with a failure, and says why, when a rank", () => {
    const deserted = /rank 1 ended while rank \d was waiting/;
    const causes = {
      throws: /the program's own/,
      "throws at once": /the program's own/,
      ends: deserted,
      "ends at once": deserted,
      "is out of step": /are out of step/,
      halts: /irow\(1\) = 0.*Reported by rank 1.*f11xbfp: IFAIL = +2/s,
      exits: /rank 1 of 3 exited with status 3/,
      ...(launcher !== "threads" && { "is killed": /signal 9/ }),
    };
    test.each(Object.entries(causes))("%s", (fault, cause) => {
      const { status, stdout, stderr } = run(3, "faults", fault);
      expect(stdout + stderr).toMatch(cause);
      expect(status).not.toBe(0);
    });
  });

  test("a rank has one thread, and its output is neither reordered nor lost", () => {
    const lines = Array.from({ length: 6000 }, (_, line) => `${line} ${"x".repeat(60)}`);
    const { stdout } = run(2, "faults", "floods");
    expect(stdout.split("\n").slice(0, 6001)).toEqual(["threads 1", ...lines]);
  });
}
