/**
 * `npm run bench -- [JOB...]`: runs each job in a process of its own, and prints a table.
 * `--plot` in place of a job redraws the manual's plot.
 */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { ref, x06aaf } from "nag-compat";
import type { Comparison, Job } from "./job.js";

const CHILD = "--in-process";
const PLOT = "--plot";
const folder = new URL("jobs/", import.meta.url);

const figure = (value: number): string => String(Number(value.toPrecision(3)));

function tableRow({ job, peer, ours, theirs, unit = "ms", limit, agrees }: Comparison): string {
  const cells = [job, `${figure(ours)} ${unit}`, peer];
  if (theirs === undefined) return `| ${cells.join(" | ")} | skipped: not installed | | |`;
  const ratio = ours / theirs;
  const target =
    limit === undefined ? "" : `${figure(limit)}: ${ratio <= limit ? "met" : "missed"}`;
  cells.push(`${figure(theirs)} ${unit}`, figure(ratio), agrees ? target : "ANSWERS DIFFER");
  return `| ${cells.join(" | ")} |`;
}

async function runJob(name: string): Promise<void> {
  x06aaf(1, ref(0));
  if (name === PLOT) return (await import("./plot.js")).plot();
  const job: Job = (await import(new URL(`${name}.ts`, folder).href)).default;
  for await (const comparison of job()) {
    console.log(tableRow(comparison));
    if (comparison.theirs !== undefined && !comparison.agrees) process.exitCode = 1;
  }
}

function runAll(wanted: string[]): void {
  const names = readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));
  if (wanted.some((name) => name !== PLOT && !names.includes(name))) {
    console.error(`usage: npm run bench -- [${names.join(" | ")} ...]`);
    process.exit(2);
  }
  // OpenBLAS runs on one thread, and chooses its own best kernel.
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    OPENBLAS_NUM_THREADS: "1",
    OMP_NUM_THREADS: "1",
  };
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;

  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}\n`);
  if (wanted[0] !== PLOT)
    console.log("| Job | Ours | Peer | Theirs | Ratio | Target |\n|---|--:|---|--:|--:|---|");
  for (const name of wanted.length > 0 ? wanted : names) {
    const command = [...process.execArgv, fileURLToPath(import.meta.url), CHILD, name];
    const { status } = spawnSync(process.execPath, command, { env, stdio: "inherit" });
    if (status !== 0) process.exitCode = 1;
  }
}

const given = process.argv.slice(2);
if (given[0] === CHILD) await runJob(given[1]);
else runAll(given);
