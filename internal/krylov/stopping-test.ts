/** The two sides of the stopping test. Each criterion has the form lhs ≤ τ (base + weight size). */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { isSymmetric, type Settings } from "./settings.js";

/** An error that rounding can explain, even if the caller's products are in single precision. */
const ROUNDING_LEVEL = 1e-6;
/** A residual above this fraction of b has not been reduced to any purpose. */
const UNREDUCED = 1 / 4;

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
    return base > 0 && lhs > UNREDUCED * base && 64 * UNIT_ROUNDOFF * this.weight * size > base;
  }

  /**
   * Whether an iterate that fails the test is still a fair solution, given its ‖r‖₂ / ‖b‖₂. A small
   * backward error is not enough, since any huge iterate near a null vector has one.
   */
  isNearlyMet(relativeResidual: number): boolean {
    if (relativeResidual <= ROUNDING_LEVEL) return true;
    if (!(relativeResidual <= UNREDUCED)) return false;
    const { lhs, tolerance } = this.state;
    const allowance = Math.max(10, ROUNDING_LEVEL / tolerance);
    return this.settings.criterion === "absolute" || lhs <= allowance * this.rhs;
  }

  /** Takes the present residual as r₀ of the "correction" test, given ‖b‖₂ / ‖r₀‖₂. */
  measureFromHere(headStart: number): void {
    const { state } = this;
    state.base = state.lhs;
    if (isSymmetric(this.settings.method) && state.lhs !== 0) {
      state.tolerance *= Math.max(1, headStart);
    }
  }

  private get weight(): number {
    if (this.settings.criterion === "absolute") return 0;
    return this.isPreconditioned ? this.state.singularValue : this.state.matrixNorm;
  }
}
