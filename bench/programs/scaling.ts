/** One rank of the parallel benchmark: Poisson's equation on a cube, in slabs. Rank 0 prints JSON. */
import { ref } from "nag-compat";
import {
  f11dafp,
  f11dbfp,
  f11dcfp,
  f11gafp,
  f11gbfp,
  f11xafp,
  f11xbfp,
  f11zafp,
  rankCount,
  z01aafp,
} from "nag-compat/parallel";
import type { Grid } from "../../internal/grid/grid.js";
import { membership } from "../../routines/parallel/membership.js";

/** What one iteration costs a rank. */
export interface IterationCost {
  ms: number;
  bytes: number;
  messages: number;
}

export interface Measurements {
  blackBox: IterationCost;
  reverse: IterationCost;
  /** The largest element of the converged solution. */
  peak: number;
  /** The peak resident memory of the process, which ranks on threads share. */
  megabytes: number;
  /** The time for two ranks to swap one number, and a megabyte. */
  latencyUs: number;
  megabyteUs: number;
}

const SIDE = 100;
const RESTART = 10;
const REPEATS = 4;
const FREE: IterationCost = { ms: 0, bytes: 0, messages: 0 };

const n = SIDE ** 3;
const mb = Math.ceil(n / rankCount());
const context = ref(0);
z01aafp(context, rankCount(), 1, ref(0));
const icntxt = context.value;
const { all } = membership.grid as Grid;

const reals = (length: number): Float64Array => new Float64Array(length);
const ints = (length: number): Int32Array => new Int32Array(length);
const [la, lia] = [7 * mb, 2 * mb + 5 * SIDE * SIDE];
const [a, irow, icol, iainfo] = [reals(la), ints(la), ints(la), ints(lia)];
const [c, irowc, icolc, ipivp, ipivq] = [reals(la), ints(la), ints(la), ints(mb), ints(mb)];
const [nnz, nnzc, spare] = [ref(0), ref(0), reals(2 * SIDE * SIDE)];

function addEntry(i: number, j: number): void {
  a[nnz.value] = i === j ? 6 : -1;
  irow[nnz.value] = i + 1;
  icol[nnz.value++] = j + 1;
}

for (let i = all.index * mb; i < Math.min(n, (all.index + 1) * mb); i++) {
  addEntry(i, i);
  for (let stride = 1; stride < n; stride *= SIDE) {
    const place = Math.floor(i / stride) % SIDE;
    if (place > 0) addEntry(i, i - stride);
    if (place < SIDE - 1) addEntry(i, i + stride);
  }
}
f11zafp(icntxt, n, mb, nnz, a, irow, icol, "F", "F", iainfo, lia, ref(0));
f11xafp(icntxt, n, nnz.value, irow, icol, "S", "N", iainfo, lia, ref(0));
// prettier-ignore
f11dafp(
  icntxt, n, nnz.value, a, irow, icol, [0], [0], "N", "N", ipivp, ipivq, nnzc, c, la, irowc, icolc,
  ints(1), iainfo, lia, ref(0),
);
const matrix = [n, nnz.value, a, irow, icol] as const;
const factor = [nnzc.value, c, irowc, icolc, ipivp, ipivq] as const;
const [x, b] = [reals(iainfo[2]), reals(iainfo[2])];

function blackBox(maxitn: number, method = "RGMRES", m = RESTART, ifail = ref(1)): void {
  // prettier-ignore
  f11dcfp(
    icntxt, method, ...matrix, ...factor, b.fill(1), m, 1e-10, maxitn, x.fill(0), ref(0), ref(0),
    iainfo, spare, 0, ifail,
  );
}

let work: Float64Array | undefined;

function reverse(maxitn: number): void {
  const [lwreq, irevcm] = [ref(0), ref(0)];
  // prettier-ignore
  f11gafp(icntxt, "CG", "P", "N", "I", "A", "N", 1, n, x.length, 1e-10, maxitn, 12, 0, 0, 0, 0, lwreq, ref(0));
  work ??= reals(lwreq.value);
  x.fill(0);
  b.fill(1);
  do {
    f11gbfp(icntxt, irevcm, x, b, work, work.length, ref(1));
    if (irevcm.value === 1) f11xbfp(icntxt, "N", ...matrix, "N", x, b, iainfo, spare, ref(0));
    if (irevcm.value === 2) f11dbfp(icntxt, "N", n, ...factor, "N", x, b, iainfo, null, ref(0));
  } while (irevcm.value !== 4);
}

/** The least time that the slowest rank takes over `run`, and this rank's traffic. */
function costOf(run: () => void): IterationCost {
  const { sent } = all.transport;
  const cost = { ms: Infinity, bytes: 0, messages: 0 };
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    all.barrier();
    const [before, start] = [{ ...sent }, performance.now()];
    run();
    cost.bytes = sent.bytes - before.bytes;
    cost.messages = sent.messages - before.messages;
    cost.ms = Math.min(cost.ms, all.max(performance.now() - start));
  }
  return cost;
}

/** The cost of a solve of `count` iterations, less that of its set-up, shared among them. */
function perIteration(solve: (maxitn: number) => void, count: number, setUp = FREE): IterationCost {
  const whole = costOf(() => solve(count));
  const each = (key: keyof IterationCost): number => (whole[key] - setUp[key]) / count;
  return { ms: each("ms"), bytes: each("bytes"), messages: each("messages") };
}

function microsecondsToSwap(length: number, times: number): number {
  const [outgoing, incoming] = [reals(length), reals(length)];
  const others = all.size === 2 ? [1 - all.index] : [];
  const sends = others.map((peer) => ({ peer, data: outgoing }));
  const receives = others.map((peer) => ({ peer, data: incoming }));
  const { ms } = costOf(() => {
    for (let k = 0; k < times; k++) all.transport.exchange(sends, receives);
  });
  return (1000 * ms) / times;
}

// The black box first copies the matrix, which a solve of one cycle measures.
const oneCycle = costOf(() => blackBox(RESTART));
const costs = {
  blackBox: perIteration((count) => blackBox(RESTART + count), 6 * RESTART, oneCycle),
  reverse: perIteration(reverse, 15),
};
blackBox(1000, "BICGSTAB", 1, ref(0));
const measurements: Measurements = {
  ...costs,
  peak: all.max(x.reduce((most, value) => Math.max(most, value))),
  megabytes: all.max(process.resourceUsage().maxRSS) / 1000,
  latencyUs: microsecondsToSwap(1, 5000),
  megabyteUs: microsecondsToSwap(125_000, 50),
};
if (all.index === 0) console.log(JSON.stringify(measurements));
