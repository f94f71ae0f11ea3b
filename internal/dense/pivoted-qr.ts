/**
 * QR with column pivoting (Businger and Golub, 1965), blocked after Quintana-Ortí, Sun and Bischof
 * (1998), with the norm downdating of Drmač and Bujanović (2008).
 */
import { doubles, integers, mark, release } from "../kernels/memory.js";
import {
  columnNorm,
  copyInto,
  modulus,
  planes,
  realPart,
  swapColumns,
  zerosLike,
  type Dense,
} from "./dense.js";
import { multiply } from "./multiply.js";
import { applyQ, factorQr } from "./qr.js";
import { makeReflector } from "./reflector.js";

const PANEL = 32;
/** The square root of the unit roundoff: a squared norm that shrinks by this has lost half its digits. */
const STALE_RATIO = 1.0536712127723509e-8;
/** Marks a norm that has to be recomputed. */
const STALE = -1;

/** The rest of a factorization A P = Q R, whose R and reflectors overwrite A. */
interface PivotedQr<T extends Dense> {
  readonly tau: T;
  /** Column j of A P is column `order[j]` of A, counted from 0. */
  readonly order: Int32Array;
}

function swapElements(array: Float64Array | Int32Array, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}

/** The elimination of the free columns. Within a panel, the matrix yet to be updated is A - V F^H. */
class Elimination {
  /** The norm of what remains of each column, and its value when last computed in full. */
  private readonly norms: Float64Array;
  private readonly exactNorms: Float64Array;
  /** F, with a row for each column of A. */
  private readonly pending: Dense;
  private readonly perColumn: Dense;
  private readonly perReflector: Dense;

  constructor(
    private readonly a: Dense,
    private readonly tau: Dense,
    private readonly order: Int32Array,
  ) {
    const width = Math.min(PANEL, tau.rows);
    this.norms = doubles(a.cols).fill(STALE);
    this.exactNorms = doubles(a.cols);
    this.pending = zerosLike(a, a.cols, width);
    this.perColumn = zerosLike(a, a.cols, 1);
    this.perReflector = zerosLike(a, width, 1);
  }

  /** Eliminates columns from `first` until the panel is full or a norm is stale; returns the next. */
  panel(first: number): number {
    const { a, norms, exactNorms } = this;
    for (let j = first; j < a.cols; j++) {
      if (norms[j] === STALE) norms[j] = exactNorms[j] = columnNorm(a, j, first);
    }
    const limit = Math.min(first + PANEL, this.tau.rows);
    let k = first;
    for (let trusted = true; trusted && k < limit; k++) {
      this.bringLargestTo(k);
      this.eliminate(first, k);
      trusted = this.downdateNorms(k);
    }
    const v = a.part(k, first, a.rows - k, k - first);
    const f = this.pending.part(k, 0, a.cols - k, k - first);
    multiply("N", "C", -1, v, f, 1, a.part(k, k, a.rows - k, a.cols - k));
    return k;
  }

  /** Swaps column k with the first of the largest columns that remain. */
  private bringLargestTo(k: number): void {
    const { a, norms } = this;
    let best = k;
    for (let j = k + 1; j < a.cols; j++) if (norms[j] > norms[best]) best = j;
    if (best === k) return;
    swapColumns(a, k, best);
    swapElements(this.order, k, best);
    swapElements(norms, k, best);
    swapElements(this.exactNorms, k, best);
    for (const { data, cols, ld } of planes(this.pending)) {
      for (let j = 0; j < cols; j++) swapElements(data, k + j * ld, best + j * ld);
    }
  }

  /** Makes reflector k, its column of F, and row k of R. */
  private eliminate(first: number, k: number): void {
    const { a, pending } = this;
    const done = k - first;
    const length = a.rows - k;
    const rest = a.cols - k - 1;
    const earlier = a.part(k, first, length, done);
    const v = a.part(k, k, length, 1);
    multiply("N", "C", -1, earlier, pending.part(k, 0, 1, done), 1, v);
    const beta = makeReflector(v, this.tau, k);
    if (rest === 0) return;

    // The new column of F is (A - V F^H)^H v tau.
    realPart(v).set(0, 0, 1);
    const overlap = this.perReflector.part(0, 0, done, 1);
    const work = this.perColumn.part(0, 0, rest, 1);
    multiply("C", "N", 1, earlier, v, 0, overlap);
    multiply("C", "N", 1, a.part(k, k + 1, length, rest), v, 0, work);
    multiply("N", "N", -1, pending.part(k + 1, 0, rest, done), overlap, 1, work);
    multiply("N", "N", 1, work, this.tau.part(k, 0, 1, 1), 0, pending.part(k + 1, done, rest, 1));

    const f = pending.part(k + 1, 0, rest, done + 1);
    multiply("N", "C", 1, f, a.part(k, first, 1, done + 1), 0, work);
    subtractAdjoint(work, a.part(k, k + 1, 1, rest));
    realPart(v).set(0, 0, beta);
  }

  /** Takes row k out of the norms, and tells whether they can all still be trusted. */
  private downdateNorms(k: number): boolean {
    const { a, norms, exactNorms } = this;
    let trusted = true;
    for (let j = k + 1; j < a.cols; j++) {
      if (norms[j] === 0) continue;
      const share = modulus(a, k, j) / norms[j];
      const remaining = (1 - share) * (1 + share);
      const shrinkage = norms[j] / exactNorms[j];
      if (remaining * shrinkage * shrinkage > STALE_RATIO) {
        norms[j] *= Math.sqrt(remaining);
      } else {
        norms[j] = STALE;
        trusted = false;
      }
    }
    return trusted;
  }
}

/** row -= column^H. */
function subtractAdjoint(column: Dense, row: Dense): void {
  const terms = planes(column);
  planes(row).forEach(({ cols, data, ld }, part) => {
    const sign = part === 0 ? -1 : 1;
    const source = terms[part].data;
    for (let j = 0; j < cols; j++) data[j * ld] += sign * source[j];
  });
}

/**
 * Overwrites A by its factorization A P = Q R, in the form of `factorQr`. Each column j with
 * `pinned[j]` other than 0 goes to the front, in order. The rest are taken by largest remaining
 * norm, the first winning a tie.
 */
export function factorPivotedQr<T extends Dense>(a: T, pinned?: ArrayLike<number>): PivotedQr<T> {
  const { rows, cols } = a;
  const tau = zerosLike(a, Math.min(rows, cols), 1);
  const order = integers(cols);
  let leading = 0;
  for (let j = 0; j < cols; j++) {
    order[j] = j;
    if (!pinned || pinned[j] === 0) continue;
    swapColumns(a, leading, j);
    swapElements(order, leading++, j);
  }

  const position = mark();
  if (leading > 0) {
    const front = a.part(0, 0, rows, leading);
    const scalars = factorQr(front);
    applyQ("left", "C", front, scalars, a.part(0, leading, rows, cols - leading));
    copyInto(scalars, tau);
  }
  const elimination = new Elimination(a, tau, order);
  for (let k = leading; k < tau.rows;) k = elimination.panel(k);
  release(position);
  return { tau, order };
}
