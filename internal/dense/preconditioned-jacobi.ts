/**
 * The preconditioned Jacobi SVD of Drmač and Veselić, SIAM J. Matrix Anal. Appl. 29 (2008). Two or
 * three QR factorizations leave a triangle X that is small and nearly diagonal, without harm to the
 * relative accuracy of the singular values; the one-sided Jacobi method finishes it.
 */
import { Block } from "../kernels/block.js";
import { doubles, integers, withScratch } from "../kernels/memory.js";
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { adjoint, columnNorm, copyInto } from "./dense.js";
import { entropies, type Entropies } from "./entropy.js";
import { lowerBy, raiseTo } from "./jacobi-range.js";
import { numericalRank, type Truncation } from "./jacobi-rank.js";
import { Stage, type VectorPair } from "./jacobi-stage.js";
import { jacobiSvd, normaliseColumns, orthogonalityTolerance, scaleColumns } from "./jacobi.js";
import { scatterRows } from "./permutation.js";
import { qrRoom } from "./qr.js";
import { solveTriangular } from "./triangular.js";

/** The exponent to which the largest element is scaled: sums of squares stay finite. */
const WORKING_EXPONENT = 480;
/** Below this order it is quicker to rotate V than to find out whether a solve would do. */
const LEAST_SOLVED_ORDER = 7;
/** A ratio of diagonal elements below which the small elements of X's left vectors underflow. */
const SOLVABLE_RANGE = 1e-270;
/** A ratio of diagonal elements below which products within the iteration underflow. */
const BADLY_SCALED = 1e-150;

type Vectors = "none" | "thin" | "full";

interface JacobiSettings {
  readonly u: Vectors;
  readonly v: Vectors;
  /** Whether the rotations must be multiplied together, even where a solve could replace them. */
  readonly accumulates: boolean;
  readonly pivotsRows: boolean;
  readonly estimatesCondition: boolean;
  readonly truncation: Truncation;
  readonly restrictsRange: boolean;
  readonly mayTranspose: boolean;
  readonly mayPerturb: boolean;
}

interface Decomposition extends VectorPair {
  readonly sigma: Float64Array;
  readonly converged: boolean;
}

interface Preconditioned extends Decomposition {
  readonly rank: number;
  /** That of A with unit columns, if it was asked for and the rank is full. */
  readonly condition: number | undefined;
  /** Those of the first two triangular factors, with unit rows. */
  readonly factorConditions: readonly [number, number];
}

interface PreconditionedJacobiOutcome extends Preconditioned {
  /** The singular values are this times `sigma`. */
  readonly factor: number;
  readonly entropies: Entropies | undefined;
  readonly hasSubnormalColumn: boolean;
}

/** The ratio of the least magnitude on the diagonal to the greatest. */
function diagonalRange(x: Block): number {
  let least = Infinity;
  let greatest = 0;
  for (let k = 0; k < x.cols; k++) {
    least = Math.min(least, Math.abs(x.get(k, k)));
    greatest = Math.max(greatest, Math.abs(x.get(k, k)));
  }
  return least / greatest;
}

/**
 * Clears the elements of a lower triangle that are negligible in both their row and their column.
 */
function dropNegligible(x: Block): void {
  const share = UNIT_ROUNDOFF / x.cols;
  for (let j = 0; j < x.cols; j++) {
    for (let i = j + 1; i < x.rows; i++) {
      const level = share * Math.min(Math.abs(x.get(i, i)), Math.abs(x.get(j, j)));
      if (Math.abs(x.get(i, j)) < level) x.set(i, j, 0);
    }
  }
}

/**
 * Decomposes the X that the last stage leaves. The iteration's errors are small in each row of X,
 * so if X with unit rows is well conditioned, V = X^-1 U diag(sigma) is orthogonal, at a small part
 * of the cost of rotating it.
 */
function decomposeTriangle(
  last: Stage,
  wantsU: boolean,
  wantsV: boolean,
  settings: JacobiSettings,
): Decomposition {
  const order = last.qr.cols;
  const range = diagonalRange(last.qr);
  const solves =
    wantsV &&
    !settings.accumulates &&
    order >= LEAST_SOLVED_ORDER &&
    range > SOLVABLE_RANGE &&
    last.scaledCondition(order, "columns") <= order;
  const x = last.next(order, wantsV);
  if (settings.mayPerturb && range < BADLY_SCALED) dropNegligible(x);

  const triangle = solves ? x.clone() : undefined;
  let v = wantsV && !solves ? Block.identity(order) : undefined;
  const { sigma, converged } = jacobiSvd(x, v, orthogonalityTolerance(order));
  if (triangle) {
    v = wantsU ? x.clone() : x;
    scaleColumns(sigma, v);
    solveTriangular("lower", "N", triangle, v);
  }
  if (v) normaliseColumns(v);
  return { sigma, converged, u: wantsU ? x : undefined, v };
}

function decomposeByStages(a: Block, settings: JacobiSettings): Preconditioned {
  const { rows, cols } = a;
  const wantsU = settings.u !== "none";
  const wantsV = settings.v !== "none";
  const first = new Stage(a, true);
  const rank = numericalRank(first, settings.truncation, settings.restrictsRange);
  const estimates = settings.estimatesCondition && rank === cols;
  const condition = estimates ? first.scaledCondition(cols, "columns") : undefined;
  const firstCondition = first.scaledCondition(rank, "rows");

  // If pivoting has not made the rows of R nearly orthogonal, pivot again and add a third stage.
  const repeats = firstCondition >= Math.sqrt(rank);
  const second = new Stage(first.next(rank, wantsU), repeats);
  const factorConditions = [firstCondition, second.scaledCondition(rank, "rows")] as const;
  const third = repeats ? new Stage(second.next(rank, wantsV), false) : undefined;
  const core = third
    ? decomposeTriangle(third, wantsV, wantsU, settings)
    : decomposeTriangle(second, wantsU, wantsV, settings);

  const ofSecond = second.lift(third?.lift(core, rank) ?? core, cols);
  const { u, v } = first.lift(ofSecond, settings.u === "full" ? rows : cols);
  const sigma = doubles(cols);
  sigma.set(core.sigma);
  return { sigma, u, v, converged: core.converged, rank, condition, factorConditions };
}

/**
 * Sorting the rows by their largest elements, then pivoting on columns, keeps the errors of a QR
 * factorization small in each row (Cox and Higham, 1998).
 */
function decomposeWithSortedRows(a: Block, settings: JacobiSettings): Preconditioned {
  const sizes = doubles(a.rows);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) sizes[i] = Math.max(sizes[i], Math.abs(a.get(i, j)));
  }
  const order = Int32Array.from(sizes, (_, i) => i).sort((i, k) => sizes[k] - sizes[i]);
  const places = integers(a.rows);
  order.forEach((row, place) => (places[row] = place));
  scatterRows(places, a);
  const result = decomposeByStages(a, settings);
  if (result.u) scatterRows(order, result.u);
  return result;
}

function decomposeTransposed(a: Block, settings: JacobiSettings): Preconditioned {
  withScratch(() => copyInto(adjoint(a), a));
  const result = decomposeWithSortedRows(a, { ...settings, u: settings.v, v: settings.u });
  return { ...result, u: result.v, v: result.u };
}

function hasSubnormalColumn(a: Block): boolean {
  for (let j = 0; j < a.cols; j++) {
    const norm = columnNorm(a, j);
    if (norm > 0 && norm < SMALLEST_NORMAL) return true;
  }
  return false;
}

/**
 * The most elements that the method holds in its large matrices: A, U, and a square for each
 * triangle whose Q or whose vectors are needed later.
 */
export function preconditionedJacobiRoom(m: number, n: number, { u, v }: JacobiSettings): number {
  const squares = 1 + 2 * Number(u !== "none") + 2 * Number(v !== "none");
  return qrRoom(m, n) + m * { none: 0, thin: n, full: m }[u] + squares * n * n;
}

/** Decomposes a finite A with no more columns than rows, and destroys it. */
export function preconditionedJacobiSvd(
  a: Block,
  settings: JacobiSettings,
): PreconditionedJacobiOutcome {
  const subnormal = hasSubnormalColumn(a);
  const exponent = raiseTo(WORKING_EXPONENT, a);
  // The iteration converges sooner on the side whose weight is the less evenly spread.
  const spread = settings.mayTranspose && a.rows === a.cols ? entropies(a) : undefined;
  let decompose = settings.pivotsRows ? decomposeWithSortedRows : decomposeByStages;
  if (spread && spread.rows < spread.columns) decompose = decomposeTransposed;
  const result = decompose(a, settings);
  const factor = lowerBy(exponent, result.sigma);
  return { ...result, factor, entropies: spread, hasSubnormalColumn: subnormal };
}
