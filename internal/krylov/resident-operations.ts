/**
 * The vector operations in the kernels' memory. A task takes a fixed piece of the vectors, and the
 * pieces' partial results are added in order, so the bits do not depend on the number of threads.
 */
import { addressOf, uninitialised } from "../kernels/memory.js";
import { runTasks } from "../kernels/pool.js";
import { imaginaryPart, realPart, scalar, type Scalar } from "./scalar.js";
import type { Sizes, Vector, VectorOperations } from "./vector-operations.js";

/** Doubles to a task. */
const PIECE = 8192;
/** The most basis vectors in one job. */
const GROUP = 64;

export class ResidentOperations implements VectorOperations {
  private readonly tasks: number;
  /** For each basis vector of a job: its address, and its coefficient's two parts. */
  private readonly terms = uninitialised(3 * GROUP);
  /** The tasks' results, one task after another. */
  private readonly partials: Float64Array;

  /** Every vector has `length` doubles. */
  constructor(
    readonly width: number,
    private readonly length: number,
  ) {
    this.tasks = Math.ceil(length / PIECE);
    this.partials = uninitialised(4 * GROUP * this.tasks);
  }

  scale(y: Vector, a: number, x: Vector): void {
    const { tasks, length } = this;
    if (a === 1 && y === x) return;
    runTasks("krylovScaleTask", tasks, length, PIECE, length, addressOf(y), a, addressOf(x));
  }

  combine(y: Vector, x: Vector, a: Scalar, z: Vector): void {
    const { tasks, length } = this;
    // prettier-ignore
    runTasks(
      "krylovCombineTask", tasks, 2 * length, PIECE, length,
      addressOf(y), addressOf(x), realPart(a), imaginaryPart(a), addressOf(z),
    );
  }

  accumulate(y: Vector, a: Scalar, x: Vector): Sizes {
    this.setTerm(0, x, a);
    return this.addTerms(y, 1);
  }

  expand(y: Vector, coefficients: readonly Scalar[], basis: readonly Vector[]): Sizes {
    for (let first = 0; ; first += GROUP) {
      const count = Math.min(GROUP, coefficients.length - first);
      for (let j = 0; j < count; j++) this.setTerm(j, basis[first + j], coefficients[first + j]);
      const sizes = this.addTerms(y, count);
      if (first + count === coefficients.length) return sizes;
    }
  }

  measure(x: Vector): Sizes {
    return this.addTerms(x, 0);
  }

  dot(x: Vector, y: Vector): Scalar {
    const { tasks, length, width, partials } = this;
    // prettier-ignore
    runTasks(
      "krylovDotTask", tasks, 2 * length, PIECE, length, width,
      addressOf(x), addressOf(y), addressOf(partials),
    );
    return scalar(this.sumOf(0, 2), this.sumOf(1, 2));
  }

  project(basis: readonly Vector[], x: Vector, y: Vector): Scalar[] {
    const { tasks, length, width, terms, partials } = this;
    const products: Scalar[] = [];
    for (let first = 0; first < basis.length; first += GROUP) {
      const count = Math.min(GROUP, basis.length - first);
      for (let j = 0; j < count; j++) this.setTerm(j, basis[first + j], 0);
      // prettier-ignore
      runTasks(
        "krylovProjectTask", tasks, 4 * count * length, PIECE, length, width,
        count, addressOf(terms), addressOf(x), addressOf(y), addressOf(partials),
      );
      for (let at = 0; at < 4 * count; at += 2) {
        products.push(scalar(this.sumOf(at, 4 * count), this.sumOf(at + 1, 4 * count)));
      }
    }
    return products;
  }

  private setTerm(j: number, vector: Vector, coefficient: Scalar): void {
    this.terms[3 * j] = addressOf(vector);
    this.terms[3 * j + 1] = realPart(coefficient);
    this.terms[3 * j + 2] = imaginaryPart(coefficient);
  }

  private addTerms(y: Vector, count: number): Sizes {
    const { tasks, length, width, terms, partials } = this;
    // prettier-ignore
    runTasks(
      "krylovExpandTask", tasks, (2 * count + 4) * length, PIECE, length, width,
      addressOf(y), count, addressOf(terms), addressOf(partials),
    );
    let largest = 0;
    for (let task = 0; task < tasks; task++) largest = Math.max(largest, partials[3 * task + 1]);
    return { sum: this.sumOf(0, 3), largest, squares: this.sumOf(2, 3) };
  }

  /** The sum over the tasks of result `index`, where each task has `count` results. */
  private sumOf(index: number, count: number): number {
    let sum = 0;
    for (let task = 0; task < this.tasks; task++) sum += this.partials[count * task + index];
    return sum;
  }
}
