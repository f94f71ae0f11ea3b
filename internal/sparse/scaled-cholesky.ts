/**
 * Incomplete Cholesky factorization of a matrix scaled to a unit diagonal, by least degree, with a
 * drop tolerance and a final full block: after Munksgaard, ACM Trans. Math. Software 6 (1980).
 */
import { doubles, withScratch } from "../kernels/memory.js";
import {
  CholeskyElimination,
  withRescue,
  type CholeskyOutcome,
  type DropRule,
} from "./cholesky-elimination.js";
import type { Coordinates } from "./coordinates.js";
import { EliminationGraph } from "./elimination-graph.js";
import { finishFactor, type Factor, type FactorStatus } from "./factor.js";
import { LatestSparsestFirst } from "./pivot-order.js";

interface ScaledOptions {
  /** The drop tolerance; 1 or more allows no fill. */
  readonly tolerance: number;
  /** Whether the tolerance may be raised until the factor fits. */
  readonly adapts: boolean;
  /** The density from which the remaining matrix is taken as full, if there is room for that. */
  readonly density: number;
  /** The most off-diagonal pairs that the remaining matrix may have. */
  readonly activeRoom: number;
  readonly stopsAtBadPivot: boolean;
}

export interface ScaledOutcome extends CholeskyOutcome<FactorStatus | "bad pivot"> {
  /** The tolerance that was used. */
  readonly tolerance: number;
  /** The steps taken, and the one, counting from 1, from which the matrix was full. */
  readonly steps: number;
  readonly fullFrom: number;
  /** The most off-diagonal pairs that the remaining matrix had. */
  readonly peak: number;
}

/** The least tolerance worth raising a smaller one to. */
const LEAST_RAISED = 1e-6;

/** Replaces A by W A W, where W holds the inverse square roots of a positive `diagonal`. */
export function scaleToUnitDiagonal(matrix: Coordinates, diagonal: Float64Array): Float64Array {
  const { count, rows, cols, values } = matrix;
  const w = diagonal.map((element) => 1 / Math.sqrt(element));
  for (let k = 0; k < count; k++) {
    values[k] = rows[k] === cols[k] ? 1 : w[rows[k] - 1] * values[k] * w[cols[k] - 1];
  }
  return w;
}

/** Only diagonal dominance ensures that keeping row sums leaves the pivots positive. */
function isDominant({ n, count, rows, cols, values }: Coordinates): boolean {
  const sums = doubles(n);
  for (let k = 0; k < count; k++) {
    if (rows[k] === cols[k]) continue;
    sums[rows[k] - 1] += Math.abs(values[k]);
    sums[cols[k] - 1] += Math.abs(values[k]);
  }
  return sums.every((sum) => sum <= 1 + 64 * Number.EPSILON);
}

function factorize(
  matrix: Coordinates,
  options: ScaledOptions,
  shift: number,
  factor: Factor,
): ScaledOutcome {
  const { n } = matrix;
  const { tolerance, activeRoom } = options;
  const graph = new EliminationGraph(matrix);
  const order = new LatestSparsestFirst(graph.degrees);
  const elimination = new CholeskyElimination(matrix, graph, order, shift, factor, 0);
  const fills = tolerance < 1;
  const rule: DropRule = {
    tolerance: fills ? tolerance : Infinity,
    against: "current",
    modified: withScratch(() => isDominant(matrix)),
  };
  const density = fills ? options.density : 1;
  let [steps, fullFrom, peak] = [0, 0, graph.edges];
  const outcome = (status: ScaledOutcome["status"]): ScaledOutcome => {
    return { status, repairs: elimination.repairs, tolerance, steps, fullFrom, peak };
  };

  for (let left = n; left > 0; left--) {
    steps++;
    const pairs = (left * (left - 1)) / 2;
    const turnsFull =
      fullFrom === 0 &&
      (graph.edges + left) / (pairs + left) >= density &&
      pairs <= activeRoom &&
      elimination.hasRoom(graph.edgesMade + pairs - graph.edges);
    if (turnsFull) {
      graph.complete();
      fullFrom = steps;
    }
    peak = Math.max(peak, graph.edges);
    if (!elimination.step(rule) || graph.edges > activeRoom) return outcome("no room");
    if (options.stopsAtBadPivot && elimination.repairs > 0) return outcome("bad pivot");
  }
  elimination.indexByStage();
  return outcome("done");
}

/** Factorizes a matrix with a unit diagonal into the whole of `factor`. */
export function scaledCholesky(
  matrix: Coordinates,
  options: ScaledOptions,
  factor: Factor,
): ScaledOutcome {
  // The tolerance at least doubles, up to 1.
  for (
    let { tolerance } = options;
    ;
    tolerance = Math.min(Math.max(2 * tolerance, LEAST_RAISED), 1)
  ) {
    // A small shift keeps a factorization that preserves row sums away from singularity.
    const shift = tolerance / matrix.n;
    const outcome = withRescue((extra) =>
      withScratch(() => factorize(matrix, { ...options, tolerance }, shift + extra, factor)),
    );
    if (outcome.status === "done") return { ...outcome, status: finishFactor(factor) };
    if (outcome.status !== "no room" || !options.adapts || tolerance >= 1) return outcome;
  }
}
