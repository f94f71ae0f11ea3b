import type { RealInput } from "../../internal/calling/arguments.js";
import { cCall, type NagError } from "../../internal/calling/c.js";
import type { Ref } from "../../internal/calling/ref.js";
import { ActiveSetMethod } from "../../internal/qp/active-set.js";
import { finalFactor, type FinalFactor } from "../../internal/qp/final-factor.js";
import { Objective } from "../../internal/qp/objective.js";
import type { QuadraticTerm, Settings } from "../../internal/qp/problem.js";
import { progressOf } from "../../internal/qp/progress.js";
import { solutionOf, type Solution } from "../../internal/qp/solution.js";
import { e04nccErrors, type SolverCall } from "./e04ncc-errors.js";
import { choicesOf, type Choices } from "./e04ncc-options.js";
import { parameterListing } from "./e04ncc-printout.js";
import { checkFinite, checkResults, problemOf, shapeOf, warmStatesOf } from "./e04ncc-problem.js";
import { callingReporter, printingReporter } from "./e04ncc-reporter.js";
import { Nag_NoPrint, Nag_Warm } from "./enumerations.js";
import { deliver } from "./option-memory.js";
import { withOutput } from "./output-file.js";
import { Nag_Comm, type Nag_E04_Opt } from "./structures.js";

function settingsOf(choices: Choices, warmStates: Int32Array | undefined): Settings {
  return {
    feasibilityLimit: choices.fmax_iter,
    optimalityLimit: choices.max_iter,
    crashTolerance: choices.crash_tol,
    feasibilityTolerance: choices.ftol,
    rankTolerance: choices.rank_tol,
    infiniteStep: choices.inf_step,
    warmStates,
  };
}

/** Overwrites H by R, and b by the transformed residual. */
function storeFactor(term: QuadraticTerm, n: number, factor: FinalFactor): void {
  const { rows, data, stride, observations } = term;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < n; j++) {
      data[i * stride + j] = i < factor.rank && j >= i ? factor.element(i, j) : 0;
    }
  }
  observations?.forEach((_, i) => (observations[i] = factor.residual(i)));
}

function storeDetails(options: Nag_E04_Opt, n: number, solution: Solution): void {
  deliver(options, "state", solution.states);
  deliver(options, "ax", solution.values.subarray(n));
  deliver(options, "lambda", solution.multipliers);
  options.iter = solution.iterations;
}

function raise(call: SolverCall, solution: Solution, choices: Choices): void {
  const { status, feasible, value, culprit } = solution;
  if (status === "weak") throw call.error("NW_SOLN_NOT_UNIQUE");
  if (status === "unbounded") throw call.error("NE_UNBOUNDED");
  if (status === "cycling") throw call.error("NE_CYCLING");
  if (status === "overflow") throw call.error("NW_OVERFLOW_WARN");
  if (culprit !== undefined) {
    const detail = `Serious ill conditioning in the working set, at constraint ${culprit + 1}: x could not be verified as a solution.`;
    throw call.error("NW_OVERFLOW_WARN", detail);
  }
  if (status === "infeasible") {
    throw call.error("NW_NOT_FEASIBLE", `The least sum of infeasibilities is ${value}.`);
  }
  if (status !== "limit") return;
  const name = feasible && choices.fmax_iter > 0 ? "max_iter" : "fmax_iter";
  const detail = `The maximum number of iterations, ${choices[name]}, have been performed (${name}).`;
  throw call.error("NW_TOO_MANY_ITER", detail);
}

/**
 * Minimises a linear, convex quadratic or least-squares objective subject to bl <= (x, Ax) <= bu,
 * by a two-phase active-set method on dense factors. `options.prob` gives the form of the
 * objective, which is |b - Hx|^2 / 2 by default. Matrices are stored by rows.
 *
 * @param m - The number of rows of H; for QP1 and QP2, the order of its leading nonzero block. Not
 * used for FP and LP.
 * @param n - The number of variables.
 * @param nclin - The number of general constraints.
 * @param a - A, as `a[i * tda + j]`; may be `null` if `nclin` is 0.
 * @param tda - The distance between the rows of `a`, at least `n`.
 * @param bl - The lower bounds on x, then on Ax; at or below `-options.inf_bound` there is none.
 * @param bu - The upper bounds likewise. Equal bounds make an equality.
 * @param cvec - c, for LP, QP2, QP4, LS2 and LS4; otherwise it may be `null`.
 * @param b - For the LS types, the `m` observations, and on exit the residual P(b - Hx) for an
 * orthogonal P; otherwise it may be `null`.
 * @param h - H, as `h[i * tdh + j]`, of which only the upper part is read unless the type is LS1 or
 * LS2; `null` for FP and LP. On exit the upper triangular R for which R'R is the Hessian in the
 * order `kx`, transformed by the working set's Q unless `options.hessian` is set.
 * @param tdh - The distance between the rows of `h`, at least `n`.
 * @param kx - For QP3, QP4, LS3 and LS4, the variable of each column of H, from 1. On exit, for
 * every type, the variables in the order of the columns of R, the free ones first.
 * @param x - The starting point, which need not be feasible; on exit the final one.
 * @param objf - On exit the objective, or the sum of infeasibilities if `x` is not feasible.
 * @param options - Settings and further results, or `E04_DEFAULT`.
 * @param comm - Passed to `options.print_fun`, or `NAGCOMM_NULL`.
 * @param fail - With a result: `NE_NOERROR`, `NW_SOLN_NOT_UNIQUE` (a minimum, perhaps one of many),
 * `NW_NOT_FEASIBLE`, `NE_UNBOUNDED`, `NW_TOO_MANY_ITER`, `NE_CYCLING`, `NW_OVERFLOW_WARN`. The
 * other codes name an argument, an option or the output file.
 * @remarks Follows the manual page, and reproduces the iterations of its examples. The layout of
 * what those do not print is ours. A solution is verified against the constraints and the gradient
 * before it is reported. Unless the type is FP or LP, the working memory includes a matrix of order
 * `n`, however small `m` is. Differs: other problems may take another path to the solution; a cold
 * start leaves out rows that are violated by more than `crash_tol`, as the examples do; no step is
 * negative; a violation that is only the rounding error of Ax is accepted up to 100 `ftol`, or more
 * if the data are large; nearly dependent rows may end half of `ftol` outside their bounds; a zero
 * multiplier makes a minimum weak only if H is singular; for QP1 and QP2, `rank_tol` sets the rank
 * that is reported but removes no curvature; degenerate vertices are resolved, so `NE_CYCLING` comes
 * only from rounding error, after up to 50 + 10(n + nclin) iterations without progress;
 * `NW_OVERFLOW_WARN` ends the run, with the `endstate` `Nag_Cycling`, and also marks a point that
 * fails verification; data that are not finite, and a Hessian that is clearly indefinite, give
 * `NE_BAD_PARAM`; a trapezoidal H with a negligible diagonal is factorized again with interchanges;
 * `tdh` is not checked for FP and LP; `NE_INTERNAL_ERROR` is never raised.
 */
export function e04ncc(
  m: number,
  n: number,
  nclin: number,
  a: RealInput | null,
  tda: number,
  bl: RealInput,
  bu: RealInput,
  cvec: RealInput | null,
  b: Float64Array | null,
  h: Float64Array | null,
  tdh: number,
  kx: Int32Array,
  x: Float64Array,
  objf: Ref<number>,
  options: Nag_E04_Opt | null,
  comm: Nag_Comm | null,
  fail: NagError | null,
): void {
  cCall(e04nccErrors, fail, (call) => {
    const given = { m, n, nclin, a, tda, bl, bu, cvec, b, h, tdh, kx };
    const choices = choicesOf(call, options, n + nclin);
    const shape = shapeOf(choices.prob);
    const problem = problemOf(call, given, shape, choices);
    const warm = options && choices.start === Nag_Warm;
    const settings = settingsOf(choices, warm ? warmStatesOf(call, options, n + nclin) : undefined);
    call.realArray("x", x, n);
    call.refs({ objf });
    if (options) checkResults(call, options, given);
    if (comm !== null && !(comm instanceof Nag_Comm)) {
      throw call.wrongType("comm", comm, "a Nag_Comm or NAGCOMM_NULL");
    }
    checkFinite(call, problem, x);
    const objective = Objective.of(problem, choices.rank_tol);
    if (!objective) throw call.error("NE_BAD_PARAM", "On entry, h is not positive semidefinite.");

    const prints = choices.list || (choices.print_level !== Nag_NoPrint && !choices.print_fun);
    const result = withOutput(call, prints ? choices.outfile : "", (write) => {
      if (choices.list) write(parameterListing(given, shape, choices, options));
      const { iteration, finish } = choices.print_fun
        ? callingReporter(given, choices, comm ?? new Nag_Comm())
        : printingReporter(problem, shape, choices, write);
      const method = new ActiveSetMethod(problem, objective, x, settings);
      const ending = method.run(iteration && ((move) => iteration(progressOf(method, move))));
      const solution = solutionOf(method, ending);

      const { quadratic } = problem;
      if (quadratic) storeFactor(quadratic, n, finalFactor(method.iterate, choices.hessian));
      for (let j = 0; j < n; j++) {
        x[j] = solution.values[j];
        kx[j] = solution.order[j] + 1;
      }
      objf.value = solution.value;
      if (options) storeDetails(options, n, solution);
      finish(solution);
      return solution;
    });
    raise(call, result, choices);
  });
}
