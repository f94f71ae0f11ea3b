/** The cyclic row block distribution, and vectors that conform to it. Indices count from 0. */
import { uninitialised } from "../kernels/memory.js";
import type { Message, Transport } from "./transport.js";

/** Rows dealt out to the ranks in turn, `blockSize` at a time. A rank keeps its rows in order. */
export class RowBlocks {
  constructor(
    readonly order: number,
    readonly blockSize: number,
    readonly ranks: number,
  ) {}

  ownerOf(row: number): number {
    return Math.floor(row / this.blockSize) % this.ranks;
  }

  /** The place of a row among those of its owner. */
  localIndex(row: number): number {
    const { blockSize, ranks } = this;
    return Math.floor(row / (blockSize * ranks)) * blockSize + (row % blockSize);
  }

  globalIndex(rank: number, local: number): number {
    const { blockSize, ranks } = this;
    return (Math.floor(local / blockSize) * ranks + rank) * blockSize + (local % blockSize);
  }

  /** The number of rows of `rank`. None has more than rank 0. */
  rowsOf(rank: number): number {
    const { order, blockSize, ranks } = this;
    const rounds = Math.floor(order / (blockSize * ranks));
    const left = order - (rounds * ranks + rank) * blockSize;
    return rounds * blockSize + Math.min(Math.max(left, 0), blockSize);
  }
}

/** The parts of `whole` that belong to `ranks`. */
export function split(blocks: RowBlocks, whole: Float64Array, ranks: number[]): Message[] {
  return ranks.map((peer) => {
    const data = uninitialised(blocks.rowsOf(peer));
    for (let i = 0; i < data.length; i++) data[i] = whole[blocks.globalIndex(peer, i)];
    return { peer, data };
  });
}

/** Fills `own` from rank `source`. A source has, in `parts`, its own and those that it serves. */
export function scatter(
  transport: Transport,
  source: number,
  parts: readonly Message[],
  own: Float64Array,
): void {
  if (source !== transport.rank) return transport.exchange([], [{ peer: source, data: own }]);
  for (const part of parts) {
    if (part.peer === source) own.set(part.data);
    else transport.exchange([part], []);
  }
}

/**
 * Assembles the ranks' parts in `whole`, on each of the `holders`. They take one part at a time,
 * in `spare`, which must have room for the longest.
 */
export function gather(
  transport: Transport,
  blocks: RowBlocks,
  holders: readonly number[],
  own: Float64Array,
  target: { readonly whole: Float64Array; readonly spare: Float64Array } | undefined,
): void {
  for (let peer = 0; peer < blocks.ranks; peer++) {
    let data = own;
    if (peer === transport.rank) {
      const others = holders.filter((holder) => holder !== peer);
      transport.exchange(
        others.map((holder) => ({ peer: holder, data: own })),
        [],
      );
    } else if (target) {
      data = target.spare.subarray(0, blocks.rowsOf(peer));
      transport.exchange([], [{ peer, data }]);
    }
    if (!target) continue;
    for (let i = 0; i < data.length; i++) target.whole[blocks.globalIndex(peer, i)] = data[i];
  }
}
