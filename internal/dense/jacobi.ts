/**
 * The one-sided Jacobi method (Hestenes, 1958): plane rotations from the right make the columns of
 * a matrix orthogonal. Its errors are small beside each row and each column, so it finds even the
 * smallest singular values of a graded matrix to high relative accuracy (Demmel and Veselić, 1992).
 */
import {
  CHANGE,
  COSINE,
  RECORD_LENGTH,
  SCALE,
  SINE,
  SQUARES,
} from "../kernels/assembly/lib/jacobi-record.js";
import type { Block } from "../kernels/block.js";
import { addressOf, doubles, integers } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { runTasks } from "../kernels/pool.js";
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { columnNorm, scaleBy } from "./dense.js";
import { countNonzero } from "./jacobi-range.js";
import { permuteColumns } from "./permutation.js";
import { applyQ, factorQr } from "./qr.js";

const MAXIMUM_SWEEPS = 30;

/**
 * The columns in a group. Wide groups pass less data between threads, and narrow ones make more
 * tasks. The width fixes the order of the rotations, so it must not follow the number of threads.
 */
const groupWidth = (cols: number): number => (cols < 640 ? 16 : 32);

/** The largest values met in one sweep: see the fields of a column's record. */
interface SweepSummary {
  readonly cosine: number;
  readonly sine: number;
  readonly change: number;
}

interface JacobiOutcome {
  /** The singular values, in descending order. */
  readonly sigma: Float64Array;
  readonly converged: boolean;
  readonly sweeps: number;
  readonly lastSweep: SweepSummary;
}

/** The matrix under iteration: stored columns, a record of each, and their order by norm. */
class Columns {
  readonly order: Int32Array;
  private readonly records: Float64Array;

  constructor(readonly stored: Block) {
    this.records = doubles(RECORD_LENGTH * stored.cols);
    this.order = integers(stored.cols);
    for (let j = 0; j < stored.cols; j++) {
      this.order[j] = j;
      this.records[RECORD_LENGTH * j + SCALE] = 1;
    }
    this.measure();
  }

  scale(j: number): number {
    return this.records[RECORD_LENGTH * j + SCALE];
  }

  storedNorm(j: number): number {
    return Math.sqrt(this.records[RECORD_LENGTH * j + SQUARES]);
  }

  norm(j: number): number {
    return this.scale(j) * this.storedNorm(j);
  }

  discard(j: number): void {
    this.records[RECORD_LENGTH * j + SCALE] = 0;
  }

  /** Replaces the norms, which rotations only update, and sorts by them: that saves sweeps. */
  measure(): void {
    const { stored, records } = this;
    for (let j = 0; j < stored.cols; j++) {
      kernels().measureJacobiColumn(
        stored.rows,
        stored.at(0, j),
        addressOf(records, RECORD_LENGTH * j),
      );
    }
    this.order.sort((p, q) => this.norm(q) - this.norm(p));
  }

  /**
   * Visits every pair of columns, cyclically by rows. Pairs of groups whose numbers have the same
   * sum share no column and do not depend on each other, so each such set is one parallel job.
   */
  sweep(number: number, tolerance: number, v: Block): SweepSummary {
    const { rows, cols, ld } = this.stored;
    const width = groupWidth(cols);
    const lastGroup = Math.ceil(cols / width) - 1;
    const taskCost = 6 * width * width * (rows + v.rows);
    for (let sum = 0; sum <= 2 * lastGroup; sum++) {
      const first = Math.max(0, sum - lastGroup);
      const tasks = Math.floor(sum / 2) - first + 1;
      // prettier-ignore
      runTasks(
        "jacobiTask", tasks, tasks * taskCost, first, sum, width, addressOf(this.order),
        rows, cols, this.stored.at(0, 0), ld, v.rows, v.at(0, 0), v.ld,
        addressOf(this.records), tolerance, number,
      );
    }
    this.measure();
    return {
      cosine: this.takeLargest(COSINE),
      sine: this.takeLargest(SINE),
      change: this.takeLargest(CHANGE),
    };
  }

  /** The root of the largest value of a field, which it clears for the next sweep. */
  private takeLargest(field: number): number {
    let largest = 0;
    for (let at = field; at < this.records.length; at += RECORD_LENGTH) {
      largest = Math.max(largest, this.records[at]);
      this.records[at] = 0;
    }
    return Math.sqrt(largest);
  }
}

/**
 * Returns a function that discards the columns that have become mere rounding error. One that lies
 * exactly in the span of the others would shrink in every sweep, and never become orthogonal.
 * Element (i, j) counts as noise below u (row i's size) (column j's first norm) / (largest norm),
 * which no scaling of the rows or the columns makes significant.
 */
function noiseFilter(columns: Columns): () => void {
  const { stored } = columns;
  const firstNorms = Array.from(columns.order, (_, j) => columns.norm(j));
  const largest = firstNorms[columns.order[0]];
  let rowShares: Float64Array | undefined;

  const isNoise = (j: number): boolean => {
    const level = UNIT_ROUNDOFF * firstNorms[j];
    if (columns.scale(j) === 0 || columns.norm(j) > level) return false;
    const shares = (rowShares ??= rowSizes(columns, largest));
    return stored.column(j).every((x, i) => Math.abs(x) * columns.scale(j) <= level * shares[i]);
  };
  return () => {
    for (let j = 0; j < stored.cols; j++) if (isNoise(j)) columns.discard(j);
  };
}

/** The largest magnitude in each row, over `unit`. Rotations from the right hardly change it. */
function rowSizes(columns: Columns, unit: number): Float64Array {
  const { stored } = columns;
  const sizes = doubles(stored.rows);
  for (let j = 0; j < stored.cols; j++) {
    const weight = columns.scale(j) / unit;
    for (let i = 0; i < stored.rows; i++) {
      sizes[i] = Math.max(sizes[i], Math.abs(stored.get(i, j)) * weight);
    }
  }
  return sizes;
}

/** Replaces the columns of U from number `known` on, so that all are orthonormal. */
function completeBasis(u: Block, known: number): void {
  if (known === u.cols) return;
  const qr = u.part(0, 0, u.rows, known).clone();
  const rest = u.part(0, known, u.rows, u.cols - known);
  scaleBy(0, rest);
  for (let j = 0; j < rest.cols; j++) rest.set(known + j, j, 1);
  applyQ("left", "N", qr, factorQr(qr), rest);
}

/** Scales each column to length 1: a product of many rotations drifts from it. */
export function normaliseColumns(v: Block): void {
  for (let j = 0; j < v.cols; j++) kernels().scale(v.rows, 1 / columnNorm(v, j), v.at(0, j));
}

/** A = A diag(weights). */
export function scaleColumns(weights: Float64Array, a: Block): void {
  weights.forEach((weight, j) => kernels().scale(a.rows, weight, a.at(0, j)));
}

/** The default bound on the cosine between two columns: the rounding error in computing it. */
export function orthogonalityTolerance(rows: number): number {
  return Math.max(4, Math.sqrt(rows)) * UNIT_ROUNDOFF;
}

/**
 * Finds the orthogonal W with A W = U diag(sigma), for an A whose Frobenius norm does not overflow.
 * A is overwritten by U, which is orthonormal whatever the rank, and `v`, if given, by V W.
 */
export function jacobiSvd(a: Block, v: Block | undefined, tolerance: number): JacobiOutcome {
  const rotated = v ?? a.part(0, 0, 0, a.cols);
  const columns = new Columns(a);
  const discardNoise = noiseFilter(columns);
  let sweeps = 0;
  let lastSweep: SweepSummary;
  let converged: boolean;
  do {
    lastSweep = columns.sweep(++sweeps, tolerance, rotated);
    discardNoise();
    // Each of the 2n rotations that follow a pair's own adds at most change x cosine to its cosine.
    converged = 2 * a.cols * lastSweep.change * lastSweep.cosine <= tolerance;
  } while (!converged && sweeps < MAXIMUM_SWEEPS);

  columns.measure();
  const sigma = doubles(a.cols);
  columns.order.forEach((j, place) => {
    sigma[place] = columns.norm(j);
    if (sigma[place] > 0) kernels().scale(a.rows, 1 / columns.storedNorm(j), a.at(0, j));
  });
  permuteColumns(columns.order, a);
  if (v) permuteColumns(columns.order, v);
  completeBasis(a, countNonzero(sigma));
  return { sigma, converged, sweeps, lastSweep };
}
