/** Starts the ranks of a job on worker threads, and ends them all if one fails. */
import { Worker } from "node:worker_threads";
import { announceEnd, newSharedMail, type SharedMail } from "./mailboxes.js";
import type { ThreadSeat } from "./threads.js";

/** The `workerData` of a rank. */
export interface RankData {
  readonly nagCompatSeat: ThreadSeat;
  readonly program: string;
}

/**
 * What a rank runs first, as text so that there is no file to locate or bundle. Node relays a
 * worker's output through its event loop, which a rank in a long solve never reaches: so a rank
 * writes straight to the process's descriptors, waiting while a pipe is full.
 */
const RANK_SOURCE = `
const { writeSync } = process.getBuiltinModule("fs");
const { fileURLToPath } = process.getBuiltinModule("url");
const { parentPort, workerData } = process.getBuiltinModule("worker_threads");
const pause = new Int32Array(new SharedArrayBuffer(4));
for (const [stream, descriptor] of [[process.stdout, 1], [process.stderr, 2]]) {
  stream._writev = null;
  stream._write = (chunk, encoding, done) => {
    const bytes = Buffer.from(chunk, encoding);
    for (let at = 0; at < bytes.length; ) {
      try {
        at += writeSync(descriptor, bytes, at);
      } catch (error) {
        if (error.code !== "EAGAIN") return done(error);
        Atomics.wait(pause, 0, 0, 1);
      }
    }
    done();
  };
}
process.argv[1] = fileURLToPath(workerData.program);
import(workerData.program).then(({ result }) => parentPort.postMessage(result));`;

/** Settles once the rank has ended, with what its program exported as `result`. */
function outcomeOf(worker: Worker, rank: number, mail: SharedMail): Promise<unknown> {
  const name = `rank ${rank} of ${mail.size}`;
  return new Promise((resolve, reject) => {
    let result: unknown;
    worker.on("message", (value) => (result = value));
    worker.on("error", (cause: unknown) => {
      const reason = (cause as Partial<Error> | null)?.message ?? String(cause);
      reject(new Error(`${name} failed: ${reason}`, { cause }));
    });
    worker.on("exit", (status) => {
      if (status !== 0) return reject(new Error(`${name} exited with status ${status}`));
      announceEnd(mail, rank);
      resolve(result);
    });
  });
}

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> =>
  new Promise((resolve) => (stream.writableLength > 0 ? stream.write("", resolve) : resolve(null)));

/** Runs `program` on `size` ranks. No rank is left running when the promise settles. */
export async function runOnThreads(
  size: number,
  program: URL,
  argv: readonly string[],
): Promise<unknown[]> {
  // What the caller has printed comes before what the ranks print.
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  const mail = newSharedMail(size);
  const workers: Worker[] = [];
  try {
    for (let rank = 0; rank < size; rank++) {
      const workerData: RankData = { nagCompatSeat: { rank, mail }, program: program.href };
      workers.push(new Worker(RANK_SOURCE, { eval: true, workerData, argv: [...argv] }));
    }
    return await Promise.all(workers.map((worker, rank) => outcomeOf(worker, rank, mail)));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
