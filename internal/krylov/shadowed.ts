/** What the descendants of Bi-CG share: a shadow residual, and the breakdowns that come with it. */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Request } from "./machine.js";
import { modulus, type Scalar } from "./scalar.js";
import { Solver } from "./solver.js";
import type { Sizes, Vector } from "./vector-operations.js";

export abstract class ShadowedSolver extends Solver {
  private readonly shadow = this.vector();

  /** The shadow is the unit vector along `residual`, unless that has just broken down at once. */
  protected chooseShadow(residual: Vector): void {
    const { shadow, space, operations } = this;
    const { idleRuns, failures } = this.history.state;
    this.copy(shadow, residual);
    if (idleRuns > 0) {
      shadow.fill(0);
      for (let i = 0; i < this.settings.localLength; i++) {
        shadow[i * operations.width] = scatter(space.distribution.globalIndex(i), failures);
      }
    }
    const length = space.length(shadow);
    if (length > 0) operations.scale(shadow, 1 / length, shadow);
  }

  /** (shadow, y), or 0 if that is lost in rounding. */
  protected shadowOf(y: Vector, sizes?: Sizes): Scalar {
    const product = this.space.dot(this.shadow, y);
    const noise = UNIT_ROUNDOFF * this.space.length(y, sizes);
    return modulus(product) <= noise && noise < Infinity ? 0 : product;
  }

  /** Ends a run that cannot divide by `divisor`. */
  protected breakDown(divisor: Scalar): Request {
    return this.verify(divisor === 0 ? "breakdown" : "notFinite");
  }
}

/** A fixed pseudo-random number in [-1, 1), by multiplying and folding the bits of its arguments. */
function scatter(index: number, seed: number): number {
  let bits = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(seed + 1, 0x7f4a7c15);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 13), 0x297a2d39);
  return bits / 0x80000000;
}
