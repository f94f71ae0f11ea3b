/** A million unknowns on two ranks beside one, over each transport; and what a message costs. */
import {
  compile,
  isInstalled,
  runJob,
  type Launcher,
  type Programs,
} from "../../test/support/ranks.js";
import type { Comparison } from "../job.js";
import type { Measurements } from "../programs/scaling.js";

const SPEED_UP = 1.5;
/** The kilobytes of a whole vector. */
const VECTOR_KB = 8000;

function measure(programs: Programs, launcher: Launcher, ranks: number): Measurements {
  const { status, stdout, stderr } = runJob(programs, launcher, ranks, ["scaling"]);
  if (status !== 0) throw new Error(`the job failed on ${launcher}:\n${stderr}`);
  return JSON.parse(stdout);
}

function* compare(launcher: Launcher, two: Measurements, one: Measurements): Iterable<Comparison> {
  const agrees = Math.abs(two.peak / one.peak - 1) < 1e-6;
  const row = (what: string, ours: number, theirs: number): Comparison => {
    return { job: `2 ranks, ${launcher}: ${what}`, peer: "1 rank", ours, theirs, agrees };
  };
  const limit = 1 / SPEED_UP;
  yield { ...row("f11dcfp iteration", two.blackBox.ms, one.blackBox.ms), limit };
  yield { ...row("f11gbfp iteration", two.reverse.ms, one.reverse.ms), limit };
  const megabytes = two.megabytes / (launcher === "threads" ? 2 : 1);
  yield { ...row("memory per rank", megabytes, one.megabytes), unit: "MB" };

  const { messages, bytes } = two.blackBox;
  const traffic = `sent per rank and f11dcfp iteration, in ${messages.toFixed(1)} messages`;
  yield { ...row(traffic, bytes / 1000, VECTOR_KB), peer: "a whole vector", unit: "kB" };
  yield { ...row("swapping one number", two.latencyUs, two.megabyteUs), peer: "1 MB", unit: "µs" };
}

export default async function* parallel(): AsyncIterable<Comparison> {
  const programs = await compile("bench/programs/scaling.ts");
  try {
    for (const launcher of ["threads", "MPICH", "Open MPI"] as const) {
      if (!isInstalled(programs, launcher)) console.error(`${launcher} is not installed: skipped`);
      else yield* compare(launcher, measure(programs, launcher, 2), measure(programs, launcher, 1));
    }
  } finally {
    programs.remove();
  }
}
