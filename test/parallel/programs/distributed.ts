/** Small matrices that every rank knows whole, so that each can check its own part of a result. */
import { ref } from "nag-compat";
import { f11xafp, f11xbfp, f11zafp, z01zafp } from "nag-compat/parallel";
import { generator } from "../../support/random.js";

export interface Whole {
  n: number;
  /** Row, column and value, with indices from 1. */
  entries: [number, number, number][];
}

/** A diagonally dominant matrix with no pattern to it, whose entries repeat and come in no order. */
export function randomMatrix(n: number, seed: number, symmetric = false): Whole {
  const random = generator(seed);
  const entries: Whole["entries"] = [];
  const diagonal = new Float64Array(n).fill(0.1);
  for (let k = 0; k < 3 * n; k++) {
    const [i, j, value] = [random.integer(1, n), random.integer(1, n), 2 * random.next() - 1];
    entries.push([i, j, value]);
    if (symmetric) entries.push([j, i, value]);
    for (const index of [i, j]) diagonal[index - 1] += Math.abs(value);
  }
  diagonal.forEach((value, i) => entries.push([i + 1, i + 1, value]));
  return { n, entries };
}

export function product({ n, entries }: Whole, x: Float64Array, trans = "N") {
  const y = new Float64Array(n);
  for (const [i, j, value] of entries) {
    if (trans === "N") y[i - 1] += value * x[j - 1];
    else y[j - 1] += value * x[i - 1];
  }
  return y;
}

export const largest = (x: Float64Array) => x.reduce((m, value) => Math.max(m, Math.abs(value)), 0);

export const distance = (x: Float64Array, y: Float64Array) => largest(x.map((v, i) => v - y[i]));

export function place(icntxt: number) {
  const refs = [ref(0), ref(0), ref(0), ref(0)] as const;
  z01zafp(icntxt, ...refs);
  const [mp, np, row, col] = refs.map(({ value }) => value);
  return { mp, np, row, col, size: mp * np, rank: row * np + col };
}

/** This rank's share of a matrix, set up for products unless it is to stay `raw`. */
export class Distributed {
  /** The global rows, from 1. */
  readonly rows: number[];
  readonly n: number;
  readonly nnz = ref(0);
  readonly a: Float64Array;
  readonly irow: Int32Array;
  readonly icol: Int32Array;
  iainfo: Int32Array;

  constructor(
    readonly icntxt: number,
    readonly whole: Whole,
    readonly mb: number,
    raw = false,
  ) {
    const { size, rank } = place(icntxt);
    const owns = (i: number) => Math.floor((i - 1) / mb) % size === rank;
    const n = (this.n = whole.n);
    this.rows = Array.from({ length: n }, (_, i) => i + 1).filter(owns);
    const own = whole.entries.filter(([i]) => owns(i));
    this.nnz.value = own.length;
    this.irow = Int32Array.from(own, ([i]) => i);
    this.icol = Int32Array.from(own, ([, j]) => j);
    this.a = Float64Array.from(own, ([, , value]) => value);
    this.iainfo = new Int32Array(1);
    if (raw) return;
    const { nnz, a, irow, icol } = this;
    this.withRoom(4, (iainfo, ifail) =>
      f11zafp(icntxt, n, mb, nnz, a, irow, icol, "S", "K", iainfo, iainfo.length, ifail),
    );
    this.withRoom(3, (iainfo, ifail) =>
      f11xafp(icntxt, n, nnz.value, irow, icol, "U", "C", iainfo, iainfo.length, ifail),
    );
  }

  /** Makes a set-up call, which must give `code`, and again with iainfo as long as it asks for. */
  withRoom(code: number, setUp: (iainfo: Int32Array, ifail: { value: number }) => void) {
    const ifail = ref(1);
    setUp(this.iainfo, ifail);
    if (ifail.value !== code) throw new Error(`ifail is ${ifail.value}, not ${code}`);
    const longer = new Int32Array(this.iainfo[0]);
    longer.set(this.iainfo);
    setUp((this.iainfo = longer), ref(0));
  }

  part(x: Float64Array) {
    return Float64Array.from(this.rows, (i) => x[i - 1]);
  }

  multiply(trans: string, x: Float64Array, y = new Float64Array(x.length), ifail = ref(0)) {
    const { icntxt, n, nnz, a, irow, icol, iainfo } = this;
    const work = new Float64Array(Math.max(iainfo[5], iainfo[6]));
    f11xbfp(icntxt, trans, n, nnz.value, a, irow, icol, "C", x, y, iainfo, work, ifail);
    return y;
  }
}
