/** Sorting and factorizing without fill, at 1,000,000 unknowns beside 100,000. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Comparison } from "../job.js";

const CASE = fileURLToPath(new URL("../sparse-scaling-case.ts", import.meta.url));
const LIMIT = 15;
/** One case's time varies by half from process to process, so each size gets the best of a few. */
const PROCESSES = 3;

/** A routine, its pivot strategy, and the matrix. */
const CASES = [
  ["f11zaf", "", "grid"],
  ...[..."NUPC"].map((pstrat) => ["f11daf", pstrat, "grid"]),
  ...[..."NUM"].map((pstrat) => ["f11jaf", pstrat, "grid"]),
  ["f01maf", "", "grid"],
  ["f11zaf", "", "bordered grid"],
  ...[..."NC"].map((pstrat) => ["f11daf", pstrat, "bordered grid"]),
  ...[..."NM"].map((pstrat) => ["f11jaf", pstrat, "bordered grid"]),
  ["f01maf", "", "bordered grid"],
];

/** Each case has a process of its own, since the kernels' memory never shrinks. */
function measure(words: string[], side: number): { time: number; memory: number } {
  const command = [...process.execArgv, CASE, ...words, String(side)];
  const runs = Array.from({ length: PROCESSES }, () =>
    JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" })),
  );
  return runs.sort((a, b) => a.time - b.time)[0];
}

export default function* sparseScaling(): Iterable<Comparison> {
  for (const words of CASES) {
    const [small, large] = [measure(words, 316), measure(words, 1000)];
    const job = `${words.filter(Boolean).join(", ")}, 1,000,000 unknowns`;
    const common = { peer: "the same, 100,000", limit: LIMIT, agrees: true };
    yield { job, ours: large.time, theirs: small.time, ...common };
    yield {
      job: `${job}: memory`,
      ours: large.memory,
      theirs: small.memory,
      unit: "MB",
      ...common,
    };
  }
}
