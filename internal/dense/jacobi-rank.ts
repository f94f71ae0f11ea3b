/** Where the preconditioned Jacobi method cuts off the R of its first, pivoted, factorization. */
import { powerOfTwo, UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Stage } from "./jacobi-stage.js";

/**
 * What is dropped besides the rows that underflow: nothing, all that follows a gap of the unit
 * roundoff u between pivots, or all that lies within n u ||A||.
 */
export type Truncation = "none" | "gap" | "noise";

/**
 * The exponent of the square root of the overflow threshold, where the first pivot is taken to be.
 */
const TOP = 512;
/** The exponents of the square root of the underflow threshold, and of that threshold over u. */
const RESTRICTED_FLOOR = -511;
const FULL_FLOOR = -969;

/** The fewest leading rows of R that leave out no more than n u |R(0, 0)| in the Frobenius norm. */
function rowsAboveNoise(stage: Stage): number {
  const { qr } = stage;
  const level = qr.cols * UNIT_ROUNDOFF * stage.pivot(0);
  let squares = 0;
  for (let i = qr.cols - 1; i >= 0; i--) {
    for (let j = i; j < qr.cols; j++) squares += qr.get(i, j) * qr.get(i, j);
    if (Math.sqrt(squares) > level) return i + 1;
  }
  return 0;
}

/**
 * The number of rows of R to keep. A restricted range holds the condition number below overflow.
 */
export function numericalRank(stage: Stage, truncation: Truncation, restricted: boolean): number {
  const limit = truncation === "noise" ? rowsAboveNoise(stage) : stage.qr.cols;
  const floor =
    stage.pivot(0) * powerOfTwo(-TOP) * powerOfTwo(restricted ? RESTRICTED_FLOOR : FULL_FLOOR);
  for (let k = 0; k < limit; k++) {
    const pivot = stage.pivot(k);
    const afterGap = truncation === "gap" && k > 0 && pivot < UNIT_ROUNDOFF * stage.pivot(k - 1);
    if (pivot <= floor || afterGap) return k;
  }
  return limit;
}
