import { describe, expect, test } from "vitest";
import { testJobs, usePrograms } from "../parallel/jobs.js";
import { runJob } from "../support/ranks.js";

const programs = usePrograms();

describe.each([
  ["MPICH", "libmpi.so.40"],
  ["Open MPI", "libmpich.so.12"],
] as const)("under %s", (launcher, otherLibrary) => {
  testJobs(launcher, programs);

  test.each([
    ["koffi is missing", { NODE_PATH: "" }, /npm install koffi/],
    ["the library is missing", { NAG_COMPAT_MPI_LIBRARY: "libabsent.so" }, /apt install/],
    ["the library is another's", { NAG_COMPAT_MPI_LIBRARY: otherLibrary }, /started 2 ranks/],
  ])("the job fails, with advice, if %s", (_, variables, advice) => {
    const { status, stderr } = runJob(programs(), launcher, 2, ["faults", "none"], variables);
    expect(stderr).toMatch(advice);
    expect(status).not.toBe(0);
  });
});

test("UCX does not hook the heap of a rank", () => {
  const logging = { UCX_MEM_LOG_LEVEL: "debug" };
  const { status, stdout, stderr } = runJob(programs(), "MPICH", 2, ["faults", "none"], logging);
  expect(stdout + stderr).not.toMatch(/brk|bistro/i);
  expect(status).toBe(0);
});
