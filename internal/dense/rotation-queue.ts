import type { Block } from "../kernels/block.js";
import { addressOf, integers, uninitialised } from "../kernels/memory.js";
import { runTasks } from "../kernels/pool.js";

/** Rotations held back for each column: each pass over a matrix does this much work on it. */
const DEPTH = 32;
const STRIP_HEIGHT = 64;

/** Plane rotations of the columns of some matrices, gathered and then applied in one pass. */
export class RotationQueue {
  private readonly pairs: Int32Array;
  private readonly angles: Float64Array;
  private count = 0;

  /** The rotations touch only the first `cols` columns of each target. */
  constructor(
    private readonly targets: readonly Block[],
    cols: number,
  ) {
    this.pairs = integers(2 * DEPTH * cols);
    this.angles = uninitialised(2 * DEPTH * cols);
  }

  /** Columns i and j, (x, y), are to become (c x + s y, c y - s x). */
  add(i: number, j: number, c: number, s: number): void {
    const at = 2 * this.count++;
    this.pairs[at] = i;
    this.pairs[at + 1] = j;
    this.angles[at] = c;
    this.angles[at + 1] = s;
    if (at + 2 === this.pairs.length) this.flush();
  }

  flush(): void {
    for (const target of this.targets) {
      const { rows, ld } = target;
      // prettier-ignore
      runTasks(
        "rotationListTask", Math.ceil(rows / STRIP_HEIGHT), 6 * rows * this.count, STRIP_HEIGHT,
        this.count, addressOf(this.pairs), addressOf(this.angles), rows, target.at(0, 0), ld,
      );
    }
    this.count = 0;
  }
}
