/** Calls whichever black box suits a matrix and preconditioner, and checks its answer. */
import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";
import type { NamedArguments } from "./specimen.js";

const library = nag as NamedArguments;

/** Coordinate storage, with complex values interleaved. */
export interface Sparse {
  kind: "real" | "complex" | "symmetric";
  n: number;
  a: ArrayLike<number>;
  irow: ArrayLike<number>;
  icol: ArrayLike<number>;
}

export interface Factorization {
  lfill: number;
  dtol?: number;
  pstrat?: string;
  /** The room for the factor, in entries. */
  room?: number;
}

const widthOf = ({ kind }: Sparse) => (kind === "complex" ? 2 : 1);
const wrap = (matrix: Sparse, parts: Float64Array) =>
  matrix.kind === "complex" ? new ComplexArray(parts) : parts;

/** The arguments from A to IDIAG, or to ISTR, that the factorization leaves for a solve. */
export function factorize(matrix: Sparse, { lfill, dtol = 0, pstrat, room = 1000 }: Factorization) {
  const { n, kind } = matrix;
  const nnz = matrix.irow.length;
  const la = 2 * nnz + room;
  const [a, irow, icol] = [
    new Float64Array(widthOf(matrix) * la),
    new Int32Array(la),
    new Int32Array(la),
  ];
  a.set(matrix.a);
  irow.set(matrix.irow);
  icol.set(matrix.icol);
  const stored = [wrap(matrix, a), la, irow, icol];
  const sizes = kind === "symmetric" ? [n, n + 1] : [n, n, n + 1, n];
  const pointers = sizes.map((size) => new Int32Array(size));
  const options = kind === "symmetric" ? ["N", 0, pstrat ?? "M"] : [pstrat ?? "C", "N"];
  const iwork = new Int32Array(2 * la + 7 * n + 2);
  const routine = { real: "f11daf", complex: "f11dnf", symmetric: "f11jaf" }[kind];
  const npivm = ref(0);
  library[routine](
    n,
    nnz,
    ...stored,
    lfill,
    dtol,
    ...options,
    ...pointers,
    ref(0),
    npivm,
    iwork,
    iwork.length,
    ref(0),
  );
  return { arrays: [...stored, ...pointers], npivm: npivm.value };
}

export interface Run {
  method: string;
  /** PRECON, or a factorization. */
  precon: string | ReturnType<typeof factorize>;
  b: ArrayLike<number>;
  x0?: ArrayLike<number>;
  m?: number;
  omega?: number;
  tol?: number;
  maxitn?: number;
}

export function blackBox(matrix: Sparse, run: Run) {
  const { n, kind, irow, icol } = matrix;
  const { method, precon, m = Math.min(n, 2), omega = 1, tol = 1e-10, maxitn = 1000 } = run;
  const x = run.x0 ? Float64Array.from(run.x0) : new Float64Array(run.b.length);
  const [rnorm, itn, ifail] = [ref(0), ref(0), ref(1)];
  const lwork = (2 * m + 12) * (n + m) + 121;
  const work = wrap(matrix, new Float64Array(widthOf(matrix) * lwork));
  const depth = kind === "symmetric" ? [] : [m];
  const rest = [
    wrap(matrix, Float64Array.from(run.b)),
    ...depth,
    tol,
    maxitn,
    wrap(matrix, x),
    rnorm,
    itn,
    work,
    lwork,
  ];
  if (typeof precon === "string") {
    const routine = { real: "f11def", complex: "f11dsf", symmetric: "f11jef" }[kind];
    const stored = [wrap(matrix, Float64Array.from(matrix.a)), irow, icol];
    library[routine](
      method,
      precon,
      n,
      irow.length,
      ...stored,
      omega,
      ...rest,
      new Int32Array(2 * n + 1),
      ifail,
    );
  } else {
    const routine = { real: "f11dcf", complex: "f11dqf", symmetric: "f11jcf" }[kind];
    library[routine](method, n, irow.length, ...precon.arrays, ...rest, ifail);
  }
  return {
    code: ifail.value,
    x,
    rnorm: rnorm.value,
    itn: itn.value,
    error: backwardError(matrix, run.b, x),
  };
}

/** Ax, or Aᴴx, by the definition. */
export function product(matrix: Sparse, x: ArrayLike<number>, adjoint = false) {
  const { a, irow, icol, kind } = matrix;
  const y = new Float64Array(x.length);
  for (let k = 0; k < irow.length; k++) {
    const [i, j] = adjoint ? [icol[k] - 1, irow[k] - 1] : [irow[k] - 1, icol[k] - 1];
    if (kind === "complex") {
      const [re, im] = [a[2 * k], adjoint ? -a[2 * k + 1] : a[2 * k + 1]];
      y[2 * i] += re * x[2 * j] - im * x[2 * j + 1];
      y[2 * i + 1] += re * x[2 * j + 1] + im * x[2 * j];
    } else y[i] += a[k] * x[j];
    if (kind === "symmetric" && i !== j) y[j] += a[k] * x[i];
  }
  return y;
}

/** ‖b − Ax‖ / (‖b‖ + ‖A‖‖x‖) in the infinity norm, with |re| + |im| for a magnitude. */
function backwardError(matrix: Sparse, b: ArrayLike<number>, x: Float64Array) {
  const width = widthOf(matrix);
  const magnitudes = (v: ArrayLike<number>) =>
    Float64Array.from({ length: v.length / width }, (_, i) =>
      width === 1 ? Math.abs(v[i]) : Math.abs(v[2 * i]) + Math.abs(v[2 * i + 1]),
    );
  const largest = (v: Float64Array) => v.reduce((most, value) => Math.max(most, value), 0);
  const kind = matrix.kind === "complex" ? "real" : matrix.kind;
  const sums = product(
    { ...matrix, kind, a: magnitudes(matrix.a) },
    new Float64Array(matrix.n).fill(1),
  );
  const r = largest(magnitudes(product(matrix, x).map((ax, i) => b[i] - ax)));
  return r === 0 ? 0 : r / (largest(magnitudes(b)) + largest(sums) * largest(magnitudes(x)));
}
