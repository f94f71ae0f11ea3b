/** Real and complex arguments for the Fortran 90 sparse procedures; `width` is 2 if complex. */
import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";
import { quietError, type NamedArguments } from "./specimen.js";

export const elements = (width: number, parts: ArrayLike<number>) =>
  width === 1 ? Float64Array.from(parts) : new ComplexArray(Float64Array.from(parts));

export const partsOf = (array: Float64Array | ComplexArray) =>
  array instanceof ComplexArray ? array.data : array;

export const emptySparse = (width: number) =>
  width === 1 ? new nag.nag_sparse_mat_real_wp() : new nag.nag_sparse_mat_cmplx_wp();

/** The matrix re + i im, given by rows, with an entry wherever `re` is not zero. */
export function stored(re: number[][], width = 1, im?: number[][]) {
  const places = re.flatMap((row, i) => row.flatMap((value, j) => (value === 0 ? [] : [[i, j]])));
  const value = places.flatMap(([i, j]) => [re[i][j], im?.[i][j] ?? 0].slice(0, width));
  const [row, col] = [0, 1].map((axis) => places.map((place) => place[axis] + 1));
  const a = emptySparse(width);
  nag.nag_sparse_mat_init_coo(a, re.length, value, row, col);
  return a;
}

/** Solves quietly from `x0`, which is zero by default. Vectors are plain and interleaved. */
export function solved(
  width: number,
  a: unknown,
  b: number[],
  options: NamedArguments = {},
  x0?: number[],
) {
  const x = elements(width, x0 ?? b.map(() => 0));
  const [num_iter, resid_norm, stop_rhs, error] = [ref(-1), ref(-1), ref(-1), quietError()];
  nag.nag_sparse_gen_lin_sol(a as never, b, x, {
    ...options,
    num_iter,
    resid_norm,
    stop_rhs,
    error,
  });
  return {
    code: error.code,
    message: error.msg.join(" "),
    x: [...partsOf(x)],
    iterations: num_iter.value,
    lhs: resid_norm.value,
    rhs: stop_rhs.value,
  };
}
