/** The row that an incomplete LU factorization is eliminating, scattered over dense arrays. */
import { doubles, integers } from "../kernels/memory.js";
import { setReal, type Width } from "./arithmetic.js";

/** The level of a column that the row has no entry in. */
export const ABSENT = -1;
/** The stage of a column that has not been pivoted on. */
export const UNPIVOTED = -1;

export class WorkingRow {
  /** The value and the level of fill in each column. */
  readonly values: Float64Array;
  readonly levels: Int32Array;
  /** The first `size` elements are the columns that have been given entries. */
  readonly members: Int32Array;
  size = 0;
  /** A binary heap of the stages of those columns that are still to be eliminated. */
  private readonly heap: Int32Array;
  private pending = 0;

  constructor(
    private readonly width: Width,
    private readonly stageOf: Int32Array,
  ) {
    const n = stageOf.length;
    this.values = doubles(width * n);
    this.levels = integers(n).fill(ABSENT);
    this.members = integers(n);
    this.heap = integers(n);
  }

  clear(): void {
    for (let m = 0; m < this.size; m++) this.levels[this.members[m]] = ABSENT;
    this.size = 0;
  }

  /** Gives the row a zero entry in a column where it has none. */
  admit(col: number, level: number): void {
    this.levels[col] = level;
    this.members[this.size++] = col;
    setReal(this.width, this.values, col, 0);
    const stage = this.stageOf[col];
    if (stage === UNPIVOTED) return;
    const { heap } = this;
    let at = this.pending++;
    for (; at > 0 && heap[(at - 1) >> 1] > stage; at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];
    heap[at] = stage;
  }

  /** Removes and returns the earliest stage still to be eliminated, or -1 if there is none. */
  nextStage(): number {
    if (this.pending === 0) return -1;
    const { heap } = this;
    const earliest = heap[0];
    const size = --this.pending;
    const sinking = heap[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1] < heap[child]) child++;
      if (heap[child] >= sinking) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = sinking;
    return earliest;
  }
}
