import { Arguments } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import { STANDARD_OUTPUT } from "../../internal/calling/units.js";

/** Stands for a default that depends on the problem. */
const UNSET = -11111;

/** The settings of `nag_nlin_lsq_sol`. They must go through `nag_nlin_lsq_cntrl_init` before use. */
export class nag_nlin_lsq_cntrl_wp {
  /** Whether to print the settings. */
  list = true;
  /** The unit for all printing. */
  unit: number = STANDARD_OUTPUT;
  /** 0: nothing; 1: the solution; 5: a line an iteration; 10: both; 20: and x, g and S each time. */
  print_level = 10;
  /** Whether the line search asks for derivatives at its trial points. */
  lin_deriv = true;
  /**
   * The accuracy of the line search, from 0 (exact) to below 1. If it is left alone: 0 for one
   * variable, otherwise 0.9 for a search with derivatives and 0.5 for one without.
   */
  linesearch_tol: number = UNSET;
  /** The longest Euclidean step of one iteration; at least `optim_tol`. */
  step_max = 1e5;
  /** The accuracy wanted in x, relative to 1 + |x|; from 10 eps to below 1. */
  optim_tol: number = Math.sqrt(Number.EPSILON);
  /** The most iterations. If it is left alone, max(50, 5 n). */
  max_iter: number = UNSET;
  /** Whether to check the derivatives at the starting point. */
  verify = true;
}

/** A mark that `Object.assign` carries to a copy, as the assignment of a derived type would. */
const INITIALISED = /* @__PURE__ */ Symbol("initialised");

function checkType(check: Arguments, control: unknown): void {
  if (control instanceof nag_nlin_lsq_cntrl_wp) return;
  throw check.wrongType("control", control, "a nag_nlin_lsq_cntrl_wp");
}

/**
 * Gives every setting of `nag_nlin_lsq_sol` its default.
 *
 * @param control - The settings.
 * @remarks Follows the module document of nag_nlin_lsq. Ours: `linesearch_tol` and `max_iter`, whose
 * defaults depend on the problem, hold -11111 until they are set.
 */
export function nag_nlin_lsq_cntrl_init(control: nag_nlin_lsq_cntrl_wp): void {
  checkType(new Arguments("nag_nlin_lsq_cntrl_init"), control);
  Object.assign(control, new nag_nlin_lsq_cntrl_wp(), { [INITIALISED]: true });
}

/** A checked copy of `control`, with the defaults for a problem in `n` variables filled in. */
export function resolveControl<Code extends number>(
  call: Call<Code | 301>,
  control: nag_nlin_lsq_cntrl_wp | undefined,
  n: number,
  deriv: boolean,
): nag_nlin_lsq_cntrl_wp {
  const settings = new nag_nlin_lsq_cntrl_wp();
  if (control !== undefined) {
    checkType(call, control);
    if (!(INITIALISED in control))
      throw call.error(301, "control has not been set by nag_nlin_lsq_cntrl_init.");
    call.keywords(control, Object.keys(settings));
    Object.assign(settings, control);
  }
  const { list, unit, print_level, lin_deriv, step_max, optim_tol, verify } = settings;
  if (settings.max_iter === UNSET) settings.max_iter = Math.max(50, 5 * n);
  if (settings.linesearch_tol === UNSET)
    settings.linesearch_tol = n === 1 ? 0 : deriv && lin_deriv ? 0.9 : 0.5;
  const { linesearch_tol, max_iter } = settings;

  if (unit < 0) throw call.illegal(301, { unit }, "unit >= 0");
  if (!(linesearch_tol >= 0 && linesearch_tol < 1))
    throw call.illegal(301, { linesearch_tol }, "0 <= linesearch_tol < 1");
  if (!(optim_tol >= 10 * Number.EPSILON && optim_tol < 1))
    throw call.illegal(301, { optim_tol }, "10 eps <= optim_tol < 1");
  if (!(step_max >= optim_tol))
    throw call.illegal(301, { step_max, optim_tol }, "step_max >= optim_tol");
  if (max_iter < 0) throw call.illegal(301, { max_iter }, "max_iter >= 0");
  call.booleans({ list, lin_deriv, verify });
  call.integers({ unit, print_level, max_iter });
  call.reals({ linesearch_tol, optim_tol, step_max });
  return settings;
}
