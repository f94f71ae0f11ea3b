/** What f11zaf, f11zbf and f11znf share. */
import type { Call } from "../../internal/calling/call.js";
import type { Ref } from "../../internal/calling/ref.js";
import { allFinite, firstZero } from "../../internal/sparse/arithmetic.js";
import {
  findRowStarts,
  firstBadEntry,
  firstStrayEntry,
  type Coordinates,
  type Storage,
} from "../../internal/sparse/coordinates.js";
import {
  copyEntries,
  entriesLike,
  mergeDuplicates,
  removeZeros,
  sortEntries,
} from "../../internal/sparse/sort.js";
import {
  checkFiniteEntries,
  describeEntry,
  matrixInOut,
  type MatrixArguments,
} from "./matrix-arguments.js";

export const SORT_CODES = {
  1: {
    meaning: "The order, the number of entries or an option is illegal.",
    remedy: "Correct the argument that the message names.",
  },
  2: {
    meaning: "An entry is out of range, or is not finite.",
    remedy: "Correct the entry; indices count from 1.",
  },
  3: {
    meaning: "Two entries share a position, and dup = 'F'.",
    remedy: "Remove one, or set dup to 'R' or 'S'.",
  },
  4: {
    meaning: "An entry is zero, and zer = 'F'.",
    remedy: "Remove it, or set zer to 'R' or 'K'.",
  },
};

interface SortArguments extends Omit<MatrixArguments, "nnz"> {
  readonly nnz: Ref<number>;
  readonly dup: string;
  readonly zer: string;
  readonly istr: Int32Array;
  readonly iwork: Int32Array;
}

const position = ({ rows, cols }: Coordinates, at: number): string =>
  `row ${rows[at]}, column ${cols[at]}`;

/** Sorts, and deals with duplicates and zeros, in a copy: so a failure changes nothing. */
export function tidiedCopy(
  call: Call,
  matrix: Coordinates,
  dup: "R" | "S" | "F",
  zer: "R" | "K" | "F",
  codes: Record<"overflow" | "duplicate" | "zero", number>,
): Coordinates {
  let sorted = entriesLike(matrix, matrix.count);
  copyEntries(matrix, sorted);
  sortEntries(sorted);
  const repeat = dup === "F" ? firstBadEntry(sorted) : undefined;
  if (repeat)
    throw call.error(
      codes.duplicate,
      `On entry, there is a duplicate in ${position(sorted, repeat.at)}.`,
    );
  sorted = mergeDuplicates(sorted, dup === "S" ? "sum" : "first");
  if (!allFinite(sorted.values)) throw call.error(codes.overflow, "A sum of duplicates overflows.");
  const zero = zer === "F" ? firstZero(matrix.width, sorted.values) : -1;
  if (zero >= 0)
    throw call.error(codes.zero, `On entry, there is a zero in ${position(sorted, zero)}.`);
  return zer === "R" ? removeZeros(sorted) : sorted;
}

export function sortCall(call: Call, storage: Storage, given: SortArguments): void {
  const { n, a, irow, icol } = given;
  if (n < 1) throw call.illegal(1, { n }, "n >= 1");
  const nnz = call.integerRef("nnz", given.nnz);
  if (nnz < 0) throw call.illegal(1, { nnz }, "nnz >= 0");
  const dup = call.letter(1, "dup", given.dup, ["R", "S", "F"]);
  const zer = call.letter(1, "zer", given.zer, ["R", "K", "F"]);
  const matrix = matrixInOut(call, storage, { n, nnz, a, irow, icol });
  const stray = firstStrayEntry(matrix);
  if (stray) throw call.error(2, describeEntry(matrix, stray));
  const istr = call.integerArray("istr", given.istr, n + 1);
  call.integerArray("iwork", given.iwork, n);
  checkFiniteEntries(call, 2, matrix);

  const sorted = tidiedCopy(call, matrix, dup, zer, { overflow: 2, duplicate: 3, zero: 4 });
  copyEntries(sorted, matrix);
  findRowStarts(sorted, istr);
  given.nnz.value = sorted.count;
}
