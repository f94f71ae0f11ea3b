/** Conjugate gradients squared, preconditioned on the left: Sonneveld, SISSC 10 (1989). */
import type { Registers, Request, Step } from "./machine.js";
import { isDivisor, negated, over, times, type Scalar } from "./scalar.js";
import { ShadowedSolver } from "./shadowed.js";

export class Cgs extends ShadowedSolver {
  private readonly state = { rho: 0 as Scalar, alpha: 0 as Scalar };
  private readonly p = this.vector();
  /** Sonneveld's q, which holds his u during the first half of an iteration. */
  private readonly q = this.vector();

  override steps(): Step[] {
    return [...super.steps(), this.search, this.solve, this.step, this.update, this.turn];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  protected begin(): Request {
    const z = this.solved(this.r);
    this.chooseShadow(z);
    this.state.rho = this.shadowOf(z);
    if (!isDivisor(this.state.rho)) return this.breakDown(this.state.rho);
    this.copy(this.p, z);
    this.copy(this.q, z);
    return this.search();
  }

  private search(): Request {
    return this.multiply(this.p, this.solve);
  }

  private solve(): Request {
    return this.precondition(this.v, this.step);
  }

  /** With v = M⁻¹Ap: q = u − αv, and x is to move by 2α times the mean of u and q. */
  private step(): Request {
    const { operations, q, u, v, state } = this;
    const sigma = this.shadowOf(v);
    if (!isDivisor(sigma)) return this.breakDown(sigma);
    state.alpha = over(state.rho, sigma);
    operations.combine(u, q, times(-0.5, state.alpha), v);
    operations.combine(q, q, negated(state.alpha), v);
    return this.multiply(u, this.update);
  }

  private update(): Request {
    const step = times(2, this.state.alpha);
    this.advance(step, this.u);
    this.reduce(step, this.v);
    this.endIteration();
    return this.precondition(this.r, this.turn);
  }

  /** u = z + βq and p = u + β(q + βp), where z = M⁻¹r. */
  private turn(): Request {
    const { operations, p, q, state } = this;
    const z = this.solved(this.r);
    if (this.test.isPreconditioned) this.observe(this.space.length(z));
    const rho = this.shadowOf(z);
    if (!isDivisor(rho) && !this.seemsConverged) return this.breakDown(rho);
    const beta = over(rho, state.rho);
    state.rho = rho;
    operations.combine(p, q, beta, p);
    operations.combine(q, z, beta, q);
    operations.combine(p, q, beta, p);
    return this.review(this.search);
  }
}
