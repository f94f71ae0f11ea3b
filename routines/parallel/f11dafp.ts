import type { IntegerInput, Option, RealInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { Ref } from "../../internal/calling/ref.js";
import { factorizeBlocks } from "../../internal/grid/block-jacobi.js";
import { withSection, writeRecord } from "../../internal/grid/matrix-record.js";
import { integers } from "../../internal/kernels/memory.js";
import { firstMisplaced } from "../../internal/sparse/factor.js";
import type { LuOptions } from "../../internal/sparse/incomplete-lu.js";
import { modifiedPivots, PIVOTING } from "../f11/lu-call.js";
import { factorOver, pointersLength } from "./factor-arguments.js";
import { gridCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import {
  checkLia,
  checkOrder,
  claim,
  IAINFO_NOT_SET_UP,
  IAINFO_TOO_SHORT,
  infoIn,
  localMatrixIn,
  MATRIX_DISAGREES,
} from "./matrix-arguments.js";

export const f11dafpErrors = /* @__PURE__ */ gridErrors(
  "f11dafp",
  { n: -2, nnz: -3, dtol: -8, pstrat: -9, milu: -10, lc: -15, lia: -20 },
  {
    1: IAINFO_NOT_SET_UP,
    2: MATRIX_DISAGREES,
    3: {
      meaning: "The pivots given for a block are not a permutation of its rows or columns.",
      remedy: "Correct ipivp and ipivq, or choose another pstrat.",
    },
    4: {
      meaning: "lc is too small for the factorization on some rank.",
      remedy: "Lengthen c, irowc and icolc, or allow less fill.",
    },
    5: IAINFO_TOO_SHORT,
  },
);

/** A CHARACTER*1 array: strings, or one string with a letter for each element. */
type Letters<Documented extends string> = readonly Option<Documented>[] | string;

function checkLetters(call: Call, name: string, value: unknown, length: number): void {
  if (typeof value !== "string" && !Array.isArray(value)) {
    throw call.wrongType(name, value, "a string[]");
  }
  if (value.length >= length) return;
  throw new RangeError(
    `${call.routine}: ${name} has length ${value.length}, but at least ${length} is needed`,
  );
}

function blockOptions(
  call: Call,
  blocks: number,
  given: { lfill: IntegerInput; dtol: RealInput; pstrat: Letters<string>; milu: Letters<string> },
): LuOptions[] {
  const lfill = call.integerInput("lfill", given.lfill, blocks);
  const dtol = call.realInput("dtol", given.dtol, blocks);
  checkLetters(call, "pstrat", given.pstrat, blocks);
  checkLetters(call, "milu", given.milu, blocks);
  return Array.from({ length: blocks }, (_, k) => {
    const at = `(${k + 1})`;
    if (lfill[k] < 0 && !(dtol[k] >= 0 && dtol[k] < Infinity)) {
      throw call.illegal(-8, { [`dtol${at}`]: dtol[k] }, "dtol is finite and >= 0 where lfill < 0");
    }
    return {
      fill: lfill[k] < 0 ? { tolerance: dtol[k] } : { level: lfill[k] },
      pivoting: PIVOTING[call.letter(-9, `pstrat${at}`, given.pstrat[k], ["N", "U", "P", "C"])],
      modified: call.letter(-10, `milu${at}`, given.milu[k], ["M", "N"]) === "M",
    };
  });
}

/** A copy of the `n` pivots, with those that the caller chose counting from 1 in their blocks. */
function givenPivots(
  call: Call,
  name: string,
  pivots: Int32Array,
  { rows: n, blockSize }: { rows: number; blockSize: number },
  options: readonly LuOptions[],
): Int32Array {
  call.integerArray(name, pivots, n);
  const copy = integers(n);
  options.forEach(({ pivoting }, k) => {
    if (pivoting !== "given") return;
    const start = k * blockSize;
    const block = copy.subarray(start, start + blockSize);
    // The two numberings coincide in the first block, and have no index in common in the others.
    const offset = pivots[start] > start ? start : 0;
    for (let i = 0; i < block.length; i++) block[i] = pivots[start + i] - offset;
    const at = firstMisplaced(block, block.length);
    if (at < 0) return;
    const found = { [`${name}(${start + at + 1})`]: pivots[start + at] };
    throw call.illegal(3, found, `${name} holds a permutation for block ${k + 1}`);
  });
  return copy;
}

/**
 * Makes a block Jacobi preconditioner: an incomplete LU factorization, as by f11daf, of each of
 * this rank's `iainfo(8)` diagonal blocks. It may be called again when the values of A change.
 *
 * @param icntxt - The context from z01aafp.
 * @param n - The order of the matrix. Global.
 * @param nnz - The number of this rank's entries, as f11zafp left it.
 * @param a - Their values, in the order that f11zafp left them.
 * @param irow - Their rows, as f11zafp left them.
 * @param icol - Their columns, likewise.
 * @param lfill - For each block, the level of fill; negative to use `dtol`.
 * @param dtol - For each block, the drop tolerance, relative to the block's largest entry.
 * @param pstrat - For each block, the pivoting: "N" none, "U" the user's, "P" partial, "C" complete.
 * @param milu - For each block, "M" to preserve its row sums, "N" not to.
 * @param ipivp - On exit, the local row of each of the `iainfo(3)` pivots. For a block with "U" it
 * is also an input: a permutation of the block's local rows, or of 1 to the block's size.
 * @param ipivq - The same for the columns.
 * @param nnzc - On exit, the number of entries in the factor.
 * @param c - On exit, the entries of L + D⁻¹ + U - 2I, block after block.
 * @param lc - The length of `c`, `irowc` and `icolc`.
 * @param irowc - On exit, the rows of the factor's entries.
 * @param icolc - On exit, their columns.
 * @param npivm - On exit, for each block: the number of pivots replaced by 1; or -1 if none was,
 * but a row was redone with all its fill; or 0.
 * @param iainfo - From f11zafp; the factor's row pointers are added.
 * @param lia - The length of `iainfo`. The pointers take `2 * iainfo(3) + 1` elements.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if `iainfo` is not
 * set up; 2 if the matrix disagrees with it, is not finite or has a factor that overflows; 3 for
 * bad pivots; 4 if `lc` is too small; 5 if `lia` is less than `iainfo(1)`.
 * @remarks Ours: the argument list and the codes. The preconditioner follows the chapter
 * introduction.
 */
// prettier-ignore
export function f11dafp(
  icntxt: number, n: number, nnz: number, a: RealInput, irow: IntegerInput, icol: IntegerInput,
  lfill: IntegerInput, dtol: RealInput,
  pstrat: Letters<"N" | "U" | "P" | "C">, milu: Letters<"M" | "N">,
  ipivp: Int32Array, ipivq: Int32Array, nnzc: Ref<number>,
  c: Float64Array, lc: number, irowc: Int32Array, icolc: Int32Array, npivm: Int32Array,
  iainfo: Int32Array, lia: number, ifail: Ref<number>,
): void {
  gridCall(f11dafpErrors, icntxt, ifail, { n }, (call, grid, agree) => {
    checkOrder(call, -2, n);
    if (nnz < 0) throw call.illegal(-3, { nnz }, "nnz >= 0");
    if (lc < 0) throw call.illegal(-15, { lc }, "lc >= 0");
    checkLia(call, -20, iainfo, lia);
    const info = infoIn(call, grid, iainfo);
    const { rows, blocks, blockSize } = info.record;
    const options = blockOptions(call, blocks, { lfill, dtol, pstrat, milu });
    const { internal } = localMatrixIn(call, 2, info, { n, nnz, a, irow, icol }, true);
    const rowOrder = givenPivots(call, "ipivp", ipivp, info.record, options);
    const colOrder = givenPivots(call, "ipivq", ipivq, info.record, options);
    call.refs({ nnzc });
    call.integers({ lc });
    call.realArray("c", c, lc);
    call.integerArray("irowc", irowc, lc);
    call.integerArray("icolc", icolc, lc);
    call.integerArray("npivm", npivm, blocks);
    call.finite(2, "a", a, nnz);
    const record = withSection(info.record, "factorAt", pointersLength(rows));
    claim(call, 5, iainfo, lia, record.needed);
    agree();

    // An earlier factor is about to be overwritten, whether or not this one is completed.
    writeRecord(iainfo, { ...record, factorEntries: -1 });
    const arrays = { c, irowc, icolc, ipivp: rowOrder, ipivq: colOrder };
    const factor = factorOver(call, arrays, rows, lc, iainfo.subarray(record.factorAt));
    const outcomes = factorizeBlocks(internal, blockSize, options, factor);
    const status = outcomes.at(-1)?.status;
    if (status === "no room") throw call.error(4, `On entry, lc = ${lc}.`);
    if (status === "overflow") throw call.error(2, `The factor of block ${outcomes.length} overflows.`);
    agree();

    ipivp.set(rowOrder);
    ipivq.set(colOrder);
    npivm.set(outcomes.map(modifiedPivots));
    nnzc.value = factor.rowStart[rows] - 1;
    writeRecord(iainfo, { ...record, factorEntries: nnzc.value });
  });
}
