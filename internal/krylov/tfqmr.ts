/**
 * Transpose-free QMR, preconditioned on the left: Freund, SISC 14 (1993). An iteration is two half
 * steps. The residual of the original system is carried along through the products Ad.
 */
import { hypot, UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Registers, Request, Step } from "./machine.js";
import { isDivisor, negated, over, times, type Scalar } from "./scalar.js";
import { ShadowedSolver } from "./shadowed.js";
import type { Sizes } from "./vector-operations.js";

export class Tfqmr extends ShadowedSolver {
  private readonly state = {
    rho: 0 as Scalar,
    alpha: 0 as Scalar,
    beta: 0 as Scalar,
    /** θ²η, the weight of the last d in the next. */
    carry: 0 as Scalar,
    /** The norm of the quasi-residual, and the greatest length of w. */
    tau: 0,
    largest: 0,
    secondHalf: false,
  };
  /** The residual of CGS, its search direction, and M⁻¹A times the Bi-CG direction. */
  private readonly w = this.vector();
  private readonly y = this.vector();
  private readonly image = this.vector();
  private readonly d = this.vector();
  private readonly ad = this.vector();
  private readonly ay = this.vector();

  override steps(): Step[] {
    return [...super.steps(), this.search, this.solve, this.halfStep];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  protected begin(): Request {
    const { state } = this;
    const z = this.solved(this.r);
    this.chooseShadow(z);
    state.rho = this.shadowOf(z);
    if (!isDivisor(state.rho)) return this.breakDown(state.rho);
    this.copy(this.w, z);
    this.copy(this.y, z);
    for (const vector of [this.image, this.d, this.ad]) vector.fill(0);
    state.tau = state.largest = this.space.length(z);
    state.beta = state.carry = 0;
    state.secondHalf = false;
    return this.search();
  }

  private search(): Request {
    return this.multiply(this.y, this.solve);
  }

  private solve(): Request {
    if (this.settings.preconditioned) this.copy(this.ay, this.v);
    return this.precondition(this.v, this.halfStep);
  }

  /** v is M⁻¹Ay. */
  private halfStep(): Request {
    const { operations, state, image, y, v } = this;
    if (!state.secondHalf) {
      operations.combine(image, v, state.beta, image);
      const sigma = this.shadowOf(image);
      if (!isDivisor(sigma)) return this.breakDown(sigma);
      state.alpha = over(state.rho, sigma);
    }
    const sizes = operations.accumulate(this.w, negated(state.alpha), v);
    const length = this.space.length(this.w, sizes);
    if (!Number.isFinite(length)) return this.breakDown(length);
    this.smooth(length);

    // Below the rounding errors in w, the quasi-residual no longer moves the true one.
    const spent = state.tau <= UNIT_ROUNDOFF * state.largest;
    if (spent || state.secondHalf) this.endIteration();
    if (spent) return this.verify("claim");
    state.secondHalf = !state.secondHalf;
    if (!state.secondHalf) return this.turn(sizes);
    operations.combine(y, y, negated(state.alpha), image);
    return this.search();
  }

  /** Moves x to minimize the quasi-residual, given the length of the new w. */
  private smooth(length: number): void {
    const { operations, state, d, ad } = this;
    const weight = over(state.carry, state.alpha);
    operations.combine(d, this.y, weight, d);
    operations.combine(ad, this.settings.preconditioned ? this.ay : this.v, weight, ad);
    const radius = hypot(state.tau, length);
    const cosine = state.tau / radius;
    const sine = length / radius;
    state.tau *= sine;
    state.largest = Math.max(state.largest, length);
    state.carry = times(sine * sine, state.alpha);
    const eta = times(cosine * cosine, state.alpha);
    this.advance(eta, d);
    this.reduce(eta, ad);
  }

  private turn(sizesOfW: Sizes): Request {
    const { operations, state, image, w, y } = this;
    const rho = this.shadowOf(w, sizesOfW);
    if (!isDivisor(rho) && !this.seemsConverged) return this.breakDown(rho);
    state.beta = over(rho, state.rho);
    state.rho = rho;
    operations.combine(y, w, state.beta, y);
    operations.combine(image, this.v, state.beta, image);
    return this.review(this.search);
  }
}
