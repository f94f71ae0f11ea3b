/** A rank's rows of a distributed matrix, in local indices. */
import { integers } from "../kernels/memory.js";
import { entryRange, firstBadEntry, type Coordinates } from "../sparse/coordinates.js";
import { entriesLike, sortEntries } from "../sparse/sort.js";
import type { RowBlocks } from "./row-blocks.js";

/**
 * With m rows on the rank, columns 1 to m are its own unknowns. The external unknowns that its rows
 * refer to follow, by owner and then by global index. Both parts are sorted, and have n = m.
 */
export interface LocalMatrix {
  /** The entries in the rank's own columns. */
  readonly internal: Coordinates;
  /** The entries in external columns, which follow them in the same arrays. */
  readonly coupling: Coordinates;
}

/** The two parts of `entries`, whose first `internalCount` are internal. */
export function partsOf(entries: Coordinates, internalCount: number): LocalMatrix {
  return {
    internal: entryRange(entries, 0, internalCount),
    coupling: entryRange(entries, internalCount, entries.count),
  };
}

export interface Localised {
  readonly entries: Coordinates;
  readonly internalCount: number;
  /** The global index, from 0, of each external unknown. */
  readonly externals: Int32Array;
  /** The number of rows that have an entry in an external column. */
  readonly boundaryRows: number;
}

/** Turns the global columns of `coupling` into local ones, and returns the external unknowns. */
function numberExternals(coupling: Coordinates, blocks: RowBlocks): Int32Array {
  const { count, cols } = coupling;
  // Sorting (owner, column) pairs is sorting a matrix, whose values say where each came from.
  const pairs = entriesLike({ ...coupling, n: blocks.order }, count);
  for (let k = 0; k < count; k++) {
    pairs.rows[k] = blocks.ownerOf(cols[k] - 1) + 1;
    pairs.cols[k] = cols[k];
    pairs.values[k] = k;
  }
  sortEntries(pairs);
  const externals = integers(count);
  let found = 0;
  for (let k = 0; k < count; k++) {
    if (k === 0 || pairs.cols[k] !== pairs.cols[k - 1]) externals[found++] = pairs.cols[k] - 1;
    cols[pairs.values[k]] = coupling.n + found;
  }
  sortEntries({ ...coupling, n: coupling.n + found });
  return externals.subarray(0, found);
}

/** The local form, in the kernels' memory, of the sorted rows of `rank` in global indices. */
export function localise(sorted: Coordinates, blocks: RowBlocks, rank: number): Localised {
  const { count, values, rows, cols } = sorted;
  let internalCount = 0;
  for (let k = 0; k < count; k++) if (blocks.ownerOf(cols[k] - 1) === rank) internalCount++;

  const entries = entriesLike({ ...sorted, n: blocks.rowsOf(rank) }, count);
  let boundaryRows = 0;
  for (let k = 0, inside = 0, outside = internalCount, lastBoundary = 0; k < count; k++) {
    const own = blocks.ownerOf(cols[k] - 1) === rank;
    const at = own ? inside++ : outside++;
    entries.values[at] = values[k];
    entries.rows[at] = blocks.localIndex(rows[k] - 1) + 1;
    entries.cols[at] = own ? blocks.localIndex(cols[k] - 1) + 1 : cols[k];
    if (own || rows[k] === lastBoundary) continue;
    boundaryRows++;
    lastBoundary = rows[k];
  }
  const externals = numberExternals(partsOf(entries, internalCount).coupling, blocks);
  return { entries, internalCount, externals, boundaryRows };
}

/** The position of the first entry that `localise` cannot have made, or -1. */
export function firstForeignEntry({ internal, coupling }: LocalMatrix, externals: number): number {
  const bad = firstBadEntry(internal);
  if (bad) return bad.at;
  const { n, rows, cols } = coupling;
  const stray = rows.findIndex((row, k) => row > n || cols[k] <= n);
  const at = stray >= 0 ? stray : firstBadEntry({ ...coupling, n: n + externals })?.at;
  return at === undefined ? -1 : internal.count + at;
}
