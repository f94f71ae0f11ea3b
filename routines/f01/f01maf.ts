import type { Call } from "../../internal/calling/call.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { digitsCall, type Warn } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import {
  diagonalOf,
  firstStrayEntry,
  type Coordinates,
} from "../../internal/sparse/coordinates.js";
import { emptyFactor } from "../../internal/sparse/factor.js";
import {
  scaledCholesky,
  scaleToUnitDiagonal,
  type ScaledOutcome,
} from "../../internal/sparse/scaled-cholesky.js";
import {
  copyEntries,
  entriesLike,
  mergeDuplicates,
  sortEntries,
} from "../../internal/sparse/sort.js";
import { checkKeptSizes, keep, lowerTriangle } from "./kept-factor.js";

export const f01mafErrors = {
  routine: "f01maf",
  codes: {
    1: {
      meaning: "A size is too small, or droptl is not finite.",
      remedy: "Correct the argument that the message names.",
    },
    2: {
      meaning: "An entry is not in the upper triangle.",
      remedy: "Give only entries with 1 <= irn(k) <= icn(k) <= n.",
    },
    3: {
      meaning: "The matrix is not positive definite, or is not finite.",
      remedy: "Give every row a positive diagonal element; f11jef solves indefinite systems.",
    },
    4: {
      meaning: "The factor does not fit in the space available.",
      remedy: "Increase licn and lirn, or use a larger or a positive droptl.",
    },
    5: {
      meaning: "Two entries share a position, and abort(1) is true.",
      remedy: "Remove one, or set abort(1) false to have them summed.",
    },
    6: {
      meaning: "A pivot is not safely positive, and abort(2) is true.",
      remedy: "Use a smaller drop tolerance, or set abort(2) false to have the pivot modified.",
    },
    7: {
      meaning: "The space has run out, and abort(3) is true.",
      remedy: "Increase licn and lirn, or set abort(3) false and use a positive droptl.",
    },
  },
} as const satisfies ErrorTable;

const DEFAULT_DENSITY = 0.8;

/** A copy of the upper triangle, sorted by rows, with its duplicates reported and summed. */
function assemble(call: Call, warn: Warn, lower: Coordinates, aborts: boolean): Coordinates {
  const sorted = entriesLike(lower, lower.count);
  copyEntries({ ...lower, rows: lower.cols, cols: lower.rows }, sorted);
  sortEntries(sorted);
  const { count, rows, cols, values } = sorted;
  for (let k = 1; k < count; k++) {
    if (rows[k] !== rows[k - 1] || cols[k] !== cols[k - 1]) continue;
    const found = `There is a duplicate in row ${rows[k]}, column ${cols[k]}, of value ${values[k]}.`;
    warn(found);
    if (aborts) throw call.error(5, found);
  }
  return mergeDuplicates(sorted, "sum");
}

function positiveDiagonal(call: Call, matrix: Coordinates): Float64Array {
  const diagonal = diagonalOf(matrix);
  const i = diagonal.findIndex((element) => !(element > 0 && element < Infinity));
  if (i >= 0)
    throw call.error(3, `On entry, the diagonal element in row ${i + 1} is ${diagonal[i]}.`);
  return diagonal;
}

function checkOutcome(
  call: Call,
  warn: Warn,
  outcome: ScaledOutcome,
  abortsWhenFull: boolean,
): void {
  const { status, steps, repairs } = outcome;
  if (status === "no room")
    throw call.error(abortsWhenFull ? 7 : 4, `The arrays were full at pivot step ${steps}.`);
  if (status === "bad pivot")
    throw call.error(6, `The factorization broke down at pivot step ${steps}.`);
  if (status === "overflow") throw call.error(3, "The factor overflows.");
  if (repairs > 0)
    warn(`The diagonal was modified, because ${repairs} of the pivots were not safely positive.`);
}

/**
 * Computes an incomplete Cholesky factorization P L D Lᵀ Pᵀ of W A W, where A is sparse, symmetric
 * and positive definite and the diagonal matrix W scales it to a unit diagonal. f04maf then solves
 * systems with it.
 *
 * @param n - The order of A.
 * @param nz - The number of entries in the upper triangle, the diagonal included.
 * @param a - Those entries, in any order. On exit, the `nz` - `n` entries of W A W above its
 * diagonal, by rows, and then `inform[0]` entries of the factor.
 * @param licn - The length of `a` and `icn`, at least 2 `nz`; more leaves room for fill.
 * @param irn - The row of each entry, from 1. On exit, details for f04maf.
 * @param lirn - The length of `irn`, at least `nz`; it should exceed that as `licn` does 2 `nz`.
 * @param icn - The column of each entry, from 1. On exit, the column of each element of `a`.
 * @param droptl - Fill below |`droptl`| √(aᵢᵢ aⱼⱼ) in the remaining matrix is dropped: 0 keeps it
 * all, and -1 none. A positive value may be raised so that the factor fits; it is then overwritten.
 * @param densw - The density from which the remaining matrix is taken as full. A value outside 0 to
 * 1 is replaced by 0.8.
 * @param wkeep - On exit, the diagonals of W and D, and details for f04maf; 3 `n` elements.
 * @param ikeep - On exit, details for f04maf; 2 `n` elements.
 * @param iwork - Workspace of 6 `n` elements.
 * @param abort - Whether to fail on a duplicate, a bad pivot and a lack of space, in that order;
 * otherwise each is dealt with, and a warning given.
 * @param inform - On exit: the entries of the factor; the elements of `irn` needed; the number of
 * diagonal and duplicate entries; and the pivot step from which the matrix was taken as full.
 * @param ifail - On entry, digits cba: a = 0 halts on an error, b = 1 prints errors, and c = 1
 * prints warnings. On exit 0; 1 for a bad size; 2 for a stray entry; 3 for a diagonal element that
 * is not positive; 4 if the factor cannot fit; 5, 6 or 7 as `abort` asks.
 * @remarks Inferred: the arguments and codes follow the manual page, but the ties between pivots, a
 * shift of the diagonal by |`droptl`| / `n`, and the adding of dropped fill to the diagonal are
 * inferred from its one example. The last is done only if W A W is diagonally dominant, where it is
 * safe. Differs: the repair of pivots and the layout of the factor are ours; the arrays are never
 * compressed, but a positive `droptl` is doubled until the factor fits, and any other gives 4 when
 * space runs out; a `droptl` beyond ±1 acts as ±1; codes 5 to 7 end the call at once, with no
 * argument changed; and NaN, infinity or overflow gives 3 (1 in `droptl`).
 */
export function f01maf(
  n: number,
  nz: number,
  a: Float64Array,
  licn: number,
  irn: Int32Array,
  lirn: number,
  icn: Int32Array,
  droptl: Ref<number> | number,
  densw: Ref<number> | number,
  wkeep: Float64Array,
  ikeep: Int32Array,
  iwork: Int32Array,
  abort: readonly boolean[],
  inform: Int32Array,
  ifail: Ref<number>,
): void {
  digitsCall(f01mafErrors, ifail, (call, warn) => {
    checkKeptSizes(call, n, nz, licn, lirn);
    call.realArray("a", a, licn);
    call.integerArray("irn", irn, lirn);
    call.integerArray("icn", icn, licn);
    const kept = { n, nz, a, irn, icn, wkeep, ikeep, inform };
    const lower = lowerTriangle(kept);
    const stray = firstStrayEntry(lower);
    if (stray) {
      const { at } = stray;
      const entry = { [`irn(${at + 1})`]: irn[at], [`icn(${at + 1})`]: icn[at], n };
      throw call.illegal(2, entry, "1 <= irn(k) <= icn(k) <= n");
    }
    // A plain number will do where the call only reads it.
    const drop = typeof droptl === "number" ? droptl : call.realRef("droptl", droptl);
    const asked = typeof densw === "number" ? densw : call.realRef("densw", densw);
    const density = asked >= 0 && asked <= 1 ? asked : DEFAULT_DENSITY;
    call.realArray("wkeep", wkeep, 3 * n);
    call.integerArray("ikeep", ikeep, 2 * n);
    call.integerArray("iwork", iwork, 6 * n);
    const [atDuplicate, atBadPivot, whenFull] = call.logicalArray("abort", abort, 3);
    call.integerArray("inform", inform, 4);
    const adapts = drop > 0 && !whenFull;
    if (adapts) call.refs({ droptl });
    if (density !== asked) call.refs({ densw });
    if (!Number.isFinite(drop)) throw call.illegal(1, { droptl: drop }, "droptl is finite");
    call.finite(3, "a", a, nz);

    const matrix = assemble(call, warn, lower, atDuplicate);
    const w = scaleToUnitDiagonal(matrix, positiveDiagonal(call, matrix));
    const factor = emptyFactor(matrix, n + Math.min(licn - (nz - n), (n * (n - 1)) / 2));
    const tolerance = Math.min(Math.abs(drop), 1);
    const options = { tolerance, adapts, density, activeRoom: lirn, stopsAtBadPivot: atBadPivot };
    const outcome = scaledCholesky(matrix, options, factor);
    checkOutcome(call, warn, outcome, whenFull);
    if (outcome.tolerance !== tolerance) {
      warn(`The arrays were full, so droptl was raised to ${outcome.tolerance}.`);
      (droptl as Ref<number>).value = outcome.tolerance;
    }
    if (density !== asked) (densw as Ref<number>).value = density;
    keep(kept, matrix, w, factor);
    inform[1] = outcome.peak;
    inform[3] = outcome.fullFrom;
  });
}
