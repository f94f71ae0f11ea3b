/**
 * Transpose-free QMR, preconditioned on the left: Freund, SISC 14 (1993). An iteration is two half
 * steps, each of which smooths a residual of CGS. The weights are the lengths of those residuals in
 * the original system, so that it is the true residual that is nearly minimized.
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
  /** The preconditioned residual of CGS, its direction, and M⁻¹A times the Bi-CG direction. */
  private readonly w = this.vector();
  private readonly y = this.vector();
  private readonly image = this.vector();
  private readonly d = this.vector();
  /** Mw and Ay. */
  private readonly mw = this.settings.preconditioned ? this.vector() : this.w;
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
    this.copy(this.mw, this.r);
    this.image.fill(0);
    this.d.fill(0);
    state.tau = this.space.length(this.r);
    state.largest = this.space.length(z);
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
    const { operations, space, state, image, w, mw, y, v } = this;
    if (!state.secondHalf) {
      operations.combine(image, v, state.beta, image);
      const sigma = this.shadowOf(image);
      if (!isDivisor(sigma)) return this.breakDown(sigma);
      state.alpha = over(state.rho, sigma);
    }
    const step = negated(state.alpha);
    const sizes = operations.accumulate(w, step, v);
    const length = space.length(w, sizes);
    const weight = mw === w ? length : space.length(mw, operations.accumulate(mw, step, this.ay));
    if (!Number.isFinite(length + weight)) return this.breakDown(NaN);
    this.smooth(weight);

    // Below its own rounding errors, w no longer moves the true residual.
    state.largest = Math.max(state.largest, length);
    const spent = length <= UNIT_ROUNDOFF * state.largest || state.tau === 0;
    if (spent || state.secondHalf) this.endIteration();
    if (spent) return this.verify("claim");
    state.secondHalf = !state.secondHalf;
    if (!state.secondHalf) return this.turn(sizes);
    operations.combine(y, y, step, image);
    return this.search();
  }

  /** Minimizes the quasi-residual, given the length of Mw: x += ηd, and r = s²r + c²Mw. */
  private smooth(length: number): void {
    const { operations, state, d, r } = this;
    operations.combine(d, this.y, over(state.carry, state.alpha), d);
    const radius = hypot(state.tau, length);
    const cosine = state.tau / radius;
    const sine = length / radius;
    state.tau *= sine;
    state.carry = times(sine * sine, state.alpha);
    this.advance(times(cosine * cosine, state.alpha), d);
    operations.scale(r, sine * sine, r);
    this.reduce(-cosine * cosine, this.mw);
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
