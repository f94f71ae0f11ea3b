/**
 * SYMMLQ: Paige and Saunders, SINUM 12 (1975). x holds the LQ point, which always exists. The
 * iterate that is tested and returned is x + t w̄: the point of conjugate gradients, unless that is
 * missing or far worse, in which case t = 0.
 */
import { hypot } from "../kernels/scalar.js";
import { LanczosSolver, type FactorRow } from "./lanczos.js";
import type { Registers, Request, Step } from "./machine.js";

/** How many times the LQ point's residual that of the CG point may be. */
const FAR_WORSE = 1e3;

export class Symmlq extends LanczosSolver {
  private readonly state = {
    /** The right side of the next row of Lζ = β e₁, which is β for the first and then 0. */
    forcing: 0,
    zeta: 0,
    previousZeta: 0,
    t: 0,
    /** The residual's coefficients on the previous q and the latest. */
    onPrevious: 0,
    onLatest: 0,
    /** The norm of the ζ that x includes, and ‖x̄ − x̄₀‖₂ at the start of this run. */
    travelled: 0,
    earlier: 0,
  };
  protected readonly pair = [this.r, this.vector()] as const;
  private readonly wBar = this.vector();

  override steps(): Step[] {
    return [...super.steps(), this.moveOn];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  /** ‖E⁻¹r‖₂. */
  protected override preconditionedLength(): number {
    return Math.sqrt(Math.max(0, this.dot(this.r, this.solved(this.r))));
  }

  protected open(length: number): void {
    const earlier = this.test.state.size;
    Object.assign(this.state, { forcing: length, zeta: 0, previousZeta: 0, travelled: 0, earlier });
    this.copy(this.wBar, this.z);
  }

  protected absorb({ epsilon, delta, gammaBar, gamma, cosine, sine }: FactorRow): void {
    const { state } = this;
    const { beta } = this.lanczos;
    const rhs = state.forcing - epsilon * state.previousZeta - delta * state.zeta;
    const onLatest = (t: number): number => -beta * (sine * state.zeta - cosine * t);
    const zetaBar = rhs / gammaBar;
    const useCg = Math.abs(onLatest(zetaBar)) <= FAR_WORSE * hypot(rhs, onLatest(0));
    state.t = useCg ? zetaBar : 0;
    state.onPrevious = useCg ? 0 : rhs;
    state.onLatest = onLatest(state.t);
    state.forcing = 0;
    state.previousZeta = state.zeta;
    state.zeta = rhs / gamma;
  }

  protected conclude(): Request {
    const { state, test } = this;
    if (test.isPreconditioned) {
      this.observe(hypot(state.onPrevious, state.onLatest));
      // Exact in a first run, and a lower bound after a restart.
      const travelled = this.progress.unit * hypot(state.travelled, state.t);
      test.state.size = Math.abs(travelled - state.earlier);
    } else {
      this.formIterate();
      this.observe(this.sizeOf(this.v));
      test.state.size = this.sizeOf(this.u);
    }
    return this.review(this.moveOn);
  }

  /** x += ζ (c w̄ + s z), and w̄ = s w̄ − c z. */
  private moveOn(): Request {
    const { operations, state, x, wBar, z } = this;
    const { cosine, sine } = this.lanczos;
    const step = this.progress.unit * state.zeta;
    operations.combine(x, x, step * cosine, wBar);
    operations.combine(x, x, step * sine, z);
    operations.scale(wBar, sine, wBar);
    operations.combine(wBar, wBar, -cosine, z);
    state.travelled = hypot(state.travelled, state.zeta);
    // The same point of conjugate gradients, measured from the new x.
    state.t *= sine;
    return this.search();
  }

  /** The iterate in u, and its residual, in the units of r, in v. */
  private formIterate(): void {
    const { operations, state, v } = this;
    operations.combine(this.u, this.x, this.progress.unit * state.t, this.wBar);
    operations.scale(v, state.onLatest, this.q);
    if (state.onPrevious !== 0) operations.combine(v, v, state.onPrevious, this.previousQ);
  }

  protected override show(): void {
    this.formIterate();
    this.operations.scale(this.v, this.progress.unit, this.v);
  }

  protected override commit(): void {
    const { state, x } = this;
    if (state.t !== 0) this.operations.combine(x, x, this.progress.unit * state.t, this.wBar);
    state.t = 0;
  }
}
