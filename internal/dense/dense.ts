/**
 * Real and complex matrices behind one type, so that an algorithm is written once for both. A
 * complex matrix is a pair of real planes: its products are real products, and whatever is real
 * and linear (a swap, a scaling, a real rotation) is a loop over `planes`.
 */
import { norm2 } from "../kernels/blas.js";
import { Block } from "../kernels/block.js";
import { kernels } from "../kernels/module.js";
import { hypot } from "../kernels/scalar.js";

/** A complex column-major matrix in the kernels' memory, indexed from 0. */
export class ComplexBlock {
  readonly rows: number;
  readonly cols: number;

  /** The two planes have the same shape and leading dimension. */
  constructor(
    readonly re: Block,
    readonly im: Block,
  ) {
    this.rows = re.rows;
    this.cols = re.cols;
  }

  /** A new matrix of zeros. */
  static zeros(rows: number, cols: number): ComplexBlock {
    return new ComplexBlock(Block.zeros(rows, cols), Block.zeros(rows, cols));
  }

  /** A copy of a matrix stored as re, im, re, im, ...; `sourceLd` counts complex elements. */
  static from(rows: number, cols: number, source: Float64Array, sourceLd: number): ComplexBlock {
    const block = ComplexBlock.zeros(rows, cols);
    const { re, im } = block;
    for (let j = 0; j < cols; j++) {
      for (let i = 0, at = 2 * j * sourceLd; i < rows; i++, at += 2) {
        re.set(i, j, source[at]);
        im.set(i, j, source[at + 1]);
      }
    }
    return block;
  }

  /** A view of the `rows` by `cols` part whose first element is (i, j). */
  part(i: number, j: number, rows: number, cols: number): ComplexBlock {
    return new ComplexBlock(this.re.part(i, j, rows, cols), this.im.part(i, j, rows, cols));
  }

  clone(): ComplexBlock {
    return new ComplexBlock(this.re.clone(), this.im.clone());
  }

  /** Copies the elements out as re, im, re, im, ...; `targetLd` counts complex elements. */
  copyTo(target: Float64Array, targetLd: number): void {
    const { re, im } = this;
    for (let j = 0; j < this.cols; j++) {
      for (let i = 0, at = 2 * j * targetLd; i < this.rows; i++, at += 2) {
        target[at] = re.get(i, j);
        target[at + 1] = im.get(i, j);
      }
    }
  }
}

/** A real or complex matrix; a vector is one column. The operands of one call are of one kind. */
export type Dense = Block | ComplexBlock;

export function realPart(a: Dense): Block {
  return a instanceof Block ? a : a.re;
}

export function imaginaryPart(a: Dense): Block | undefined {
  return a instanceof Block ? undefined : a.im;
}

/** The real part, then the imaginary part if there is one. */
export function planes(a: Dense): Block[] {
  return a instanceof Block ? [a] : [a.re, a.im];
}

/** Calls `action` on the real parts of `a` and `b`, then on their imaginary parts if complex. */
export function forEachPlane(a: Dense, b: Dense, action: (a: Block, b: Block) => void): void {
  action(realPart(a), realPart(b));
  if (a instanceof ComplexBlock && b instanceof ComplexBlock) action(a.im, b.im);
}

/** A new matrix of zeros, real or complex as `like` is. */
export function zerosLike<T extends Dense>(like: T, rows: number, cols: number): T {
  return (like instanceof Block ? Block : ComplexBlock).zeros(rows, cols) as T;
}

/** A new matrix with ones on its diagonal, real or complex as `like` is. */
export function identityLike<T extends Dense>(like: T, rows: number, cols: number = rows): T {
  const re = Block.identity(rows, cols);
  return (like instanceof Block ? re : new ComplexBlock(re, Block.zeros(rows, cols))) as T;
}

/** Copies `source` over the leading part of `target`. */
export function copyInto(source: Dense, target: Dense): void {
  const { copy } = kernels();
  forEachPlane(source, target, (from, to) => {
    for (let j = 0; j < from.cols; j++) copy(from.rows, from.at(0, j), to.at(0, j));
  });
}

/** Columns transposed together, so that each cache line of the target is filled in one visit. */
const TRANSPOSE_WIDTH = 16;

/** Stores `sign` times element (i, j) of `source` as `out[step * (j + i * outLd)]`. */
function transposeInto(
  sign: number,
  source: Block,
  out: Float64Array,
  outLd: number,
  step: number,
): void {
  const { rows, cols, data, ld } = source;
  for (let first = 0; first < cols; first += TRANSPOSE_WIDTH) {
    const end = Math.min(first + TRANSPOSE_WIDTH, cols);
    for (let i = 0; i < rows; i++) {
      for (let j = first; j < end; j++) out[step * (j + i * outLd)] = sign * data[i + j * ld];
    }
  }
}

/** The conjugate transpose of `a`: a new matrix, or the leading part of `target`. */
export function adjoint<T extends Dense>(a: T, target: T = zerosLike(a, a.cols, a.rows)): T {
  const { data, ld } = realPart(target);
  transposeInto(1, realPart(a), data, ld, 1);
  if (a instanceof ComplexBlock && target instanceof ComplexBlock) {
    transposeInto(-1, a.im, target.im.data, ld, 1);
  }
  return target;
}

/** Does as `adjoint(a).copyTo(target, targetLd)`, with no matrix in between. */
export function copyAdjointTo(a: Dense, target: Float64Array, targetLd: number): void {
  planes(a).forEach((plane, part, { length }) => {
    transposeInto(part === 0 ? 1 : -1, plane, target.subarray(part), targetLd, length);
  });
}

/** A copy of the upper triangle of `a`, in min(m, n) rows, with zeros below it. */
export function upperTriangle<T extends Dense>(a: T): T {
  const rows = Math.min(a.rows, a.cols);
  const { copy } = kernels();
  const triangle = zerosLike(a, rows, a.cols);
  forEachPlane(a, triangle, (from, to) => {
    for (let j = 0; j < a.cols; j++) copy(Math.min(j + 1, rows), from.at(0, j), to.at(0, j));
  });
  return triangle;
}

/** A part of a matrix; "reflectors" is the strict lower triangle. */
export type Part = "all" | "upper" | "lower" | "reflectors";

/** Sets to zero whatever of A lies outside `part`. */
export function keepPart(part: Part, a: Dense): void {
  if (part === "all") return;
  for (const { rows, cols, data, ld } of planes(a)) {
    for (let j = 0; j < cols; j++) {
      const boundary = j * ld + Math.min(part === "lower" ? j : j + 1, rows);
      if (part === "upper") data.fill(0, boundary, j * ld + rows);
      else data.fill(0, j * ld, boundary);
    }
  }
}

/** The modulus of element (i, j). */
export function modulus(a: Dense, i: number, j: number): number {
  return a instanceof Block ? Math.abs(a.get(i, j)) : hypot(a.re.get(i, j), a.im.get(i, j));
}

/** The 2-norm of column j, from row `first` down. */
export function columnNorm(a: Dense, j: number, first = 0): number {
  const length = a.rows - first;
  if (a instanceof Block) return norm2(length, a.at(first, j));
  return hypot(norm2(length, a.re.at(first, j)), norm2(length, a.im.at(first, j)));
}

/** The largest magnitude of any real or imaginary part, or NaN if any is NaN. */
export function largestPart(a: Dense): number {
  const { maxAbs } = kernels();
  let largest = 0;
  for (const plane of planes(a)) {
    for (let j = 0; j < a.cols; j++) largest = Math.max(largest, maxAbs(a.rows, plane.at(0, j)));
  }
  return largest;
}

/** A *= factor; a factor of 0 clears A without reading it. */
export function scaleBy(factor: number, a: Dense): void {
  if (factor === 1) return;
  const { scale } = kernels();
  for (const plane of planes(a)) {
    for (let j = 0; j < a.cols; j++) scale(a.rows, factor, plane.at(0, j));
  }
}

export function swapColumns(a: Dense, j: number, k: number): void {
  for (const plane of planes(a)) kernels().swap(a.rows, plane.at(0, j), plane.at(0, k));
}
