/** What the methods for real symmetric matrices share. The preconditioner is M = EEᵀ. */
import type { Registers, Request } from "./machine.js";
import { realPart } from "./scalar.js";
import type { Diagnostics } from "./settings.js";
import { Solver } from "./solver.js";
import { SpectrumEstimate } from "./spectrum.js";
import type { Vector } from "./vector-operations.js";

export abstract class SymmetricSolver extends Solver {
  protected readonly spectrum = new SpectrumEstimate(
    this.allocate(2 * this.settings.bisections),
    this.settings.bisectionTolerance,
  );

  override registers(): Registers[] {
    return [...super.registers(), this.spectrum.state];
  }

  override diagnostics(): Diagnostics {
    const { rows, change } = this.spectrum.state;
    return { ...super.diagnostics(), bisections: rows, bisectionError: change };
  }

  protected dot(x: Vector, y: Vector): number {
    return realPart(this.space.dot(x, y));
  }

  /** Records a row of the Lanczos matrix. */
  protected record(offDiagonal: number, diagonal: number): void {
    const { singularValue, bisections } = this.settings;
    this.spectrum.append(offDiagonal, diagonal);
    if (singularValue === 0 && (bisections > 0 || this.test.isPreconditioned)) {
      this.test.state.singularValue = this.spectrum.value;
    }
  }

  /** Ends the solve on finding that rᵀM⁻¹r, which is `energy`, is not a positive number. */
  protected rejectPreconditioner(energy: number): Request {
    return this.verify(Number.isFinite(energy) ? "indefinitePreconditioner" : "notFinite");
  }
}
