/**
 * Bi-CGSTAB(l), preconditioned on the right: Sleijpen and Fokkema, ETNA 1 (1993). A cycle is l steps
 * of Bi-CG, each of which counts as an iteration, and then a polynomial of degree l that minimizes
 * the residual. The operator is B = gain A M⁻¹.
 */
import { exponentOf, unitScale } from "../kernels/scalar.js";
import type { Registers, Request, Step } from "./machine.js";
import { fitPolynomial } from "./residual-polynomial.js";
import { isDivisor, negated, over, times, type Scalar } from "./scalar.js";
import { ShadowedSolver } from "./shadowed.js";
import type { Vector } from "./vector-operations.js";

/** With this many Bi-CG steps between them, the solves that recover x are a tenth of all. */
const STEPS_PER_RECOVERY = 5;
/**
 * A Bi-CG step that shrinks the residual this much ends its cycle. B is then nearly a multiple of
 * the identity on the residual, so that its higher powers would be dependent.
 */
const PLUNGE = 1e-3;

export class BiCgStab extends ShadowedSolver {
  private readonly state = {
    rho: 0 as Scalar,
    alpha: 0 as Scalar,
    /** A power of two that keeps the powers of B in range; 0 until the first product. */
    gain: 0,
    /** Bi-CG steps taken in this cycle, and since x was last recovered. */
    degree: 0,
    unrecovered: 0,
    plunged: false,
    /** Why the run must end once x is recovered, if it must. */
    ending: "routine" as "routine" | "claim" | "breakdown" | "notFinite",
  };
  /** Bʲr for j < l; the highest power stays in v. */
  private readonly residuals = [this.r, ...this.vectors(this.settings.depth - 1)];
  /** Bʲp for j ≤ l. */
  private readonly directions = this.vectors(this.settings.depth + 1);
  /** Steps not yet added to x, which need a solve with M first. With l = 1 that comes free. */
  private readonly pending =
    this.settings.preconditioned && this.settings.depth > 1 ? this.vector() : undefined;

  override steps(): Step[] {
    const biCg = [this.turn, this.multiplyDirection, this.step, this.multiplyResidual, this.extend];
    return [...super.steps(), ...biCg, this.recover];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  protected override get preconditionsOnRight(): boolean {
    return true;
  }

  protected begin(): Request {
    this.chooseShadow(this.r);
    this.directions[0].fill(0);
    this.pending?.fill(0);
    Object.assign(this.state, { rho: 1, alpha: 0, gain: 0, degree: 0, ending: "routine" });
    return this.turn();
  }

  private vectors(count: number): Vector[] {
    return Array.from({ length: count }, () => this.vector());
  }

  /** p = r − βp, and likewise for their products with B. */
  private turn(): Request {
    const { state, residuals, directions } = this;
    const rho = this.shadowOf(residuals[state.degree]);
    if (!isDivisor(rho)) return this.breakDown(rho);
    const beta = times(state.alpha, over(rho, state.rho));
    state.rho = rho;
    for (let i = 0; i <= state.degree; i++) {
      this.operations.combine(directions[i], residuals[i], negated(beta), directions[i]);
    }
    return this.precondition(directions[state.degree], this.multiplyDirection);
  }

  private multiplyDirection(): Request {
    return this.multiply(this.solved(this.directions[this.state.degree]), this.step);
  }

  /** r −= αBp, and likewise for their products with B. */
  private step(): Request {
    const { state, residuals, directions, operations } = this;
    const j = state.degree;
    if (state.gain === 0) {
      const length = this.space.length(this.v);
      state.gain = Math.abs(exponentOf(length)) > 20 ? unitScale(length) : 1;
    }
    operations.scale(directions[j + 1], state.gain, this.v);
    const sigma = this.shadowOf(directions[j + 1]);
    if (!isDivisor(sigma)) return this.breakDown(sigma);
    state.alpha = over(state.rho, sigma);
    this.move(state.alpha, directions[0]);
    const before = this.test.state.lhs;
    this.lower(state.alpha, directions[1]);
    state.plunged = this.test.state.lhs < PLUNGE * before;
    for (let i = 1; i <= j; i++) {
      operations.combine(residuals[i], residuals[i], negated(state.alpha), directions[i + 1]);
    }
    this.progress.iterations++;
    state.unrecovered++;
    if (++state.degree < this.settings.depth && this.seemsConverged) return this.endRun("claim");
    return this.precondition(residuals[j], this.multiplyResidual);
  }

  private multiplyResidual(): Request {
    return this.multiply(this.solved(this.residuals[this.state.degree - 1]), this.extend);
  }

  private extend(): Request {
    const { state } = this;
    const complete = state.degree === this.settings.depth || state.plunged || this.mustStop;
    this.operations.scale(complete ? this.v : this.residuals[state.degree], state.gain, this.v);
    if (!complete) return this.turn();

    const omega = this.minimize([...this.residuals.slice(0, state.degree), this.v]);
    if (!isDivisor(omega) && !this.seemsConverged) return this.breakDown(omega);
    this.endCycle();
    state.rho = times(negated(omega), state.rho);
    state.degree = 0;
    const due =
      this.progress.monitorDue || state.plunged || state.unrecovered >= STEPS_PER_RECOVERY;
    const needsX = due || this.seemsConverged || this.mustStop || this.diverges;
    if (this.seemsConverged) state.ending = "claim";
    return needsX ? this.report() : this.turn();
  }

  /**
   * Takes from r its projection on Br, ..., Bˡr, and returns the leading coefficient. That is 0 if
   * the powers are dependent, in which case fewer are used.
   */
  private minimize(powers: readonly Vector[]): Scalar {
    const { operations, directions } = this;
    const basis = powers.slice(1);
    const fit = fitPolynomial(this.space, this.r, basis);
    if (!fit) return NaN;
    const { gamma, residualShares, solutionShares } = fit;
    gamma.forEach((coefficient, j) => {
      this.move(solutionShares[j], powers[j]);
      operations.combine(directions[0], directions[0], negated(coefficient), directions[j + 1]);
    });
    residualShares.forEach((share, j) => this.lower(share, basis[j]));
    return gamma.length === basis.length ? gamma[gamma.length - 1] : 0;
  }

  /** x += a gain M⁻¹ direction. With l = 1, the last product has left M⁻¹ direction in u. */
  private move(a: Scalar, direction: Vector): void {
    const { pending } = this;
    if (pending) return this.operations.combine(pending, pending, a, direction);
    const solved = this.settings.preconditioned ? this.u : direction;
    this.advance(times(this.state.gain, a), solved, direction);
  }

  private lower(a: Scalar, image: Vector): void {
    const sizes = this.reduce(a, image);
    if (this.test.isPreconditioned) this.observe(this.space.length(this.r, sizes));
  }

  protected override breakDown(divisor: Scalar): Request {
    return this.endRun(divisor === 0 ? "breakdown" : "notFinite");
  }

  private endRun(ending: "claim" | "breakdown" | "notFinite"): Request {
    if (this.state.degree > 0) this.endCycle();
    this.state.ending = ending;
    return this.report();
  }

  private report(): Request {
    if (!this.pending || this.state.unrecovered === 0) return this.carryOn();
    return this.precondition(this.pending, this.recover);
  }

  private recover(): Request {
    const pending = this.pending as Vector;
    if (Number.isFinite(this.space.length(this.v))) this.advance(this.state.gain, this.v, pending);
    else this.state.ending = "notFinite";
    pending.fill(0);
    return this.carryOn();
  }

  private carryOn(): Request {
    const { state } = this;
    state.unrecovered = 0;
    return state.ending === "routine" ? this.review(this.turn) : this.verify(state.ending);
  }
}
