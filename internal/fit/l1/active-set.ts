/**
 * The equations and constraints that are held at zero residual, and the ways downhill from them.
 */
import { norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { kernels } from "../../kernels/module.js";
import { UNIT_ROUNDOFF } from "../../kernels/scalar.js";
import { UpdatedQr } from "../updated-qr.js";
import type { Penalty } from "./penalty.js";

/** A way downhill. */
export interface Descent {
  /** Of unit length. */
  readonly direction: Block;
  /** The derivative of the penalty function along it, and the rounding error in that. */
  readonly slope: number;
  readonly noise: number;
  /** The place of the member that it lets go of, if any, and the side to which that moves. */
  readonly release?: { readonly position: number; readonly side: number };
}

/** A term joins at the start only if it is this far, relatively, from depending on the others. */
const CLEARLY_INDEPENDENT = 1e-4;
/** With a smaller reciprocal condition number, rounding error may hide a long way downhill. */
const LEAST_RCOND = 1e-14;

export class ActiveSet {
  readonly members: number[] = [];
  /** The relative error that is allowed for in a slope. */
  slopeTolerance = 4 * UNIT_ROUNDOFF;
  private readonly factors: UpdatedQr;
  private readonly parts: Block;
  private readonly conditions: Block;
  private readonly direction: Block;

  constructor(private readonly penalty: Penalty) {
    const n = penalty.x.rows;
    this.factors = new UpdatedQr(n);
    this.parts = Block.zeros(n, 1);
    this.conditions = Block.zeros(n, 1);
    this.direction = Block.zeros(n, 1);
  }

  /** Takes in, in order, an independent set of those of the first `count` terms that are zero. */
  gather(count: number): void {
    const { x, residuals } = this.penalty;
    for (let j = 0; j < count && this.members.length < x.rows; j++) {
      if (residuals[j] !== 0) continue;
      const scale = this.dependenceScale(j);
      if (this.freeLength() > CLEARLY_INDEPENDENT * scale) this.add(j);
    }
  }

  add(j: number): void {
    this.members.push(j);
    this.factors.append(this.penalty.terms.normals.at(0, j));
    this.penalty.setSide(j, 0);
  }

  release(position: number, side: number): void {
    const [j] = this.members.splice(position, 1);
    this.factors.remove(position);
    this.penalty.setSide(j, side);
    this.penalty.gaps[j] = 0;
  }

  /** The size of the terms in e_j = N u + Z z, to which the error in its rate is proportional. */
  dependenceScale(j: number): number {
    const { normals, lengths } = this.penalty.terms;
    return lengths[j] + this.resolve(normals.part(0, j, normals.rows, 1));
  }

  /**
   * The negative gradient, projected so that the members stay zero; or, if that vanishes, an edge
   * along which one of them does not. There is neither at a minimum of the penalty function.
   */
  descent(): Descent | undefined {
    const { penalty, parts, conditions } = this;
    const noise = this.slopeTolerance * (penalty.gradientScale() + this.resolve(penalty.gradient));
    const slope = -this.freeLength();
    if (!(slope < -noise)) return this.edge(noise);
    for (let i = 0; i < parts.rows; i++) {
      conditions.data[i] = i < this.members.length ? 0 : parts.data[i] / slope;
    }
    this.factors.meet(conditions, this.direction);
    return { direction: this.direction, slope, noise };
  }

  /** Whether the members are independent enough for a want of descent to prove a minimum. */
  isConclusive(): boolean {
    return this.factors.rcond() >= LEAST_RCOND;
  }

  /** Moves x the least distance that makes the members' residuals zero again. */
  restore(): void {
    const { members, factors, conditions, direction } = this;
    const { x, terms } = this.penalty;
    const { axpy, dot } = kernels();
    const n = x.rows;
    factors.resolve(x, conditions);
    members.forEach((j, k) => (conditions.data[k] = terms.targets[j]));
    factors.meet(conditions, x);

    conditions.data.fill(0);
    members.forEach((j, k) => {
      conditions.data[k] = terms.targets[j] - dot(n, terms.normals.at(0, j), x.at(0, 0));
    });
    factors.meet(conditions, direction);
    axpy(n, 1, direction.at(0, 0), x.at(0, 0));

    // A member with one coefficient, such as a bound, gives its unknown exactly.
    for (const j of members) {
      const normal = terms.normals.column(j);
      const i = normal.findIndex(Boolean);
      if (i === normal.findLastIndex(Boolean)) x.data[i] = terms.targets[j] / normal[i];
    }
  }

  /**
   * Releases the member whose multiplier is furthest out of range, if rounding cannot explain it.
   */
  private edge(noise: number): Descent | undefined {
    const { penalty, members, conditions, direction } = this;
    const { lengths } = penalty.terms;
    const multipliers = this.parts.data;
    const sideOf = (k: number): number => (multipliers[k] > 0 ? -1 : 1);
    const gains = members.map(
      (j, k) => (Math.abs(multipliers[k]) - Math.abs(penalty.weight(j, sideOf(k)))) * lengths[j],
    );
    for (let tries = 0; tries < members.length; tries++) {
      const position = gains.reduce((best, gain, k) => (gain > gains[best] ? k : best), 0);
      if (!(gains[position] > noise)) break;
      const side = sideOf(position);
      conditions.data.fill(0)[position] = side * lengths[members[position]];
      this.factors.meet(conditions, direction);
      const length = norm2(direction.rows, direction.at(0, 0));
      const slope = -gains[position] / length;
      if (slope < -noise) {
        kernels().scale(direction.rows, 1 / length, direction.at(0, 0));
        return { direction, slope, noise, release: { position, side } };
      }
      gains[position] = 0;
    }
    return undefined;
  }

  /** Puts in `parts` the (u, z) with v = N u + Z z, and returns the sum of |u_k| |e_k|. */
  private resolve(v: Block): number {
    const { parts } = this;
    const { lengths } = this.penalty.terms;
    this.factors.resolve(v, parts);
    return this.members.reduce((sum, j, k) => sum + Math.abs(parts.data[k]) * lengths[j], 0);
  }

  /** The length of the z in `parts`. */
  private freeLength(): number {
    const k = this.members.length;
    return norm2(this.parts.rows - k, this.parts.at(k, 0));
  }
}
