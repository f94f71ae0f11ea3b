/** A sparse matrix and preconditioner in the kernels' memory, as a system for `solveSystem`. */
import { addressOf } from "../kernels/memory.js";
import type { CompressedRows, Operator } from "../sparse/compressed-rows.js";
import type { LinearSystem } from "./drive.js";

export function storedSystem(matrix: CompressedRows, preconditioner?: Operator): LinearSystem {
  return {
    width: matrix.width,
    resident: true,
    multiply: (x, y) => matrix.multiply(addressOf(x), addressOf(y)),
    adjoint: (x, y) => matrix.multiplyAdjoint(addressOf(x), addressOf(y)),
    precondition: preconditioner && ((x, y) => preconditioner(addressOf(x), addressOf(y))),
  };
}
