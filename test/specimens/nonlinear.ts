import { Matrix, nag_nlin_lsq_cntrl_wp, ref, type nag_nlin_lsq_fun } from "nag-compat";
import { controlWith } from "../nonlinear/solve.js";
import { quietError, type Specimen } from "../support/specimen.js";

/** Rosenbrock's function and a constant, with the derivatives multiplied by `sign`. */
const valley =
  (sign: number): nag_nlin_lsq_fun =>
  ([a, b], _finish, f_vec, f_jac) => {
    f_vec.set([10 * (b - a * a), 1 - a, 0.5]);
    f_jac?.data.set([-20 * a, -1, 0, 10, 0, 0].map((value) => sign * value));
  };

export default [
  ...[true, false].map((deriv): Specimen => ({
    routine: "nag_nlin_lsq_sol",
    args: () => ({
      lsq_fun: valley(1),
      x: Float64Array.of(-1.2, 1),
      f_sum_sq: ref(0),
      f_vec: new Float64Array(3),
      options: {
        deriv,
        iter: ref(0),
        f_jac: new Matrix(3, 2),
        s: new Float64Array(2),
        v: new Matrix(2, 2),
        control: controlWith({}),
        error: quietError(),
      },
    }),
    outputs: ["f_vec", "f_jac", "s", "v"],
    inouts: ["x"],
    errors: {
      101: ({ options }) => (options.control.max_iter = 0),
      ...(deriv && {
        102: (args) => {
          args.lsq_fun = valley(-1);
          args.options.control.verify = false;
        },
        201: { lsq_fun: valley(-1) },
      }),
      202: { lsq_fun: ((_x, finish) => (finish.value = true)) satisfies nag_nlin_lsq_fun },
      301: ({ options }) =>
        (options.control = deriv ? new nag_nlin_lsq_cntrl_wp() : controlWith({ optim_tol: 0 })),
      302: { x: new Float64Array(0) },
      303: { f_vec: new Float64Array(1) },
    },
  })),
  {
    routine: "nag_nlin_lsq_cov",
    args: () => ({
      f_vec: Float64Array.of(0.1, -0.2, 0.3),
      s: Float64Array.of(2, 1),
      v: Matrix.fromRows([
        [0.6, -0.8],
        [0.8, 0.6],
      ]),
      options: { j: 1, cj: new Float64Array(2), rank: ref(0), error: quietError() },
    }),
    outputs: ["cj"],
    inouts: ["v"],
    errors: {
      101: { s: [2, 0] },
      201: { s: [0, 0] },
      301: ({ options }) => (options.j = 3),
      302: { s: [] },
      303: { v: new Matrix(2, 1) },
      305: ({ options }) => delete options.cj,
    },
  },
] satisfies Specimen[];
