/** Sorting coordinate storage by row and then column, in linear time, and merging its entries. */
import { integers, uninitialised, withScratch } from "../kernels/memory.js";
import { add, isZero, move } from "./arithmetic.js";
import { entryRange, type Coordinates } from "./coordinates.js";

/** Rows up to this length are sorted by insertion. */
const SHORT_ROW = 48;
/** The bits of a digit, few enough that the places being written to all stay in cache. */
const DIGIT_BITS = 11;

type Key = "rows" | "cols";

/** Room in the kernels' memory for `count` entries of a matrix like `model`. */
export function entriesLike(model: Coordinates, count: number): Coordinates {
  const { n, width, symmetric } = model;
  const values = uninitialised(width * count);
  return { width, symmetric, n, count, values, rows: integers(count), cols: integers(count) };
}

/** Copies the entries of `source` to the start of `target`. */
export function copyEntries(source: Coordinates, target: Coordinates): void {
  const { values, rows, cols } = entryRange(source, 0, source.count);
  target.values.set(values);
  target.rows.set(rows);
  target.cols.set(cols);
}

function moveEntry(source: Coordinates, from: number, target: Coordinates, to: number): void {
  move(source.width, source.values, from, target.values, to);
  target.rows[to] = source.rows[from];
  target.cols[to] = source.cols[from];
}

/** A stable counting sort on the digit of `keys` that starts at bit `shift`. */
// prettier-ignore
function distribute(
  source: Coordinates, target: Coordinates, keys: Int32Array, shift: number, next: Int32Array,
): void {
  const { count } = source;
  const mask = next.length - 1;
  next.fill(0);
  for (let k = 0; k < count; k++) next[(keys[k] >> shift) & mask]++;
  for (let digit = 0, start = 0; digit <= mask; digit++) {
    const size = next[digit];
    next[digit] = start;
    start += size;
  }
  for (let k = 0; k < count; k++) moveEntry(source, k, target, next[(keys[k] >> shift) & mask]++);
}

function isAscending(keys: Int32Array, count: number): boolean {
  for (let k = 1; k < count; k++) if (keys[k] < keys[k - 1]) return false;
  return true;
}

/** A stable radix sort, in pairs of passes so that the entries end where they began. */
function radixSort(matrix: Coordinates, key: Key): void {
  if (isAscending(matrix[key], matrix.count)) return;
  const bits = 32 - Math.clz32(matrix.n);
  const pairs = Math.ceil(bits / (2 * Math.min(DIGIT_BITS, 32 - Math.clz32(matrix.count))));
  const digitBits = Math.ceil(bits / (2 * pairs));
  withScratch(() => {
    const spare = entriesLike(matrix, matrix.count);
    const next = integers(1 << digitBits);
    for (let shift = 0; shift < bits; shift += 2 * digitBits) {
      distribute(matrix, spare, matrix[key], shift, next);
      distribute(spare, matrix, spare[key], shift + digitBits, next);
    }
  });
}

function insertionSort(matrix: Coordinates, from: number, to: number, held: Float64Array): void {
  const { width, values, cols } = matrix;
  for (let k = from + 1; k < to; k++) {
    const col = cols[k];
    move(width, values, k, held, 0);
    let at = k;
    for (; at > from && cols[at - 1] > col; at--) {
      cols[at] = cols[at - 1];
      move(width, values, at - 1, values, at);
    }
    cols[at] = col;
    move(width, held, 0, values, at);
  }
}

/** Sorts entries, all in range, in place. Those at one position keep their order. */
export function sortEntries(matrix: Coordinates): void {
  const { count, rows } = matrix;
  const held = new Float64Array(2);
  radixSort(matrix, "rows");
  for (let from = 0, to = 0; from < count; from = to) {
    while (to < count && rows[to] === rows[from]) to++;
    if (to - from <= SHORT_ROW) insertionSort(matrix, from, to, held);
    else radixSort(entryRange(matrix, from, to), "cols");
  }
}

/** The entries left, once each run at one position in a sorted matrix is merged in place. */
export function mergeDuplicates(matrix: Coordinates, keep: "first" | "sum"): Coordinates {
  const { count, width, values, rows, cols } = matrix;
  let last = -1;
  for (let k = 0; k < count; k++) {
    const repeats = last >= 0 && rows[k] === rows[last] && cols[k] === cols[last];
    if (!repeats) moveEntry(matrix, k, matrix, ++last);
    else if (keep === "sum") add(width, values, k, values, last);
  }
  return entryRange(matrix, 0, last + 1);
}

/** The entries left, once zeros are removed in place. */
export function removeZeros(matrix: Coordinates): Coordinates {
  let kept = 0;
  for (let k = 0; k < matrix.count; k++) {
    if (!isZero(matrix.width, matrix.values, k)) moveEntry(matrix, k, matrix, kept++);
  }
  return entryRange(matrix, 0, kept);
}
