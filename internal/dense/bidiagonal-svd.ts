/**
 * The SVD of a real upper bidiagonal matrix by the implicit QR iteration (Golub and Kahan, 1965),
 * with the zero shift and the stopping tests of Demmel and Kahan (1990), which keep the relative
 * accuracy of small singular values.
 */
import type { Block } from "../kernels/block.js";
import { kernels } from "../kernels/module.js";
import {
  hypot,
  rotationOf,
  SMALLEST_NORMAL,
  UNIT_ROUNDOFF,
  type Rotation,
} from "../kernels/scalar.js";
import { permuteColumns } from "./permutation.js";
import { RotationQueue } from "./rotation-queue.js";

/** The relative change in the singular values that dropping one superdiagonal element may make. */
const TOLERANCE = 16 * UNIT_ROUNDOFF;
/** Elements below this are dropped, since arithmetic on them underflows. */
const NEGLIGIBLE = SMALLEST_NORMAL / UNIT_ROUNDOFF;
/** A block whose condition number exceeds this multiple of the order gets a zero shift. */
const SHIFTED_CONDITION = 100;
/** The limit on sweeps for each singular value; two or three is usual. */
const SWEEPS_PER_VALUE = 60;

/**
 * The rotation of (a, b) to (r, 0) by at most a right angle, so that a small b changes no signs.
 */
function acuteRotation(a: number, b: number): Rotation {
  const { c, s, r } = rotationOf(a, b);
  const sign = c < 0 ? -1 : 1;
  return { c: sign * c, s: sign * s, r: sign * r };
}

/** The larger singular value of [f g; 0 h]. */
function largerValue(f: number, g: number, h: number): number {
  return (hypot(f + h, g) + hypot(f - h, g)) / 2;
}

/** The smaller singular value of [f g; 0 h], with g other than 0: the two multiply to |f h|. */
function smallerValue(f: number, g: number, h: number): number {
  const [x, y] = [Math.abs(f), Math.abs(h)];
  return Math.min(x, y) * (Math.max(x, y) / largerValue(f, g, h));
}

/**
 * An unreduced block, read from its larger end `first` to its smaller end `last`. Read upwards it
 * is its own transpose, reversed, so one set of formulas serves with the two sides exchanged.
 */
class Chase {
  private readonly step: number;
  /** `e[i + link]` joins `d[i]` to `d[i + step]`. */
  private readonly link: number;
  private readonly left: RotationQueue;
  private readonly right: RotationQueue;

  constructor(
    private readonly d: Float64Array,
    private readonly e: Float64Array,
    private readonly first: number,
    private readonly last: number,
    left: RotationQueue,
    right: RotationQueue,
  ) {
    const downwards = first < last;
    this.step = downwards ? 1 : -1;
    this.link = downwards ? 0 : -1;
    this.left = downwards ? left : right;
    this.right = downwards ? right : left;
  }

  /** Splits the block if it can, and otherwise makes one sweep over it. */
  advance(): void {
    const { d, e, first, last, step, link } = this;
    if (first + step === last) return this.diagonalisePair();
    const end = last - step + link;
    if (Math.abs(e[end]) <= TOLERANCE * Math.abs(d[last])) {
      e[end] = 0;
      return;
    }
    // The reciprocals of `bound` are the column sums of the inverse.
    let bound = Math.abs(d[first]);
    let smallest = bound;
    let largest = bound;
    for (let i = first; i !== last; i += step) {
      const coupling = Math.abs(e[i + link]);
      if (coupling <= TOLERANCE * bound) {
        e[i + link] = 0;
        return;
      }
      bound = Math.abs(d[i + step]) * (bound / (bound + coupling));
      smallest = Math.min(smallest, bound);
      largest = Math.max(largest, coupling, Math.abs(d[i + step]));
    }
    if (SHIFTED_CONDITION * d.length * smallest <= largest) this.sweepWithoutShift();
    else this.sweep(smallerValue(d[last - step], e[end], d[last]));
  }

  /** One QR step on B'B - shift^2 I, by chasing a bulge from end to end. */
  private sweep(shift: number): void {
    const { d, e, first, last, step, link } = this;
    let lead = (Math.abs(d[first]) - shift) * (Math.sign(d[first]) + shift / d[first]);
    let bulge = e[first + link];
    for (let i = first; i !== last; i += step) {
      const next = i + step;
      const column = acuteRotation(lead, bulge);
      if (i !== first) e[i - step + link] = column.r;
      const above = column.c * e[i + link] - column.s * d[i];
      const below = column.c * d[next];
      const row = acuteRotation(column.c * d[i] + column.s * e[i + link], column.s * d[next]);
      d[i] = row.r;
      d[next] = row.c * below - row.s * above;
      lead = row.c * above + row.s * below;
      if (next !== last) {
        bulge = row.s * e[next + link];
        e[next + link] *= row.c;
      }
      this.right.add(i, next, column.c, column.s);
      this.left.add(i, next, row.c, row.s);
    }
    e[last - step + link] = lead;
  }

  /** The same step with no shift, in a form that never subtracts. */
  private sweepWithoutShift(): void {
    const { d, e, first, last, step, link } = this;
    let column: Rotation = { c: 1, s: 0, r: 0 };
    let row = column;
    for (let i = first; i !== last; i += step) {
      column = acuteRotation(column.c * d[i], e[i + link]);
      if (i !== first) e[i - step + link] = row.s * column.r;
      row = acuteRotation(row.c * column.r, column.s * d[i + step]);
      d[i] = row.r;
      this.right.add(i, i + step, column.c, column.s);
      this.left.add(i, i + step, row.c, row.s);
    }
    const corner = column.c * d[last];
    d[last] = row.c * corner;
    e[last - step + link] = row.s * corner;
  }

  /** Solves a block [f g; 0 h] with |f| >= |h| directly, and puts its larger value on top. */
  private diagonalisePair(): void {
    const { d, e, first, last, link } = this;
    const [f, g, h] = [d[first], e[first + link], d[last]];
    const sign = f < 0 ? -1 : 1;
    const sum = Math.abs(f) + Math.abs(h);
    const gap = Math.abs(f) - Math.abs(h);
    const larger = largerValue(f, g, h);
    // The right vector has slope (larger^2 - f^2) / (f g); `excess` is (larger - |f|) / g.
    const excess = (g / (hypot(sum, g) + sum) + g / (hypot(gap, g) + gap)) / 2;
    const column = rotationOf(Math.abs(f), sign * excess * (larger + Math.abs(f)));
    const row = rotationOf(sign * (f * column.c + g * column.s), sign * h * column.s);

    const top = Math.min(first, last);
    d[top] = sign * larger;
    d[top + 1] = h * (Math.abs(f) / larger);
    e[top] = 0;
    const turn = (queue: RotationQueue, { c, s }: Rotation): void =>
      top === first ? queue.add(top, top + 1, c, s) : queue.add(top, top + 1, s, c);
    turn(this.right, column);
    turn(this.left, row);
  }
}

/** Works upwards through the unreduced blocks, until all are gone or the sweeps run out. */
function iterate(
  d: Float64Array,
  e: Float64Array,
  left: RotationQueue,
  right: RotationQueue,
): void {
  let sweepsLeft = SWEEPS_PER_VALUE * d.length;
  let previousTop = d.length;
  let downwards = true;
  for (let bottom = d.length - 1; bottom > 0 && sweepsLeft > 0;) {
    let top = bottom;
    while (top > 0 && !(Math.abs(e[top - 1]) <= NEGLIGIBLE)) top--;
    if (top > 0) e[top - 1] = 0;
    if (top === bottom) {
      bottom--;
      continue;
    }
    // A direction is kept for as long as its block lasts, so as not to undo its progress.
    if (bottom < previousTop || bottom === top + 1) {
      downwards = Math.abs(d[top]) >= Math.abs(d[bottom]);
    }
    previousTop = top;
    new Chase(d, e, downwards ? top : bottom, downwards ? bottom : top, left, right).advance();
    sweepsLeft--;
  }
}

/**
 * Finds B = Q diag(sigma) P' for the B with diagonal `d` and superdiagonal `e`. Overwrites `d` by
 * sigma, in descending order, and multiplies each of `left` by Q and each of `right` by P. Returns
 * the number of elements of `e` that did not reach zero: if any, `d` and `e` hold Q'B P.
 */
export function bidiagonalSvd(
  d: Float64Array,
  e: Float64Array,
  left: readonly Block[],
  right: readonly Block[],
): number {
  const leftQueue = new RotationQueue(left, d.length);
  const rightQueue = new RotationQueue(right, d.length);
  iterate(d, e, leftQueue, rightQueue);
  leftQueue.flush();
  rightQueue.flush();
  const unconverged = e.reduce((count, value) => count + Number(value !== 0), 0);
  if (unconverged > 0) return unconverged;

  d.forEach((value, j) => {
    if (value < 0) for (const target of right) kernels().scale(target.rows, -1, target.at(0, j));
    d[j] = Math.abs(value);
  });
  const order = Array.from(d, (_, j) => j).sort((i, j) => d[j] - d[i]);
  for (const target of [...left, ...right]) permuteColumns(order, target);
  d.sort().reverse();
  return 0;
}
