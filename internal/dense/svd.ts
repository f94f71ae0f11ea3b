/** The singular value decomposition A = U diag(sigma) V^H of a real or complex matrix. */
import type { Block } from "../kernels/block.js";
import { exponentOf, powerOfTwo } from "../kernels/scalar.js";
import { bidiagonalSvd } from "./bidiagonal-svd.js";
import { bidiagonalise, type Reflectors } from "./bidiagonal.js";
import {
  adjoint,
  copyInto,
  identityLike,
  largestPart,
  planes,
  scaleBy,
  upperTriangle,
  type Dense,
} from "./dense.js";
import { applyQ, factorQr, formQ } from "./qr.js";

/** From this ratio of rows to columns, it is cheaper to reduce the R of A = Q R than A itself. */
const TALL = 1.6;
/** A is scaled to bring its largest element within this many powers of two of 1. */
const SAFE_EXPONENT = 450;

/** Which singular vectors of one side are wanted: none, min(m, n), all, or a number in between. */
export type Vectors = "none" | "thin" | "full" | number;

export interface SvdRequest<T extends Dense> {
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

/** What is wanted of U, or of V: some of its columns, and its adjoint times `rhs`. */
interface SideRequest<T extends Dense> {
  readonly vectors: Vectors;
  readonly rhs: T | undefined;
}

function columnCount(vectors: Vectors, a: Dense): number {
  if (typeof vectors === "number") return vectors;
  return vectors === "none" ? 0 : vectors === "thin" ? a.cols : a.rows;
}

/** One side of the decomposition, from the reflectors of the reduction through the iteration. */
class Side<T extends Dense> {
  readonly basis: T;
  /** The matrices whose columns the iteration has to rotate. */
  readonly targets: Block[];
  private readonly rhs?: { readonly top: Dense; readonly flipped: Dense };

  constructor({ vectors, tau }: Reflectors<T>, { vectors: wanted, rhs }: SideRequest<T>) {
    this.basis = formQ(vectors, tau, columnCount(wanted, vectors));
    this.targets = wanted === "none" ? [] : planes(this.basis);
    if (!rhs) return;
    applyQ("left", "C", vectors, tau, rhs);
    const top = rhs.part(0, 0, vectors.cols, rhs.cols);
    this.rhs = { top, flipped: adjoint(top) };
    this.targets.push(...planes(this.rhs.flipped));
  }

  finish(): T {
    if (this.rhs) adjoint(this.rhs.flipped, this.rhs.top);
    return this.basis;
  }
}

function viaBidiagonal<T extends Dense>(a: T, left: SideRequest<T>, right: SideRequest<T>): Svd<T> {
  const { d, e, q, p } = bidiagonalise(a);
  const u = new Side(q, left);
  const v = new Side(p, right);
  const unconverged = bidiagonalSvd(d, e, u.targets, v.targets);
  return { sigma: d, u: u.finish(), v: v.finish(), unconverged, superdiagonal: e };
}

/** The SVD of a matrix with no more columns than rows. */
function tallSvd<T extends Dense>(a: T, left: SideRequest<T>, right: SideRequest<T>): Svd<T> {
  if (a.rows < TALL * a.cols) return viaBidiagonal(a, left, right);
  const tau = factorQr(a);
  const { vectors, rhs } = left;
  if (rhs) applyQ("left", "C", a, tau, rhs);
  const top = rhs?.part(0, 0, a.cols, rhs.cols) as T | undefined;
  const ofR = viaBidiagonal(
    upperTriangle(a),
    { vectors: vectors === "none" ? vectors : "thin", rhs: top },
    right,
  );
  const u = identityLike(a, a.rows, columnCount(vectors, a));
  copyInto(ofR.u, u);
  applyQ("left", "N", a, tau, u);
  return { ...ofR, u };
}

/**
 * Decomposes a finite m by n matrix A of any shape, and destroys it. The results lie in the
 * kernels' memory; a side that was not asked for has no columns.
 */
export function svd<T extends Dense>(a: T, request: SvdRequest<T> = {}): Svd<T> {
  const exponent = exponentOf(largestPart(a));
  const safeExponent = Math.min(Math.max(exponent, -SAFE_EXPONENT), SAFE_EXPONENT);
  const scale = powerOfTwo(safeExponent - exponent);
  scaleBy(scale, a);

  const left = { vectors: request.u ?? "none", rhs: request.rhs };
  const right = { vectors: request.v ?? "none", rhs: undefined };
  const wide = a.rows < a.cols;
  const result = wide ? tallSvd(adjoint(a), right, left) : tallSvd(a, left, right);
  for (const values of [result.sigma, result.superdiagonal]) {
    for (let i = 0; i < values.length; i++) values[i] /= scale;
  }
  return wide ? { ...result, u: result.v, v: result.u } : result;
}
