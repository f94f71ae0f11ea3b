/** e02gcf, e02gbf and e04pcc on systems held by rows, always with padded leading dimensions. */
import {
  e02gbf,
  e02gcf,
  e04pcc,
  Nag_NotRegularized,
  Nag_Regularized,
  NagError,
  ref,
} from "nag-compat";
import { list, packed, type System } from "./linear-problems.js";

export function minimax({ a, b }: System, { tol = 0, relerr = 0 } = {}) {
  const [m, n] = [a.length, a[0].length];
  const [tableau, r, x] = [packed(a, n + 4, m + 2), Float64Array.from(b), new Float64Array(n)];
  const [bound, resmax, rank, iter, ifail] = [ref(relerr), ref(0), ref(0), ref(0), ref(1)];
  e02gcf(m, n, m + 2, n + 4, tableau, r, tol, bound, x, resmax, rank, iter, ifail);
  return {
    ifail: ifail.value,
    x,
    r,
    tableau,
    relerr: bound.value,
    resmax: resmax.value,
    rank: rank.value,
    iter: iter.value,
  };
}

export const unconstrained: System = { a: [], b: [] };

export function l1(
  equations: System,
  constraints = unconstrained,
  { start = [] as ArrayLike<number>, mxs = 0, iprint = 0 } = {},
) {
  const rows = [...equations.a, ...constraints.a];
  const [m, n, mpl] = [equations.a.length, rows[0].length, rows.length];
  const iw = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
  const [x, indx, w] = [new Float64Array(n), new Int32Array(mpl), new Float64Array(iw)];
  const [k, el1n, ifail] = [ref(0), ref(0), ref(1)];
  const reports: { x: number[]; niter: number; k: number; el1n: number }[] = [];
  const monit = (_: number, x: Float64Array, niter: number, k: number, el1n: number) =>
    reports.push({ x: [...x], niter, k, el1n });
  const f = [...equations.b, ...constraints.b];
  x.set(start);
  e02gbf(
    m,
    n,
    mpl,
    packed(rows, n + 1),
    n + 1,
    f,
    x,
    mxs,
    monit,
    iprint,
    k,
    el1n,
    indx,
    w,
    iw,
    ifail,
  );
  return { ifail: ifail.value, x, k: k.value, el1n: el1n.value, indx, reports };
}

export function bounded(
  { a, b }: System,
  bl: number[],
  bu: number[],
  { regularized = false, tol = 0 } = {},
) {
  const [m, n] = [a.length, bl.length];
  const stored = packed(
    list(n, (j) => a.map((row) => row[j])),
    m + 2,
  );
  const [qb, x, w, indx] = [
    Float64Array.from(b),
    new Float64Array(n),
    new Float64Array(n),
    new Int32Array(n),
  ];
  const [rnorm, nfree, fail] = [ref(0), ref(0), new NagError()];
  const itype = regularized ? Nag_Regularized : Nag_NotRegularized;
  e04pcc(itype, m, n, stored, m + 2, qb, bl, bu, tol, x, rnorm, nfree, w, indx, fail);
  const after = { a: list(m + 2, (i) => list(n, (j) => stored[i + j * (m + 2)])), b: [...qb] };
  const padding = after.a.splice(m).flat();
  return { code: fail.code, x, w, indx, rnorm: rnorm.value, nfree: nfree.value, after, padding };
}
