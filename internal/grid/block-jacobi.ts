/** Incomplete LU factorizations of a rank's diagonal blocks, held together as one factor. */
import { withScratch } from "../kernels/memory.js";
import { entryRange, type Coordinates } from "../sparse/coordinates.js";
import { factorEntries, type Factor } from "../sparse/factor.js";
import { incompleteLu, type LuOptions, type LuOutcome } from "../sparse/incomplete-lu.js";
import { entriesLike } from "../sparse/sort.js";

function shift(indices: Int32Array, by: number): void {
  if (by !== 0) for (let k = 0; k < indices.length; k++) indices[k] += by;
}

/** The block of order `n` that follows row and column `offset`, given the entries of its rows. */
function diagonalBlock(strip: Coordinates, offset: number, n: number): Coordinates {
  if (n === strip.n) return strip;
  const block = entriesLike({ ...strip, n }, strip.count);
  let count = 0;
  for (let k = 0; k < strip.count; k++) {
    const col = strip.cols[k] - offset;
    if (col < 1 || col > n) continue;
    block.values[count] = strip.values[k];
    block.rows[count] = strip.rows[k] - offset;
    block.cols[count++] = col;
  }
  return entryRange(block, 0, count);
}

/** Factorizes one block into the stages of `factor` that follow `offset`. */
function factorizeBlock(
  block: Coordinates,
  offset: number,
  options: LuOptions,
  factor: Factor,
): LuOutcome {
  const end = offset + block.n;
  const part: Factor = {
    ...factor,
    n: block.n,
    rowStart: factor.rowStart.subarray(offset, end + 1),
    diagonalAt: factor.diagonalAt.subarray(offset, end),
    rowOrder: factor.rowOrder.subarray(offset, end),
    colOrder: factor.colOrder.subarray(offset, end),
  };
  const outcome = incompleteLu(block, options, part, factor.rowStart[offset] - 1);
  if (outcome.status !== "done") return outcome;
  const { rows, cols } = factorEntries(part);
  for (const indices of [rows, cols, part.rowOrder, part.colOrder]) shift(indices, offset);
  return outcome;
}

/**
 * Factorizes the blocks of a sorted matrix in turn, each with its own options, as far as the first
 * that fails. Given pivots count from 1 within their block; all that is made is indexed like the
 * matrix.
 */
export function factorizeBlocks(
  matrix: Coordinates,
  blockSize: number,
  options: readonly LuOptions[],
  factor: Factor,
): LuOutcome[] {
  const outcomes: LuOutcome[] = [];
  factor.rowStart[0] = 1;
  for (let offset = 0, from = 0, to = 0; offset < matrix.n; offset += blockSize, from = to) {
    const n = Math.min(blockSize, matrix.n - offset);
    while (to < matrix.count && matrix.rows[to] <= offset + n) to++;
    const outcome = withScratch(() => {
      const block = diagonalBlock(entryRange(matrix, from, to), offset, n);
      return factorizeBlock(block, offset, options[outcomes.length], factor);
    });
    outcomes.push(outcome);
    if (outcome.status !== "done") break;
  }
  return outcomes;
}
