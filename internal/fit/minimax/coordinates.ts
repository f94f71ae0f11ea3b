/** A change of unknowns that takes the rank and the conditioning of A out of the simplex method. */
import { adjoint, scaleBy } from "../../dense/dense.js";
import { factorPivotedQr } from "../../dense/pivoted-qr.js";
import { solveTriangular } from "../../dense/triangular.js";
import type { Block } from "../../kernels/block.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import { equilibrateRows } from "../equilibrate.js";

/** Columns that are truly dependent leave remainders this much smaller than the others do. */
const CLEAR_GAP = 1e3;

/** A x = U y, where U has orthogonal columns whose elements are 1 in the mean square. */
export interface Coordinates {
  /** U', with a column for each equation and a row for each unit of rank. */
  readonly equations: Block;
  /** Its upper triangle holds, by columns, the y of each independent unknown. */
  readonly r: Block;
  /** Whether columns were dropped that only rounding error tells from those that were kept. */
  readonly rankIsUnclear: boolean;
  /** Adds to x the unknowns that y / divisor stands for, and overwrites y. */
  readonly addUnknowns: (y: Block, divisor: number, x: Float64Array) => void;
}

/**
 * Overwrites A' by U'. A column counts as dependent if, once all are scaled alike, what remains of
 * it in a pivoted QR factorization is below `tolerance` times the largest.
 */
export function orthogonalCoordinates(transposed: Block, tolerance: number): Coordinates {
  const { rows: n, cols: m, data, ld } = transposed;
  const factors = equilibrateRows(transposed);
  const qr = adjoint(transposed);
  const { order } = factorPivotedQr(qr);
  // Rounding errors add up in step, and so in proportion to m, when values are repeated.
  const noise = UNIT_ROUNDOFF * (10 * Math.sqrt(n) + m / 8);
  const negligible = Math.max(tolerance, noise) * Math.abs(qr.get(0, 0));
  let rank = 0;
  while (rank < n && Math.abs(qr.get(rank, rank)) > negligible) rank++;
  const rankIsUnclear =
    tolerance <= noise &&
    rank > 0 &&
    rank < n &&
    Math.abs(qr.get(rank - 1, rank - 1)) < CLEAR_GAP * Math.abs(qr.get(rank, rank));
  const r = qr.part(0, 0, rank, rank);
  scaleBy(1 / Math.sqrt(m), r);

  // Solving U R = A P, unlike forming Q, leaves each equation with errors relative to itself.
  const held = new Float64Array(rank);
  for (let at = 0; at < m * ld; at += ld) {
    for (let k = 0; k < rank; k++) held[k] = data[at + order[k]];
    for (let k = 0; k < rank; k++) data[at + k] = held[k];
  }
  const equations = transposed.part(0, 0, rank, m);
  solveTriangular("upper", "C", r, equations);

  const addUnknowns = (y: Block, divisor: number, x: Float64Array): void => {
    solveTriangular("upper", "N", r, y.part(0, 0, rank, 1));
    for (let k = 0; k < rank; k++) x[order[k]] += y.data[k] * (factors[order[k]] / divisor);
  };
  return { equations, r, rankIsUnclear, addUnknowns };
}
