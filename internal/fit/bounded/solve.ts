/** Linear least squares with bounds: a blocked QR factorization, then an active-set search on R. */
import { applyQ, factorQr } from "../../dense/qr.js";
import { norm2 } from "../../kernels/blas.js";
import { Block } from "../../kernels/block.js";
import { doubles, withScratch } from "../../kernels/memory.js";
import { hypot } from "../../kernels/scalar.js";
import { BoundedSearch, type BoundedStatus, type Bounds } from "./active-set.js";
import { RotatedSystem } from "./rotated-system.js";
import { shorten } from "./shortest.js";

interface BoundedProblem extends Bounds {
  /** Both are positive. */
  readonly m: number;
  readonly n: number;
  /** Unless `regularized`, A and b are overwritten by Q A and Q b, for an orthogonal Q. */
  readonly a: Float64Array;
  readonly ld: number;
  readonly b: Float64Array;
  /** A column is dependent if less than this share of its length is outside the span of others. */
  readonly tolerance: number;
  /** Whether the shortest solution is wanted. */
  readonly regularized: boolean;
}

interface BoundedFit {
  readonly status: BoundedStatus;
  readonly x: Float64Array;
  readonly residualNorm: number;
  /** A'(b - A x), with zero in place of what is only rounding error. */
  readonly dual: Float64Array;
  /** The variables that would lower the residual, had their columns not counted as dependent. */
  readonly dependent: readonly number[];
  /** The variables between their bounds, those of the triangle in Q A first; at one; and fixed. */
  readonly free: readonly number[];
  readonly bound: readonly number[];
  readonly fixed: readonly number[];
}

/** The first min(m, n) equations of Q'A x = Q'b, where A = Q R, and the whole of Q'b. */
function triangularise({ m, n, a, ld, b }: BoundedProblem): [RotatedSystem, Block] {
  const equations = Block.zeros(n + 2, Math.min(m, n));
  const rhs = Block.from(m, 1, b, m);
  withScratch(() => {
    const qr = Block.from(m, n, a, ld);
    applyQ("left", "C", qr, factorQr(qr), rhs);
    for (let i = 0; i < equations.cols; i++) {
      for (let j = i; j < n; j++) equations.set(j, i, qr.get(i, j));
      equations.set(n, i, rhs.data[i]);
    }
  });
  return [new RotatedSystem(equations), rhs];
}

/** Whether the diagonal of R, before any rotation, shows every column to be independent. */
function hasFullRank({ equations, lengths, n, height }: RotatedSystem, tolerance: number): boolean {
  let rank = 0;
  while (rank < height && Math.abs(equations.get(rank, rank)) > tolerance * lengths[rank]) rank++;
  return rank === n;
}

function dualOf(search: BoundedSearch): Float64Array {
  const dual = doubles(search.slopes.length);
  for (let j = 0; j < dual.length; j++) {
    if (search.slopes[j] === 0 || !search.isSignificant(j)) continue;
    const slope = search.slopes[j];
    dual[j] =
      Math.sign(slope) * Math.min(Math.abs(slope) * search.residualLength, Number.MAX_VALUE);
  }
  return dual;
}

/** The bounds, with each variable fixed that is `held`. */
function pinned({ lower, upper }: Bounds, x: Float64Array, held: (j: number) => boolean): Bounds {
  return {
    lower: Float64Array.from(x, (value, j) => (held(j) ? value : lower[j])),
    upper: Float64Array.from(x, (value, j) => (held(j) ? value : upper[j])),
  };
}

function overwrite({ m, n, a, ld, b }: BoundedProblem, system: RotatedSystem, rhs: Block): void {
  const { equations, height } = system;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < height; i++) a[i + j * ld] = equations.get(j, i);
    a.fill(0, height + j * ld, m + j * ld);
  }
  for (let i = 0; i < m; i++) b[i] = i < height ? equations.get(n, i) : rhs.data[i];
}

export function solveBounded(problem: BoundedProblem): BoundedFit {
  const { m, n, lower, upper, tolerance, regularized } = problem;
  const [system, rhs] = triangularise(problem);
  const shortens = regularized && !hasFullRank(system, tolerance);
  const x = doubles(n);
  for (let j = 0; j < n; j++) x[j] = Math.min(Math.max(0, lower[j]), upper[j]);

  const search = new BoundedSearch(system, problem, x, tolerance);
  let status = search.minimise();
  const dual = dualOf(search);
  let { dependent } = search;
  if (status === "optimal" && shortens) {
    // A clear dual value holds its variable at that bound in every solution.
    const held = (j: number): boolean =>
      search.isSignificant(j) && Math.abs(search.slopes[j]) > tolerance * system.lengths[j];
    status = shorten(system, pinned(problem, x, held), x, tolerance);
    for (let j = 0; j < n; j++) if (!held(j)) dual[j] = 0;
    dependent = [];
  }
  system.computeResidual(x);
  const beyond = norm2(m - system.height, rhs.at(system.height, 0));
  const residualNorm = hypot(system.lengthFrom(0, n + 1), beyond);
  if (!Number.isFinite(residualNorm) || !system.lengths.every(Number.isFinite)) status = "overflow";
  if (!regularized) overwrite(problem, system, rhs);

  const free = system.free.filter((j) => search.isInside(j));
  const bound: number[] = [];
  const fixed: number[] = [];
  for (let j = 0; j < n; j++) {
    if (lower[j] === upper[j]) fixed.push(j);
    else if (!search.isInside(j)) bound.push(j);
    else if (!system.isFree[j]) free.push(j);
  }
  return { status, x, residualNorm, dual, dependent, free, bound, fixed };
}
