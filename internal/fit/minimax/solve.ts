/**
 * The minimax solution of A x = b, by the three stages of Barrodale and Phillips, "Algorithm 495",
 * ACM TOMS 1 (1975). The basis is held as an orthogonal factorization instead of a tableau.
 */
import { Block } from "../../kernels/block.js";
import { doubles, resident } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { unitScale } from "../../kernels/scalar.js";
import { isBlurred, isNegligible } from "../accuracy.js";
import { orthogonalCoordinates } from "./coordinates.js";
import { ascend } from "./exchange.js";
import { firstReference } from "./first-reference.js";
import { Reference } from "./reference.js";
import { writeTableau } from "./tableau.js";

interface MinimaxProblem {
  readonly m: number;
  readonly n: number;
  /**
   * A', by columns `ld` apart. It is overwritten by the tableau, of n + 3 rows and m + 1 columns.
   */
  readonly a: Float64Array;
  readonly ld: number;
  readonly b: Float64Array;
  /** The threshold for the rank and for residuals. */
  readonly tolerance: number;
  /** The share by which the largest residual may exceed its least value. */
  readonly relativeError: number;
}

type MinimaxFit =
  | { readonly status: "rounding" }
  | { readonly status: "overflow" }
  | {
      readonly status: "solved" | "maybeNotUnique";
      readonly x: Float64Array;
      readonly residuals: Float64Array;
      readonly largestResidual: number;
      /** The share by which it can exceed its least value. */
      readonly relativeError: number;
      readonly rank: number;
      readonly iterations: number;
    };

/** A member with a weight below this may not hold the solution in place. */
const SLIGHT_WEIGHT = 1e-12;
/** Negative weights that sum to more than this spoil the proof of optimality. */
const WEIGHT_ERROR = 1e-9;
/** An exact fit is refused if rounding x leaves residuals of this share of the largest |b|. */
const INTERPOLATION_ERROR = 1e-3;

function residualOf({ n, a, ld, b }: MinimaxProblem, x: Float64Array, i: number): number {
  let residual = b[i];
  for (let j = 0; j < n; j++) residual -= a[j + i * ld] * x[j];
  return residual;
}

export function solveMinimax(problem: MinimaxProblem): MinimaxFit {
  const { m, n, a, ld, tolerance } = problem;
  const { maxAbs, scale, sumAbs } = kernels();
  const coordinates = orthogonalCoordinates(Block.from(n, m, a, ld), tolerance);
  const { equations, addUnknowns } = coordinates;
  const rank = equations.rows;
  const b = resident(problem.b, m);
  const factor = unitScale(maxAbs(m, b.byteOffset));
  scale(m, factor, b.byteOffset);

  const reference = new Reference(equations, firstReference(coordinates, b));
  const threshold = tolerance * Math.min(factor, 1);
  const ascent = ascend(equations, b, reference, threshold, problem.relativeError);
  const { solution, exact } = ascent;
  const { weights } = reference;
  const totalWeight = sumAbs(rank + 1, weights.byteOffset);
  const proved = exact || totalWeight <= 1 + WEIGHT_ERROR;
  if (ascent.status === "stalled" || !proved) return { status: "rounding" };
  const level = solution.data[rank] / factor;

  // Refining against the caller's own data removes the errors of the change of unknowns.
  const x = doubles(n);
  addUnknowns(solution, factor, x);
  reference.level((i) => factor * residualOf(problem, x, i), solution);
  addUnknowns(solution, factor, x);
  const residuals = doubles(m);
  for (let i = 0; i < m; i++) residuals[i] = residualOf(problem, x, i);
  const largestResidual = maxAbs(m, residuals.byteOffset);
  if (!Number.isFinite(level + largestResidual)) return { status: "overflow" };

  const approximate = ascent.status === "approximate";
  const relativeError = approximate
    ? Math.min(Math.max(largestResidual / level - 1, 0), problem.relativeError)
    : 0;
  const size = maxAbs(m, b.byteOffset) / factor;
  const least = level * (1 + relativeError) + threshold / factor;
  const blurred = exact
    ? largestResidual > least + INTERPOLATION_ERROR * size
    : isBlurred(largestResidual, least, size);
  const unproved = coordinates.rankIsUnclear && !isNegligible(largestResidual, size);
  if (blurred || unproved) return { status: "rounding" };

  writeTableau(equations, reference, level, residuals, n, a, ld);
  const loose = !exact && !approximate && weights.some((weight) => weight < SLIGHT_WEIGHT);
  const status = rank < n || loose ? "maybeNotUnique" : "solved";
  // With as many equations as the rank, stage 2 has none to add.
  const iterations = Math.min(rank + 1, m) + ascent.exchanges;
  return { status, x, residuals, largestResidual, relativeError, rank, iterations };
}
