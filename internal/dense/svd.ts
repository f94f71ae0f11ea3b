/** The singular value decomposition A = U diag(sigma) V^H of a real or complex matrix. */
import type { Block } from "../kernels/block.js";
import { exponentOf, powerOfTwo } from "../kernels/scalar.js";
import { bidiagonalSvd } from "./bidiagonal-svd.js";
import { bidiagonalise, type Reflectors } from "./bidiagonal.js";
import {
  adjoint,
  copyInto,
  keepPart,
  largestPart,
  planes,
  scaleBy,
  zerosLike,
  type Dense,
} from "./dense.js";
import { multiplyInPlace } from "./multiply.js";
import { applyQ, expandQ, factorQr, formQ, liftByQ, qrRoom } from "./qr.js";

/** From this ratio of rows to columns, it is cheaper to reduce the R of A = Q R than A itself. */
const TALL = 1.6;
/** A is scaled to bring its largest element within this many powers of two of 1. */
const SAFE_EXPONENT = 450;

/** How many singular vectors of one side are wanted: 0, min(m, n) (or "thin"), or more. */
type Vectors = number | "thin";

interface SvdRequest<T extends Dense> {
  readonly u?: Vectors;
  readonly v?: Vectors;
  /** A matrix B with m rows, to be overwritten by U^H B for the full U, which is not formed. */
  readonly rhs?: T;
}

export interface Svd<T extends Dense> {
  /** The min(m, n) singular values, in descending order. One that overflows is infinite. */
  readonly sigma: Float64Array;
  /** The left vectors that were asked for, as columns. */
  readonly u: T;
  /** The right vectors that were asked for, as columns: V, and not V^H. */
  readonly v: T;
  /** 0 on success; otherwise the number of elements of `superdiagonal` that are not zero. */
  readonly unconverged: number;
  /** After a failure, U^H A V is bidiagonal, with `sigma` on its diagonal and this beside it. */
  readonly superdiagonal: Float64Array;
}

/** What is wanted of U, or of V: its first `count` columns, and its adjoint times `rhs`. */
interface SideRequest<T extends Dense> {
  readonly count: number;
  readonly rhs: T | undefined;
}

/** One side of the decomposition, from the reflectors of the reduction through the iteration. */
class Side<T extends Dense> {
  readonly basis: T;
  /** The matrices whose columns the iteration has to rotate. */
  readonly targets: Block[];
  private readonly rhs?: { readonly top: Dense; readonly flipped: Dense };

  constructor({ vectors, tau }: Reflectors<T>, { count, rhs }: SideRequest<T>) {
    if (rhs) applyQ("left", "C", vectors, tau, rhs);
    this.basis = count === vectors.cols ? expandQ(vectors, tau) : formQ(vectors, tau, count);
    this.targets = count === 0 ? [] : planes(this.basis);
    if (!rhs) return;
    const top = rhs.part(0, 0, vectors.cols, rhs.cols);
    this.rhs = { top, flipped: adjoint(top) };
    this.targets.push(...planes(this.rhs.flipped));
  }

  finish(): T {
    if (this.rhs) adjoint(this.rhs.flipped, this.rhs.top);
    return this.basis;
  }
}

function viaBidiagonal<T extends Dense>(
  a: T,
  square: T,
  left: SideRequest<T>,
  right: SideRequest<T>,
): Svd<T> {
  const { d, e, q, p } = bidiagonalise(a, square);
  const u = new Side(q, left);
  const v = new Side(p, right);
  const unconverged = bidiagonalSvd(d, e, u.targets, v.targets);
  return { sigma: d, u: u.finish(), v: v.finish(), unconverged, superdiagonal: e };
}

/** The SVD of a matrix with no more columns than rows. `square` is n by n, and holds zeros. */
function tallSvd<T extends Dense>(
  a: T,
  square: T,
  left: SideRequest<T>,
  right: SideRequest<T>,
): Svd<T> {
  const { rows, cols } = a;
  if (rows < TALL * cols) return viaBidiagonal(a, square, left, right);
  const tau = factorQr(a);
  const { count, rhs } = left;
  if (rhs) applyQ("left", "C", a, tau, rhs);
  copyInto(a.part(0, 0, cols, cols), square);
  keepPart("upper", square);
  const inner = {
    count: Math.min(count, cols),
    rhs: rhs?.part(0, 0, cols, rhs.cols) as T | undefined,
  };
  const ofR = viaBidiagonal(square, zerosLike(a, cols, cols), inner, right);
  if (count !== cols) return { ...ofR, u: liftByQ(a, tau, ofR.u, count) };
  multiplyInPlace(expandQ(a, tau), ofR.u);
  return { ...ofR, u: a };
}

/** The SVD of a wide matrix, from that of its adjoint, to which it lends its own storage. */
function wideSvd<T extends Dense>(a: T, left: SideRequest<T>, right: SideRequest<T>): Svd<T> {
  const flipped = adjoint(a);
  const square = a.part(0, 0, a.rows, a.rows) as T;
  scaleBy(0, square);
  const result = tallSvd(flipped, square, right, left);
  return { ...result, u: result.v, v: result.u };
}

/** The elements that `svd` holds in its large matrices, A among them, for so many vectors. */
export function svdRoom(m: number, n: number, leftCount: number, rightCount: number): number {
  const [long, short, count] = m < n ? [n, m, rightCount] : [m, n, leftCount];
  const square = short * short;
  const ofR = long < TALL * short ? 0 : square;
  return qrRoom(m, n) + (m < n ? m * n : square) + ofR + (count > short ? long * count : 0);
}

/**
 * Decomposes a finite m by n matrix A of any shape, and destroys it. The results lie in the
 * kernels' memory, some perhaps in the place of A; a side that was not asked for has no columns.
 */
export function svd<T extends Dense>(a: T, request: SvdRequest<T> = {}): Svd<T> {
  const exponent = exponentOf(largestPart(a));
  const safeExponent = Math.min(Math.max(exponent, -SAFE_EXPONENT), SAFE_EXPONENT);
  const scale = powerOfTwo(safeExponent - exponent);
  scaleBy(scale, a);

  const { rows, cols } = a;
  const count = (vectors: Vectors = 0): number =>
    vectors === "thin" ? Math.min(rows, cols) : vectors;
  const left = { count: count(request.u), rhs: request.rhs };
  const right = { count: count(request.v), rhs: undefined };
  const result =
    rows < cols ? wideSvd(a, left, right) : tallSvd(a, zerosLike(a, cols, cols), left, right);
  for (const values of [result.sigma, result.superdiagonal]) {
    for (let i = 0; i < values.length; i++) values[i] /= scale;
  }
  return result;
}
