/** Checks, made on every rank, of the preconditioner, the black box and the two suites. */
import assert from "node:assert/strict";
import { ref } from "nag-compat";
import * as library from "nag-compat/parallel";
import type { Grid } from "../../../internal/grid/grid.js";
import { generator } from "../../support/random.js";
import {
  distance,
  Distributed,
  largest,
  product,
  randomMatrix,
  type Whole,
} from "./distributed.js";
import { codeWith } from "./error-checks.js";

const TOL = 1e-11;

const rowSums = ({ n, entries }: Whole) =>
  product(
    { n, entries: entries.map(([i, j, v]) => [i, j, Math.abs(v)]) },
    new Float64Array(n).fill(1),
  );

/** The first stopping test, on the whole system, with a little room for its own rounding. */
function assertSolves(whole: Whole, x: Float64Array, b: Float64Array) {
  const bound = TOL * (largest(b) + largest(rowSums(whole)) * largest(x));
  assert(distance(product(whole, x), b) <= 1.001 * bound);
}

function assertSameEverywhere({ all }: Grid, ...figures: number[]) {
  const everyone = all.gather(Float64Array.from(figures));
  assert.deepEqual([...everyone], Array(all.size).fill(figures).flat());
}

/** Factorizes the blocks with every kind of pivoting; the user's reverses each block. */
function factorize(matrix: Distributed, fill: number) {
  const { icntxt, n, mb, nnz, a, irow, icol } = matrix;
  const [m, blocks, lc] = [matrix.iainfo[2], matrix.iainfo[7], n * n];
  const each = <T>(make: (k: number) => T) => Array.from({ length: blocks }, (_, k) => make(k));
  const size = (i: number) => Math.min(mb, m - (i - (i % mb)));
  const ipivp = Int32Array.from({ length: m }, (_, i) => size(i) - (i % mb));
  const ipivq = ipivp.map((inBlock, i) => inBlock + i - (i % mb));
  const [nnzc, c, irowc, icolc] = [
    ref(0),
    new Float64Array(lc),
    new Int32Array(lc),
    new Int32Array(lc),
  ];
  const settings = [
    each(() => fill),
    each(() => 0),
    each((k) => "CUPN"[k % 4]),
    each(() => "N"),
  ] as const;
  const npivm = new Int32Array(blocks).fill(9);
  matrix.withRoom(5, (iainfo, ifail) =>
    // prettier-ignore
    library.f11dafp(
      icntxt, n, nnz.value, a, irow, icol, ...settings, ipivp, ipivq, nnzc, c, lc, irowc, icolc,
      npivm, iainfo, iainfo.length, ifail,
    ),
  );
  assert.deepEqual(
    [...npivm],
    each(() => 0),
  );
  return [nnzc.value, c, irowc, icolc, ipivp, ipivq] as const;
}

/** With all its fill, M is exactly the block diagonal part of A. */
function checkPreconditioner(matrix: Distributed) {
  const { icntxt, n, mb, whole } = matrix;
  const factor = factorize(matrix, -1);
  const block = (i: number) => Math.floor((i - 1) / mb);
  const blocks = { n, entries: whole.entries.filter(([i, j]) => block(i) === block(j)) };
  const x = generator(5).uniform(n);
  for (const trans of ["N", "T"]) {
    const y = matrix.part(product(blocks, x, trans));
    const found = new Float64Array(y.length);
    library.f11dbfp(icntxt, trans, n, ...factor, "C", y, found, matrix.iainfo, null, ref(0));
    assert(distance(found, matrix.part(x)) < 1e-13);
  }
}

function checkBlackBox(matrix: Distributed, grid: Grid) {
  const { icntxt, n, nnz, a, irow, icol, whole } = matrix;
  const factor = factorize(matrix, 0);
  const { iainfo } = matrix;
  const b = generator(6).uniform(n);
  const [iwork, work] = [new Int32Array(n), new Float64Array(n)];
  for (const method of ["RGMRES", "CGS", "BICGSTAB"]) {
    const [x, xg, rnorm, itn] = [matrix.part(b), new Float64Array(n), ref(0), ref(0)];
    // prettier-ignore
    library.f11dcfp(
      icntxt, method, n, nnz.value, a, irow, icol, ...factor, matrix.part(b), Math.min(n, 3), TOL,
      500, x, rnorm, itn, iainfo, work, 0, ref(0),
    );
    library.f01xffp(icntxt, -1, -1, n, x, xg, iainfo, iwork, work, ref(0));
    assertSolves(whole, xg, b);
    assert(Math.abs(rnorm.value - distance(product(whole, xg), b)) < 1e-14);
    assertSameEverywhere(grid, rnorm.value, itn.value);
  }
}

/** A solve with vectors in uneven runs, of which the first of several is empty. */
function checkSuite(icntxt: number, grid: Grid, method: string, distr: string, iterm: number) {
  const n = 11;
  const symmetric = method === "CG" || method === "SYMMLQ";
  const whole = randomMatrix(n, 7, symmetric);
  const group = distr === "A" ? grid.all : distr === "C" ? grid.ownColumn : grid.ownRow;
  const start = (k: number) => (k === group.size ? n : Math.max(0, 2 * k - 2));
  const [from, to] = [start(group.index), start(group.index + 1)];
  const assemble = (part: Float64Array) => {
    const all = new Float64Array(n);
    all.set(part, from);
    group.sum(all);
    return all;
  };

  const [lwreq, irevcm, ifail] = [ref(0), ref(0), ref(0)];
  const [norm, weight] = iterm === 1 ? ["I", "W"] : ["2", "N"];
  const test = [norm, distr, weight, iterm, n, to - from] as const;
  if (symmetric) {
    library.f11gafp(icntxt, method, "P", "S", ...test, TOL, 99, 0, 0, 0, 5, 2, lwreq, ifail);
  } else {
    const sigmax = method === "RGMRES" ? 0 : 2;
    library.f11bafp(icntxt, method, "P", ...test, 3, TOL, 99, 0, sigmax, 2, lwreq, ifail);
  }

  // Only the first column or row has the data.
  const b = generator(8).uniform(n);
  const holds = (distr === "C" ? grid.col : distr === "R" ? grid.row : 0) === 0;
  const given = (value: number) => (holds ? value : NaN);
  const [u, v] = [new Float64Array(to - from).map(given), b.slice(from, to).map(given)];
  const work = new Float64Array(lwreq.value).fill(given(1));
  const figures = [ref(0), ref(0), ref(0), ref(0), ref(0)] as const;
  const scales = rowSums(whole);
  do {
    (symmetric ? library.f11gbfp : library.f11bbfp)(icntxt, irevcm, u, v, work, work.length, ifail);
    if (irevcm.value === 2) v.set(u.map((value, i) => value / scales[from + i]));
    else if (irevcm.value < 2) {
      v.set(product(whole, assemble(u), irevcm.value === 1 ? "N" : "T").subarray(from, to));
    } else {
      if (symmetric) library.f11gcfp(icntxt, ...figures, ref(0), ref(0), ref(0));
      else library.f11bcfp(icntxt, ...figures, ref(0));
      assertSameEverywhere(grid, ...figures.map(({ value }) => value));
    }
  } while (irevcm.value !== 4);

  const x = assemble(u);
  assert(figures[1].value <= figures[2].value);
  if (iterm === 1) assertSolves(whole, x, b);
  else assert(distance(product(whole, x), b) < 100 * TOL);
}

/** The last rank alone has too little workspace, asks to stop, or returns NaN from a product. */
function checkSuiteErrors(icntxt: number, { all }: Grid) {
  const shape = { norm: "1", distr: "A", weight: "N", iterm: 1, n: all.size, nloc: 1, m: 1 };
  const limits = { tol: TOL, maxitn: 9, anorm: 1, sigmax: 0, monit: 0, lwreq: ref(0) };
  const setUp = { icntxt, method: "CGS", precon: "N", ...shape, ...limits };
  assert.equal(codeWith(library.f11bafp, setUp, { method: "RGMRES" }), -2);
  assert.equal(codeWith(library.f11bafp, setUp, { nloc: 2 }), -9);
  assert.equal(codeWith(library.f11bafp, setUp, { tol: 2 * TOL }), -11);

  const nan = { v: Float64Array.of(NaN) };
  for (const [code, change] of [
    [-6, { lwork: 0 }],
    [-2, { irevcm: ref(5) }],
    [6, nan],
  ] as const) {
    assert.equal(codeWith(library.f11bafp, setUp, { method: "cgs " }), 0);
    const [irevcm, u, v] = [ref(0), Float64Array.of(0), Float64Array.of(1)];
    const args = { icntxt, irevcm, u, v, work: new Float64Array(9), lwork: 9 };
    let found = codeWith(library.f11bbfp, args, {});
    // Until the last exit, ifail keeps the 1 that it is given.
    while (found === 1) {
      nan.v[0] = NaN;
      found = codeWith(library.f11bbfp, args, change);
    }
    assert.equal(found, code);
  }
}

export function checkSolvers(icntxt: number, grid: Grid) {
  for (const [n, mb] of [
    [2, 1],
    [29, 1],
    [29, 4],
    [29, 15],
  ]) {
    checkPreconditioner(new Distributed(icntxt, randomMatrix(n, mb), mb));
    checkBlackBox(new Distributed(icntxt, randomMatrix(n, mb), mb), grid);
  }
  ["RGMRES", "CGS", "BICGSTAB", "CG", "SYMMLQ"].forEach((method, k) => {
    for (const distr of ["A", "C", "R"]) checkSuite(icntxt, grid, method, distr, 1);
    checkSuite(icntxt, grid, method, "ACR"[k % 3], 2);
  });
  if (grid.all.size > 1) checkSuiteErrors(icntxt, grid);
}
