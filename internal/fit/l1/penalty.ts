/**
 * The exact penalty function at a point: with r_j = e_j'x - f_j, it is gamma sum |r_j| over the
 * equations, plus sum max(0, -r_j) over the constraints.
 *
 * A residual within rounding of zero is held as exactly zero. Unless its term is active, it is then
 * taken to lie an infinitesimal random gap to one side. So no point is degenerate: each step lowers
 * the function or its infinitesimal part, and no set of active terms recurs.
 */
import { gemv, norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { doubles, integers } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import { jitter } from "../jitter.js";
import type { Terms } from "./terms.js";

export class Penalty {
  readonly x: Block;
  readonly residuals: Float64Array;
  /** The side of zero that each residual is on, 1 or -1; 0 for an active term. */
  readonly sides: Int32Array;
  readonly gaps: Float64Array;
  /** The gradient of the inactive terms. */
  readonly gradient: Block;
  /** The relative sizes below which a residual counts as zero. */
  equationTolerance = 4 * UNIT_ROUNDOFF;
  constraintTolerance = 4 * UNIT_ROUNDOFF;
  /** The gradient is updated as a sum and its rounding error, because large terms come and go. */
  private readonly sum: Float64Array;
  private readonly sumError: Float64Array;
  private draws = 0;

  /** `gamma` is a power of two. */
  constructor(
    readonly terms: Terms,
    start: Float64Array,
    public gamma: number,
  ) {
    const { rows: n, cols: count } = terms.normals;
    this.x = Block.zeros(n, 1);
    for (let i = 0; i < n; i++) this.x.data[i] = start[i] / terms.units[i];
    this.residuals = doubles(count);
    this.sides = integers(count).fill(1);
    this.gaps = doubles(count);
    this.gradient = Block.zeros(n, 1);
    this.sum = doubles(n);
    this.sumError = doubles(n);
    this.evaluate();
  }

  /** The derivative of term j with respect to its residual, on the given side. */
  weight(j: number, side: number): number {
    return j < this.terms.m ? side * this.gamma : Math.min(side, 0);
  }

  setSide(j: number, side: number): void {
    this.addToGradient(j, this.weight(j, side) - this.weight(j, this.sides[j]));
    this.sides[j] = side;
  }

  /** Sets the residuals, and nothing else, to their values at x. */
  computeResiduals(): void {
    const { normals, targets } = this.terms;
    this.residuals.set(targets);
    gemv("T", 1, normals, this.x.at(0, 0), -1, this.residuals.byteOffset);
  }

  /** Computes everything afresh from x and gamma. */
  evaluate(): void {
    const { residuals, sides } = this;
    this.computeResiduals();
    this.sum.fill(0);
    this.sumError.fill(0);
    this.gradient.data.fill(0);
    const size = this.size();
    for (let j = 0; j < sides.length; j++) {
      if (sides[j] !== 0 && Math.abs(residuals[j]) > this.zeroBelow(j, size)) {
        sides[j] = Math.sign(residuals[j]);
      } else if (sides[j] !== 0) {
        sides[j] = this.settle(j);
      } else {
        residuals[j] = 0;
      }
      this.addToGradient(j, this.weight(j, sides[j]));
    }
  }

  /** Moves x by `step` times `direction`, along which the residuals change at `rates`. */
  move(step: number, direction: Block, rates: Float64Array): void {
    const { x, residuals, sides } = this;
    kernels().axpy(x.rows, step, direction.at(0, 0), x.at(0, 0));
    const size = this.size();
    for (let j = 0; j < sides.length; j++) {
      residuals[j] += step * rates[j];
      if (sides[j] === 0) residuals[j] = 0;
      else if (sides[j] * residuals[j] <= this.zeroBelow(j, size)) this.setSide(j, this.settle(j));
    }
  }

  /** Moves by an infinitesimal `step`, which changes only the gaps. */
  creep(step: number, rates: Float64Array): void {
    const { gaps, residuals, sides } = this;
    for (let j = 0; j < sides.length; j++) {
      if (residuals[j] === 0) gaps[j] = Math.abs(gaps[j] + sides[j] * step * rates[j]);
    }
  }

  /** The length of x. */
  size(): number {
    return norm2(this.x.rows, this.x.at(0, 0));
  }

  /** The l1 norm of the equations' residuals. */
  misfit(): number {
    return kernels().sumAbs(this.terms.m, this.residuals.byteOffset);
  }

  /** The function itself. */
  value(): number {
    const { residuals, sides } = this;
    let value = 0;
    for (let j = 0; j < sides.length; j++) value += this.weight(j, sides[j]) * residuals[j];
    return value;
  }

  /** Whether any constraint is on its wrong side, if only by a gap. */
  penalises(): boolean {
    return this.sides.includes(-1, this.terms.m);
  }

  /** The sum of the lengths of the gradient's terms. */
  gradientScale(): number {
    const { sides } = this;
    const { lengths } = this.terms;
    let scale = 0;
    for (let j = 0; j < sides.length; j++) scale += Math.abs(this.weight(j, sides[j])) * lengths[j];
    return scale;
  }

  private zeroBelow(j: number, size: number): number {
    const { m, lengths, targets } = this.terms;
    const tolerance = j < m ? this.equationTolerance : this.constraintTolerance;
    return tolerance * Math.abs(targets[j]) + tolerance * lengths[j] * size;
  }

  /**
   * Makes residual j zero, with a new gap. An equation keeps its side; a constraint is satisfied.
   */
  private settle(j: number): number {
    this.residuals[j] = 0;
    this.gaps[j] = this.terms.lengths[j] * jitter(this.draws++);
    return j < this.terms.m ? this.sides[j] : 1;
  }

  /** Adds `weight` times e_j, by Knuth's error-free sum. */
  private addToGradient(j: number, weight: number): void {
    if (weight === 0) return;
    const { sum, sumError } = this;
    const { data, rows, ld } = this.terms.normals;
    const gradient = this.gradient.data;
    for (let i = 0; i < rows; i++) {
      const term = weight * data[i + j * ld];
      const total = sum[i] + term;
      const absorbed = total - sum[i];
      sumError[i] += sum[i] - (total - absorbed) + (term - absorbed);
      sum[i] = total;
      gradient[i] = total + sumError[i];
    }
  }
}
