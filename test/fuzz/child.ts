/** Fuzzes one target. Each case's number goes to a file first, to trace a hang or a crash. */
import { openSync, writeSync } from "node:fs";
import { mutant } from "./mutate.js";
import { targets } from "./targets.js";

const CASE_SECONDS = 2;
const MEGABYTES = 600;

const [name, seed, cases, progressFile] = process.argv.slice(2);
const progress = openSync(progressFile, "w");
const target = targets[name];
let refused = 0;
for (let index = 0; index < Number(cases); index++) {
  writeSync(progress, String(index), 0);
  const input = mutant(target.seeds, Number(seed), index);
  const start = process.cpuUsage();
  try {
    target.run(input);
  } catch (error) {
    if (!(error instanceof Error && target.refuses(error))) throw error;
    refused++;
  }
  const seconds = process.cpuUsage(start).user / 1e6;
  if (seconds > CASE_SECONDS) throw new Error(`one case took ${seconds} s`);
  if (process.resourceUsage().maxRSS > 1024 * MEGABYTES) throw new Error(`over ${MEGABYTES} MB`);
}
console.log(`${Number(cases) - refused} accepted, ${refused} refused`);
