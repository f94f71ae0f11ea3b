/** The Parallel Library's routines, on a grid of one rank. Each specimen starts the library afresh. */
import { ref } from "nag-compat";
import * as parallel from "nag-compat/parallel";
import { membership } from "../../routines/parallel/membership.js";
import type { NamedArguments, Specimen } from "../support/specimen.js";

const n = 4;
const reals = (length: number) => new Float64Array(length);
const ints = (length: number) => new Int32Array(length);
const call = (routine: keyof typeof parallel, args: NamedArguments) =>
  (parallel[routine] as (...given: unknown[]) => void)(...Object.values(args));

const forget = () =>
  void Object.assign(membership, { stage: "unused", limit: 0, context: 0, grid: undefined });

function grid() {
  const icntxt = ref(0);
  forget();
  parallel.z01aafp(icntxt, 1, 1, ref(0));
  return icntxt.value;
}

/** Adds the two codes that concern the grid. */
const onGrid = (specimen: Specimen): Specimen => ({
  ...specimen,
  errors: { [-1000]: forget, [-2000]: { icntxt: 9 }, ...specimen.errors },
});

/** The lengths of iainfo after f11zafp, and what f11xafp and f11dafp add. */
const [BASE, PLAN, POINTERS] = [17, 1, 2 * n + 1];

// prettier-ignore
const setUpArguments = (lia = BASE) => ({
  icntxt: grid(), n, mb: 2, nnz: ref(9),
  a: Float64Array.of(5, 1, 2, 4, -1, 1, 6, 2, 3),
  irow: Int32Array.of(4, 1, 2, 1, 2, 3, 3, 4, 2),
  icol: Int32Array.of(4, 2, 1, 1, 3, 4, 3, 1, 2),
  dup: "F", zero: "F", iainfo: ints(lia), lia, ifail: ref(1),
});

function planArguments(lia = BASE + PLAN) {
  const args = setUpArguments(lia);
  call("f11zafp", args);
  const { icntxt, a, irow, icol, iainfo } = args;
  const pattern = { icntxt, n, nnz: 9, irow, icol };
  return { a, args: { ...pattern, symm: "U", check: "C", iainfo, lia, ifail: ref(1) } };
}

// prettier-ignore
function factorArguments(planned = false) {
  const { a, args } = planArguments(BASE + POINTERS + (planned ? PLAN : 0));
  if (planned) call("f11xafp", args);
  const { icntxt, irow, icol, iainfo, lia } = args;
  return {
    icntxt, n, nnz: 9, a, irow, icol, lfill: Int32Array.of(0, -1), dtol: reals(2),
    pstrat: "UC", milu: "NM",
    ipivp: Int32Array.of(2, 1, 0, 0), ipivq: Int32Array.of(2, 1, 0, 0), nnzc: ref(0),
    c: reals(7), lc: 7, irowc: ints(7), icolc: ints(7), npivm: ints(2),
    iainfo, lia, ifail: ref(1),
  };
}

function factorized(planned: boolean) {
  const args = factorArguments(planned);
  call("f11dafp", args);
  const { nnzc, c, irowc, icolc, ipivp, ipivq } = args;
  return { ...args, factor: { nnzc: nnzc.value, c, irowc, icolc, ipivp, ipivq } };
}

function vectorArguments(vectors: NamedArguments) {
  const { icntxt, iainfo } = planArguments(BASE).args;
  const workspace = { iwork: ints(n), work: reals(n) };
  return { icntxt, is: 0, js: -1, n, ...vectors, iainfo, ...workspace, ifail: ref(1) };
}

const junkInfo = (args: NamedArguments) => void args.iainfo.fill(7);
const strayRow = (args: NamedArguments) => void (args.irow[0] = 9);
const vectorErrors = { [-2]: { is: 1 }, [-3]: { js: -2 }, [-4]: { n: 3 }, 1: junkInfo };
const rhs = () => Float64Array.of(1, 2, 3, 4);

// prettier-ignore
const storage: Specimen[] = [
  {
    routine: "f11zafp",
    args: setUpArguments,
    outputs: ["iainfo"],
    inouts: ["a", "irow", "icol"],
    errors: {
      [-2]: { n: 0 }, [-3]: { mb: 0 }, [-4]: { nnz: ref(-1) }, [-8]: { dup: "K" },
      [-9]: { zero: "S" }, [-11]: { lia: 0 }, 1: strayRow, 4: { lia: BASE - 1 },
      2: (args) => void (args.icol[1] = 1),
      3: (args) => void (args.a[1] = 0),
    },
  },
  {
    routine: "f11xafp",
    args: () => planArguments().args,
    inouts: ["iainfo"],
    errors: {
      [-2]: { n: 0 }, [-3]: { nnz: -1 }, [-6]: { symm: "N" }, [-7]: { check: "Y" },
      [-9]: { lia: 0 }, 1: junkInfo, 2: strayRow, 3: { lia: BASE },
    },
  },
  {
    routine: "f11xbfp",
    args: () => {
      const { a, args } = planArguments();
      call("f11xafp", args);
      const { icntxt, irow, icol, iainfo } = args;
      const vectors = { x: rhs(), y: reals(n), iainfo, work: reals(0) };
      return { icntxt, trans: "T", n, nnz: 9, a, irow, icol, check: "C", ...vectors, ifail: ref(1) };
    },
    outputs: ["y", "work"],
    propagates: true,
    errors: {
      [-2]: { trans: "C" }, [-3]: { n: 0 }, [-4]: { nnz: -1 }, [-8]: { check: "Y" },
      1: (args) => void (args.iainfo = planArguments().args.iainfo),
      2: { nnz: 8 },
    },
  },
  {
    routine: "f11dafp",
    args: factorArguments,
    outputs: ["c", "irowc", "icolc", "npivm"],
    inouts: ["ipivp", "ipivq", "iainfo"],
    errors: {
      [-2]: { n: 0 }, [-3]: { nnz: -1 }, [-8]: { dtol: [0, -1] }, [-9]: { pstrat: "NX" },
      [-10]: { milu: ["X", "N"] }, [-15]: { lc: -1 }, [-20]: { lia: 0 }, 1: junkInfo,
      2: strayRow, 3: { ipivq: Int32Array.of(1, 1, 3, 4) }, 4: { lc: 6 }, 5: { lia: BASE },
    },
  },
  {
    routine: "f11dbfp",
    args: () => {
      const { icntxt, factor, iainfo } = factorized(false);
      const vectors = { y: rhs(), x: reals(n), iainfo, work: null };
      return { icntxt, trans: "N", n, ...factor, check: "C", ...vectors, ifail: ref(1) };
    },
    outputs: ["x"],
    errors: {
      [-2]: { trans: "C" }, [-3]: { n: 0 }, [-4]: { nnzc: -1 }, [-10]: { check: "Y" },
      1: (args) => void (args.iainfo = planArguments().args.iainfo),
      2: { ipivp: ints(n) },
    },
  },
  {
    routine: "f11dcfp",
    args: () => {
      const { icntxt, a, irow, icol, factor, iainfo } = factorized(true);
      return {
        icntxt, method: "RGMRES", n, nnz: 9, a, irow, icol, ...factor, b: rhs(), m: 3,
        tol: 1e-10, maxitn: 50, x: reals(n), rnorm: ref(0), itn: ref(0), iainfo,
        work: reals(0), lwork: 0, ifail: ref(1),
      };
    },
    outputs: ["work"],
    inouts: ["x"],
    errors: {
      [-2]: { method: "CG" }, [-3]: { n: 0 }, [-4]: { nnz: -1 }, [-8]: { nnzc: -1 },
      [-14]: { b: [1, NaN, 3, 4] }, [-15]: { m: 5 }, [-16]: { tol: 1 },
      [-17]: { maxitn: 0 }, [-18]: { x: reals(n).fill(Infinity) }, [-23]: { lwork: -1 },
      1: junkInfo, 2: strayRow, 3: { ipivp: ints(n) }, 5: { maxitn: 1 },
      // The solution is so far into the subnormal range that it has too few digits.
      4: { method: "CGS", b: rhs().map((value) => 1e-317 * value) },
      6: { a: reals(9) },
    },
  },
  {
    routine: "f01xefp",
    args: () => vectorArguments({ xg: rhs(), xl: reals(n) }),
    outputs: ["xl", "iwork", "work"],
    propagates: true,
    errors: vectorErrors,
  },
  {
    routine: "f01xffp",
    args: () => vectorArguments({ xl: rhs(), xg: reals(n) }),
    outputs: ["xg", "iwork", "work"],
    propagates: true,
    errors: vectorErrors,
  },
];

/** How a reverse-communication loop departs from solving diag(1, 2, 3, 4) x = b. */
interface Mischief {
  product?: (u: number, i: number) => number;
  solve?: (u: number) => number;
  /** The value of irevcm to answer the first request with. */
  answer?: number;
}

function suite(letter: "b" | "g", scalars: NamedArguments, errors: Specimen["errors"]): Specimen[] {
  const [setUp, solver, report] = [
    `f11${letter}afp`,
    `f11${letter}bfp`,
    `f11${letter}cfp`,
  ] as const;
  const setUpArgs = () => ({ icntxt: grid(), ...scalars, lwreq: ref(0), ifail: ref(1) });
  const solverArgs = (change: NamedArguments = {}) => {
    const args = { ...setUpArgs(), ...change };
    call(setUp, args);
    const lwork = args.lwreq.value;
    const vectors = { u: reals(n), v: rhs(), work: reals(lwork).fill(1), lwork };
    return { icntxt: args.icntxt, irevcm: ref(0), ...vectors, ifail: ref(1) };
  };
  const run = ({ mischief = {}, ...args }: NamedArguments) => {
    const { product = (u, i) => (i + 1) * u, solve = (u) => u, answer } = mischief as Mischief;
    const { irevcm, u, v } = args;
    for (call(solver, args); irevcm.value !== 4; call(solver, args)) {
      v.set(u.map(irevcm.value === 2 ? solve : product));
      irevcm.value = answer ?? irevcm.value;
    }
  };
  const figures = ["itn", "stplhs", "stprhs", "anorm", "sigmax"];
  if (letter === "g") figures.push("its", "sigerr");
  return [
    {
      routine: setUp,
      args: setUpArgs,
      unchecked: letter === "b" ? ["sigmax"] : [],
      errors: {
        ...errors,
        [-2]: { method: "TFQMR" },
        [-3]: { precon: "J" },
        1: (args) => call(setUp, args),
      },
    },
    {
      routine: solver,
      args: solverArgs,
      run,
      inouts: ["u", "v", "work"],
      errors: {
        [-2]: (args) => void (args.irevcm.value = 1),
        [-3]: (args) => void (args.u[0] = NaN),
        [-4]: (args) => void (args.v[0] = NaN),
        [-5]: (args) => void args.work.fill(0),
        [-6]: { lwork: 1 },
        1: run,
        2: {
          v: rhs().map(Math.sin),
          mischief: { product: (u: number, i: number) => Math.fround((i + 1) * u) },
        },
        3: () => void grid(),
        4: { mischief: { answer: 5 } },
        5: (args) => void Object.assign(args, solverArgs({ maxitn: 1 })),
        6: { mischief: letter === "b" ? { product: () => 0 } : { solve: (u: number) => -u } },
        7: { mischief: { product: (u: number) => -u } },
        8: { mischief: { answer: 6 } },
      },
    },
    {
      routine: report,
      args: () => {
        const args = solverArgs();
        run(args);
        const outputs = Object.fromEntries(figures.map((name) => [name, ref(0)]));
        return { icntxt: args.icntxt, ...outputs, ifail: ref(1) };
      },
      errors: { 1: () => void solverArgs() },
    },
  ];
}

const test = { norm: "I", distr: "A", weight: "W", iterm: 1, n, nloc: n };
const limits = { tol: 1e-14, maxitn: 200, anorm: 0, sigmax: 0 };

// prettier-ignore
const general = suite(
  "b",
  { method: "RGMRES", precon: "P", ...test, m: n, ...limits, monit: 0 },
  {
    [-4]: { norm: "F" }, [-5]: { distr: "X", n: 0 }, [-6]: { weight: "Y" },
    [-7]: { iterm: 3 }, [-8]: { n: 0, nloc: -1 }, [-9]: { nloc: 3 }, [-10]: { m: 0 },
    [-11]: { tol: 1 }, [-12]: { maxitn: 0 }, [-13]: { norm: "2" }, [-15]: { monit: 201 },
    [-14]: { method: "CGS", norm: "2", weight: "N", iterm: 2 },
  },
);

// prettier-ignore
const symmetric = suite(
  "g",
  { method: "CG", precon: "P", sigcmp: "S", ...test, ...limits, sigtol: 0, maxits: 1, monit: 0 },
  {
    [-4]: { sigcmp: "Y" }, [-5]: { iterm: 2 }, [-6]: { distr: "X" }, [-7]: { weight: "Y" },
    [-8]: { iterm: 3 }, [-9]: { n: 0 }, [-10]: { nloc: -1, tol: 1 }, [-11]: { tol: 1 },
    [-12]: { maxitn: 0 }, [-13]: { norm: "2" }, [-14]: { sigmax: NaN },
    [-15]: { sigtol: 1 }, [-16]: { maxits: 0 }, [-17]: { monit: 201 },
  },
);

// prettier-ignore
const grids: Specimen[] = [
  {
    routine: "z01aafp",
    args: () => (forget(), { icntxt: ref(0), mp: 1, np: 1, ifail: ref(1) }),
    errors: {
      [-2]: { mp: 0 }, [-3]: { np: 0 }, 1: () => void grid(), 2: { np: 2 },
      3: () => parallel.z01abfp(grid(), "N", ref(0)),
    },
  },
  {
    routine: "z01zafp",
    args: () => ({ icntxt: grid(), mp: ref(0), np: ref(0), myrow: ref(0), mycol: ref(0) }),
  },
  onGrid({
    routine: "z01abfp",
    args: () => ({ icntxt: grid(), cont: "Y", ifail: ref(1) }),
    errors: { [-2]: { cont: "?" } },
  }),
];

export default [...grids, ...[...storage, ...general, ...symmetric].map(onGrid)];
