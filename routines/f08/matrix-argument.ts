/** The passage of a caller's dense matrices into the kernels' memory and back. */
import type { Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import { extent, Matrix } from "../../internal/calling/matrix.js";
import {
  ComplexBlock,
  copyAdjointTo,
  keepPart,
  largestPart,
  planes,
  type Dense,
  type Part,
} from "../../internal/dense/dense.js";
import { Block } from "../../internal/kernels/block.js";
import { reserve, withScratch } from "../../internal/kernels/memory.js";

/** A real or complex matrix of the caller's. */
export type AnyMatrix = Matrix<Float64Array | ComplexArray>;

/** `A(LDA,*)` as a matrix, once its type and length have been checked. */
export function matrixArgument<Code extends number>(
  call: Call<Code>,
  name: string,
  rows: number,
  cols: number,
  value: unknown,
  ld: number,
): Matrix {
  return new Matrix(rows, cols, call.realArray(name, value, extent(rows, cols, ld)), ld);
}

/** The same for a matrix that is only read, and so may be a plain array. */
export function matrixInput<Code extends number>(
  call: Call<Code>,
  name: string,
  rows: number,
  cols: number,
  value: unknown,
  ld: number,
): Matrix {
  return new Matrix(rows, cols, call.realInput(name, value, extent(rows, cols, ld)), ld);
}

/**
 * Leaves with the allocation code unless the kernels' memory has room for `count` elements like
 * those of `matrix`. It touches nothing, so a problem that is too large is refused at once.
 */
export function requireRoom({ data }: AnyMatrix, count: number): void {
  withScratch(() => reserve((data instanceof ComplexArray ? 16 : 8) * count));
}

/** The first real or imaginary part that is NaN or infinite, and its subscripts from 1. */
function firstNonFinite(a: Dense): [subscripts: string, value: number] | undefined {
  const parts = planes(a);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      for (const plane of parts) {
        const value = plane.get(i, j);
        if (Number.isFinite(value)) continue;
        return [a.cols === 1 ? `${i + 1}` : `${i + 1},${j + 1}`, value];
      }
    }
  }
  return undefined;
}

/**
 * A copy of the referenced part of `matrix`, with zeros elsewhere. Leaves with `code` if that part
 * holds NaN or infinity.
 */
export function finiteCopy<Code extends number>(
  call: Call<Code>,
  code: NoInfer<Code>,
  name: string,
  { rows, cols, data, ld }: AnyMatrix,
  referenced: Part = "all",
): Dense {
  const copy =
    data instanceof ComplexArray
      ? ComplexBlock.from(rows, cols, data.data, ld)
      : Block.from(rows, cols, data, ld);
  keepPart(referenced, copy);
  const found = Number.isFinite(largestPart(copy)) ? undefined : firstNonFinite(copy);
  if (!found) return copy;
  const [subscripts, value] = found;
  const particulars = `On entry, ${name}(${subscripts}) holds ${value}.`;
  throw call.error(code, `${particulars} Constraint: ${name} must be finite.`);
}

/** Leaves with `code` if any of `results`, which came from finite data, has overflowed. */
export function refuseOverflow<Code extends number>(
  call: Call<Code>,
  code: NoInfer<Code>,
  description: string,
  ...results: (Dense | undefined)[]
): void {
  if (results.every((result) => !result || Number.isFinite(largestPart(result)))) return;
  throw call.error(code, `The data are finite, but ${description} would overflow.`);
}

/** Copies `source` over the leading part of `target`. */
export function store(source: Dense, { data, ld }: AnyMatrix): void {
  source.copyTo(data instanceof ComplexArray ? data.data : data, ld);
}

/** Copies the conjugate transpose of `source` over the leading part of `target`. */
export function storeAdjoint(source: Dense, { data, ld }: AnyMatrix): void {
  copyAdjointTo(source, data instanceof ComplexArray ? data.data : data, ld);
}
