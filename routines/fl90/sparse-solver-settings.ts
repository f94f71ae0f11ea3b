/** Turns the scalar keyword arguments of `nag_sparse_gen_lin_sol` into a solver's settings. */
import type { Call } from "../../internal/calling/call.js";
import {
  attainableTolerance,
  settingsOf,
  type Method,
  type Settings,
} from "../../internal/krylov/settings.js";
import type { SolverKeywords } from "./sparse-solver-options.js";

const METHODS = { G: "RGMRES", C: "CGS", B: "BICGSTAB", T: "TFQMR" } as const;
const NORMS = { 1: "1", O: "1", I: "I", 2: "2", T: "2" } as const;

/** Leaves with code 301 if one of `names` is present; `reason` completes the message. */
export function forbid(
  call: Call,
  options: SolverKeywords,
  names: readonly (keyof SolverKeywords)[],
  reason: string,
): void {
  const present = names.find((name) => options[name] !== undefined);
  if (present) throw call.error(301, `${present} must not be present ${reason}.`);
}

/** The value of `a_norm` or `sigma`, or 0 to have it estimated, which its `_out` twin requires. */
function givenNorm(call: Call, options: SolverKeywords, name: "a_norm" | "sigma"): number {
  const value = options[name];
  if (value === undefined) return 0;
  call.reals({ [name]: value });
  if (!(value > 0 && value < Infinity)) {
    throw call.illegal(301, { [name]: value }, `${name} is finite and ${name} > 0`);
  }
  forbid(call, options, [`${name}_out`], `with ${name}`);
  return value;
}

function criterionOf(call: Call, options: SolverKeywords, method: Method): Partial<Settings> {
  const { term = 1, norm: letter = "I" } = options;
  call.integers({ term });
  if (term !== 1 && term !== 2) throw call.illegal(301, { term }, "term = 1 or 2");
  forbid(call, options, [term === 1 ? "sigma_out" : "a_norm_out"], `when term = ${term}`);
  if (term === 1) {
    const norm = NORMS[call.letter(301, "norm", letter, ["1", "O", "I", "2", "T"])];
    const matrixNorm = givenNorm(call, options, "a_norm");
    if (norm === "2" && matrixNorm === 0) throw call.error(301, "The 2-norm needs a_norm.");
    return { criterion: "backward", norm, matrixNorm, weighted: options.wt !== undefined };
  }
  if (method === "TFQMR") throw call.illegal(301, { term }, "term = 1 when method = 'T'");
  const singularValue = givenNorm(call, options, "sigma");
  if (method !== "RGMRES" && singularValue === 0) {
    throw call.error(301, "term = 2 needs sigma, unless method = 'G'.");
  }
  return { criterion: "correction", norm: "2", singularValue };
}

function depthOf(call: Call, options: SolverKeywords, method: Method, n: number): number {
  const { restart = 20, l_order = Math.min(n, 4) } = options;
  if (method === "RGMRES") {
    call.integers({ restart });
    if (restart < 1) throw call.illegal(301, { restart }, "restart > 0");
    return Math.min(restart, n);
  }
  if (method !== "BICGSTAB") return 1;
  call.integers({ l_order });
  if (l_order >= 1 && l_order <= Math.min(n, 10)) return l_order;
  throw call.illegal(301, { l_order, n }, "0 < l_order <= min(n, 10)");
}

/** The settings for a system of order `n`. Leaves with code 301 if a constraint is broken. */
export function solverSettings(call: Call, options: SolverKeywords, n: number): Settings {
  const { method: letter = "G", tol = Math.sqrt(Number.EPSILON), monit = 0 } = options;
  const { max_iter = Math.max(500, Math.floor(Math.sqrt(n))) } = options;
  const method = METHODS[call.letter(301, "method", letter, ["G", "C", "B", "T"])];
  const criterion = criterionOf(call, options, method);
  const depth = depthOf(call, options, method, n);
  call.reals({ tol });
  call.integers({ max_iter, monit });
  if (!(tol > 0 && tol < 1)) throw call.illegal(301, { tol }, "0 < tol < 1");
  if (max_iter < 1) throw call.illegal(301, { max_iter }, "max_iter >= 1");
  if (monit < 0 || monit > max_iter) {
    throw call.illegal(301, { monit, max_iter }, "0 <= monit <= max_iter");
  }
  return settingsOf({
    ...criterion,
    method,
    preconditioned: options.p !== undefined || options.psolve !== undefined,
    order: n,
    depth,
    tolerance: attainableTolerance(tol, n, Number.EPSILON),
    maxIterations: max_iter,
    monitorInterval: monit,
  });
}

/** The arguments that are present to no purpose, each with its warning, in order of code. */
export function needlessArguments(
  options: SolverKeywords,
  { method, criterion }: Settings,
): { name: string; code: number }[] {
  const backward = criterion === "backward";
  const candidates = [
    { name: "restart", code: 101, used: method === "RGMRES" },
    { name: "l_order", code: 102, used: method === "BICGSTAB" },
    { name: "norm", code: 103, used: backward },
    { name: "sigma", code: 104, used: !backward },
    { name: "a_norm", code: 105, used: backward },
    { name: "wt", code: 106, used: backward },
  ] as const;
  return candidates.filter(({ name, used }) => !used && options[name] !== undefined);
}
