/**
 * A matrix whose entries fill a few diagonals, as those of a structured grid do, resident in the
 * kernels' memory. Its product reads no indices, and a symmetric one is stored only once.
 */
import { addressOf, doubles, integers, withScratch, type Address } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { runTasks } from "../kernels/pool.js";
import type { Width } from "./arithmetic.js";
import type { Coordinates } from "./coordinates.js";

/** Rows to a task. Each row is summed by one thread, so the bits do not depend on the sharing. */
const TASK_ROWS = 4096;
/** The most places to an entry: up to here, diagonals take no more memory than compressed rows. */
const MOST_PADDING = 1.5;

export class Diagonals {
  readonly width: Width;
  private readonly order: number;
  /** For each diagonal: its column less its row, and the address that its row 0 would have. */
  private readonly terms: Int32Array;
  private readonly rowSums: Float64Array;

  /** The matrix by diagonals, unless it has too many. Its entries must be valid and distinct. */
  static from(matrix: Coordinates): Diagonals | undefined {
    const { n, count, rows, cols } = matrix;
    const most = (MOST_PADDING * count) / n;
    const offsets: number[] = [];
    withScratch(() => {
      const seen = integers(2 * n);
      for (let k = 0; k < count && offsets.length <= most; k++) {
        if (seen[n + cols[k] - rows[k]]++ === 0) offsets.push(cols[k] - rows[k]);
      }
    });
    return offsets.length <= most ? new Diagonals(matrix, offsets) : undefined;
  }

  private constructor(matrix: Coordinates, offsets: readonly number[]) {
    const { n, width, symmetric } = matrix;
    this.width = width;
    this.order = n;
    this.rowSums = doubles(n);
    const entries = doubles(width * n * offsets.length);
    withScratch(() => {
      const starts = integers(2 * n);
      offsets.forEach((offset, d) => (starts[n + offset] = d * n));
      spread(matrix, starts, entries, this.rowSums);
    });
    // Row i of the reflection of a diagonal is its own row i − offset.
    const terms = offsets.flatMap((offset, d) => {
      const own = [offset, addressOf(entries, width * d * n)];
      return symmetric && offset !== 0
        ? [...own, -offset, addressOf(entries, d * n - offset)]
        : own;
    });
    this.terms = integers(terms.length);
    this.terms.set(terms);
  }

  /** y = A x. */
  multiply(x: Address, y: Address): void {
    const { order, width, terms } = this;
    // prettier-ignore
    runTasks(
      "diagonalsProductTask", Math.ceil(order / TASK_ROWS), width * width * order * terms.length,
      TASK_ROWS, order, width, terms.length / 2, addressOf(terms), x, y,
    );
  }

  /** The infinity norm, a magnitude being |re| + |im|. */
  get infinityNorm(): number {
    return kernels().maxAbs(this.order, addressOf(this.rowSums));
  }
}

/** Copies each entry to its diagonal, which begins at `starts[n + offset]`, and sums the rows. */
function spread(
  matrix: Coordinates,
  starts: Int32Array,
  entries: Float64Array,
  sums: Float64Array,
): void {
  const { n, count, width, symmetric, values, rows, cols } = matrix;
  for (let k = 0; k < count; k++) {
    const row = rows[k] - 1;
    const col = cols[k] - 1;
    const at = width * (starts[n + col - row] + row);
    let magnitude = Math.abs((entries[at] = values[width * k]));
    if (width === 2) magnitude += Math.abs((entries[at + 1] = values[2 * k + 1]));
    sums[row] += magnitude;
    if (symmetric && col !== row) sums[col] += magnitude;
  }
}
