import { Nag_NotRegularized, Nag_Regularized, NagError, ref } from "nag-compat";
import type { Specimen } from "../support/specimen.js";

/** A line through three points, or with `rankOne` two equal columns. */
const bounded = (stride: string, rankOne = false) => ({
  m: 3,
  n: 2,
  a: Float64Array.of(1, 1, 1, ...(rankOne ? [1, 1, 1] : [2, 3, 4])),
  [stride]: 3,
  b: Float64Array.of(5, 3, 1),
  bl: Float64Array.of(0, 0),
  bu: Float64Array.of(9, 9),
  tol: 0,
  x: new Float64Array(2),
  rnorm: ref(0),
  nfree: ref(0),
  w: new Float64Array(2),
  indx: new Int32Array(2),
});

const overflowing = {
  a: Float64Array.of(1, 1, 1, 2, 3, 4).map((v) => 1e-200 * v),
  b: Float64Array.of(5e200, 3e200, 1e200),
  bu: [Infinity, Infinity],
};

export default [
  {
    routine: "e02gbf",
    args: () => ({
      m: 4,
      n: 2,
      mpl: 6,
      e: Float64Array.of(1, 0, 1, 1, 1, 2, 1, 3, 0, -1, 0, 1),
      lde: 2,
      f: Float64Array.of(1, 3, 20, 7, -1.5, -4),
      x: new Float64Array(2),
      mxs: 0,
      monit: () => undefined,
      iprint: 1,
      k: ref(0),
      el1n: ref(0),
      indx: new Int32Array(6),
      w: new Float64Array(38),
      iw: 38,
      ifail: ref(1),
    }),
    inouts: ["x"],
    outputs: ["indx", "w"],
    errors: {
      1: { f: [1, 3, 20, 7, -1, 2] },
      2: { mxs: 1 },
      3: (args) => {
        args.e = args.e.map((v: number) => 1e-200 * v);
        args.f = args.f.map((v: number) => 1e200 * v);
      },
      4: { iw: 37 },
    },
  },
  {
    routine: "e02gcf",
    args: () => ({
      m: 3,
      n: 2,
      sda: 4,
      lda: 5,
      a: Float64Array.of(1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0),
      b: Float64Array.of(1, 0, 4),
      tol: 0,
      relerr: ref(0),
      x: new Float64Array(2),
      resmax: ref(0),
      irank: ref(0),
      iter: ref(0),
      ifail: ref(1),
    }),
    inouts: ["a", "b"],
    outputs: ["x"],
    errors: {
      1: (args) => (args.a[6] = 0),
      2: (args) => {
        args.a = args.a.map((v: number) => 1e-200 * v);
        args.b = args.b.map((v: number) => 1e200 * v);
      },
      3: { lda: 4 },
    },
  },
  {
    routine: "e04pcc",
    args: () => ({ itype: Nag_NotRegularized, ...bounded("pda"), fail: new NagError() }),
    inouts: ["a", "b"],
    outputs: ["x", "w", "indx"],
    errors: {
      NE_BAD_PARAM: { itype: 0 },
      NE_INT: { m: -1 },
      NE_INT_2: { pda: 2 },
      NE_REAL_2: { bl: [0, 10] },
    },
  },
  {
    routine: "e04pcc",
    args: () => ({ itype: Nag_Regularized, ...bounded("pda", true), fail: new NagError() }),
    inouts: ["a", "b"],
    outputs: ["x", "w", "indx"],
    errors: { NE_CONVERGENCE: overflowing },
  },
  {
    routine: "e04pcf",
    args: () => ({ itype: 0, ...bounded("lda"), ifail: ref(1) }),
    inouts: ["a", "b"],
    outputs: ["x", "w", "indx"],
    errors: { 1: { itype: 2 }, 2: overflowing },
  },
] satisfies Specimen[];
