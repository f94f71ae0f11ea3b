import { upperTriangle } from "../../dense/dense.js";
import { applyQ, factorQr } from "../../dense/qr.js";
import { solveTriangular } from "../../dense/triangular.js";
import { Block } from "../../kernels/block.js";
import { withScratch } from "../../kernels/memory.js";
import type { Point } from "./point.js";
import { combine, inner, length, times, transposeTimes } from "./small.js";
import { gradedSpectrumOf, spectrumOf, type Spectrum } from "./spectrum.js";

/**
 * A column is independent beyond doubt if this much of it lies outside the span of those before.
 */
const INDEPENDENT = 1e-9;

/**
 * The model f + J p of the residuals near a point, reduced by J = Q R to the n equations c + R p.
 * Steps are measured by |D p|, so that they do not depend on the units of the variables. It lives
 * in the scratch memory of one iteration.
 */
export class LinearModel {
  private readonly qr: Block;
  private readonly tau: Block;
  readonly r: Block;
  readonly c: Float64Array;
  /** The Gauss-Newton step; the shortest one if J lacks rank. */
  readonly gaussNewton: Float64Array;
  /** Whether R is safe to invert. */
  readonly independent: boolean;
  private plain?: Spectrum;
  private scaled?: Spectrum;

  /** @param scales - The diagonal of D. */
  constructor(
    point: Point,
    readonly scales: Float64Array,
  ) {
    this.qr = point.jacobian.clone();
    this.tau = factorQr(this.qr);
    this.r = upperTriangle(this.qr);
    this.c = this.reduce(point.f);
    this.independent = point.columnNorms.every(
      (norm, j) => Math.abs(this.r.get(j, j)) > INDEPENDENT * norm,
    );
    this.gaussNewton = this.solve(this.c, 0);
  }

  /** The singular value decomposition of R, whose values and right vectors are those of J. */
  spectrum(): Spectrum {
    return (this.plain ??= gradedSpectrumOf(this.r));
  }

  /** The numerical rank of J, with its columns scaled. */
  rank(): number {
    const n = this.c.length;
    return this.independent ? n : this.filtered(0).filter((factor) => factor > 0).length;
  }

  /** The decrease in F that the model predicts for the step p. */
  decrease(p: Float64Array): number {
    const image = times(this.r, p);
    return -inner(image, combine(image, 2, this.c));
  }

  /**
   * |R^-T g|, a length of the gradient g in which the floor of a narrow valley counts as much as
   * its walls. It is infinite if J lacks rank.
   */
  steepness(gradient: Float64Array): number {
    if (!this.independent) return Infinity;
    return withScratch(() => {
      const column = Block.from(gradient.length, 1, gradient, gradient.length);
      solveTriangular("upper", "C", this.r, column);
      return length(column.column(0));
    });
  }

  /**
   * The Levenberg-Marquardt parameter that shortens the step to `radius`, within a tenth; 0 if the
   * Gauss-Newton step is that short. Newton's method on 1 / |D p| rises to it (Moré, 1978).
   */
  dampingFor(radius: number): number {
    if (length(this.gaussNewton, this.scales) <= 1.1 * radius) return 0;
    const { u, sigma } = this.scaledSpectrum();
    const components = transposeTimes(u, this.c);
    let damping = this.negligible() * this.negligible();
    for (let round = 0; round < 30; round++) {
      const step = this.filtered(damping).map((factor, k) => (factor * components[k]) / radius);
      const excess = length(step);
      if (!(excess > 1.1)) break;
      const rate = inner(
        step,
        step.map((value, k) => value / (sigma[k] * sigma[k] + damping)),
      );
      damping += ((excess - 1) * excess * excess) / rate;
    }
    return damping;
  }

  /** The p that minimizes |rhs + R p|^2 + damping |D p|^2. */
  solve(rhs: Float64Array, damping: number): Float64Array {
    if (damping === 0 && this.independent) {
      return withScratch(() => {
        const column = Block.from(rhs.length, 1, rhs, rhs.length);
        solveTriangular("upper", "N", this.r, column);
        return column.column(0).map((value) => -value);
      });
    }
    const { u, v } = this.scaledSpectrum();
    const components = transposeTimes(u, rhs);
    const weights = this.filtered(damping).map((factor, k) => factor * components[k]);
    return times(v, weights).map((value, j) => -value / this.scales[j]);
  }

  /**
   * The change to the step p that cancels what the model missed of the residuals `reached` at its
   * end. It bends the step along a curved valley (Transtrum and Sethna, 2012).
   */
  correction(p: Float64Array, reached: Float64Array, damping: number): Float64Array {
    const modelled = combine(this.c, 1, times(this.r, p));
    return this.solve(combine(this.reduce(reached), -1, modelled), damping);
  }

  /** The first n elements of Q'f. */
  private reduce(f: Float64Array): Float64Array {
    return withScratch(() => {
      const column = Block.from(f.length, 1, f, f.length);
      applyQ("left", "C", this.qr, this.tau, column);
      return column.data.slice(0, this.r.cols);
    });
  }

  private scaledSpectrum(): Spectrum {
    if (!this.scaled) {
      const scaled = this.r.clone();
      this.scales.forEach((scale, j) => {
        for (let i = 0; i <= j; i++) scaled.set(i, j, scaled.get(i, j) / scale);
      });
      this.scaled = spectrumOf(scaled);
    }
    return this.scaled;
  }

  /** The size of a singular value of R / D that is mere rounding error. */
  private negligible(): number {
    return 10 * Number.EPSILON * this.scaledSpectrum().sigma[0];
  }

  /** What damping makes of the reciprocal singular values. */
  private filtered(damping: number): Float64Array {
    const negligible = this.negligible();
    return this.scaledSpectrum().sigma.map((s) => (s > negligible ? s / (s * s + damping) : 0));
  }
}
