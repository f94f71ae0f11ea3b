/** Preconditioned conjugate gradients: Hestenes and Stiefel, J. Res. NBS 49 (1952). */
import { total } from "./distribution.js";
import type { Registers, Request, Step } from "./machine.js";
import { SymmetricSolver } from "./symmetric.js";

export class ConjugateGradients extends SymmetricSolver {
  /** rᵀM⁻¹r, its last ratio β, and 1/α, which is a pivot of the Lanczos matrix. */
  private readonly state = { rho: 0, beta: 0, pivot: 0 };
  private readonly p = this.vector();

  override steps(): Step[] {
    return [...super.steps(), this.search, this.step, this.turn];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  protected begin(): Request {
    const { state, r } = this;
    state.rho = this.dot(r, this.solved(r));
    if (!(state.rho > 0 && state.rho < Infinity)) return this.rejectPreconditioner(state.rho);
    state.beta = 0;
    this.copy(this.p, this.solved(r));
    return this.search();
  }

  private search(): Request {
    return this.multiply(this.p, this.step);
  }

  /** x += αp and r −= αAp, with α = ρ / pᵀAp. */
  private step(): Request {
    const { state, p, v } = this;
    const curvature = this.dot(p, v);
    if (curvature <= 0) return this.verify("indefiniteMatrix");
    const alpha = state.rho / curvature;
    if (!(alpha > 0 && alpha < Infinity)) return this.verify("notFinite");
    this.record(Math.sqrt(state.beta) * state.pivot, 1 / alpha + state.beta * state.pivot);
    state.pivot = 1 / alpha;
    this.advance(alpha, p);
    const { squares } = this.reduce(alpha, v);
    this.endIteration();
    if (this.settings.preconditioned) return this.precondition(this.r, this.turn);
    return this.turn(total(this.space.distribution, squares));
  }

  /** p = M⁻¹r + βp. */
  private turn(rho: number = this.dot(this.r, this.v)): Request {
    const { state, p } = this;
    const z = this.solved(this.r);
    if (this.test.isPreconditioned) this.observe(this.space.length(z));
    if (!(rho > 0 && rho < Infinity) && !this.seemsConverged) return this.rejectPreconditioner(rho);
    state.beta = rho / state.rho;
    state.rho = rho;
    this.operations.combine(p, z, state.beta, p);
    return this.review(this.search);
  }
}
