import { f08aef, ref } from "nag-compat";
import type { Specimen } from "../support/specimen.js";

/** A 4 by 3 matrix of full rank. */
const matrix = () => Float64Array.of(2, 1, -1, 3, 0, 4, 1, -2, 5, -3, 2, 1);
const workspace = (lwork: number) => ({ work: new Float64Array(lwork), lwork, info: ref(0) });
const nans = (length: number) => new Float64Array(length).fill(NaN);

function factored() {
  const [a, tau] = [matrix(), new Float64Array(3)];
  f08aef(4, 3, a, 4, tau, new Float64Array(3), 3, ref(0));
  return { a, lda: 4, tau };
}

const general = () => ({ m: 4, n: 3, a: matrix(), lda: 4 });
const generalErrors = { [-1]: { m: -1 }, [-2]: { n: -1 }, [-3]: { a: nans(12) }, [-4]: { lda: 3 } };

export default [
  {
    routine: "f08aef",
    args: () => ({ ...general(), tau: new Float64Array(3), ...workspace(3) }),
    outputs: ["tau", "work"],
    inouts: ["a"],
    errors: { ...generalErrors, [-7]: { lwork: 2 } },
  },
  {
    routine: "f08ahf",
    args: () => ({ ...general(), tau: new Float64Array(3), ...workspace(4) }),
    outputs: ["tau", "work"],
    inouts: ["a"],
    errors: { ...generalErrors, [-7]: { lwork: 3 } },
  },
  {
    routine: "f08bff",
    args: () => ({
      ...general(),
      jpvt: new Int32Array(3),
      tau: new Float64Array(3),
      ...workspace(10),
    }),
    outputs: ["tau", "work"],
    inouts: ["a", "jpvt"],
    errors: { ...generalErrors, [-8]: { lwork: 9 } },
  },
  {
    routine: "f08aff",
    args: () => ({ m: 4, n: 3, k: 3, ...factored(), ...workspace(3) }),
    outputs: ["work"],
    inouts: ["a"],
    errors: {
      [-1]: { m: -1 },
      [-2]: { n: 5 },
      [-3]: { k: 4 },
      [-4]: { a: nans(12) },
      [-5]: { lda: 3 },
      [-6]: { tau: nans(3) },
      [-8]: { lwork: 2 },
    },
  },
  {
    routine: "f08agf",
    args: () => ({
      ...{ side: "L", trans: "T", m: 4, n: 3, k: 3 },
      ...factored(),
      ...{ c: matrix(), ldc: 4 },
      ...workspace(3),
    }),
    outputs: ["work"],
    inouts: ["c"],
    errors: {
      [-1]: { side: "U" },
      [-2]: { trans: "C" },
      [-3]: { m: -1 },
      [-4]: { n: -1 },
      [-5]: { k: 5 },
      [-6]: { a: nans(12) },
      [-7]: { lda: 3 },
      [-8]: { tau: nans(3) },
      [-9]: { c: nans(12) },
      [-10]: { ldc: 3 },
      [-12]: { lwork: 2 },
    },
  },
  {
    routine: "f07fgf",
    args: () => ({
      ...{ uplo: "U", n: 2, a: Float64Array.of(2, 0, 1, 3), lda: 2, anorm: 12, rcond: ref(0) },
      ...{ work: new Float64Array(6), iwork: new Int32Array(2), info: ref(0) },
    }),
    outputs: ["work", "iwork"],
    errors: {
      [-1]: { uplo: "G" },
      [-2]: { n: -1 },
      [-3]: { a: nans(4) },
      [-4]: { lda: 1 },
      [-5]: { anorm: -1 },
    },
  },
] satisfies Specimen[];
