import { ComplexArray, ref } from "nag-compat";
import type { NamedArguments, Specimen } from "../support/specimen.js";

const N = 3;
/** Row, column and value. */
const LOWER = [
  [1, 1, 4],
  [2, 1, 1],
  [2, 2, 3],
  [3, 2, 1],
  [3, 3, 5],
];
const UPPER = [
  [1, 2, 2],
  [2, 3, -1],
];

/** `factored` routines get a factor with the pattern of A that is only a poor likeness of it. */
function specimenOf(
  routine: string,
  kind: "real" | "complex" | "symmetric",
  factored: boolean,
): Specimen {
  const symmetric = kind === "symmetric";
  const width = kind === "complex" ? 2 : 1;
  const entries = [...LOWER, ...(symmetric ? [] : UPPER)].sort(
    (p, q) => p[0] - q[0] || p[1] - q[1],
  );
  const nnz = entries.length;
  const factor = entries.map(([i, j, value]) => [i, j, i === j ? 1 / value : 0.1]);
  const stored = factored ? [...entries, ...factor] : entries;
  const values = (list: number[]) =>
    width === 1 ? Float64Array.from(list) : new ComplexArray(list.flatMap((re) => [re, re / 2]));
  const parts = (args: NamedArguments) => (args.a.data ?? args.a) as Float64Array;
  const zeros = (length: number) => values(Array(length).fill(0));
  const order = () => Int32Array.of(1, 2, 3);
  const lwork = (symmetric ? 6 : 8) * N + (factored ? 0 : N) + (kind === "real" ? 100 : 120);

  const args = () => {
    const a = values(stored.map((entry) => entry[2]));
    const [irow, icol] = [0, 1].map((k) => Int32Array.from(stored, (entry) => entry[k]));
    const positions = (list: number[]) => Int32Array.from(list, (k) => nnz + k);
    const pointers = symmetric
      ? { ipiv: order(), istr: positions([1, 2, 4, 6]) }
      : {
          ipivp: order(),
          ipivq: order(),
          istr: positions([1, 3, 6, 8]),
          idiag: positions([1, 4, 7]),
        };
    return {
      method: symmetric ? "CG" : "CGS",
      ...(factored
        ? { n: N, nnz, a, la: 2 * nnz, irow, icol, ...pointers }
        : { precon: "S", n: N, nnz, a, irow, icol, omega: 1.1 }),
      b: values([1, -2, 3]),
      ...(!symmetric && { m: 1 }),
      ...{ tol: 1e-10, maxitn: 100, x: zeros(N), rnorm: ref(0), itn: ref(0) },
      ...{ work: zeros(lwork), lwork },
      ...(!factored && { iwork: new Int32Array((symmetric ? N : 2 * N) + 1) }),
      ifail: ref(1),
    };
  };
  const negate = (from: number, to: number) => (given: NamedArguments) =>
    parts(given)
      .subarray(from, to)
      .forEach((value, k, all) => (all[k] = -value));
  const unpreconditioned = (given: NamedArguments) => factored || (given.precon = "N");

  return {
    routine,
    args,
    outputs: factored ? ["work"] : ["work", "iwork"],
    inouts: ["x"],
    unchecked: ["m"],
    errors: {
      1: { lwork: lwork - 1 },
      2: (given) => void (given.icol[0] = 4),
      3: (given) => void (factored ? given.istr[1]++ : parts(given).fill(0, 0, width)),
      // A subnormal solution has too few digits for the tolerance.
      4: { b: values([1e-317, -2e-317, 3e-317]) },
      5: { maxitn: 1 },
      6: symmetric
        ? negate(factored ? nnz : 0, 2 * nnz)
        : (given) => {
            unpreconditioned(given);
            parts(given).fill(0, 0, width * nnz);
          },
      7: (given) => {
        unpreconditioned(given);
        negate(0, nnz)(given);
      },
    },
  };
}

export default [
  specimenOf("f11def", "real", false),
  specimenOf("f11dsf", "complex", false),
  specimenOf("f11jef", "symmetric", false),
  specimenOf("f11dcf", "real", true),
  specimenOf("f11dqf", "complex", true),
  specimenOf("f11jcf", "symmetric", true),
];
