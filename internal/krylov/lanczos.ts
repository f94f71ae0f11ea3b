/**
 * The preconditioned Lanczos process, with the plane reflections that make its tridiagonal matrix
 * triangular: the common ground of SYMMLQ and MINRES in Paige and Saunders, SINUM 12 (1975). The
 * vectors q are orthonormal in the inner product of M⁻¹, and z = M⁻¹q.
 */
import { hypot, UNIT_ROUNDOFF, unitScale } from "../kernels/scalar.js";
import type { Registers, Request, Step } from "./machine.js";
import { SymmetricSolver } from "./symmetric.js";
import type { Vector } from "./vector-operations.js";
import { isInRange } from "./vector-space.js";

/** The new row of the lower triangular factor. */
export interface FactorRow {
  /** The entries two places and one place before the diagonal. */
  readonly epsilon: number;
  readonly delta: number;
  /** The diagonal entry before and after the new reflection. */
  readonly gammaBar: number;
  readonly gamma: number;
  /** The reflection before the new one. */
  readonly cosine: number;
  readonly sine: number;
}

export abstract class LanczosSolver extends SymmetricSolver {
  protected readonly lanczos = {
    /** The latest diagonal and off-diagonal entries. */
    alpha: 0,
    beta: 0,
    /** The latest reflection, and what the reflections have made of the next row. */
    cosine: 0,
    sine: 0,
    deltaBar: 0,
    epsilon: 0,
    /** Which of `pair` is the latest q. */
    latest: 0,
  };
  protected abstract readonly pair: readonly [Vector, Vector];
  private readonly solvedQ = this.settings.preconditioned ? this.vector() : undefined;

  override steps(): Step[] {
    return [...super.steps(), this.search, this.orthogonalize, this.extend];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.lanczos];
  }

  protected get q(): Vector {
    return this.pair[this.lanczos.latest];
  }

  protected get previousQ(): Vector {
    return this.pair[1 - this.lanczos.latest];
  }

  protected get z(): Vector {
    return this.solvedQ ?? this.q;
  }

  /** Starts the method's own recurrences, once r = `length` q. */
  protected abstract open(length: number): void;

  /** Uses the new row while z is still the vector that was multiplied. */
  protected abstract absorb(row: FactorRow): void;

  /** Ends the iteration, once q and z have moved on. */
  protected abstract conclude(): Request;

  protected begin(): Request {
    const { r } = this;
    const energy = this.dot(r, this.solved(r));
    if (!(energy > 0 && energy < Infinity)) return this.rejectPreconditioner(energy);
    const length = Math.sqrt(energy);
    Object.assign(this.lanczos, { beta: 0, cosine: -1, sine: 0, deltaBar: 0, epsilon: 0 });
    this.lanczos.latest = 1;
    this.shift(1 / length, r, this.solved(r));
    this.previousQ.fill(0);
    this.open(length);
    return this.search();
  }

  protected search(): Request {
    return this.multiply(this.z, this.orthogonalize);
  }

  private orthogonalize(): Request {
    const { operations, lanczos, v } = this;
    operations.combine(v, v, -lanczos.beta, this.previousQ);
    lanczos.alpha = this.dot(this.z, v);
    if (!Number.isFinite(lanczos.alpha)) return this.verify("notFinite");
    operations.combine(v, v, -lanczos.alpha, this.q);
    return this.precondition(v, this.extend);
  }

  /** v is the next z, and `w` the next q, each times the next β. */
  private extend(): Request {
    const { operations, space, lanczos, v } = this;
    const w = this.settings.preconditioned ? this.u : v;
    let scale = 1;
    let energy = this.dot(w, v);
    if (!isInRange(Math.abs(energy))) {
      scale = unitScale(Math.sqrt(space.length(w)) * Math.sqrt(space.length(v)));
      for (const vector of new Set([w, v])) operations.scale(vector, scale, vector);
      energy = this.dot(w, v);
    }
    const exhausted = energy === 0 && space.length(w) === 0;
    if (!(energy > 0 && energy < Infinity) && !exhausted) return this.rejectPreconditioner(energy);

    this.record(lanczos.beta, lanczos.alpha);
    lanczos.beta = Math.sqrt(energy) / scale;
    const row = this.reflect();
    if (row.gamma <= 16 * UNIT_ROUNDOFF * this.spectrum.state.bound) return this.verify("singular");
    this.absorb(row);
    this.shift(exhausted ? 0 : 1 / Math.sqrt(energy), w, v);
    this.endIteration();
    return this.conclude();
  }

  private reflect(): FactorRow {
    const { lanczos } = this;
    const { alpha, beta, cosine, sine, deltaBar, epsilon } = lanczos;
    const gammaBar = sine * deltaBar - cosine * alpha;
    const gamma = hypot(gammaBar, beta);
    lanczos.epsilon = sine * beta;
    lanczos.deltaBar = -cosine * beta;
    lanczos.cosine = gammaBar / gamma;
    lanczos.sine = beta / gamma;
    return { epsilon, delta: cosine * deltaBar + sine * alpha, gammaBar, gamma, cosine, sine };
  }

  /** Makes `factor` times the given vectors the latest q and z. */
  private shift(factor: number, q: Vector, z: Vector): void {
    this.lanczos.latest = 1 - this.lanczos.latest;
    this.operations.scale(this.q, factor, q);
    if (this.solvedQ) this.operations.scale(this.solvedQ, factor, z);
  }
}
