/** MINRES: Paige and Saunders, SINUM 12 (1975). The residual has a recurrence of its own. */
import { LanczosSolver, type FactorRow } from "./lanczos.js";
import type { Registers, Request } from "./machine.js";
import type { Diagnostics } from "./settings.js";
import type { Vector } from "./vector-operations.js";

export class Minres extends LanczosSolver {
  /** ‖E⁻¹r‖₂. */
  private readonly state = { phiBar: 0 };
  protected readonly pair = [this.vector(), this.vector()] as const;
  /** The last two search directions, which take turns as the Lanczos vectors do. */
  private readonly directions = [this.vector(), this.vector()] as const;
  /** M⁻¹r. */
  private readonly solvedR = this.settings.preconditioned ? this.vector() : this.r;

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  override diagnostics(): Diagnostics {
    return { ...super.diagnostics(), matrixNorm: this.spectrum.state.bound };
  }

  protected open(length: number): void {
    this.state.phiBar = length;
    this.copy(this.solvedR, this.solved(this.r));
    for (const direction of this.directions) direction.fill(0);
  }

  /** The new direction is (z − δ last − ε lastButOne) / γ. */
  protected absorb({ epsilon, delta, gamma }: FactorRow): void {
    const { operations, state } = this;
    const { latest, cosine, sine } = this.lanczos;
    const w = this.directions[latest];
    operations.combine(w, this.z, -epsilon, w);
    operations.combine(w, w, -delta, this.directions[1 - latest]);
    operations.scale(w, 1 / gamma, w);
    this.advance(cosine * state.phiBar, w);
    state.phiBar *= sine;
  }

  protected conclude(): Request {
    if (this.settings.preconditioned) this.recur(this.r, this.q);
    this.observe(this.recur(this.solvedR, this.z));
    return this.review(this.search);
  }

  /** residual = s² residual − c φ̄ q; returns its length. */
  private recur(residual: Vector, q: Vector): number {
    const { cosine, sine } = this.lanczos;
    this.operations.scale(residual, sine * sine, residual);
    const sizes = this.operations.accumulate(residual, -cosine * this.state.phiBar, q);
    return this.space.length(residual, sizes);
  }
}
