/** Calls of f01maf and f04maf. */
import { f01maf, f04maf, ref } from "nag-compat";
import type { Sparse } from "./support.js";

/** The arguments of f01maf, named and in order, with room for `fill` more entries than it needs. */
export function f01mafArguments(lower: Sparse, droptl: number, fill = 0, aborts = true) {
  const { n } = lower;
  const nz = lower.irow.length;
  const [licn, lirn] = [2 * nz + fill, nz + fill];
  const [a, irn, icn] = [new Float64Array(licn), new Int32Array(lirn), new Int32Array(licn)];
  a.set(lower.a);
  irn.set(lower.icol);
  icn.set(lower.irow);
  const kept = { wkeep: new Float64Array(3 * n), ikeep: new Int32Array(2 * n) };
  const last = { abort: [aborts, aborts, aborts], inform: new Int32Array(4), ifail: ref(1) };
  const controls = { droptl: ref(droptl), densw: ref(0.8) };
  return {
    n,
    nz,
    a,
    licn,
    irn,
    lirn,
    icn,
    ...controls,
    ...kept,
    iwork: new Int32Array(6 * n),
    ...last,
  };
}

export type Factored = ReturnType<typeof f01mafArguments>;

export function callF01maf(args: Factored) {
  f01maf(...(Object.values(args) as Parameters<typeof f01maf>));
  return args;
}

export function f04mafArguments(
  factored: Factored,
  rhs: ArrayLike<number>,
  tolerance: number,
  limit = 0,
) {
  const { n, nz, a, licn, irn, lirn, icn, wkeep, ikeep, inform } = factored;
  const own = {
    b: Float64Array.from(rhs),
    acc: Float64Array.of(tolerance, 0),
    noits: Int32Array.of(limit, 0),
  };
  return {
    n,
    nz,
    a,
    licn,
    irn,
    lirn,
    icn,
    ...own,
    wkeep,
    work: new Float64Array(3 * n),
    ikeep,
    inform,
    ifail: ref(1),
  };
}

export function callF04maf(...given: Parameters<typeof f04mafArguments>) {
  const args = f04mafArguments(...given);
  f04maf(...(Object.values(args) as Parameters<typeof f04maf>));
  return args;
}
