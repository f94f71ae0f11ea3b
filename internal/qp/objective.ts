/**
 * The objective function. It is evaluated from its data at every point, never by a recurrence, and
 * is scaled by a power of two so that its gradient neither overflows nor underflows.
 */
import { Block } from "../kernels/block.js";
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { UNIT_ROUNDOFF, unitScale } from "../kernels/scalar.js";
import { HessianFactor } from "./hessian-factor.js";
import type { Problem } from "./problem.js";
import { forEachElement, leastSquaresForm, symmetricForm, type Quadratic } from "./quadratic.js";
import { naturalOrder } from "./vectors.js";

/** The power of two by which a factor of the Hessian is multiplied. */
function scaleOf({ n, linear, quadratic }: Problem): number {
  let largest = 0;
  if (quadratic) {
    forEachElement(quadratic, n, (value) => void (largest = Math.max(largest, Math.abs(value))));
    if (quadratic.form === "symmetric") largest = Math.sqrt(largest);
  }
  for (let j = 0; linear && j < n; j++) largest = Math.max(largest, Math.sqrt(Math.abs(linear[j])));
  return unitScale(largest);
}

export class Objective {
  /** c, after scaling; zero if the problem has no linear term. */
  readonly linear: Float64Array;
  readonly factor: HessianFactor;
  /** The rank of the first factor, by the caller's tolerance. */
  readonly estimatedRank: number;
  /** Whether there is nothing to minimise. */
  readonly absent: boolean;

  /** The objective of `problem`, or `undefined` if it is not convex. */
  static of(problem: Problem, rankTolerance: number): Objective | undefined {
    const scale = scaleOf(problem);
    const term = problem.quadratic;
    if (!term) return new Objective(problem, scale, undefined, rankTolerance);
    const form = term.form === "symmetric" ? symmetricForm : leastSquaresForm;
    const quadratic = form(term, problem.n, scale, rankTolerance);
    return quadratic && new Objective(problem, scale, quadratic, rankTolerance);
  }

  private constructor(
    { n, linear }: Problem,
    /** The objective is held multiplied by the square of this. */
    readonly scale: number,
    readonly quadratic: Quadratic | undefined,
    rankTolerance: number,
  ) {
    this.linear = doubles(n);
    for (let j = 0; linear && j < n; j++) this.linear[j] = scale * (scale * linear[j]);
    this.factor = quadratic?.factor ?? new HessianFactor(Block.zeros(n + 1, 0), naturalOrder(n));
    this.estimatedRank = this.factor.rankBy(rankTolerance);
    this.absent = !linear && !quadratic;
  }

  /** Stores the gradient at x, and returns the value. */
  evaluate(x: Float64Array, gradient: Float64Array): number {
    gradient.set(this.linear);
    return this.linearPart(x) + (this.quadratic?.accumulate(x, gradient) ?? 0);
  }

  linearPart(x: Float64Array): number {
    return kernels().dot(this.linear.length, addressOf(this.linear), addressOf(x));
  }

  /**
   * Stores bounds on the terms of each element of the gradient at x, which measure its rounding.
   */
  magnitudes(x: Float64Array, target: Float64Array): void {
    const { linear } = this;
    const { columnNorms, norm } = this.factor;
    const offset = this.quadratic?.offset ?? 0;
    // Without this floor, elements of x that tend to zero would be refined until they underflow.
    const largest = kernels().maxAbs(linear.length, addressOf(x));
    const homogeneous = offset === 0 && kernels().maxAbs(linear.length, addressOf(linear)) === 0;
    let reach = offset + UNIT_ROUNDOFF * norm * Math.max(largest, homogeneous ? 1 : 0);
    for (let j = 0; j < linear.length; j++) reach += columnNorms[j] * Math.abs(x[j]);
    for (let j = 0; j < linear.length; j++) {
      target[j] = Math.abs(linear[j]) + columnNorms[j] * reach;
    }
  }

  /** The size of x at which the terms of the gradient balance; 0 if there is no such size. */
  naturalSize(): number {
    const { linear, quadratic, factor } = this;
    if (!quadratic || factor.norm === 0) return 0;
    const slope = kernels().maxAbs(linear.length, addressOf(linear));
    return (quadratic.offset + slope / factor.norm) / factor.norm;
  }

  /** A value, gradient or multiplier in the units of the problem. */
  unscaled(value: number): number {
    return value / this.scale / this.scale;
  }
}
