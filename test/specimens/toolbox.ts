import { ComplexArray, f11bd, f11be, f11da, f11xa } from "nag-compat";
import type { NamedArguments, Specimen } from "../support/specimen.js";

const n = 4;
const nz = 10;

/** An arrow, which fills in if its first row is taken first; `length` leaves room after it. */
function arrow(length = nz) {
  const [a, irow, icol] = [
    new Float64Array(length),
    new Int32Array(length),
    new Int32Array(length),
  ];
  a.set([5, -1, 2, -1, 1, 4, -2, 6, 1, 3]);
  irow.set([1, 1, 1, 1, 2, 2, 3, 3, 4, 4]);
  icol.set([1, 2, 3, 4, 1, 2, 1, 3, 1, 4]);
  return { a, irow, icol };
}

const complex = (parts: ArrayLike<number>) =>
  new ComplexArray(Array.from(parts).flatMap((re) => [re, re / 2]));
const complexArrow = () => ({ ...arrow(), a: complex(arrow().a) });
const vector = () => Float64Array.of(1, -2, 3, Math.PI);
const strayIndex = (args: NamedArguments) => void (args.icol[1] = n + 1);
const zeroFirstEntry = (args: NamedArguments) =>
  void (args.a.data ?? args.a).fill(0, 0, args.a.data ? 2 : 1);
/** A name/value pair, as two arguments. */
const pair = (name: string, value: unknown) => ({ [`name of ${name}`]: name, [name]: value });

function solverArguments(tol = 1e-10, maxitn = 50) {
  const [lwreq, work] = f11bd("RGMRES", "N", n, n, tol, maxitn, 0, 0, 0, 200, "weight", "W");
  const wgt = Float64Array.of(1, 2, 1, 1);
  return { irevcm: 0, u: new Float64Array(n), v: vector(), wgt, work: work.slice(0, lwreq) };
}

/** How the loop answers the solver, where that is not in the ordinary way. */
const twists = new WeakMap<object, { distort?: (value: number) => number; stop?: number }>();

function solve(args: NamedArguments) {
  const { distort = (value: number) => value, stop } = twists.get(args) ?? {};
  const { a, irow, icol } = arrow();
  let [irevcm, u, v, work, ifail] = f11be(args.irevcm, args.u, args.v, args.wgt, args.work);
  while (irevcm !== 4) {
    v = f11xa(irevcm === 1 ? "N" : "T", a, irow, icol, "N", u)[0].map(distort);
    [irevcm, u, v, work, ifail] = f11be(stop ?? irevcm, u, v, args.wgt, work);
  }
  return { u, v, work, ifail };
}

const twisted = (twist: object, tol?: number) => (args: NamedArguments) =>
  void twists.set(Object.assign(args, solverArguments(tol)), twist);

const factorArguments = () => ({
  nz,
  ...arrow(2 * nz),
  ...{ lfill: -1, dtol: 0.5, milu: "N", ipivp: new Int32Array(n), ipivq: new Int32Array(n) },
  ...pair("pstrat", "N"),
});

const sortSpecimen = (routine: string, matrix: () => object): Specimen => ({
  routine,
  args: () => ({ n, nz, ...matrix(), dup: "F", zer: "F" }),
  errors: {
    1: { dup: "X" },
    2: strayIndex,
    3: (args) => void (args.icol[1] = 1),
    4: zeroFirstEntry,
  },
});

export default [
  {
    routine: "f11bd",
    args: () => ({
      ...{ method: "RGMRES", precon: "P", n, m: 2, tol: 1e-10, maxitn: 50 },
      ...{ anorm: 0, sigmax: 0, monit: 1, lwork: 100 },
      ...{ ...pair("norm_p", "I"), ...pair("weight", "N"), ...pair("iterm", 1) },
    }),
    unchecked: ["sigmax"],
    errors: {
      [-1]: { method: "QMR" },
      [-2]: { precon: "X" },
      [-3]: { iterm: 2 },
      [-4]: { weight: "X" },
      [-5]: { iterm: 3 },
      [-6]: { n: 0 },
      [-7]: { m: 5 },
      [-8]: { tol: 1 },
      [-9]: { maxitn: 0 },
      [-10]: { norm_p: "2" },
      [-11]: { method: "CGS", norm_p: "2", iterm: 2 },
      [-12]: { monit: 51 },
      [-15]: { lwork: 99 },
    },
  },
  {
    routine: "f11be",
    args: solverArguments,
    run: (args) => {
      const { u, v, ifail } = solve(args);
      return [u, v, ifail];
    },
    errors: {
      [-1]: { irevcm: 1 },
      [-2]: (args) => void args.u.fill(NaN),
      [-3]: (args) => void args.v.fill(Infinity),
      [-4]: (args) => void args.wgt.fill(NaN),
      [-6]: (args) => void (args.work = args.work.subarray(0, -1)),
      1: (args) => void (args.work = solve(args).work),
      2: twisted({ distort: Math.fround }, 1e-14),
      3: (args) => void args.work.fill(0),
      4: twisted({ stop: 5 }),
      5: (args) => void Object.assign(args, solverArguments(1e-10, 1)),
      6: twisted({ distort: () => 0 }),
      8: twisted({ stop: 6 }),
      10: (args) => void args.wgt.fill(0),
    },
  },
  {
    routine: "f11bf",
    args: () => ({ work: solve(solverArguments()).work.slice(0, 100) }),
    errors: { [-7]: pair("lwork", 99), 1: (args) => void (args.work = solverArguments().work) },
  },
  {
    routine: "f11da",
    args: factorArguments,
    errors: { 1: { dtol: -1 }, 2: strayIndex, 3: { pstrat: "U" }, 4: { dtol: 0 } },
  },
  {
    routine: "f11db",
    args: () => {
      const given = Object.values(factorArguments()) as Parameters<typeof f11da>;
      const [a, irow, icol, ipivp, ipivq, istr, idiag] = f11da(...given);
      const factor = { a, irow, icol, ipivp, ipivq, istr, idiag };
      return { trans: "N", ...factor, check: "C", y: vector(), ...pair("n", n) };
    },
    errors: { 1: { check: "X" }, 2: { n: 0 }, 3: (args) => void args.istr[1]++ },
  },
  {
    routine: "f11dk",
    args: () => ({
      ...{ store: "N", trans: "N", init: "I", niter: 3, ...arrow(), check: "C" },
      ...{ b: vector(), diag: new Float64Array(n), ...pair("n", n) },
    }),
    errors: { 1: { niter: 0 }, 2: { n: 0 }, 3: strayIndex, 4: { init: "N" }, 5: zeroFirstEntry },
  },
  {
    routine: "f11ds",
    args: () => ({
      ...{ method: "BICGSTAB", precon: "S", ...complexArrow(), omega: 1.1, b: complex(vector()) },
      ...{ m: 1, tol: 1e-10, maxitn: 100, x: new ComplexArray(n), ...pair("n", n) },
    }),
    errors: {
      1: { omega: 2 },
      2: strayIndex,
      3: zeroFirstEntry,
      // A subnormal solution has too few digits for the tolerance.
      4: { b: complex(vector().map((value) => value * 1e-317)) },
      5: { maxitn: 1 },
      6: { precon: "N", a: new ComplexArray(nz) },
    },
  },
  {
    routine: "f11xa",
    args: () => ({
      trans: "N",
      ...arrow(),
      check: "C",
      x: vector(),
      ...pair("n", n),
      ...pair("nz", nz),
    }),
    propagates: true,
    errors: { 1: { check: "X" }, 2: { nz: 17 }, 3: strayIndex },
  },
  sortSpecimen("f11za", arrow),
  sortSpecimen("f11zn", complexArrow),
] satisfies Specimen[];
