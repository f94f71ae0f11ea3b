/**
 * Reduction to real bidiagonal form by reflectors from both sides (Golub and Kahan, 1965), blocked
 * after Dongarra, Hammarling and Sorensen (1989).
 */
import { doubles, mark, release } from "../kernels/memory.js";
import { adjoint, copyInto, imaginaryPart, realPart, zerosLike, type Dense } from "./dense.js";
import { multiply, type Operation } from "./multiply.js";
import { makeReflector } from "./reflector.js";

/** The rows and columns that are reduced between updates of the rest. */
const PANEL = 16;

/** A unitary matrix as a product of reflectors, in the form that `factorQr` leaves. */
export interface Reflectors<T extends Dense> {
  readonly vectors: T;
  readonly tau: T;
}

/** A = Q B P^H, where B has diagonal `d` and superdiagonal `e`. */
interface Bidiagonal<T extends Dense> {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly q: Reflectors<T>;
  readonly p: Reflectors<T>;
}

/**
 * Clears the first column of M = [line, op(rest)^H] - own other^H, which is what remains of A or of
 * A^H, and returns the element that is left. The reflector is number k of `reflectors`, where
 * `line` lies. Its effect on M is not applied, but stored as the last columns of `own` and `other`.
 */
function clearLine(
  reflectors: Reflectors<Dense>,
  k: number,
  op: Operation,
  rest: Dense,
  own: Dense,
  other: Dense,
): number {
  const length = own.rows;
  const count = other.rows - 1;
  const done = own.cols - 1;
  const line = reflectors.vectors.part(k, k, length, 1);
  const earlier = own.part(0, 0, length, done);
  multiply("N", "C", -1, earlier, other.part(0, 0, 1, done), 1, line);
  const beta = makeReflector(line, reflectors.tau, k);
  if (count === 0) return beta;

  const v = own.part(0, done, length, 1);
  copyInto(line, v);
  realPart(v).set(0, 0, 1);
  imaginaryPart(v)?.set(0, 0, 0);

  // H^H M = M - v (M^H v tau)^H.
  const position = mark();
  const overlap = zerosLike(v, done, 1);
  const image = zerosLike(v, count, 1);
  multiply("C", "N", 1, earlier, v, 0, overlap);
  multiply(op, "N", 1, rest, v, 0, image);
  multiply("N", "N", -1, other.part(1, 0, count, done), overlap, 1, image);
  multiply("N", "N", 1, image, reflectors.tau.part(k, 0, 1, 1), 0, other.part(1, done, count, 1));
  release(position);
  return beta;
}

/**
 * Reduces A, which has no more columns than rows, and is overwritten by the reflectors of Q. Those
 * of P go in `square`, an n by n matrix of zeros.
 */
export function bidiagonalise<T extends Dense>(a: T, square: T): Bidiagonal<T> {
  const { rows, cols } = a;
  const d = doubles(cols);
  const e = doubles(Math.max(0, cols - 1));
  const q = { vectors: a, tau: zerosLike(a, cols, 1) };
  // P leaves the first column alone: its first reflector is the identity.
  const p = { vectors: square, tau: zerosLike(a, cols, 1) };

  // Within a panel, the matrix yet to be reduced is A - L R^H.
  const position = mark();
  const l = zerosLike(a, rows, 2 * Math.min(PANEL, cols));
  const r = zerosLike(a, cols, l.cols);
  const from = (panel: Dense, first: number, width: number): Dense =>
    panel.part(first, 0, panel.rows - first, width);
  for (let k = 0, width = 0; k < cols; k++) {
    const next = k + 1;
    const beyond = cols - next;
    width++;
    d[k] = clearLine(
      q,
      k,
      "C",
      a.part(k, next, rows - k, beyond),
      from(l, k, width),
      from(r, k, width),
    );
    if (beyond === 0) break;

    const corner = a.part(next, next, rows - next, beyond);
    adjoint<Dense>(a.part(k, next, 1, beyond), p.vectors.part(next, next, beyond, 1));
    width++;
    e[k] = clearLine(p, next, "N", corner, from(r, next, width), from(l, k, width));
    if (width === l.cols) {
      multiply("N", "C", -1, from(l, next, width), from(r, next, width), 1, corner);
      width = 0;
    }
  }
  release(position);
  return { d, e, q, p };
}
