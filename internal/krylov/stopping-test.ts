/** The two sides of the stopping test. Each criterion has the form lhs ≤ τ (base + weight size). */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import type { Settings } from "./settings.js";

export class StoppingTest {
  readonly state;
  /** Whether the left side is a norm of the preconditioned residual. */
  readonly isPreconditioned: boolean;

  constructor(private readonly settings: Settings) {
    const { criterion, tolerance, matrixNorm, singularValue } = settings;
    this.isPreconditioned = criterion !== "backward" && criterion !== "absolute";
    this.state = {
      tolerance,
      lhs: 0,
      base: criterion === "absolute" ? 1 : 0,
      /** The norm of the iterate, or of its distance from the start. */
      size: 0,
      matrixNorm: criterion === "backward" ? matrixNorm : 0,
      singularValue,
    };
  }

  get rhs(): number {
    return this.rhsFor(this.state.size);
  }

  /** The right side, were the iterate's norm `size`. */
  rhsFor(size: number): number {
    const { tolerance, base } = this.state;
    return tolerance * base + tolerance * (this.weight * size);
  }

  get holds(): boolean {
    return this.state.lhs <= this.rhs;
  }

  /**
   * Whether the iterate is so large that b is lost in the rounding of Ax, and has not reduced the
   * residual either. The test then holds for any null vector, and says nothing.
   */
  get isVacuous(): boolean {
    const { lhs, base, size } = this.state;
    return base > 0 && lhs > base / 4 && 64 * UNIT_ROUNDOFF * this.weight * size > base;
  }

  private get weight(): number {
    if (this.settings.criterion === "absolute") return 0;
    return this.isPreconditioned ? this.state.singularValue : this.state.matrixNorm;
  }
}
