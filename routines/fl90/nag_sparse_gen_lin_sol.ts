import type { Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorEntry, ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import { STANDARD_OUTPUT } from "../../internal/calling/units.js";
import { solveSystem, type Solution } from "../../internal/krylov/drive.js";
import type { Outcome, Settings } from "../../internal/krylov/settings.js";
import type { Width } from "../../internal/sparse/arithmetic.js";
import { describeOutcome } from "../f11/outcome-message.js";
import { BREAKDOWN, STALLED } from "../f11/suite-errors.js";
import { BAD_SHAPE, BAD_VALUE, type Elements, type Like } from "./dense-arguments.js";
import { checkLength, partsIn } from "./sparse-arguments.js";
import { preconditionerOf, systemOf } from "./sparse-solver-operators.js";
import {
  SOLVER_KEYWORDS,
  type InputLike,
  type nag_sparse_gen_lin_sol_options,
  type nag_sparse_mat_vec,
  type SolverKeywords,
  type SparseFor,
} from "./sparse-solver-options.js";
import { SolverPrintout } from "./sparse-solver-printout.js";
import { needlessArguments, solverSettings } from "./sparse-solver-settings.js";

function needless(name: string, use: string): ErrorEntry {
  return {
    meaning: `${name} was ignored, since it is used only when ${use}.`,
    remedy: "Leave it out. The solution is not affected.",
  };
}

export const nag_sparse_gen_lin_solErrors = {
  routine: "nag_sparse_gen_lin_sol",
  codes: {
    101: /* @__PURE__ */ needless("restart", "method = 'G'"),
    102: /* @__PURE__ */ needless("l_order", "method = 'B'"),
    103: /* @__PURE__ */ needless("norm", "term = 1"),
    104: /* @__PURE__ */ needless("sigma", "term = 2"),
    105: /* @__PURE__ */ needless("a_norm", "term = 1"),
    106: /* @__PURE__ */ needless("wt", "term = 1"),
    107: STALLED,
    201: {
      meaning: "The solution has not converged in max_iter iterations.",
      remedy: "Go on from the x returned, or use a better preconditioner.",
    },
    202: BREAKDOWN,
    301: BAD_VALUE,
    302: {
      meaning: "An array argument has an invalid shape.",
      remedy: "Give at least one equation.",
    },
    303: BAD_SHAPE,
  },
} as const satisfies ErrorTable;

/** The scalar outputs, and the figure that each receives. */
const OUTPUTS = [
  ["num_iter", "iterations"],
  ["resid_norm", "lhs"],
  ["stop_rhs", "rhs"],
  ["a_norm_out", "matrixNorm"],
  ["sigma_out", "singularValue"],
] as const;

function weightsIn(call: Call, wt: unknown, n: number): Float64Array {
  const weights = partsIn(call, 1, "wt", wt, n);
  call.finite(301, "wt", weights, n);
  if (weights.every((weight) => weight === 0)) throw call.error(301, "Every weight in wt is zero.");
  return weights;
}

function printoutOn(call: Call, width: Width, unit: number = STANDARD_OUTPUT): SolverPrintout {
  call.integers({ unit });
  if (unit < 0) throw call.illegal(301, { unit }, "unit >= 0");
  return new SolverPrintout(unit, width);
}

/** The code of a solve that did not converge. */
function codeOf(outcome: Outcome): number {
  if (outcome === "iterationLimit") return 201;
  return outcome === "stalled" ? 107 : 202;
}

/** Stores the scalar outputs, and leaves with the gravest code that applies. */
function report(call: Call, options: SolverKeywords, settings: Settings, solution: Solution): void {
  for (const [name, figure] of OUTPUTS) {
    const output = options[name];
    if (output) output.value = solution[figure];
  }
  const { outcome } = solution;
  if (outcome !== "converged") {
    throw call.error(codeOf(outcome), describeOutcome(outcome, solution));
  }
  const ignored = needlessArguments(options, settings);
  if (ignored.length === 0) return;
  const names = ignored.map(({ name }) => name).join(", ");
  throw call.error(ignored[0].code, `Present, but not needed: ${names}.`);
}

function solve(call: Call, a: unknown, b: unknown, x: unknown, options: SolverKeywords): void {
  const width = x instanceof ComplexArray ? 2 : 1;
  const iterate = x instanceof ComplexArray ? x.data : call.realArray("x", x, 0);
  const rightSide = partsIn(call, width, "b", b);
  const n = rightSide.length / width;
  if (n < 1) throw call.error(302, "b is empty.");
  checkLength(call, "x", iterate.length / width, n);
  const settings = solverSettings(call, options, n);
  const products = systemOf(call, { width, n }, a, options);
  const precondition = preconditionerOf(call, { width, n }, options);
  const weights = settings.weighted ? weightsIn(call, options.wt, n) : undefined;
  const printout = settings.monitorInterval > 0 ? printoutOn(call, width, options.unit) : undefined;
  for (const [name] of OUTPUTS) {
    if (options[name] !== undefined) call.refs({ [name]: options[name] });
  }
  call.finite(301, "b", rightSide, width * n);
  call.finite(301, "x", iterate, width * n);

  const monitor = printout?.progress.bind(printout);
  const system = { ...products, precondition, weights, monitor };
  const residual = new Float64Array(printout ? width * n : 0);
  const solution = solveSystem(settings, system, rightSide, iterate, printout && residual);
  if (solution.outcome === "converged") printout?.result(solution, iterate, residual);
  report(call, options, settings, solution);
}

/**
 * Solves a real or complex sparse system Ax = b by GMRES(m), CGS, Bi-CGSTAB(ℓ) or TFQMR, with or
 * without a preconditioner. On success the chosen criterion holds for the residual r = b − Ax,
 * formed afresh. Criterion 1 is ‖r‖ ≤ τ(‖b‖ + ‖A‖‖x‖). Criterion 2 is
 * ‖r̄‖₂ ≤ τ(‖r̄₀‖₂ + σ‖x̄ − x̄₀‖₂), where a bar marks the preconditioned system and σ is its largest
 * singular value. Bi-CGSTAB is preconditioned on the right, and the others on the left.
 *
 * @param a - The matrix, from a `nag_sparse_mat_init` procedure, or the function `mat_vec`, which
 * multiplies by it.
 * @param b - The right-hand side, of length n.
 * @param x - The starting guess, of length n. On exit, the solution, or else the last iterate. Its
 * type, real or complex, decides that of the other arguments.
 * @param options - `method`, `i_mat_comm`, `a_mat_comm`, `p`, `psolve`, `i_prec_comm`,
 * `a_prec_comm`, `term`, `norm`, `wt`, `a_norm`, `a_norm_out`, `sigma`, `sigma_out`, `restart`,
 * `l_order`, `tol`, `max_iter`, `num_iter`, `resid_norm`, `stop_rhs`, `monit`, `unit` and `error`,
 * whose codes are 101 to 106 (an argument was ignored), 107 (the tolerance is out of reach), 201
 * (the iteration limit), 202 (breakdown), 301 (a bad value, or a bad combination of keywords), 302
 * (no equations) and 303 (shapes).
 * @remarks Follows the module document of nag_sparse_lin_sys. Inferred: the layout of the printout,
 * whose line "1-norm of matrix A" gives the ‖A‖ of criterion 1 in whichever norm was chosen; in the
 * 1- and ∞-norms a complex element counts as |re| + |im|; criterion 2 needs `sigma` for CGS and
 * Bi-CGSTAB, where the document says `a_norm`; a residual that stops falling gives 107 if it is
 * below ‖b‖/4 and meets the criterion with max(10τ, 10⁻⁶) for τ, or is below 10⁻⁶‖b‖, and otherwise
 * 202. Differs: warnings 101 to 106 come after the solve, as one message with the lowest code, and
 * give way to any other code; b = 0 gives x = 0 at once; NaN or infinity gives 301 in an argument
 * and 202 from a callback; weights that are all zero give 301; an iterate with ‖A‖‖x‖ > 10¹⁴‖b‖
 * that has not reduced the residual gives 202, though it passes the test. Short of that size the
 * test decides, so a singular system can succeed with a large residual.
 */
export function nag_sparse_gen_lin_sol<Data extends Elements>(
  a: SparseFor<Data> | nag_sparse_mat_vec<Like<Data>>,
  b: InputLike<Data>,
  x: Data,
  options: nag_sparse_gen_lin_sol_options<Like<Data>> = {},
): void {
  fl90Call(nag_sparse_gen_lin_solErrors, options, SOLVER_KEYWORDS, (call) => {
    solve(call, a, b, x, options as SolverKeywords);
  });
}
