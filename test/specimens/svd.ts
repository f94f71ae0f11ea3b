import { ComplexArray, Matrix, ref } from "nag-compat";
import { generator } from "../support/random.js";
import { quietError, type Specimen } from "../support/specimen.js";

const reals = (length: number) => new Float64Array(length);
const nans = (length: number) => reals(length).fill(NaN);
const general = () => ({ m: 4, n: 3, a: generator(1).uniform(12), lda: 4 });

/** Without preconditioning, rows graded as steeply as this take the Jacobi method many sweeps. */
function slowToConverge() {
  const n = 120;
  const a = generator(2)
    .uniform(n * n)
    .map((x, at) => x * 10 ** (-2 * (at % n)));
  return { jobv: "N", m: n, n, a, lda: n, sva: reals(n), work: reals(2 * n), lwork: 2 * n };
}

export default [
  {
    routine: "f08flf",
    args: () => ({
      job: "L",
      m: 4,
      n: 3,
      d: Float64Array.of(5, 2, 1),
      sep: reals(3),
      info: ref(0),
    }),
    outputs: ["sep"],
    errors: { [-1]: { job: "X" }, [-2]: { m: -1 }, [-3]: { n: -1 }, [-4]: { d: [1, 3, 2] } },
  },
  {
    routine: "f08kbf",
    args: () => ({
      ...{ jobu: "A", jobvt: "S", ...general(), s: reals(3) },
      ...{ u: reals(16), ldu: 4, vt: reals(9), ldvt: 3, work: reals(15), lwork: 15, info: ref(0) },
    }),
    outputs: ["s", "u", "vt", "work"],
    inouts: ["a"],
    errors: {
      [-1]: { jobu: "X" },
      [-2]: { jobu: "O", jobvt: "O" },
      [-3]: { m: -1 },
      [-4]: { n: -1 },
      [-5]: { a: reals(12).fill(1e308) },
      [-6]: { lda: 3 },
      [-9]: { ldu: 3 },
      [-11]: { ldvt: 2 },
      [-13]: { lwork: 14 },
    },
  },
  {
    routine: "f08khf",
    args: () => ({
      ...{ joba: "G", jobu: "F", jobv: "V", jobr: "R", jobt: "T", jobp: "P", ...general() },
      ...{ sva: reals(3), u: reals(16), ldu: 4, v: reals(9), ldv: 3 },
      ...{ work: reals(36), lwork: 36, iwork: new Int32Array(13), info: ref(0) },
    }),
    outputs: ["sva", "u", "v", "work", "iwork"],
    inouts: ["a"],
    errors: {
      [-1]: { joba: "X" },
      [-2]: { jobu: "X" },
      [-3]: { jobu: "W", jobv: "J" },
      [-4]: { jobr: "X" },
      [-5]: { jobt: "X" },
      [-6]: { jobp: "X" },
      [-7]: { m: -1 },
      [-8]: { n: 5 },
      [-9]: { a: nans(12) },
      [-10]: { lda: 3 },
      [-13]: { ldu: 3 },
      [-15]: { ldv: 2 },
      [-17]: { lwork: 35 },
    },
  },
  {
    routine: "f08kjf",
    args: () => ({
      ...{ joba: "G", jobu: "U", jobv: "A", ...general(), sva: reals(3) },
      ...{ mv: 2, v: generator(2).uniform(6), ldv: 2, work: reals(7), lwork: 7, info: ref(0) },
    }),
    outputs: ["sva", "work"],
    inouts: ["a", "v"],
    errors: {
      [-1]: { joba: "X" },
      [-2]: { jobu: "X" },
      [-3]: { jobv: "X" },
      [-4]: { m: -1 },
      [-5]: { n: 5 },
      [-6]: { a: nans(12) },
      [-7]: { lda: 3 },
      [-9]: { mv: -1 },
      [-10]: { v: nans(6) },
      [-11]: { ldv: 1 },
      [-12]: { jobu: "C" },
      [-13]: { lwork: 6 },
      1: (args) => Object.assign(args, slowToConverge()),
    },
  },
  {
    routine: "nag_gen_svd",
    args: () => ({
      a: new Matrix(4, 3, generator(1).uniform(12)),
      sigma: reals(3),
      options: {
        u: new Matrix(4, 4),
        overwrite: "V",
        c_vec: generator(2).uniform(4),
        error: quietError(),
      },
    }),
    outputs: ["sigma", "u"],
    inouts: ["a", "c_vec"],
    errors: {
      301: (args) => (args.options.overwrite = "X"),
      303: { sigma: reals(4) },
      304: (args) => (args.options.overwrite = "U"),
    },
  },
  {
    routine: "nag_gen_svd",
    args: () => ({
      a: new Matrix(2, 3, new ComplexArray(generator(1).uniform(12))),
      sigma: reals(2),
      options: {
        vh: new Matrix(3, 3, new ComplexArray(9)),
        c_mat: new Matrix(2, 2, new ComplexArray(generator(2).uniform(8))),
        error: quietError(),
      },
    }),
    outputs: ["sigma", "vh"],
    inouts: ["a", "c_mat"],
  },
] satisfies Specimen[];
