/** What f01xefp and f01xffp share. */
import type { IntegerInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { Grid } from "../../internal/grid/grid.js";
import { rowBlocksOf } from "../../internal/grid/matrix-record.js";
import type { RowBlocks } from "../../internal/grid/row-blocks.js";
import { checkOrder, checkUnchanged, infoIn } from "./matrix-arguments.js";

/** The value of `is` or `js` that stands for every row or column of the grid. */
const EVERY = -1;

export const VECTOR_ARGUMENTS = { is: -2, js: -3, n: -4 };

interface VectorArguments {
  readonly is: number;
  readonly js: number;
  readonly n: number;
  readonly iainfo: IntegerInput;
  readonly iwork: Int32Array;
  readonly work: Float64Array;
}

interface Placement {
  readonly blocks: RowBlocks;
  /** For each rank, the holder of the whole vector in its row or column, or else the only one. */
  readonly holderOf: number[];
}

export function placementIn(call: Call, grid: Grid, given: VectorArguments): Placement {
  const { is, js, n } = given;
  call.integers({ is, js });
  if (is < EVERY || is >= grid.rows) throw call.illegal(-2, { is }, `-1 <= is < ${grid.rows}`);
  if (js < EVERY || js >= grid.cols) throw call.illegal(-3, { js }, `-1 <= js < ${grid.cols}`);
  checkOrder(call, -4, n);
  const { record } = infoIn(call, grid, given.iainfo);
  checkUnchanged(call, -4, { n: [n, record.order] });
  call.integerArray("iwork", given.iwork, record.mostRows);
  call.realArray("work", given.work, record.mostRows);
  const holderOf = Array.from({ length: grid.all.size }, (_, rank) => {
    const row = is === EVERY ? Math.floor(rank / grid.cols) : is;
    return row * grid.cols + (js === EVERY ? rank % grid.cols : js);
  });
  return { blocks: rowBlocksOf(record), holderOf };
}
