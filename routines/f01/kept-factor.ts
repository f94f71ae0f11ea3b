/**
 * How f01maf leaves its results for f04maf.
 *
 * | Array       | Holds                                                                   |
 * | ----------- | ----------------------------------------------------------------------- |
 * | a, icn, irn | First, W A W above its diagonal                                         |
 * | a, icn      | After nz - n elements, L below its diagonal, by rows                    |
 * | wkeep       | The diagonals of W, D and the inverse of D                              |
 * | ikeep       | The pivot order, then the entries of L up to the end of each of its rows |
 */
import type { Call } from "../../internal/calling/call.js";
import { SYMMETRIC, type Coordinates } from "../../internal/sparse/coordinates.js";
import { emptyFactor, type Factor } from "../../internal/sparse/factor.js";
import { entriesLike } from "../../internal/sparse/sort.js";

export interface Kept {
  readonly n: number;
  readonly nz: number;
  readonly a: Float64Array;
  readonly irn: Int32Array;
  readonly icn: Int32Array;
  readonly wkeep: Float64Array;
  readonly ikeep: Int32Array;
  readonly inform: Int32Array;
}

/** Leaves with code 1 unless the sizes are those that both routines need. */
export function checkKeptSizes(
  call: Call,
  n: number,
  nz: number,
  licn: number,
  lirn: number,
): void {
  if (n < 1) throw call.illegal(1, { n }, "n >= 1");
  call.integers({ n, nz, licn, lirn });
  if (nz < n) throw call.illegal(1, { nz, n }, "nz >= n");
  if (lirn < nz) throw call.illegal(1, { lirn, nz }, "lirn >= nz");
  if (licn < 2 * nz) throw call.illegal(1, { licn, nz }, "licn >= 2*nz");
}

/** The caller's first `nz` entries, which are an upper triangle, as a lower one. */
export function lowerTriangle({ n, nz, a, irn, icn }: Kept): Coordinates {
  return { ...SYMMETRIC, n, count: nz, values: a, rows: icn, cols: irn };
}

/** Stores W A W, given as an upper triangle, and its factor; sets `inform(1)` and `inform(3)`. */
export function keep(kept: Kept, scaled: Coordinates, w: Float64Array, factor: Factor): void {
  const { n, nz, a, irn, icn, wkeep, ikeep, inform } = kept;
  let above = 0;
  for (let k = 0; k < scaled.count; k++) {
    if (scaled.rows[k] === scaled.cols[k]) continue;
    a[above] = scaled.values[k];
    irn[above] = scaled.rows[k];
    icn[above++] = scaled.cols[k];
  }
  a.fill(0, above, nz - n);
  let below = 0;
  for (let i = 0; i < n; i++) {
    const diagonal = factor.diagonalAt[i] - 1;
    for (let k = factor.rowStart[i] - 1; k < diagonal; k++, below++) {
      a[nz - n + below] = factor.values[k];
      icn[nz - n + below] = factor.cols[k];
    }
    wkeep[n + i] = 1 / factor.values[diagonal];
    wkeep[2 * n + i] = factor.values[diagonal];
    ikeep[n + i] = below;
  }
  wkeep.set(w);
  ikeep.set(factor.rowOrder);
  inform[0] = below;
  inform[2] = nz - above;
}

/** Whether the counts in `inform` and `ikeep` lie within arrays of length `licn`. */
export function countsAgree({ n, nz, ikeep, inform }: Kept, licn: number): boolean {
  for (let i = 0; i < n; i++) if (ikeep[n + i] < (i > 0 ? ikeep[n + i - 1] : 0)) return false;
  const fits = inform[0] === ikeep[2 * n - 1] && nz - n + inform[0] <= licn;
  return fits && inform[2] >= n && inform[2] <= nz;
}

/** W A W, as a lower triangle in no particular order. The counts must agree. */
export function keptMatrix(kept: Kept): Coordinates {
  const { n, nz, a, irn, icn, inform } = kept;
  const above = nz - inform[2];
  const matrix = entriesLike(lowerTriangle(kept), above + n);
  matrix.values.fill(1).set(a.subarray(0, above));
  matrix.rows.set(icn.subarray(0, above));
  matrix.cols.set(irn.subarray(0, above));
  for (let i = 0; i < n; i++) matrix.rows[above + i] = matrix.cols[above + i] = i + 1;
  return matrix;
}

/** The factor. The counts must agree. */
export function keptFactor(kept: Kept): Factor {
  const { n, nz, a, icn, wkeep, ikeep, inform } = kept;
  const factor = emptyFactor(lowerTriangle(kept), inform[0] + n);
  const { values, rows, cols, rowStart, diagonalAt } = factor;
  rowStart[0] = 1;
  for (let i = 0, below = 0; i < n; i++) {
    for (; below < ikeep[n + i]; below++) {
      values[below + i] = a[nz - n + below];
      cols[below + i] = icn[nz - n + below];
    }
    values[below + i] = wkeep[2 * n + i];
    cols[below + i] = i + 1;
    diagonalAt[i] = below + i + 1;
    rowStart[i + 1] = below + i + 2;
    rows.fill(i + 1, rowStart[i] - 1, diagonalAt[i]);
  }
  factor.rowOrder.set(ikeep.subarray(0, n));
  return factor;
}
