/** Finite differences of the residuals: to approximate their Jacobian, and to verify one. */
import { gemv, norm2 } from "../../kernels/blas.js";
import { addressOf, doubles, resident, withScratch } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { SMALLEST_NORMAL } from "../../kernels/scalar.js";
import type { Point } from "./point.js";
import { combine } from "./small.js";

/** Stores the residuals at `x` in `f`, which lies in the kernels' memory. */
type Sampler = (x: Float64Array, f: Float64Array) => void;

/** Relative intervals that balance truncation against rounding: eps^(1/2) and eps^(1/3). */
const FORWARD = 1.4901161193847656e-8;
const CENTRAL = 6.0554544523933395e-6;
/** A difference smaller than this, relative to the terms of f, has too few digits to use. */
const FAINT = 1e-12;
/** A second difference larger than this, relative to the first, shows too long an interval. */
const BENT = 1e-3;
/** The relative error in a column of a Jacobian that verification accepts. */
const AGREEMENT = 1e-3;
const RETRIES = 4;

const norm = (v: Float64Array): number => norm2(v.length, addressOf(v));

/** y += alpha x. */
function add(alpha: number, x: Float64Array, y: Float64Array): void {
  kernels().axpy(x.length, alpha, addressOf(x), addressOf(y));
}

/**
 * The distance over which variable j is differenced, before it is multiplied by a relative
 * interval. It is |x_j|, unless x_j is so near zero that such a change would be lost in f.
 */
function typicalSize(x: number, columnNorm: number, termSize: number): number {
  const felt = columnNorm > 0 ? Math.min(1, (0.01 * termSize) / columnNorm) : 0;
  const size = Math.max(Math.abs(x), felt);
  return FORWARD * size > SMALLEST_NORMAL ? size : 1;
}

export class Differences {
  constructor(private readonly sample: Sampler) {}

  /** Approximates the Jacobian at `point`, whose column norms are those of a point nearby, or 0. */
  approximate(point: Point, central: boolean): void {
    const termSize = point.termSize();
    for (let j = 0; j < point.x.length; j++) {
      const size = typicalSize(point.x[j], point.columnNorms[j], termSize);
      const column = point.jacobian.column(j);
      if (central && this.centralColumn(point, j, size, column)) continue;
      this.forwardColumn(point, j, size, termSize, column);
    }
  }

  /**
   * The first variable whose column of the Jacobian at `point` disagrees with the differences, or
   * `undefined`. One directional difference clears most correct Jacobians.
   */
  suspectColumn(point: Point): number | undefined {
    const termSize = point.termSize();
    const sizes = point.x.map((x, j) => typicalSize(x, point.columnNorms[j], termSize));
    if (withScratch(() => this.directionAgrees(point, sizes))) return undefined;
    const j = sizes.findIndex((size, k) => !withScratch(() => this.columnAgrees(point, k, size)));
    return j < 0 ? undefined : j;
  }

  /** Sets `change` to f(x + h e_j) - f(x), and returns h as it was rounded. */
  private difference(point: Point, j: number, h: number, change: Float64Array): number {
    const moved = point.x.slice();
    moved[j] += h;
    this.sample(moved, change);
    add(-1, point.f, change);
    return moved[j] - point.x[j];
  }

  /** A one-sided quotient. It turns back from the edge of f's domain, and grows until it is felt. */
  private forwardColumn(
    point: Point,
    j: number,
    size: number,
    termSize: number,
    column: Float64Array,
  ): void {
    const longest = 1e-3 * Math.max(1, size);
    let h = this.difference(point, j, FORWARD * size, column);
    if (!Number.isFinite(norm(column))) h = this.difference(point, j, -h, column);
    for (let retry = 0; retry < RETRIES && Math.abs(h) < 0.5 * longest; retry++) {
      const change = norm(column);
      if (!(change <= FAINT * termSize)) break;
      const longer =
        change > 0
          ? (1e3 * FAINT * termSize * Math.abs(h)) / change
          : Math.max(FORWARD, 1e3 * Math.abs(h));
      h = this.difference(point, j, Math.sign(h) * Math.min(longer, longest), column);
    }
    kernels().scale(column.length, 1 / h, addressOf(column));
  }

  /** A central quotient, over a shorter interval where f bends. False if it is of no use. */
  private centralColumn(point: Point, j: number, size: number, column: Float64Array): boolean {
    return withScratch(() => {
      const behind = doubles(column.length);
      for (let h = CENTRAL * size; h > 0.1 * FORWARD * size; h /= 30) {
        const span = this.difference(point, j, h, column) - this.difference(point, j, -h, behind);
        add(-1, behind, column);
        // `behind` becomes half of the second difference.
        add(0.5, column, behind);
        const first = norm(column);
        if (first <= FAINT * point.termSize()) return false;
        if (!(norm(behind) <= BENT * first && first < Infinity)) continue;
        kernels().scale(column.length, 1 / span, addressOf(column));
        return true;
      }
      return false;
    });
  }

  /** Whether f(x + p) - f(x) = J p, to within a small part of the least column's contribution. */
  private directionAgrees(point: Point, sizes: Float64Array): boolean {
    // Irregular weights keep errors in two columns from cancelling.
    const p = sizes.map((size, j) => FORWARD * size * (1 + (((j + 1) * 0.6180339887498949) % 1)));
    const moved = combine(point.x, 1, p);
    const step = resident(combine(moved, -1, point.x));
    const error = doubles(point.f.length);
    this.sample(moved, error);
    add(-1, point.f, error);
    gemv("N", -1, point.jacobian, addressOf(step), 1, addressOf(error));
    return step.every((h, j) => norm(error) <= AGREEMENT * h * point.columnNorms[j]);
  }

  /** Whether column j agrees with a central difference over any of a range of intervals. */
  private columnAgrees(point: Point, j: number, size: number): boolean {
    const [error, behind] = [doubles(point.f.length), doubles(point.f.length)];
    const rounding = 100 * Number.EPSILON * point.termSize();
    return [CENTRAL, FORWARD, 100 * CENTRAL, 0.01 * FORWARD].some((interval) => {
      let span = this.difference(point, j, interval * size, error);
      const back = this.difference(point, j, -interval * size, behind);
      if (!Number.isFinite(norm(error))) {
        error.fill(0);
        span = 0;
      }
      if (Number.isFinite(norm(behind))) {
        add(-1, behind, error);
        span -= back;
      }
      add(-span, point.jacobian.column(j), error);
      // Rounding excuses a mismatch only where the interval is long enough to mean something.
      const allowed =
        AGREEMENT * span * point.columnNorms[j] + (interval >= CENTRAL ? rounding : 0);
      return span > 0 && norm(error) <= allowed;
    });
  }
}
