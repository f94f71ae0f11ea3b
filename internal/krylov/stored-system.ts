/** A sparse matrix and preconditioner in the kernels' memory, as a system for `solveSystem`. */
import { addressOf } from "../kernels/memory.js";
import { CompressedRows, type Operator } from "../sparse/compressed-rows.js";
import type { Diagonals } from "../sparse/diagonals.js";
import type { LinearSystem } from "./drive.js";

/** Only compressed rows give the adjoint, without which the norm must be supplied. */
export function storedSystem(
  matrix: CompressedRows | Diagonals,
  preconditioner?: Operator,
): LinearSystem {
  return {
    width: matrix.width,
    resident: true,
    multiply: (x, y) => matrix.multiply(addressOf(x), addressOf(y)),
    adjoint:
      matrix instanceof CompressedRows
        ? (x, y) => matrix.multiplyAdjoint(addressOf(x), addressOf(y))
        : undefined,
    precondition: preconditioner && ((x, y) => preconditioner(addressOf(x), addressOf(y))),
  };
}
