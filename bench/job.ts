/** What a benchmark job is, and the means of timing one. */
import { ref, x06aaf } from "nag-compat";

/** One line of the table: a figure of ours beside a peer's, measured in the same run. */
export interface Comparison {
  job: string;
  peer: string;
  ours: number;
  /** Absent when the peer is not installed. */
  theirs: number | undefined;
  /** The unit of both figures; milliseconds by default. */
  unit?: string;
  /** The greatest ratio of ours to theirs that meets the target, if there is one. */
  limit?: number;
  /** Whether the two answers agree. */
  agrees: boolean;
}

/** The default export of each file of ./jobs. It starts on one thread. */
export type Job = () => Iterable<Comparison> | AsyncIterable<Comparison>;

/** How long a measurement is repeated for, and the fewest repeats, warming up included. */
export const BUDGET_MS = 1500;
export const LEAST_RUNS = 3;

/** The least time of `run` in milliseconds; `prepare` restores its inputs, untimed. */
export function bestTime(run: () => void, prepare?: () => void): number {
  const deadline = performance.now() + BUDGET_MS;
  let best = Infinity;
  for (let runs = 0; runs < LEAST_RUNS || performance.now() < deadline; runs++) {
    prepare?.();
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** Runs `body` on `count` threads, then goes back to one. */
export function onThreads<T>(count: number, body: () => T): T {
  x06aaf(count, ref(0));
  try {
    return body();
  } finally {
    x06aaf(1, ref(0));
  }
}

/** The largest difference between two vectors, over the largest magnitude in the second. */
export function relativeDifference(ours: ArrayLike<number>, theirs: ArrayLike<number>): number {
  let difference = 0;
  let size = 0;
  for (let i = 0; i < theirs.length; i++) {
    difference = Math.max(difference, Math.abs(ours[i] - theirs[i]));
    size = Math.max(size, Math.abs(theirs[i]));
  }
  return difference === 0 ? 0 : difference / size;
}
