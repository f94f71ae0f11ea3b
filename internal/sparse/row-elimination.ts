/** Eliminating one row of A with the rows of an incomplete LU factorization made so far. */
import { doubles, integers } from "../kernels/memory.js";
import { add, eliminate, invert, modulus, move, multiply, setReal } from "./arithmetic.js";
import { findRowStarts, type Coordinates } from "./coordinates.js";
import type { Factor, FillRule } from "./factor.js";
import { ABSENT, UNPIVOTED, WorkingRow } from "./working-row.js";

/**
 * A pivot row this long is kept sorted. Where it can cause no fill it is searched, not scanned, or
 * one dense row would make the cost quadratic.
 */
const LONG_ROW = 64;

/** The position of `key` among the ascending `keys[from]` to `keys[to - 1]`, or -1. */
function search(keys: Int32Array, from: number, to: number, key: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keys[middle] === key) return middle;
    if (keys[middle] < key) from = middle + 1;
    else to = middle;
  }
  return -1;
}

/**
 * Until the last stage, an entry of U holds its column of A in `factor.cols`, and its level of fill
 * in `factor.rows`.
 */
export class RowElimination {
  /** The stage at which each column was pivoted on. */
  readonly stageOf: Int32Array;
  readonly row: WorkingRow;
  /** The columns that the reduced row keeps: `lowerSize` pivoted on, in order, then the others. */
  readonly kept: Int32Array;
  lowerSize = 0;
  keptSize = 0;
  /** Whether any fill was dropped from the reduced row. */
  dropped = false;
  private readonly rowStartOfA: Int32Array;
  /** The greatest modulus in each long row of U. */
  private readonly largest = new Map<number, number>();
  private readonly one = doubles(2);

  constructor(
    private readonly matrix: Coordinates,
    private readonly factor: Factor,
  ) {
    this.stageOf = integers(matrix.n).fill(UNPIVOTED);
    this.row = new WorkingRow(matrix.width, this.stageOf);
    this.kept = integers(matrix.n);
    this.rowStartOfA = integers(matrix.n + 1);
    findRowStarts(matrix, this.rowStartOfA);
  }

  /** Reduces row `i` of A. A tolerance in `rule` is absolute. */
  reduce(i: number, rule: FillRule): void {
    const { row, kept, matrix } = this;
    row.clear();
    for (let k = this.rowStartOfA[i] - 1; k < this.rowStartOfA[i + 1] - 1; k++) {
      row.admit(matrix.cols[k] - 1, 0);
      move(matrix.width, matrix.values, k, row.values, matrix.cols[k] - 1);
    }
    this.lowerSize = 0;
    this.dropped = false;
    if ("level" in rule) this.reduceByLevel(rule.level);
    else this.reduceByTolerance(rule.tolerance);

    this.keptSize = this.lowerSize;
    for (let m = 0; m < row.size; m++) {
      const col = row.members[m];
      if (this.stageOf[col] !== UNPIVOTED) continue;
      if ("level" in rule || !this.drops(col, rule.tolerance)) kept[this.keptSize++] = col;
    }
  }

  /**
   * Adds to the entry in `pivot` all that was dropped, so that M keeps the sum of row `i` of A.
   * `upperSums` holds the sum of each row of U, with its unit diagonal.
   */
  compensate(i: number, pivot: number, upperSums: Float64Array): void {
    const { width, values } = this.matrix;
    const { row, kept, one } = this;
    setReal(width, row.values, pivot, 0);
    setReal(width, one, 0, 1);
    for (let k = this.rowStartOfA[i] - 1; k < this.rowStartOfA[i + 1] - 1; k++) {
      add(width, values, k, row.values, pivot);
    }
    for (let m = 0; m < this.keptSize; m++) {
      const col = kept[m];
      if (m < this.lowerSize)
        eliminate(width, upperSums, this.stageOf[col], row.values, col, row.values, pivot);
      else if (col !== pivot) eliminate(width, one, 0, row.values, col, row.values, pivot);
    }
  }

  /** Puts 1 in a column not yet pivoted on, of a row that was reduced with all its fill. */
  setUnitEntry(col: number): void {
    if (this.row.levels[col] === ABSENT) {
      this.row.admit(col, 0);
      this.kept[this.keptSize++] = col;
    }
    setReal(this.matrix.width, this.row.values, col, 1);
  }

  /** Stores the reduced row as that of `stage`, pivoting on column `pivot`, if there is room. */
  store(stage: number, pivot: number): boolean {
    const { width, values, rows, cols, rowStart, diagonalAt } = this.factor;
    const { row, kept, lowerSize, keptSize, stageOf } = this;
    let at = rowStart[stage] - 1;
    if (at + keptSize > cols.length) return false;
    for (let m = 0; m < lowerSize; m++, at++) {
      const earlier = stageOf[kept[m]];
      multiply(width, values, diagonalAt[earlier] - 1, row.values, kept[m], values, at);
      cols[at] = earlier + 1;
    }
    const diagonal = at++;
    invert(width, row.values, pivot, values, diagonal);
    cols[diagonal] = stage + 1;

    const long = keptSize - lowerSize > LONG_ROW;
    if (long) kept.subarray(lowerSize, keptSize).sort();
    let largest = 0;
    for (let m = lowerSize; m < keptSize; m++) {
      const col = kept[m];
      if (col === pivot) continue;
      multiply(width, values, diagonal, row.values, col, values, at);
      if (long) largest = Math.max(largest, modulus(width, values, at));
      cols[at] = col + 1;
      rows[at++] = row.levels[col];
    }
    if (long) this.largest.set(stage, largest);
    stageOf[pivot] = stage;
    diagonalAt[stage] = diagonal + 1;
    rowStart[stage + 1] = at + 1;
    return true;
  }

  /** Finds the whole pattern first, so that each entry kept receives every one of its updates. */
  private reduceByLevel(limit: number): void {
    const { rows: levelOf, cols, rowStart, diagonalAt, colOrder } = this.factor;
    const { row, kept } = this;
    for (let stage; (stage = row.nextStage()) >= 0;) {
      const col = (kept[this.lowerSize++] = colOrder[stage] - 1);
      if (row.levels[col] >= limit) continue;
      for (let k = diagonalAt[stage]; k < rowStart[stage + 1] - 1; k++) {
        const level = Math.max(row.levels[col], levelOf[k]) + 1;
        const j = cols[k] - 1;
        if (row.levels[j] !== ABSENT) row.levels[j] = Math.min(row.levels[j], level);
        else if (level <= limit) row.admit(j, level);
      }
    }
    for (let m = 0; m < this.lowerSize; m++) this.subtractPivotRow(kept[m], false);
  }

  private reduceByTolerance(tolerance: number): void {
    const { width, rowStart, diagonalAt, colOrder } = this.factor;
    const { row } = this;
    for (let stage; (stage = row.nextStage()) >= 0;) {
      const col = colOrder[stage] - 1;
      if (this.drops(col, tolerance)) continue;
      this.kept[this.lowerSize++] = col;
      const negligible =
        this.dwarfsRow(rowStart[stage + 1] - 1 - diagonalAt[stage]) &&
        modulus(width, row.values, col) * (this.largest.get(stage) as number) < tolerance;
      this.subtractPivotRow(col, !negligible);
    }
  }

  private drops(col: number, tolerance: number): boolean {
    const { row } = this;
    const small = row.levels[col] > 0 && modulus(this.matrix.width, row.values, col) < tolerance;
    this.dropped ||= small;
    return small;
  }

  private dwarfsRow(length: number): boolean {
    return length >= LONG_ROW && length > 8 * this.row.size;
  }

  /** Eliminates the entry in `col`; unless it `fills`, only existing entries are updated. */
  private subtractPivotRow(col: number, fills: boolean): void {
    const { width, values, rows: levelOf, cols, rowStart, diagonalAt } = this.factor;
    const { row } = this;
    const { levels, values: entries } = row;
    const from = diagonalAt[this.stageOf[col]];
    const to = rowStart[this.stageOf[col] + 1] - 1;
    if (!fills && this.dwarfsRow(to - from)) {
      this.dropped = true;
      for (let m = 0; m < row.size; m++) {
        const k = search(cols, from, to, row.members[m] + 1);
        if (k >= 0) eliminate(width, values, k, entries, col, entries, row.members[m]);
      }
      return;
    }
    for (let k = from; k < to; k++) {
      const j = cols[k] - 1;
      if (levels[j] === ABSENT) {
        if (!fills) {
          this.dropped = true;
          continue;
        }
        row.admit(j, Math.max(levels[col], levelOf[k]) + 1);
      }
      eliminate(width, values, k, entries, col, entries, j);
    }
  }
}
