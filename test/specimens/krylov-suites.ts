import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";
import { dense, diagonal, SUITES, type SuiteName } from "../support/krylov.js";
import type { NamedArguments, Specimen } from "../support/specimen.js";

const library = nag as NamedArguments;
const N = 3;
const A = [
  [4, 1, 0],
  [1, 3, 1],
  [0, 1, 5],
];

function specimensOf(suite: SuiteName): Specimen[] {
  const { solver, report } = SUITES[suite];
  const symmetric = suite.startsWith("f11g");
  const hidden = suite === "f11gaf";
  const width = suite === "f11brf" ? 2 : 1;
  const least = suite === "f11bdf" ? 100 : 120;
  const array = (length: number) =>
    width === 2 ? new ComplexArray(length) : new Float64Array(length);
  const parts = (value: Float64Array | ComplexArray) =>
    value instanceof ComplexArray ? value.data : value;

  /** Leaves the library with no solve of f11gaf's: a second set-up in a row drops the first. */
  function forget() {
    const ifail = ref(0);
    while (hidden && ifail.value === 0) {
      ifail.value = 1;
      nag.f11gaf("CG", "N", "N", "I", "N", 1, 1, 0, 1, 0, 0, 0, 1, 0, ref(0), ifail);
    }
  }

  function setupArguments(lwork = least): NamedArguments {
    forget();
    const test = { norm: "I", weight: "W", iterm: 1, n: N };
    const limits = { tol: 1e-10, maxitn: 50, anorm: 0, sigmax: 0 };
    const own = symmetric
      ? { method: "CG", precon: "P", sigcmp: "S", ...test, ...limits, sigtol: 0.01, maxits: 3 }
      : { method: "RGMRES", precon: "P", ...test, m: 3, ...limits };
    const workspace = hidden ? {} : { work: array(lwork), lwork };
    return { ...own, monit: 1, lwreq: ref(0), ...workspace, ifail: ref(1) };
  }

  function solverArguments(changes: NamedArguments = {}): NamedArguments {
    const setup: NamedArguments = { ...setupArguments(200), ...changes };
    library[suite](...Object.values(setup));
    const lwork = setup.lwreq.value;
    const work = hidden ? array(lwork) : setup.work.subarray(0, lwork);
    const wgt = Float64Array.of(1, 2, 1);
    if (hidden) work.set(wgt);
    const v = array(N);
    parts(v).set(Array.from(parts(v), (_, i) => i * i - 2));
    return { irevcm: ref(0), u: array(N), v, ...(!hidden && { wgt }), work, lwork, ifail: ref(1) };
  }

  /** How the loop answers the solver, where that is not in the ordinary way. */
  const twists = new WeakMap<
    object,
    { a?: number[][]; m?: number[][]; stop?: number; single?: true }
  >();

  function loop(args: NamedArguments) {
    const { a = A, m = diagonal([0.25, 0.3, 0.2]), stop, single } = twists.get(args) ?? {};
    const { irevcm } = args;
    for (;;) {
      library[solver](...Object.values(args));
      if (irevcm.value === 4) return;
      if (irevcm.value !== 3) {
        const image = Array.from(dense(irevcm.value === 2 ? m : a, width)(parts(args.u)));
        parts(args.v).set(single ? image.map(Math.fround) : image);
      }
      if (stop) irevcm.value = stop;
    }
  }

  const again =
    (changes: NamedArguments, twist = {}) =>
    (args: NamedArguments) => {
      Object.assign(args, solverArguments(changes));
      twists.set(args, twist);
    };
  const weights = (value: number) => (args: NamedArguments) =>
    void (args.wgt ?? args.work).fill(value, 0, N);
  const zero = diagonal([0, 0, 0]);

  const setupErrors = symmetric
    ? {
        [-3]: { sigcmp: "X" },
        [-4]: { norm: "F" },
        [-5]: { weight: "X" },
        [-6]: { iterm: 2 },
        [-7]: { n: 0 },
        [-11]: { sigmax: NaN },
        [-12]: { sigtol: 1 },
        [-13]: { maxits: 51 },
        [-14]: { monit: 51 },
        [-17]: { lwork: 119 },
      }
    : {
        [-3]: { iterm: 2 },
        [-4]: { weight: "X" },
        [-5]: { iterm: 3 },
        [-6]: { n: 0 },
        [-7]: { m: 4 },
        [-11]: { method: "CGS", norm: "2", weight: "N", iterm: 2 },
        [-12]: { monit: 51 },
        [-15]: { lwork: least - 1 },
      };

  return [
    {
      routine: suite,
      args: setupArguments,
      outputs: hidden ? [] : ["work"],
      unchecked: symmetric ? [] : ["sigmax"],
      errors: {
        [-1]: { method: "QMR" },
        [-2]: { precon: "X" },
        [-8]: { tol: 1 },
        [-9]: { maxitn: 0 },
        [-10]: { norm: "2" },
        ...setupErrors,
        1: (args) => library[suite](...Object.values({ ...args, ifail: ref(1) })),
      },
    },
    {
      routine: solver,
      args: solverArguments,
      inouts: ["u", "v", "work"],
      run: loop,
      errors: {
        [-1]: { irevcm: ref(1) },
        [-2]: (args) => void parts(args.u).fill(NaN),
        [-3]: (args) => void parts(args.v).fill(Infinity),
        [-4]: weights(NaN),
        [hidden ? -5 : -6]: (args) => void args.lwork--,
        1: (args) => loop({ ...args, ifail: ref(1) }),
        2: (args) => {
          again({ tol: 1e-14 }, { single: true })(args);
          parts(args.v)[0] = Math.PI;
        },
        3: (args) => (hidden ? forget() : void parts(args.work)[7]++),
        4: again({}, { stop: 5 }),
        5: again({ maxitn: 1, ...(symmetric && { maxits: 1 }) }),
        6: again({}, symmetric ? { m: diagonal([-1, -1, -1]) } : { a: zero }),
        7: again({}, { a: diagonal([-1, -2, -3]) }),
        8: again({}, { stop: 6 }),
        9: again({ method: "MINRES", iterm: 3 }, { a: zero }),
        10: weights(0),
      },
    },
    {
      routine: report,
      args: () => {
        const solved = solverArguments();
        loop(solved);
        const outputs = {
          itn: ref(0),
          stplhs: ref(0),
          stprhs: ref(0),
          anorm: ref(0),
          sigmax: ref(0),
        };
        const bisection = symmetric && { its: ref(0), sigerr: ref(0) };
        const workspace = !hidden && { work: solved.work.subarray(0, least), lwork: least };
        return { ...outputs, ...bisection, ...workspace, ifail: ref(1) };
      },
      errors: {
        [symmetric ? -9 : -7]: { lwork: least - 1 },
        1: (args) => {
          const { work } = solverArguments();
          if (!hidden) args.work = work;
        },
      },
    },
  ];
}

export default (Object.keys(SUITES) as SuiteName[]).flatMap(specimensOf);
