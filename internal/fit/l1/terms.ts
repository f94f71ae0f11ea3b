/** The data of a constrained l1 problem, scaled by powers of two. */
import { norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { doubles, resident } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { unitScale } from "../../kernels/scalar.js";
import { equilibrateRows } from "../equilibrate.js";

/** Minimise the sum of |e_j'x - f_j| over the first m terms, with e_j'x >= f_j for the rest. */
export interface L1Problem {
  readonly m: number;
  readonly n: number;
  /** The number of equations and constraints. */
  readonly count: number;
  /** The e_j, as columns `ld` apart. */
  readonly e: Float64Array;
  readonly ld: number;
  readonly f: Float64Array;
}

/** The problem with its unknowns, and then its constraints, scaled to coefficients near 1. */
export interface Terms {
  readonly m: number;
  /** The e_j, as columns, and their lengths. */
  readonly normals: Block;
  readonly lengths: Float64Array;
  readonly targets: Float64Array;
  /** The caller's unknowns are the scaled ones times these. */
  readonly units: Float64Array;
}

export function scaledTerms({ m, n, count, e, ld, f }: L1Problem): Terms {
  const { maxAbs, scale } = kernels();
  const normals = Block.from(n, count, e, ld);
  const units = equilibrateRows(normals, m);
  const targets = resident(f, count);
  for (let j = m; j < count; j++) {
    const factor = unitScale(maxAbs(n, normals.at(0, j)));
    scale(n, factor, normals.at(0, j));
    // A hugely negative bound, which stands for none, must not overflow.
    targets[j] = Math.max(factor * targets[j], -Number.MAX_VALUE / 4);
  }
  const lengths = doubles(count);
  for (let j = 0; j < count; j++) lengths[j] = norm2(n, normals.at(0, j));
  return { m, normals, lengths, targets, units };
}

/** The size of the data that draw x from the origin, which a constraint that it meets does not. */
export function dataSize({ m, targets }: Terms): number {
  return targets.reduce((sum, f, j) => sum + (j < m ? Math.abs(f) : Math.max(f, 0)), 0);
}
