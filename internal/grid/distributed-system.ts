/** Distributed vectors and matrices, as the Krylov methods see them. */
import { addressOf } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import type { Distribution } from "../krylov/distribution.js";
import type { LinearSystem } from "../krylov/drive.js";
import { storedSystem } from "../krylov/stored-system.js";
import { CompressedRows, type Operator } from "../sparse/compressed-rows.js";
import type { Group } from "./group.js";
import type { Halo } from "./halo.js";
import type { LocalMatrix } from "./local-matrix.js";

/** Vectors spread over `group`. `globalIndex` numbers this rank's elements within the whole. */
export function distributionOver(
  group: Group,
  globalIndex: (index: number) => number,
): Distribution {
  return { sum: (values) => group.sum(values), max: (value) => group.max(value), globalIndex };
}

/** A rank's part of a system, resident in the kernels' memory. Making it needs no communication. */
export function residentSystem(
  { internal, coupling }: LocalMatrix,
  halo: Halo,
  preconditioner: Operator,
  distribution: Distribution,
): { system: LinearSystem; largestRowSum: number } {
  const rows = CompressedRows.from(internal);
  const sums = rows.magnitudeSums("I");
  coupling.values.forEach((value, k) => (sums[coupling.rows[k] - 1] += Math.abs(value)));
  const local = storedSystem(rows, preconditioner);
  const system: LinearSystem = {
    width: 1,
    resident: true,
    multiply: (x, y) => halo.multiply(x, y, () => local.multiply(x, y)),
    adjoint: (x, y) =>
      halo.multiplyTransposed(x, y, () => rows.multiplyAdjoint(addressOf(x), addressOf(y))),
    precondition: local.precondition,
    distribution,
  };
  return { system, largestRowSum: kernels().maxAbs(sums.length, addressOf(sums)) };
}
