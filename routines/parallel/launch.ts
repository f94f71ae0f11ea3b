/** Starting a job on worker threads, and finding how large one is. */
import { pathToFileURL } from "node:url";
import { Arguments } from "../../internal/calling/arguments.js";
import { runOnThreads } from "../../internal/grid/supervisor.js";
import { world } from "../../internal/grid/world.js";

/** Each pair of ranks has two rings, so their memory grows as the square of this. */
export const MOST_RANKS = 256;

/**
 * Runs a program as a job of several ranks, each on a worker thread of this process.
 *
 * @param ranks - The number of ranks, from 1 to 256. It may exceed the number of cores.
 * @param program - The module that every rank runs: a path, or a `file:` URL.
 * @param args - What the ranks find in `process.argv`, after the program's path.
 * @returns What each rank's program exports as `result`, if anything, copied as by
 * `structuredClone`. If a rank throws, exits with a nonzero status, or ends while another waits for
 * it, all are stopped and the promise is rejected; an exception is the error's `cause`.
 * @remarks Ours: it stands in for `mpiexec` on one machine.
 */
export async function launch<Result = unknown>(
  ranks: number,
  program: string | URL,
  args: readonly string[] = [],
): Promise<Result[]> {
  const call = new Arguments("launch");
  call.integers({ ranks });
  if (ranks < 1 || ranks > MOST_RANKS) {
    throw new RangeError(`launch: ranks is ${ranks}, but 1 to ${MOST_RANKS} is needed`);
  }
  const location = program instanceof URL ? program.href : program;
  if (typeof location !== "string" || (program instanceof URL && program.protocol !== "file:")) {
    throw call.wrongType("program", location, "a path or a file: URL");
  }
  if (!Array.isArray(args) || args.some((item) => typeof item !== "string")) {
    throw call.wrongType("args", args, "a string[]");
  }
  const url = location.startsWith("file:") ? new URL(location) : pathToFileURL(location);
  return (await runOnThreads(ranks, url, args)) as Result[];
}

/**
 * The number of ranks that the job was started with, from which a program can choose its grid: 1
 * under plain `node`.
 *
 * @remarks Ours.
 */
export function rankCount(): number {
  return world().size;
}
