/** Calls of the products, SSOR solves and sorts, for a matrix of any kind. */
import {
  f11ddf,
  f11drf,
  f11jdf,
  f11xaf,
  f11xef,
  f11xnf,
  f11zaf,
  f11zbf,
  f11znf,
  ref,
} from "nag-compat";
import {
  callTwin,
  dense,
  inverseDiagonal,
  widthOf,
  wrap,
  type Kind,
  type Sparse,
} from "./support.js";

/** Fresh copies of the arguments that hold a matrix, named and in order. */
export function entriesOf({ kind, n, a, irow, icol }: Sparse) {
  const indices = { irow: Int32Array.from(irow), icol: Int32Array.from(icol) };
  return { n, nnz: irow.length, a: wrap(kind, Float64Array.from(a)), ...indices };
}

/** The first argument, which the symmetric routines lack. */
export const transOf = (kind: Kind, trans = "N") => (kind === "symmetric" ? {} : { trans });

export function multiplied(matrix: Sparse, x: ArrayLike<number>, trans = "N") {
  const { kind } = matrix;
  const y = new Float64Array(x.length);
  const own = { check: "C", x: Array.from(x), y: wrap(kind, y), ifail: ref(0) };
  callTwin({ real: f11xaf, complex: f11xnf, symmetric: f11xef }, kind, {
    ...transOf(kind, trans),
    ...entriesOf(matrix),
    ...own,
  });
  return y;
}

export function relaxed(matrix: Sparse, omega: number, y: ArrayLike<number>, trans = "N") {
  const { kind, n } = matrix;
  const rdiag = inverseDiagonal(kind, dense(matrix)).map((row, i) => row[i - (i % widthOf(kind))]);
  const x = new Float64Array(y.length);
  const own = {
    rdiag,
    omega,
    check: "C",
    y: Array.from(y),
    x: wrap(kind, x),
    iwork: new Int32Array(2 * n + 1),
    ifail: ref(0),
  };
  callTwin({ real: f11ddf, complex: f11drf, symmetric: f11jdf }, kind, {
    ...transOf(kind, trans),
    ...entriesOf(matrix),
    ...own,
  });
  return x;
}

export function sorted(matrix: Sparse, dup: string, zer: string) {
  const { kind, n } = matrix;
  const [nnz, istr] = [ref(matrix.irow.length), new Int32Array(n + 1)];
  const args = {
    ...entriesOf(matrix),
    nnz,
    dup,
    zer,
    istr,
    iwork: new Int32Array(n),
    ifail: ref(0),
  };
  callTwin({ real: f11zaf, complex: f11znf, symmetric: f11zbf }, kind, args);
  const [irow, icol] = [args.irow, args.icol].map((indices) =>
    Array.from(indices.subarray(0, nnz.value)),
  );
  const a = Array.from((args.a.data ?? args.a).subarray(0, widthOf(kind) * nnz.value));
  return { kind, n, a, irow, icol, istr };
}
