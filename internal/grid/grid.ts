/** The two-dimensional grid of ranks. */
import { Group } from "./group.js";
import type { Transport } from "./transport.js";

/** The first `rows * cols` ranks of a job, row by row, as seen by one of them. */
export class Grid {
  readonly row: number;
  readonly col: number;
  readonly all: Group;
  /** The ranks of this one's row, and those of its column. */
  readonly ownRow: Group;
  readonly ownColumn: Group;

  constructor(
    transport: Transport,
    readonly rows: number,
    readonly cols: number,
  ) {
    this.row = Math.floor(transport.rank / cols);
    this.col = transport.rank % cols;
    this.all = new Group(transport, rows * cols);
    this.ownRow = new Group(transport, cols, this.row * cols);
    this.ownColumn = new Group(transport, rows, this.col, cols);
  }
}
