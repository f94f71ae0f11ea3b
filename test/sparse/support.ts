/** Sparse matrices for tests, their dense forms, and calls of the factorizations. */
import { ComplexArray, f11daf, f11dbf, f11dnf, f11dpf, f11jaf, f11jbf, ref } from "nag-compat";
import type { generator } from "../support/random.js";

export type Kind = "real" | "complex" | "symmetric";
type Numbers = ArrayLike<number>;

/** Coordinate storage; complex values are interleaved. */
export interface Sparse {
  kind: Kind;
  n: number;
  a: Numbers;
  irow: Numbers;
  icol: Numbers;
}

export const widthOf = (kind: Kind) => (kind === "complex" ? 2 : 1);

/** The array that a routine of this kind takes, over `parts`. */
export const wrap = (kind: Kind, parts: Float64Array) =>
  (kind === "complex" ? new ComplexArray(parts) : parts) as Float64Array & ComplexArray;

/** The matrix whose elements are `element(i, j)`, from 0, where that is not `undefined`. */
export function tabulate(
  kind: Kind,
  n: number,
  element: (i: number, j: number) => Numbers | undefined,
) {
  const matrix = { kind, n, a: [] as number[], irow: [] as number[], icol: [] as number[] };
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= (kind === "symmetric" ? i : n - 1); j++) {
      const value = element(i, j);
      if (!value) continue;
      matrix.a.push(...Array.from(value));
      matrix.irow.push(i + 1);
      matrix.icol.push(j + 1);
    }
  }
  return matrix;
}

export const fromRows = (kind: Kind, rows: number[][]) =>
  tabulate(kind, rows.length, (i, j) => (rows[i][j] ? [rows[i][j]] : undefined));

/** Random entries, with `boost` added to the diagonal; with no boost, it is as sparse as the rest. */
export function randomSparse(
  kind: Kind,
  n: number,
  density: number,
  boost: number,
  random: ReturnType<typeof generator>,
) {
  return tabulate(kind, n, (i, j) => {
    if (!(boost && i === j) && random.next() > density) return undefined;
    const value = random.uniform(widthOf(kind));
    if (i === j) value[0] += boost;
    return value;
  });
}

/** A dense real matrix; a complex element is the block [re -im; im re]. */
export type Dense = number[][];

export function dense({ kind, n, a, irow, icol }: Sparse): Dense {
  const size = widthOf(kind) * n;
  const rows = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (let k = 0; k < irow.length; k++) {
    const [i, j] = [irow[k] - 1, icol[k] - 1];
    if (kind === "complex") {
      rows[2 * i][2 * j] = rows[2 * i + 1][2 * j + 1] = a[2 * k];
      rows[2 * i][2 * j + 1] = -(rows[2 * i + 1][2 * j] = a[2 * k + 1]);
    } else rows[i][j] = a[k];
    if (kind === "symmetric") rows[j][i] = a[k];
  }
  return rows;
}

/** Of a complex matrix's blocks, this is the conjugate transpose. */
export const transpose = (m: Dense) => m.map((_, j) => m.map((row) => row[j]));
export const apply = (m: Dense, x: Numbers) =>
  m.map((row) => row.reduce((sum, v, j) => sum + v * x[j], 0));
export const product = (left: Dense, right: Dense) => {
  const columns = transpose(right);
  return left.map((row) => apply(columns, row));
};
export const distance = (x: Numbers, y: Numbers) =>
  Array.from(x).reduce((most, v, i) => Math.max(most, Math.abs(v - y[i])), 0);

/** A weighted sum of the strict lower, diagonal and strict upper parts, and the identity. */
export function part(
  kind: Kind,
  m: Dense,
  weights: { lower?: number; diagonal?: number; upper?: number; unit?: number },
) {
  const { lower = 0, diagonal = 0, upper = 0, unit = 0 } = weights;
  const block = (i: number) => Math.floor(i / widthOf(kind));
  return m.map((row, i) =>
    row.map(
      (v, j) =>
        [lower, diagonal, upper][Math.sign(block(j) - block(i)) + 1] * v + (i === j ? unit : 0),
    ),
  );
}

/** The inverse of the diagonal part. */
export function inverseDiagonal(kind: Kind, m: Dense) {
  const diagonal = transpose(part(kind, m, { diagonal: 1 }));
  return diagonal.map((row) => row.map((v) => v / Math.hypot(...row) / Math.hypot(...row)));
}

export interface FactorOptions {
  la?: number;
  lfill?: number;
  dtol?: number;
  pstrat?: string;
  milu?: string;
  dscale?: number;
  ipivp?: Numbers;
  ipivq?: Numbers;
}

/** The arguments of f11daf, f11dnf or f11jaf, named and in order. */
export function factorArguments(matrix: Sparse, options: FactorOptions = {}) {
  const { kind, n } = matrix;
  const nnz = matrix.irow.length;
  const {
    la = 2 * nnz + n * n,
    lfill = 0,
    dtol = 0,
    pstrat = "N",
    milu = "N",
    dscale = 0,
  } = options;
  const parts = new Float64Array(widthOf(kind) * la);
  const [irow, icol, ipivp, ipivq] = [la, la, n, n].map((length) => new Int32Array(length));
  parts.set(matrix.a);
  irow.set(matrix.irow);
  icol.set(matrix.icol);
  ipivp.set(options.ipivp ?? []);
  ipivq.set(options.ipivq ?? []);
  const istr = new Int32Array(n + 1);
  const own =
    kind === "symmetric"
      ? { mic: milu, dscale, pstrat, ipiv: ipivp, istr }
      : { pstrat, milu, ipivp, ipivq, istr, idiag: new Int32Array(n) };
  const liwork = 7 * n + (kind !== "symmetric" ? 2 : 1 + (lfill < 0 ? la - nnz : 2 * la - 3 * nnz));
  const last = {
    nnzc: ref(0),
    npivm: ref(0),
    iwork: new Int32Array(liwork),
    liwork,
    ifail: ref(1),
  };
  return { n, nnz, a: wrap(kind, parts), la, irow, icol, lfill, dtol, ...own, ...last };
}

/** Calls the twin of this kind. */
export function callTwin(twins: Record<Kind, (...args: never) => void>, kind: Kind, args: object) {
  (twins[kind] as (...args: unknown[]) => void)(...Object.values(args));
}

const FACTORIZERS = { real: f11daf, complex: f11dnf, symmetric: f11jaf };

export function factorize(matrix: Sparse, options: FactorOptions = {}) {
  const { kind, n } = matrix;
  const width = widthOf(kind);
  const args = factorArguments(matrix, options);
  callTwin(FACTORIZERS, kind, args);
  const { nnz, a, la, irow, icol, istr, ipiv, ipivp = ipiv, ipivq = ipiv, idiag } = args;
  const end = nnz + args.nnzc.value;
  const values = (a.data ?? a).subarray(width * nnz, width * end);
  const c: Sparse = {
    kind,
    n,
    a: values,
    irow: irow.subarray(nnz, end),
    icol: icol.subarray(nnz, end),
  };

  /** The arguments of f11dbf, f11dpf or f11jbf, named and in order. */
  const solveArguments = (y: Numbers, trans = "N") => ({
    ...(kind === "symmetric"
      ? { n, a, la, irow, icol, ipiv, istr }
      : { trans, n, a, la, irow, icol, ipivp, ipivq, istr, idiag }),
    check: "C",
    y: wrap(kind, Float64Array.from(y)),
    x: wrap(kind, new Float64Array(width * n)),
    ifail: ref(0),
  });
  const solve = (y: Numbers, trans = "N") => {
    const given = solveArguments(y, trans);
    callTwin({ real: f11dbf, complex: f11dpf, symmetric: f11jbf }, kind, given);
    return given.x.data ?? given.x;
  };
  const orders = { rowOrder: ipivp as Int32Array, colOrder: ipivq as Int32Array };
  return {
    args,
    ifail: args.ifail.value,
    npivm: args.npivm.value,
    c,
    ...orders,
    solveArguments,
    solve,
  };
}

/** The five-point Laplacian on a grid of `side` by `side` points. */
export function laplacian(kind: "real" | "symmetric", side: number) {
  const n = side * side;
  const matrix = { kind, n, a: [] as number[], irow: [] as number[], icol: [] as number[] };
  for (let i = 0; i < n; i++) {
    const across = [i % side > 0 ? i - 1 : -1, i, (i + 1) % side > 0 ? i + 1 : -1];
    for (const j of [i - side, ...across, i + side]) {
      if (j < 0 || j > (kind === "symmetric" ? i : n - 1)) continue;
      matrix.a.push(i === j ? 4 : -1);
      matrix.irow.push(i + 1);
      matrix.icol.push(j + 1);
    }
  }
  return matrix;
}

/** (D + ωL) D⁻¹ (D + ωU) / (ω(2 - ω)). */
export function ssorMatrix(matrix: Sparse, omega: number) {
  const { kind } = matrix;
  const a = dense(matrix);
  const left = product(part(kind, a, { diagonal: 1, lower: omega }), inverseDiagonal(kind, a));
  const whole = product(left, part(kind, a, { diagonal: 1, upper: omega }));
  return whole.map((row) => row.map((v) => v / (omega * (2 - omega))));
}
