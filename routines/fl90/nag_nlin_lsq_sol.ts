import type { Call } from "../../internal/calling/call.js";
import { DocumentedExit, type ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { Minimization, type Outcome } from "../../internal/fit/nonlinear/minimize.js";
import { Objective, type Derivatives } from "../../internal/fit/nonlinear/objective.js";
import type { Point, Residuals } from "../../internal/fit/nonlinear/point.js";
import { SpectrumFailure } from "../../internal/fit/nonlinear/spectrum.js";
import { store } from "../f08/matrix-argument.js";
import { BAD_SHAPE, BAD_VALUE, DenseArguments } from "./dense-arguments.js";
import { resolveControl, type nag_nlin_lsq_cntrl_wp } from "./nag_nlin_lsq_cntrl_init.js";
import { Printout } from "./nlin-lsq-printout.js";
import { checkSizes, NO_VARIABLES } from "./nlin-lsq-sizes.js";

export const nag_nlin_lsq_solErrors = {
  routine: "nag_nlin_lsq_sol",
  codes: {
    101: {
      meaning: "The iteration limit was reached.",
      remedy:
        "If the sum of squares was still falling, call again from x, or raise control.max_iter.",
    },
    102: {
      meaning:
        "No lower point could be found, although the conditions for a minimum do not all hold.",
      remedy:
        "x is often as good as rounding allows: look at the gradient, and check the scaling and lsq_fun.",
    },
    201: {
      meaning: "The Jacobian from lsq_fun disagrees with differences of its residuals.",
      remedy: "Correct the derivatives, or set deriv to false.",
    },
    202: {
      meaning: "lsq_fun set finish.",
      remedy: "The outputs hold the last point that was accepted.",
    },
    203: {
      meaning: "The singular value decomposition of the Jacobian did not converge.",
      remedy: "Start again from another point.",
      unreachable: "No finite matrix is known on which the decomposition fails.",
    },
    301: BAD_VALUE,
    302: NO_VARIABLES,
    303: BAD_SHAPE,
  },
} as const satisfies ErrorTable;

type Code = keyof typeof nag_nlin_lsq_solErrors.codes;

/**
 * Stores the residuals at `x` in `f_vec`, and if `f_jac` is given, the derivative of residual i by
 * variable j in its element (i, j). Setting `finish` ends the minimization.
 */
export type nag_nlin_lsq_fun = (
  x: Float64Array,
  finish: Ref<boolean>,
  f_vec: Float64Array,
  f_jac: Matrix | undefined,
) => void;

/** The keyword arguments of `nag_nlin_lsq_sol`. */
export interface nag_nlin_lsq_sol_options extends ErrorKeyword {
  /** Whether `lsq_fun` supplies derivatives; by default, true. If not, differences stand in. */
  deriv?: boolean;
  /** On exit, the number of iterations. */
  iter?: Ref<number>;
  /** m by n. On exit, the Jacobian J at x. */
  f_jac?: Matrix;
  /** Of length n. On exit, the singular values of J, in descending order. */
  s?: Float64Array;
  /** n by n. On exit, the right singular vectors of J, as its columns. */
  v?: Matrix;
  /** Settings other than the defaults. */
  control?: nag_nlin_lsq_cntrl_wp;
}

const KEYWORDS = ["deriv", "iter", "f_jac", "s", "v", "control"];

/** Wraps the user's function, which is given arrays of its own and never the kernels' memory. */
function residualsFrom(
  call: Call<Code>,
  lsq_fun: nag_nlin_lsq_fun,
  m: number,
  n: number,
  derivatives: Derivatives,
): Residuals {
  const f_vec = new Float64Array(m);
  const f_jac = derivatives === "differences" ? undefined : new Matrix(m, n);
  return (x, f, jacobian) => {
    const finish = { value: false };
    lsq_fun(x.slice(), finish, f_vec, jacobian && f_jac);
    if (finish.value) throw call.error(202);
    f.set(f_vec);
    if (jacobian && f_jac) jacobian.copyFrom(f_jac.data, m);
  };
}

/** The start, with its derivatives, all of which must be finite. */
function startingPoint(call: Call<Code>, objective: Objective, x: Float64Array): Point {
  const start = objective.at(x);
  if (objective.differentiate(start)) return start;
  const source =
    start.differentiated && start.f.every(Number.isFinite) ? "derivatives" : "residuals";
  throw call.error(
    301,
    `At the starting point, the ${source} are NaN, infinite or too large to square.`,
  );
}

function verify(call: Call<Code>, objective: Objective, start: Point, printout: Printout): void {
  const suspect = objective.suspectColumn(start);
  printout.verification(suspect === undefined);
  if (suspect !== undefined) throw call.error(201, `Column ${suspect + 1} of f_jac looks wrong.`);
}

/** How `minimize` ends. A documented exit is held back, so that the results can be stored first. */
function exitOf(call: Call<Code>, minimize: () => Outcome): DocumentedExit | undefined {
  try {
    const outcome = minimize();
    return outcome === "converged"
      ? undefined
      : call.error(outcome === "iteration limit" ? 101 : 102);
  } catch (thrown) {
    if (thrown instanceof DocumentedExit) return thrown;
    throw thrown;
  }
}

/**
 * Finds an unconstrained minimum of a sum of squares of m nonlinear residuals in n <= m variables,
 * by Gill and Murray's corrected Gauss-Newton method.
 *
 * @param lsq_fun - Computes the residuals and, when asked, their derivatives.
 * @param x - The starting point, of length n. On exit, the final point.
 * @param f_sum_sq - On exit, the sum of squares at x.
 * @param f_vec - Of length m. On exit, the residuals at x.
 * @param options - `deriv`, `iter`, `f_jac`, `s`, `v`, `control` and `error`, whose codes are 101
 * (the iteration limit), 102 (no lower point), 201 (a wrong Jacobian), 202 (`finish` was set), 203
 * (the decomposition failed), 301 (a bad value), 302 (no variables) and 303 (shapes).
 * @remarks Follows the module document of nag_nlin_lsq. Inferred: the rule for the grade, from the
 * one published log, and the spacing of the printout. Ours: verification refuses an element that is
 * wrong by 1e-4 of the largest in its column, unless noise in the residuals could explain it, and
 * its calls are not counted in Nfun. Differs: a step that the residuals do not
 * bear out is damped and bent before the line search, so hard problems take another path, and Step
 * is then its length over the Gauss-Newton step's; the iteration goes on past the documented
 * tests while x is still changing by more than `optim_tol` of itself; NaN or infinity at the start
 * gives code 301, and elsewhere shortens the step.
 */
export function nag_nlin_lsq_sol(
  lsq_fun: nag_nlin_lsq_fun,
  x: Float64Array,
  f_sum_sq: Ref<number>,
  f_vec: Float64Array,
  options: nag_nlin_lsq_sol_options = {},
): void {
  fl90Call(nag_nlin_lsq_solErrors, options, KEYWORDS, (call) => {
    const { deriv = true, iter = { value: 0 }, f_jac, s, v } = options;
    const m = call.realArray("f_vec", f_vec, 0).length;
    const n = call.realArray("x", x, 0).length;
    checkSizes(call, m, "x", n);
    const arrays = new DenseArguments(call, "x", new Matrix(n, 1, x));
    if (f_jac !== undefined) arrays.shaped(arrays.matrix("f_jac", f_jac), m, n);
    if (s !== undefined) arrays.shaped(arrays.vector("s", s), n);
    if (v !== undefined) arrays.shaped(arrays.matrix("v", v), n, n);
    const control = resolveControl(call, options.control, n, deriv);
    call.functions({ lsq_fun });
    call.booleans({ deriv });
    call.refs({ f_sum_sq, iter });
    call.finite(301, "x", x, n);

    const printout = new Printout(control);
    printout.parameters(m, n, deriv);
    const derivatives = !deriv ? "differences" : control.lin_deriv ? "always" : "on request";
    const objective = new Objective(
      residualsFrom(call, lsq_fun, m, n, derivatives),
      derivatives,
      m,
      n,
    );
    const search = new Minimization(objective, startingPoint(call, objective, x), {
      accuracy: control.optim_tol,
      lineAccuracy: control.linesearch_tol,
      longestStep: control.step_max,
      maximumIterations: control.max_iter,
    });
    try {
      const exit = exitOf(call, () => {
        if (deriv && control.verify) verify(call, objective, search.point, printout);
        return search.run(
          printout.logs
            ? (now) => printout.iteration(search.iterations, objective.calls, now)
            : undefined,
        );
      });
      const { point } = search;
      x.set(point.x);
      f_vec.set(point.f);
      f_sum_sq.value = point.sumOfSquares;
      iter.value = search.iterations;
      if (f_jac) store(point.jacobian, f_jac);
      const spectrum = s || v || printout.tabulates ? search.model().spectrum() : undefined;
      if (s && spectrum) s.set(spectrum.sigma);
      if (v && spectrum) store(spectrum.v, v);
      if (exit?.code !== 201) printout.result(search.iterations, point, spectrum?.sigma);
      if (exit) throw exit;
    } catch (thrown) {
      throw thrown instanceof SpectrumFailure ? call.error(203) : thrown;
    }
  });
}
