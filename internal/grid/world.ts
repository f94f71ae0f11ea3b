/** The job that this thread is a rank of: one of worker threads, one of MPI, or itself alone. */
import { isMainThread, workerData } from "node:worker_threads";
import { makeBlocking } from "../kernels/host.js";
import { setThreadCount } from "../kernels/pool.js";
import { findLauncher, startMpi, type Launcher } from "./mpi-library.js";
import { MpiTransport } from "./mpi.js";
import type { RankData } from "./supervisor.js";
import { ThreadTransport, type ThreadSeat } from "./threads.js";
import { Solitary, type Transport } from "./transport.js";

/** Set once a process has joined. Its children inherit the launcher's signs, but are no ranks. */
const JOINED_VARIABLE = "NAG_COMPAT_MPI_JOINED";

let transport: Transport | undefined;
/** Why joining failed. MPI cannot be started twice. */
let refusal: unknown;

const threadSeat = (): ThreadSeat | undefined =>
  (workerData as Partial<RankData> | null)?.nagCompatSeat;

const mpiLauncher = (): Launcher | undefined =>
  isMainThread && !process.env[JOINED_VARIABLE] ? findLauncher() : undefined;

function join(): Transport {
  const seat = threadSeat();
  if (seat) return new ThreadTransport(seat);
  const launcher = mpiLauncher();
  if (!launcher) return new Solitary();
  const mpi = startMpi(launcher);
  process.env[JOINED_VARIABLE] = "1";
  return new MpiTransport(mpi);
}

/** This rank's link to the others, made on first need. */
export function world(): Transport {
  if (refusal) throw refusal;
  try {
    return (transport ??= join());
  } catch (error) {
    throw (refusal = error);
  }
}

/**
 * A launcher ends the job when a rank that has joined exits without finalizing, so a failing rank
 * does just that. One that has yet to join does so now, or the others would wait for it.
 */
function leaveMpi(status: number): void {
  if (refusal) return;
  try {
    const link = world();
    if (status !== 0)
      throw new Error(`rank ${link.rank} of ${link.size} exited with status ${status}`);
    if (link instanceof MpiTransport) link.leave();
  } catch (error) {
    process.stderr.write(`nag-compat: ${(error as Error).message}\n`);
    process.exitCode = status || 1;
  }
}

/** Readies a rank before its program runs. Outside a job of threads or of MPI it does nothing. */
export function prepareRank(): void {
  if (mpiLauncher()) {
    // Output that Node had queued would stay queued for as long as the rank computes or waits.
    makeBlocking(process.stdout);
    makeBlocking(process.stderr);
    process.on("exit", leaveMpi);
  } else if (!threadSeat()) {
    return;
  }
  setThreadCount(1);
}
