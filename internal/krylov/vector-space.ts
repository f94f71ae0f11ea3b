/** Inner products and norms of whole vectors, however they are spread over processes. */
import { unitScale } from "../kernels/scalar.js";
import { total, UNDIVIDED, type Distribution } from "./distribution.js";
import { realPart, ScalarArray, type Scalar } from "./scalar.js";
import type { Norm } from "./settings.js";
import type { Sizes, Vector, VectorOperations } from "./vector-operations.js";

/** Whether a sum of products is clear of overflow, and of the underflow of its terms. */
export function isInRange(sum: number): boolean {
  return sum > 1e-270 && sum < Infinity;
}

export class VectorSpace {
  constructor(
    readonly operations: VectorOperations,
    readonly distribution: Distribution = UNDIVIDED,
    /** One to an element, for `norm` alone. */
    private readonly weights?: Float64Array,
  ) {}

  dot(x: Vector, y: Vector): Scalar {
    const local = this.operations.dot(x, y);
    return this.distribution === UNDIVIDED ? local : this.totals([local])[0];
  }

  project(basis: readonly Vector[], x: Vector, y: Vector): Scalar[] {
    const local = this.operations.project(basis, x, y);
    return this.distribution === UNDIVIDED ? local : this.totals(local);
  }

  /** The 2-norm, without needless overflow or underflow. `sizes` of x, if known, save a pass. */
  length(x: Vector, sizes?: Sizes): number {
    const local = sizes?.squares ?? realPart(this.operations.dot(x, x));
    const squares = total(this.distribution, local);
    return isInRange(squares) ? Math.sqrt(squares) : this.carefulNorm("2", x);
  }

  /** A weighted norm. It is not finite if an element is not. */
  norm(norm: Norm, x: Vector, sizes?: Sizes): number {
    if (this.weights) return this.carefulNorm(norm, x, this.weights);
    if (norm === "2") return this.length(x, sizes);
    return this.plainNorm(norm, sizes ?? this.operations.measure(x));
  }

  private plainNorm(norm: "1" | "I", { sum, largest }: Omit<Sizes, "squares">): number {
    if (norm === "1") return total(this.distribution, sum);
    return this.distribution.max(Number.isNaN(sum) ? Infinity : largest);
  }

  private carefulNorm(norm: Norm, x: Vector, weights?: Float64Array): number {
    const { width } = this.operations;
    let sum = 0;
    let largest = 0;
    for (let i = 0, at = 0; at < x.length; i++, at += width) {
      const size = Math.abs(x[at]) + (width === 1 ? 0 : Math.abs(x[at + 1]));
      const magnitude = weights ? Math.abs(weights[i]) * size : size;
      sum += magnitude;
      if (magnitude > largest) largest = magnitude;
    }
    if (norm !== "2") return this.plainNorm(norm, { sum, largest });
    const scale = unitScale(this.distribution.max(largest));
    let squares = 0;
    for (let at = 0; at < x.length; at++) {
      const part = scale * (weights ? weights[width === 1 ? at : at >> 1] * x[at] : x[at]);
      squares += part * part;
    }
    return Math.sqrt(total(this.distribution, squares)) / scale;
  }

  private totals(local: readonly Scalar[]): Scalar[] {
    const { width } = this.operations;
    const parts = new Float64Array(width * local.length);
    const sums = new ScalarArray(parts, width);
    local.forEach((value, j) => sums.set(j, value));
    this.distribution.sum(parts);
    return local.map((_, j) => sums.get(j));
  }
}
