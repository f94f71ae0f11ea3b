/** Matrices and factors in arrays of their own, which outlive the call that made them. */
import { integers, withScratch } from "../kernels/memory.js";
import type { Coordinates } from "./coordinates.js";
import { factorEntries, type Factor } from "./factor.js";
import { incompleteLu, type LuOptions, type LuOutcome } from "./incomplete-lu.js";
import { entriesLike } from "./sort.js";

/** A copy, outside the kernels' memory, of a matrix whose arrays hold just its entries. */
export function detachedEntries(matrix: Coordinates): Coordinates {
  const { values, rows, cols } = matrix;
  return { ...matrix, values: values.slice(), rows: rows.slice(), cols: cols.slice() };
}

type PivotOrders = Pick<Factor, "rowOrder" | "colOrder">;

/** An outcome, with the factor if its status is "done". */
type DetachedLu = LuOutcome & { readonly factor?: Factor };

// prettier-ignore
function factorizeWithin(
  room: number, matrix: Coordinates, options: LuOptions, orders: PivotOrders,
): DetachedLu {
  const pointers = { rowStart: integers(matrix.n + 1), diagonalAt: integers(matrix.n) };
  const factor = { ...entriesLike(matrix, room), ...pointers, ...orders };
  const outcome = incompleteLu(matrix, options, factor, 0);
  if (outcome.status !== "done") return outcome;
  const detached = {
    ...detachedEntries(factorEntries(factor)),
    rowStart: factor.rowStart.slice(),
    diagonalAt: factor.diagonalAt.slice(),
    rowOrder: factor.rowOrder.slice(),
    colOrder: factor.colOrder.slice(),
  };
  return { ...outcome, factor: detached };
}

/**
 * An incomplete LU factorization with as much room as it needs. The room doubles until it is
 * enough, which n² is, or until the memory runs out. `orders` are overwritten.
 */
export function detachedLu(
  matrix: Coordinates,
  options: LuOptions,
  orders: PivotOrders,
): DetachedLu {
  const fills = !("level" in options.fill) || options.fill.level > 0;
  for (let room = (fills ? 4 : 1) * (matrix.count + matrix.n); ; room *= 2) {
    const result = withScratch(() => factorizeWithin(room, matrix, options, orders));
    if (result.status !== "no room") return result;
  }
}
