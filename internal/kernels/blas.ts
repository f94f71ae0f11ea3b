/** Dense products and norms on the kernels. Every operand lies in the kernels' memory. */
import type { Block } from "./block.js";
import { mark, release, reserve, type Address } from "./memory.js";
import { kernels } from "./module.js";
import { lanesFor, runTasks } from "./pool.js";
import { unitScale } from "./scalar.js";

/** Whether an operand is used as it stands ("N") or transposed ("T"). */
export type Transpose = "N" | "T";

/** The depth packed at a time, and the elements of A: sized for the first two levels of cache. */
const DEPTH = 256;
const PACKED_ELEMENTS = 49152;

/**
 * From this many columns to a task, a product is cut by columns whatever its shape, so that in a
 * run of products each thread keeps the same columns in its cache.
 */
const WIDE = 48;

const roundUpToFour = (count: number): number => (count + 3) & ~3;

/** The size of equal pieces, each a multiple of 4, when `count` is cut into about `pieces`. */
const pieceOf = (count: number, pieces: number): number => roundUpToFour(Math.ceil(count / pieces));

/**
 * C = alpha op(A) op(B) + beta C; C is not read when beta is 0. Each element is summed in the same
 * order whatever the tiling, so the tiles may follow the number of threads.
 */
export function gemm(
  transA: Transpose,
  transB: Transpose,
  alpha: number,
  a: Block,
  b: Block,
  beta: number,
  c: Block,
): void {
  const { rows, cols } = c;
  const depth = transA === "N" ? a.cols : a.rows;
  if (rows === 0 || cols === 0) return;
  const cost = 2 * rows * cols * depth;
  const lanes = lanesFor(cost);

  // With several lanes, cut C finely enough for them to finish together.
  const wanted = lanes === 1 ? 1 : 2 * lanes;
  const packedDepth = Math.max(1, Math.min(depth, DEPTH));
  let down = Math.ceil((rows * packedDepth) / PACKED_ELEMENTS);
  let across = 1;
  if (cols >= WIDE * wanted) across = wanted;
  else if (rows >= cols || down >= wanted) down = Math.ceil(down / wanted) * wanted;
  else across = wanted;
  const height = pieceOf(rows, down);
  const width = pieceOf(cols, across);

  const laneBytes = 64 * Math.ceil((packedDepth * (height + 8)) / 8);
  const position = mark();
  const scratch = reserve(lanes * laneBytes);
  const [aRowStep, aDepthStep] = transA === "N" ? [1, a.ld] : [a.ld, 1];
  const [bDepthStep, bColStep] = transB === "N" ? [1, b.ld] : [b.ld, 1];
  // prettier-ignore
  runTasks(
    "gemmTask", Math.ceil(rows / height) * Math.ceil(cols / width), cost,
    rows, cols, depth, height, width, packedDepth,
    alpha, a.at(0, 0), aRowStep, aDepthStep, b.at(0, 0), bColStep, bDepthStep,
    beta, c.at(0, 0), c.ld, scratch, laneBytes,
  );
  release(position);
}

/** y = alpha op(A) x + beta y; y is not read when beta is 0. */
export function gemv(
  trans: Transpose,
  alpha: number,
  a: Block,
  x: Address,
  beta: number,
  y: Address,
): void {
  const length = trans === "N" ? a.rows : a.cols;
  if (length === 0) return;
  const cost = 2 * a.rows * a.cols;
  const piece = pieceOf(length, lanesFor(cost));
  const name = trans === "N" ? "gemvTask" : "gemvTransposedTask";
  const tasks = Math.ceil(length / piece);
  runTasks(name, tasks, cost, piece, a.rows, a.cols, alpha, a.at(0, 0), a.ld, x, beta, y);
}

/** The 2-norm of `length` elements, without needless overflow or underflow. NaN propagates. */
export function norm2(length: number, x: Address): number {
  const { sumOfSquares, maxAbs } = kernels();
  const squares = sumOfSquares(length, 1, x);
  if (squares > 1e-270 && squares < Infinity) return Math.sqrt(squares);
  const scale = unitScale(maxAbs(length, x));
  return Math.sqrt(sumOfSquares(length, scale, x)) / scale;
}
