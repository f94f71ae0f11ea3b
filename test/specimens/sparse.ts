import { ref } from "nag-compat";
import { entriesOf, transOf } from "../sparse/calls.js";
import {
  factorArguments,
  factorize,
  tabulate,
  widthOf,
  wrap,
  type Kind,
} from "../sparse/support.js";
import type { NamedArguments, Specimen } from "../support/specimen.js";

const n = 4;

/** An arrow, which fills in if its first row is taken first. */
const arrow = (kind: Kind) =>
  tabulate(kind, n, (i, j) =>
    (i === j ? [5, 1] : i * j === 0 ? [-1, 0.5] : undefined)?.slice(0, widthOf(kind)),
  );

const vector = (kind: Kind, value: number) =>
  wrap(kind, new Float64Array(widthOf(kind) * n).fill(value));

const entries = (kind: Kind) => entriesOf(arrow(kind));
const strayIndex = (args: NamedArguments) => void (args.icol[1] = n + 1);
const zeroFirstEntry = (args: NamedArguments) =>
  void (args.a.data ?? args.a).fill(0, 0, args.a.data ? 2 : 1);

/** One specimen for each of the real, complex and symmetric twins. */
const twins = (names: string[], make: (kind: Kind) => Omit<Specimen, "routine">) =>
  (["real", "complex", "symmetric"] as const).map((kind, k) => ({
    routine: names[k],
    ...make(kind),
  }));

export default [
  ...twins(["f11xaf", "f11xnf", "f11xef"], (kind) => ({
    args: () => ({
      ...transOf(kind),
      ...entries(kind),
      check: "C",
      x: vector(kind, 1),
      y: vector(kind, 0),
      ifail: ref(1),
    }),
    outputs: ["y"],
    propagates: true,
    errors: { 1: { check: "X" }, 2: { nnz: 17 }, 3: strayIndex },
  })),
  ...twins(["f11zaf", "f11znf", "f11zbf"], (kind) => ({
    args: () => ({
      ...entries(kind),
      nnz: ref(entries(kind).nnz),
      dup: "F",
      zer: "F",
      istr: new Int32Array(n + 1),
      iwork: new Int32Array(n),
      ifail: ref(1),
    }),
    inouts: ["a", "irow", "icol"],
    outputs: ["istr", "iwork"],
    errors: {
      1: { dup: "X" },
      2: strayIndex,
      3: (args) => void (args.irow[1] = args.icol[1] = 1),
      4: zeroFirstEntry,
    },
  })),
  ...twins(["f11ddf", "f11drf", "f11jdf"], (kind) => ({
    args: () => ({
      ...transOf(kind),
      ...entries(kind),
      rdiag: vector(kind, 0.2),
      omega: 1.2,
      check: "C",
      y: vector(kind, 1),
      x: vector(kind, 0),
      iwork: new Int32Array(kind === "symmetric" ? n + 1 : 2 * n + 1),
      ifail: ref(1),
    }),
    outputs: ["x", "iwork"],
    errors: { 1: { check: "X" }, 2: { omega: 2 }, 3: strayIndex, 4: zeroFirstEntry },
  })),
  ...["I", "N"].map((init): Specimen => ({
    routine: "f11dkf",
    args: () => ({
      store: "N",
      trans: "N",
      init,
      niter: 3,
      ...entries("real"),
      check: "C",
      b: vector("real", 1),
      x: vector("real", 0),
      diag: vector("real", 5),
      work: vector("real", 0),
      ifail: ref(1),
    }),
    outputs: init === "I" ? ["x", "diag", "work"] : ["x", "work"],
    errors: {
      1: { niter: 0 },
      2: { n: 0 },
      3: strayIndex,
      ...(init === "I" ? { 5: zeroFirstEntry } : { 4: { diag: vector("real", 0) } }),
    },
  })),
  ...twins(["f11daf", "f11dnf", "f11jaf"], (kind) => ({
    args: () => factorArguments(arrow(kind), { la: 2 * entries(kind).nnz, lfill: -1, dtol: 0.5 }),
    inouts: ["a", "irow", "icol"],
    outputs: ["ipiv", "ipivp", "ipivq", "istr", "idiag", "iwork"].filter(
      (name) => name in factorArguments(arrow(kind)),
    ),
    errors: { 1: { dtol: -1 }, 2: strayIndex, 3: { pstrat: "U" }, 4: { dtol: 0 } },
  })),
  ...twins(["f11dbf", "f11dpf", "f11jbf"], (kind) => ({
    args: () => ({
      ...factorize(arrow(kind), { la: 2 * entries(kind).nnz }).solveArguments(
        new Float64Array(widthOf(kind) * n).fill(1),
      ),
      ifail: ref(1),
    }),
    outputs: ["x"],
    errors: { 1: { check: "X" }, 2: { n: 0 }, 3: (args) => void args.istr[1]++ },
  })),
] satisfies Specimen[];
