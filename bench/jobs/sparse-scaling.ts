/** Sorting and factorizing without fill, at 1,000,000 unknowns beside 100,000. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Comparison } from "../job.js";

const CASE = fileURLToPath(new URL("../sparse-scaling-case.ts", import.meta.url));
const LIMIT = 15;
/** The machine's speed drifts by half, so the sizes are timed in pairs, and the median pair counts. */
const PAIRS = 3;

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
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

export default function* sparseScaling(): Iterable<Comparison> {
  for (const words of CASES) {
    const pairs = Array.from({ length: PAIRS }, () => [measure(words, 316), measure(words, 1000)]);
    pairs.sort(([a, b], [c, d]) => b.time / a.time - d.time / c.time);
    const [small, large] = pairs[PAIRS >> 1];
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
