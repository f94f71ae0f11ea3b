/**
 * One case of the job sparse-scaling. Prints the best time in milliseconds, and how far the
 * arguments and the first call raised the peak of resident memory, in megabytes.
 */
import { f01maf, f11daf, f11jaf, f11zaf, ref } from "nag-compat";
import { generator } from "../test/support/random.js";
import { bestTime } from "./job.js";

const [routine, pstrat, shape, size] = process.argv.slice(2);
const side = Number(size);
const n = side * side;
const symmetric = routine === "f11jaf" || routine === "f01maf";
/** A bordered grid has a dense first row and column. */
const bordered = shape !== "grid";

const resting = process.memoryUsage.rss();
const la = (symmetric ? 8 : 14) * n;
const a = new Float64Array(la);
const [irow, icol, iwork] = [la, la, 2 * la + 7 * n].map((length) => new Int32Array(length));
const [ipivp, ipivq, istr, idiag] = [n, n, n + 1, n].map((length) => new Int32Array(length));
const [wkeep, ikeep] = [new Float64Array(3 * n), new Int32Array(2 * n)];
let nnz = 0;

function enter(i: number, j: number, value: number): void {
  if (j < 0 || j >= n || (symmetric && j > i)) return;
  a[nnz] = value;
  irow[nnz] = i + 1;
  icol[nnz++] = j + 1;
}

function shuffle(): void {
  const random = generator(1);
  for (let k = nnz - 1; k > 0; k--) {
    const other = random.integer(0, k);
    for (const array of [a, irow, icol]) [array[k], array[other]] = [array[other], array[k]];
  }
}

/** The five-point Laplacian, and the reverse order for the user's pivots. */
function prepare(): void {
  nnz = 0;
  for (let i = 0; i < n; i++) {
    ipivp[i] = ipivq[i] = n - i;
    if (bordered && i === 0) {
      for (let j = 0; j < n; j++) enter(0, j, j === 0 ? n : -0.5);
      continue;
    }
    if (bordered) enter(i, 0, -0.5);
    for (const j of [i - side, i - 1, i, i + 1, i + side]) {
      const wraps = Math.abs(i - j) === 1 && Math.max(i, j) % side === 0;
      if (!wraps && !(bordered && j === 0)) enter(i, j, i === j ? 5 : -1);
    }
  }
  if (routine === "f11zaf") shuffle();
}

const [nnzc, npivm, ifail] = [ref(0), ref(0), ref(0)];
const abort = [true, true, true];
// prettier-ignore
const calls: Record<string, () => void> = {
  f11zaf: () => f11zaf(n, ref(nnz), a, irow, icol, "F", "F", istr, iwork, ifail),
  f11daf: () => f11daf(
    n, nnz, a, la, irow, icol, 0, 0, pstrat, "N", ipivp, ipivq, istr, idiag, nnzc, npivm,
    iwork, iwork.length, ifail,
  ),
  f11jaf: () => f11jaf(
    n, nnz, a, la, irow, icol, 0, 0, "N", 0, pstrat, ipivp, istr, nnzc, npivm,
    iwork, iwork.length, ifail,
  ),
  f01maf: () => f01maf(
    n, nnz, a, 2 * nnz, icol, nnz, irow, -1, 0.8, wkeep, ikeep, iwork, abort, idiag, ifail,
  ),
};

prepare();
calls[routine]();
const memory = (1024 * process.resourceUsage().maxRSS - resting) / 1e6;
console.log(JSON.stringify({ time: bestTime(calls[routine], prepare), memory }));
