/** Incomplete LU factorization of a real or complex matrix, row by row, with pivoting. */
import { doubles, integers, withScratch } from "../kernels/memory.js";
import { SMALLEST_NORMAL } from "../kernels/scalar.js";
import { add, modulus, setReal } from "./arithmetic.js";
import type { Coordinates } from "./coordinates.js";
import { finishFactor, type Factor, type FactorStatus, type FillRule } from "./factor.js";
import { FixedOrder, SparsestFirst, type PivotOrder } from "./pivot-order.js";
import { RowElimination } from "./row-elimination.js";
import { UNPIVOTED } from "./working-row.js";

export interface LuOptions {
  /** A tolerance is relative to the greatest modulus in A. */
  readonly fill: FillRule;
  /**
   * "given" takes the factor's own orders, which must be permutations. "partial" pivots on the
   * largest entry of each row, and "complete" also takes the sparsest remaining row first.
   */
  readonly pivoting: "none" | "given" | "partial" | "complete";
  /** Whether what is dropped goes to the pivots, so that M has the row sums of A. */
  readonly modified: boolean;
}

export interface LuOutcome {
  readonly status: FactorStatus;
  /** The rows that had no pivot, and were reduced again with all their fill. */
  readonly restarts: number;
  /** The rows that had none even then, and were given a pivot of 1. */
  readonly unitPivots: number;
}

const ALL_FILL: FillRule = { tolerance: 0 };

/** Takes the row of A with the fewest entries in columns not yet pivoted on. */
class SparsestRows {
  readonly order: PivotOrder;
  /** The entries left in each row; negative once it has been taken. */
  private readonly counts: Int32Array;
  private readonly columnStart: Int32Array;
  private readonly rowsByColumn: Int32Array;

  constructor({ n, count, rows, cols }: Coordinates) {
    const counts = (this.counts = integers(n));
    const start = (this.columnStart = integers(n + 1));
    this.rowsByColumn = integers(count);
    for (let k = 0; k < count; k++) {
      counts[rows[k] - 1]++;
      start[cols[k] - 1]++;
    }
    for (let j = 0; j < n; j++) start[j + 1] += start[j];
    for (let k = 0; k < count; k++) this.rowsByColumn[--start[cols[k] - 1]] = rows[k] - 1;
    this.order = new SparsestFirst(counts);
  }

  pivotOn(row: number, col: number): void {
    const { counts, columnStart } = this;
    counts[row] = -1;
    for (let k = columnStart[col]; k < columnStart[col + 1]; k++) {
      const other = this.rowsByColumn[k];
      if (counts[other] > 0) this.order.recount(other, --counts[other]);
    }
  }
}

class LuFactorization {
  restarts = 0;
  unitPivots = 0;
  private readonly elimination: RowElimination;
  private readonly rule: FillRule;
  /** The sum of each row of U, if the factorization is modified. */
  private readonly upperSums: Float64Array | undefined;
  /** Every column below this has been pivoted on. */
  private lowestFree = 0;

  constructor(
    private readonly matrix: Coordinates,
    private readonly options: LuOptions,
    private readonly factor: Factor,
  ) {
    const { fill, modified } = options;
    this.elimination = new RowElimination(matrix, factor);
    this.rule = "level" in fill ? fill : { tolerance: fill.tolerance * largestModulus(matrix) };
    this.upperSums = modified ? doubles(matrix.width * matrix.n) : undefined;
  }

  /** Runs every stage, unless the room runs out. */
  run(): boolean {
    const { matrix, factor } = this;
    const { pivoting } = this.options;
    const sparsest = pivoting === "complete" ? new SparsestRows(matrix) : undefined;
    const order =
      sparsest?.order ?? new FixedOrder(pivoting === "given" ? factor.rowOrder : undefined);
    for (let stage = 0; stage < matrix.n; stage++) {
      const row = order.take();
      const required =
        pivoting === "none" ? stage : pivoting === "given" ? factor.colOrder[stage] - 1 : undefined;
      const col = this.findPivot(row, required);
      if (!this.elimination.store(stage, col)) return false;
      factor.rowOrder[stage] = row + 1;
      factor.colOrder[stage] = col + 1;
      sparsest?.pivotOn(row, col);
      if (this.upperSums) this.sumUpperRow(stage, this.upperSums);
    }
    this.indexByStage();
    return true;
  }

  /** Reduces a row, and returns the column of its pivot. */
  private findPivot(row: number, required: number | undefined): number {
    const first = this.tryPivot(row, required, this.rule);
    if (first >= 0) return first;
    this.restarts++;
    const second = this.tryPivot(row, required, ALL_FILL);
    if (second >= 0) return second;

    this.unitPivots++;
    const { elimination } = this;
    while (elimination.stageOf[this.lowestFree] !== UNPIVOTED) this.lowestFree++;
    const col = required ?? this.lowestFree;
    elimination.setUnitEntry(col);
    return col;
  }

  /** The largest entry that the reduced row may pivot on, ties going to the lowest; or -1. */
  private tryPivot(row: number, required: number | undefined, rule: FillRule): number {
    const { elimination, upperSums } = this;
    const { width } = this.matrix;
    const { values } = elimination.row;
    elimination.reduce(row, rule);
    let pivot = -1;
    let largest = -1;
    for (let m = elimination.lowerSize; m < elimination.keptSize; m++) {
      const col = elimination.kept[m];
      if (required !== undefined && col !== required) continue;
      const size = modulus(width, values, col);
      if (size > largest || (size === largest && col < pivot)) {
        pivot = col;
        largest = size;
      }
    }
    if (pivot < 0) return -1;
    if (upperSums && elimination.dropped) elimination.compensate(row, pivot, upperSums);
    // A smaller pivot has no finite reciprocal.
    return modulus(width, values, pivot) > SMALLEST_NORMAL / 4 ? pivot : -1;
  }

  private sumUpperRow(stage: number, sums: Float64Array): void {
    const { width, values, rowStart, diagonalAt } = this.factor;
    setReal(width, sums, stage, 1);
    for (let k = diagonalAt[stage]; k < rowStart[stage + 1] - 1; k++)
      add(width, values, k, sums, stage);
  }

  private indexByStage(): void {
    const { n, rows, cols, rowStart, diagonalAt } = this.factor;
    const { stageOf } = this.elimination;
    for (let stage = 0; stage < n; stage++) {
      for (let k = rowStart[stage] - 1; k < rowStart[stage + 1] - 1; k++) {
        rows[k] = stage + 1;
        if (k >= diagonalAt[stage]) cols[k] = stageOf[cols[k] - 1] + 1;
      }
    }
  }
}

function largestModulus({ width, count, values }: Coordinates): number {
  let largest = 0;
  for (let k = 0; k < count; k++) largest = Math.max(largest, modulus(width, values, k));
  return largest;
}

/**
 * Factorizes a sorted, finite matrix into `factor`. Its entries follow the first `offset` in its
 * arrays, and may run to their end.
 */
export function incompleteLu(
  matrix: Coordinates,
  options: LuOptions,
  factor: Factor,
  offset: number,
): LuOutcome {
  factor.rowStart[0] = offset + 1;
  const { fits, restarts, unitPivots } = withScratch(() => {
    const lu = new LuFactorization(matrix, options, factor);
    return { fits: lu.run(), restarts: lu.restarts, unitPivots: lu.unitPivots };
  });
  return { status: fits ? finishFactor(factor) : "no room", restarts, unitPivots };
}
