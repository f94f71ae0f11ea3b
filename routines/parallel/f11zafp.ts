import type { Option } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { Ref } from "../../internal/calling/ref.js";
import { localise } from "../../internal/grid/local-matrix.js";
import { HEADER_LENGTH, newRecord, writeRecord } from "../../internal/grid/matrix-record.js";
import { RowBlocks } from "../../internal/grid/row-blocks.js";
import { firstStrayEntry, REAL, type Coordinates } from "../../internal/sparse/coordinates.js";
import { copyEntries } from "../../internal/sparse/sort.js";
import { checkFiniteEntries, describeEntry, matrixInOut } from "../f11/matrix-arguments.js";
import { SORT_CODES, tidiedCopy } from "../f11/sort-call.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import { checkLia, checkOrder, claim, IAINFO_TOO_SHORT } from "./matrix-arguments.js";

export const f11zafpErrors = /* @__PURE__ */ gridErrors(
  "f11zafp",
  { n: -2, mb: -3, nnz: -4, dup: -8, zero: -9, lia: -11 },
  {
    1: {
      meaning: "An entry is out of range, is in another rank's row, or is not finite.",
      remedy: "Give each rank the entries of its own row blocks, with global indices from 1.",
    },
    2: SORT_CODES[3],
    3: {
      meaning: "An entry is zero, and zero = 'F'.",
      remedy: "Remove it, or set zero to 'R' or 'K'.",
    },
    4: IAINFO_TOO_SHORT,
  },
);

function checkEntries(call: Call, matrix: Coordinates, blocks: RowBlocks, rank: number): void {
  const stray = firstStrayEntry(matrix);
  if (stray) throw call.error(1, describeEntry(matrix, stray));
  const at = matrix.rows.findIndex((row) => blocks.ownerOf(row - 1) !== rank);
  if (at >= 0) {
    const row = matrix.rows[at];
    const owner = blocks.ownerOf(row - 1);
    throw call.error(1, `On entry, irow(${at + 1}) = ${row}, which is a row of rank ${owner}.`);
  }
  checkFiniteEntries(call, 1, matrix);
}

/**
 * Prepares a distributed sparse matrix for the other routines: sorts each rank's entries, deals
 * with duplicates and zeros, makes the indices local, and starts `iainfo`. Blocks of `mb` rows go to
 * the ranks in turn, so row i belongs to rank `Math.floor((i - 1) / mb) % (mp * np)`.
 *
 * @param icntxt - The context from z01aafp.
 * @param n - The order of the matrix, at least 1. Global.
 * @param mb - The number of rows to a block, at least 1. Global.
 * @param nnz - The number of this rank's entries, which may be 0. On exit, the number left.
 * @param a - Their values, in any order. On exit those in the rank's own columns come first, and
 * each of the two parts is sorted by row and then column.
 * @param irow - Their global rows. On exit, local ones: the rank's rows in increasing order.
 * @param icol - Their global columns. On exit, local ones: the rank's own unknowns are numbered
 * like its rows, and the external ones follow.
 * @param dup - For entries at one position: "R" keeps the first, "S" sums, "F" fails. Global.
 * @param zero - For zeros: "R" removes, "K" keeps, "F" fails. Global.
 * @param iainfo - On exit, the description of the matrix. Counting from 1, its elements are: 1, the
 * length needed; 2, the length to be left alone; 3, the rank's rows; 5, the most rows of any rank;
 * 6, its rows that refer to external unknowns; 7, those unknowns; 8, its row blocks.
 * @param lia - The length of `iainfo`: 17 + `iainfo(7)` is needed here.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 for a bad entry; 2
 * for a duplicate; 3 for a zero; 4 if `lia` is too small. A failure changes only `iainfo(1)`.
 * @remarks Ours: the argument list and the codes. The distribution and the public elements of
 * `iainfo` follow the chapter introduction.
 */
// prettier-ignore
export function f11zafp(
  icntxt: number, n: number, mb: number, nnz: Ref<number>,
  a: Float64Array, irow: Int32Array, icol: Int32Array,
  dup: Option<"R" | "S" | "F">, zero: Option<"R" | "K" | "F">,
  iainfo: Int32Array, lia: number, ifail: Ref<number>,
): void {
  gridCall(f11zafpErrors, icntxt, ifail, { n, mb, dup, zero }, (call, grid, agree) => {
    checkOrder(call, -2, n);
    if (mb < 1) throw call.illegal(-3, { mb }, "mb >= 1");
    const count = call.integerRef("nnz", nnz);
    if (count < 0) throw call.illegal(-4, { nnz: count }, "nnz >= 0");
    const duplicates = call.letter(-8, "dup", dup, ["R", "S", "F"]);
    const zeros = call.letter(-9, "zero", zero, ["R", "K", "F"]);
    checkLia(call, -11, iainfo, lia);
    call.integers({ mb });
    const matrix = matrixInOut(call, REAL, { n, nnz: count, a, irow, icol });
    const rank = grid.all.index;
    const blocks = new RowBlocks(n, Math.min(mb, n), grid.all.size);
    checkEntries(call, matrix, blocks, rank);

    const tidied = tidiedCopy(call, matrix, duplicates, zeros, { overflow: 1, duplicate: 2, zero: 3 });
    const local = localise(tidied, blocks, rank);
    const record = newRecord(blocks, rank, local);
    claim(call, 4, iainfo, lia, record.needed);
    agree();

    copyEntries(local.entries, matrix);
    nnz.value = local.entries.count;
    writeRecord(iainfo, record);
    iainfo.set(local.externals, HEADER_LENGTH);
  });
}
