/** Finite differences of the residuals, and the Jacobian that they approximate. */
import { norm2 } from "../../kernels/blas.js";
import { addressOf, doubles, withScratch } from "../../kernels/memory.js";
import { kernels } from "../../kernels/module.js";
import { SMALLEST_NORMAL } from "../../kernels/scalar.js";
import type { Point, Residuals } from "./point.js";

/** Relative intervals that balance truncation against rounding: eps^(1/2) and eps^(1/3). */
const FORWARD = 1.4901161193847656e-8;
const CENTRAL = 6.0554544523933395e-6;
/** The shortest relative interval, for a variable whose origin is far from where f varies. */
const SHORTEST = 1e-13;
/** A difference smaller than this, relative to the terms of f, has too few digits to use. */
const FAINT = 1e-12;
/** A second difference larger than this, relative to the first, shows too long an interval. */
const BENT = 1e-3;
/** Unless it is this small beside f: where a column vanishes, every interval looks bent. */
const GENTLE = 1e-8;
const RETRIES = 4;

const norm = (v: Float64Array): number => norm2(v.length, addressOf(v));

/** y += alpha x. */
export function addMultiple(alpha: number, x: Float64Array, y: Float64Array): void {
  kernels().axpy(x.length, alpha, addressOf(x), addressOf(y));
}

/**
 * The distance over which variable j is differenced, before it is multiplied by a relative
 * interval. It is |x_j|, unless x_j is so near zero that such a change would be lost in f.
 */
export function typicalSize(x: number, columnNorm: number, termSize: number): number {
  const felt = columnNorm > 0 ? Math.min(1, (0.01 * termSize) / columnNorm) : 0;
  const size = Math.max(Math.abs(x), felt);
  return FORWARD * size > SMALLEST_NORMAL ? size : 1;
}

/** Sets `change` to f(x + h e_j) - f(x), and returns h as it was rounded. */
export function difference(
  sample: Residuals,
  point: Point,
  j: number,
  h: number,
  change: Float64Array,
): number {
  const moved = point.x.slice();
  moved[j] += h;
  sample(moved, change);
  addMultiple(-1, point.f, change);
  return moved[j] - point.x[j];
}

/** A one-sided quotient. It turns back from the edge of f's domain, and grows until it is felt. */
function forwardColumn(
  sample: Residuals,
  point: Point,
  j: number,
  size: number,
  faint: number,
): void {
  const column = point.jacobian.column(j);
  const longest = 1e-3 * Math.max(1, size);
  let h = difference(sample, point, j, FORWARD * size, column);
  if (!Number.isFinite(norm(column))) h = difference(sample, point, j, -h, column);
  for (let retry = 0; retry < RETRIES && Math.abs(h) < 0.5 * longest; retry++) {
    const change = norm(column);
    if (!(change <= faint)) break;
    const longer =
      change > 0 ? (1e3 * faint * Math.abs(h)) / change : Math.max(FORWARD, 1e3 * Math.abs(h));
    h = difference(sample, point, j, Math.sign(h) * Math.min(longer, longest), column);
  }
  kernels().scale(column.length, 1 / h, addressOf(column));
}

/** A central quotient, over a shorter interval where f bends. False if it is of no use. */
function centralColumn(
  sample: Residuals,
  point: Point,
  j: number,
  size: number,
  faint: number,
): boolean {
  const column = point.jacobian.column(j);
  const behind = doubles(column.length);
  for (let h = CENTRAL * size; h > SHORTEST * size; h /= 30) {
    const ahead = difference(sample, point, j, h, column);
    const span = ahead - difference(sample, point, j, -h, behind);
    addMultiple(-1, behind, column);
    // `behind` becomes half of the second difference.
    addMultiple(1 - ahead / span, column, behind);
    const [first, second] = [norm(column), norm(behind)];
    if (first + second <= faint) return false;
    const straight = second <= Math.max(BENT * first, GENTLE * Math.sqrt(point.sumOfSquares));
    if (!(straight && first < Infinity)) continue;
    kernels().scale(column.length, 1 / span, addressOf(column));
    return true;
  }
  return false;
}

/** Approximates the Jacobian at `point`, whose column norms are those of a point nearby, or 0. */
export function approximateJacobian(sample: Residuals, point: Point, central: boolean): void {
  const termSize = point.termSize();
  const faint = FAINT * termSize;
  for (let j = 0; j < point.x.length; j++) {
    const size = typicalSize(point.x[j], point.columnNorms[j], termSize);
    if (central && withScratch(() => centralColumn(sample, point, j, size, faint))) continue;
    forwardColumn(sample, point, j, size, faint);
  }
}
