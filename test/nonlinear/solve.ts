import {
  Matrix,
  nag_nlin_lsq_cntrl_init,
  nag_nlin_lsq_cntrl_wp,
  nag_nlin_lsq_sol,
  ref,
} from "nag-compat";
import { quietError } from "../support/specimen.js";
import { jacobianOf, type Problem } from "./problems.js";

export function controlWith(settings: Partial<nag_nlin_lsq_cntrl_wp>) {
  const control = new nag_nlin_lsq_cntrl_wp();
  nag_nlin_lsq_cntrl_init(control);
  return Object.assign(control, { list: false, print_level: 0 }, settings);
}

interface Request extends Partial<nag_nlin_lsq_cntrl_wp> {
  deriv?: boolean;
  /** The columns of the Jacobian. */
  columns?: (x: number[]) => number[][];
  /** Called with each point; true ends the run. */
  watch?: (x: number[], withJacobian: boolean) => unknown;
}

/** Minimizes |f|^2 quietly, and returns every output. */
export function solve(f: Problem["f"], start: number[], request: Request = {}) {
  const { deriv, columns = (x) => jacobianOf(f, x), watch, ...settings } = request;
  const [m, n] = [f(start).length, start.length];
  const [x, f_vec, f_sum_sq] = [Float64Array.from(start), new Float64Array(m), ref(NaN)];
  const outputs = {
    iter: ref(0),
    f_jac: new Matrix(m, n),
    s: new Float64Array(n),
    v: new Matrix(n, n),
  };
  const error = quietError();
  nag_nlin_lsq_sol(
    (at, finish, residuals, jacobian) => {
      finish.value = watch?.([...at], jacobian !== undefined) === true;
      residuals.set(f([...at]));
      jacobian?.data.set(columns([...at]).flat());
    },
    x,
    f_sum_sq,
    f_vec,
    { ...outputs, deriv, control: controlWith(settings), error },
  );
  return {
    ...outputs,
    x: [...x],
    f_vec,
    value: f_sum_sq.value,
    iterations: outputs.iter.value,
    code: error.code,
    error,
  };
}
