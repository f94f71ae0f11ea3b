/**
 * What a rank knows about a distributed matrix, kept in an array of integers that the caller holds.
 * A header is followed by the external unknowns, then by sections in the order of their making.
 */
import type { Localised } from "./local-matrix.js";
import { RowBlocks } from "./row-blocks.js";

/** The header, in order. The places of the first eight are public, all but that of the seal. */
const FIELDS = [
  "needed",
  "used",
  "rows",
  "seal",
  "mostRows",
  "boundaryRows",
  "externals",
  "blocks",
  "order",
  "blockSize",
  "ranks",
  "rank",
  "entries",
  "internalEntries",
  /** Where each section starts; 0 if it has not been made. */
  "haloAt",
  "factorAt",
  /** The entries of the factor; -1 if there is none. */
  "factorEntries",
] as const;

export type MatrixRecord = Record<(typeof FIELDS)[number], number>;

export const HEADER_LENGTH = FIELDS.length;
/** Change it with any change to the layout. */
const LAYOUT_VERSION = 1;

/** A checksum (FNV-1a) of the fields. A failed set-up changes `needed`, so that is left out. */
function sealOf(record: MatrixRecord): number {
  let hash = 0x811c9dc5 + LAYOUT_VERSION;
  for (const field of FIELDS) {
    if (field !== "needed" && field !== "seal") hash = Math.imul(hash ^ record[field], 0x01000193);
  }
  return hash;
}

/** The record of a matrix that has no sections yet. */
export function newRecord(blocks: RowBlocks, rank: number, local: Localised): MatrixRecord {
  const { order, blockSize, ranks } = blocks;
  const rows = blocks.rowsOf(rank);
  const used = HEADER_LENGTH + local.externals.length;
  return {
    needed: used,
    used,
    rows,
    seal: 0,
    mostRows: blocks.rowsOf(0),
    boundaryRows: local.boundaryRows,
    externals: local.externals.length,
    blocks: Math.ceil(rows / blockSize),
    order,
    blockSize,
    ranks,
    rank,
    entries: local.entries.count,
    internalEntries: local.internalCount,
    haloAt: 0,
    factorAt: 0,
    factorEntries: -1,
  };
}

export function writeRecord(store: Int32Array, record: MatrixRecord): void {
  const sealed = { ...record, seal: sealOf(record) };
  FIELDS.forEach((field, at) => (store[at] = sealed[field]));
}

/** The header of `store`, unless it is junk or has been altered. */
export function readRecord(store: Int32Array): MatrixRecord | undefined {
  const record = {} as MatrixRecord;
  FIELDS.forEach((field, at) => (record[field] = store[at]));
  return record.seal === sealOf(record) ? record : undefined;
}

export function rowBlocksOf({ order, blockSize, ranks }: MatrixRecord): RowBlocks {
  return new RowBlocks(order, blockSize, ranks);
}

export function externalsOf(store: Int32Array, record: MatrixRecord): Int32Array {
  return store.subarray(HEADER_LENGTH, HEADER_LENGTH + record.externals);
}

/** The record with a section of `length` added. One that is made again keeps its place. */
export function withSection(
  record: MatrixRecord,
  section: "haloAt" | "factorAt",
  length: number,
): MatrixRecord {
  const at = record[section] || record.used;
  const used = Math.max(record.used, at + length);
  return { ...record, [section]: at, used, needed: used };
}
