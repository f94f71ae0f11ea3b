/** Checks, made on every rank, of the collectives, the set-up, products, scattering and gathering. */
import assert from "node:assert/strict";
import { ref } from "nag-compat";
import { f01xefp, f01xffp } from "nag-compat/parallel";
import type { Grid } from "../../../internal/grid/grid.js";
import { generator } from "../../support/random.js";
import { distance, Distributed, place, product, randomMatrix } from "./distributed.js";

/** Sums whose rounding depends on their order, and messages far longer than any buffer. */
export function checkCollectives({ all }: Grid) {
  for (const length of [0, 1, 70_000]) {
    const terms = Array.from({ length: all.size }, (_, rank) =>
      generator(rank)
        .uniform(length)
        .map((value, i) => value * 10 ** ((rank * i) % 17)),
    );
    const sums = terms[all.index].slice();
    all.sum(sums);
    assert.deepEqual(
      sums,
      terms.reduce((sum, next) => sum.map((value, i) => value + next[i])),
    );
    const copy = terms[all.index].slice();
    all.broadcast(all.size - 1, copy);
    assert.deepEqual(copy, terms[all.size - 1]);
  }
}

function checkProducts(matrix: Distributed, { all }: Grid) {
  const { whole, rows, iainfo, mb } = matrix;
  const outside = whole.entries.filter(([i, j]) => rows.includes(i) && !rows.includes(j));
  const shares = all.gather(Float64Array.of(rows.length));
  assert.deepEqual(
    [iainfo[0], iainfo[1], iainfo[2], ...iainfo.subarray(4, 8)],
    [
      iainfo.length,
      iainfo.length,
      rows.length,
      Math.max(...shares),
      new Set(outside.map(([i]) => i)).size,
      new Set(outside.map(([, j]) => j)).size,
      new Set(rows.map((i) => Math.floor((i - 1) / mb))).size,
    ],
  );

  const x = generator(2).uniform(whole.n);
  const bytes = (trans: string) => {
    const before = all.transport.sent.bytes;
    const y = matrix.multiply(trans, matrix.part(x));
    assert(distance(y, matrix.part(product(whole, x, trans))) < 1e-14);
    return all.transport.sent.bytes - before;
  };
  // Apart from the 7 numbers a round that compare the arguments, only interface values travel.
  const overhead = 8 * 7 * Math.ceil(Math.log2(all.size));
  const excess = Float64Array.of(bytes("N") - overhead - 8 * iainfo[6]);
  assert.equal(bytes("T") - overhead, 8 * iainfo[6]);
  all.sum(excess);
  assert.equal(excess[0], 0);
}

function checkVectors(matrix: Distributed) {
  const { icntxt, n, iainfo, rows } = matrix;
  const { mp, np, row, col } = place(icntxt);
  const x = generator(3).uniform(n);
  const [iwork, work] = [new Int32Array(iainfo[4]), new Float64Array(iainfo[4])];
  for (const is of [-1, mp - 1]) {
    for (const js of [-1, 0]) {
      const holds = [-1, row].includes(is) && [-1, col].includes(js);
      const xl = new Float64Array(rows.length);
      f01xefp(icntxt, is, js, n, holds ? x : null, xl, iainfo, iwork, work, ref(0));
      assert.deepEqual(xl, matrix.part(x));
      const xg = new Float64Array(n);
      f01xffp(icntxt, is, js, n, xl, xg, iainfo, iwork, work, ref(0));
      assert.deepEqual(xg, holds ? x : new Float64Array(n), `${is}, ${js} of ${mp} x ${np}`);
    }
  }
}

/** With the larger blocks and the smaller orders, some ranks have no rows. */
export function checkStorage(icntxt: number, grid: Grid) {
  for (const [n, mb] of [
    [1, 1],
    [4, 1],
    [37, 1],
    [37, 5],
    [37, 20],
    [37, 100],
  ]) {
    const matrix = new Distributed(icntxt, randomMatrix(n, mb), mb);
    checkProducts(matrix, grid);
    checkVectors(matrix);
  }
}
