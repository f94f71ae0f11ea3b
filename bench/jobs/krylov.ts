/** Krylov solvers on 7-point grids, each for a fixed number of products with the matrix. */
import { ComplexArray, f11def, f11dsf, f11gdf, f11gef, f11jef, f11xef, ref } from "nag-compat";
import { generator } from "../../test/support/random.js";
import { bestTime, onThreads, relativeDifference, type Comparison } from "../job.js";
import { scipy } from "../peers/scipy.js";

const SIDE = 64;
/** Out of reach in so few iterations, so that each side does them all. */
const TOL = 1e-15;

interface System {
  readonly n: number;
  readonly nnz: number;
  /** Interleaved if complex, as is `b`. */
  readonly a: Float64Array;
  readonly irow: Int32Array;
  readonly icol: Int32Array;
  readonly b: Float64Array;
}

/** The Laplacian's lower triangle; or all of it with convection and a small shift. */
function grid(side: number, kind: "symmetric" | "real" | "complex"): System {
  const n = side * side * side;
  const width = kind === "complex" ? 2 : 1;
  const wind = kind === "symmetric" ? 0 : 0.05;
  const [a, irow, icol] = [
    new Float64Array(7 * n * width),
    new Int32Array(7 * n),
    new Int32Array(7 * n),
  ];
  let nnz = 0;
  const add = (row: number, col: number, value: number): void => {
    a[width * nnz] = value;
    if (width === 2 && row === col) a[2 * nnz + 1] = 0.01;
    irow[nnz] = row + 1;
    icol[nnz++] = col + 1;
  };
  for (let row = 0; row < n; row++) {
    const place = (stride: number): number => Math.floor(row / stride) % side;
    for (const stride of [side * side, side, 1]) {
      if (place(stride) > 0) add(row, row - stride, -1 - wind);
    }
    add(row, row, kind === "symmetric" ? 6 : 6.05);
    for (const stride of kind === "symmetric" ? [] : [1, side, side * side]) {
      if (place(stride) < side - 1) add(row, row + stride, -1 + wind);
    }
  }
  const b = generator(1).uniform(width * n);
  return {
    n,
    nnz,
    a: a.slice(0, width * nnz),
    irow: irow.slice(0, nnz),
    icol: icol.slice(0, nnz),
    b,
  };
}

/** Times `call` of SciPy's, which sees the matrix as A. */
function peer({ n, a, irow, icol, b }: System, call: string): ReturnType<typeof scipy> {
  const program = `
import scipy.sparse as sp, scipy.sparse.linalg as sl
if len(b) > n: a, b = a.view(complex), b.view(complex)
A = sp.csr_matrix((a, (irow - 1, icol - 1)), shape=(n, n))
if (icol <= irow).all(): A = (A + sp.tril(A, -1).T).tocsr()
def run():
    return sl.${call}[0].view(float)`;
  return scipy(program, { n, a, irow, icol, b });
}

/** The best time of `solve` from a zero start, and its answer. */
function timed({ b }: System, solve: (x: Float64Array) => void): { time: number; x: Float64Array } {
  const x = new Float64Array(b.length);
  return {
    time: bestTime(
      () => solve(x),
      () => x.fill(0),
    ),
    x,
  };
}

function blackBoxCg(system: System, maxitn: number): ReturnType<typeof timed> {
  const { n, nnz, a, irow, icol, b } = system;
  const [work, iwork] = [new Float64Array(6 * n + 120), new Int32Array(n + 1)];
  // prettier-ignore
  return timed(system, (x) => f11jef("CG", "N", n, nnz, a, irow, icol, 1, b, TOL, maxitn, x, ref(0),
    ref(0), work, work.length, iwork, ref(1)));
}

function reverseCg(system: System, maxitn: number): ReturnType<typeof timed> {
  const { n, nnz, a, irow, icol, b } = system;
  const work = new Float64Array(5 * n + 120);
  return timed(system, (x) => {
    const [v, irevcm, ifail] = [b.slice(), ref(0), ref(1)];
    f11gdf("CG", "N", "N", "I", "N", 1, n, TOL, maxitn, 0, 0, 0, 1, 0, ref(0), work, 120, ref(0));
    do {
      f11gef(irevcm, x, v, null, work, work.length, ifail);
      if (irevcm.value === 1) f11xef(n, nnz, a, irow, icol, "N", x, v, ref(0));
    } while (irevcm.value !== 4);
  });
}

function general(
  system: System,
  method: string,
  m: number,
  maxitn: number,
): ReturnType<typeof timed> {
  const { n, nnz, a, irow, icol, b } = system;
  const lwork = (m + 7) * (n + m) + 121;
  const [work, iwork] = [new Float64Array((b.length / n) * lwork), new Int32Array(2 * n + 1)];
  const z = (parts: Float64Array): ComplexArray => new ComplexArray(parts);
  // prettier-ignore
  return timed(system, (x) => b.length === n
    ? f11def(method, "N", n, nnz, a, irow, icol, 1, b, m, TOL, maxitn, x, ref(0), ref(0),
        work, lwork, iwork, ref(1))
    : f11dsf(method, "N", n, nnz, z(a), irow, icol, 1, z(b), m, TOL, maxitn, z(x), ref(0), ref(0),
        z(work), lwork, iwork, ref(1)));
}

function compare(
  job: string,
  ours: ReturnType<typeof timed>,
  name: string,
  theirs: ReturnType<typeof scipy>,
  limit: number,
): Comparison {
  const agrees = !theirs || relativeDifference(ours.x, theirs.answer) < 1e-3;
  return { job, peer: `SciPy ${name}`, ours: ours.time, theirs: theirs?.time, limit, agrees };
}

export default function* krylov(): Iterable<Comparison> {
  const laplacian = grid(SIDE, "symmetric");
  const cg = peer(laplacian, "cg(A, b, tol=0, atol=0, maxiter=150)");
  yield compare("f11jef, 150 CG iterations, 64^3", blackBoxCg(laplacian, 150), "cg", cg, 1);
  yield compare("f11gef and f11xef, the same", reverseCg(laplacian, 150), "cg", cg, 2.5);

  for (const [routine, kind] of [
    ["f11def", "real"],
    ["f11dsf", "complex"],
  ] as const) {
    const system = grid(SIDE, kind);
    const bicgstab = peer(system, "bicgstab(A, b, tol=0, atol=0, maxiter=60)");
    const short = general(system, "BICGSTAB", 1, 60);
    yield compare(`${routine}, Bi-CGSTAB(1), 120 products, 64^3`, short, "bicgstab", bicgstab, 1);
    const gmres = peer(system, "gmres(A, b, tol=0, atol=0, restart=30, maxiter=2)");
    const long = general(system, "RGMRES", 30, 60);
    yield compare(`${routine}, RGMRES(30), 60 products, 64^3`, long, "gmres", gmres, 1);
  }

  const large = grid(100, "symmetric");
  const one = blackBoxCg(large, 150);
  const two = onThreads(2, () => blackBoxCg(large, 150));
  const agrees = relativeDifference(one.x, two.x) === 0;
  const job = "f11jef, 150 CG iterations, 100^3, two threads";
  yield { job, peer: "one thread", ours: two.time, theirs: one.time, limit: 1 / 1.3, agrees };
}
