/** The arguments of e04ncc, checked and turned into a problem for the active-set method. */
import type { RealInput } from "../../internal/calling/arguments.js";
import { BELOW, TEMPORARY, type Problem, type QuadraticTerm } from "../../internal/qp/problem.js";
import { forEachElement } from "../../internal/qp/quadratic.js";
import type { SolverCall } from "./e04ncc-errors.js";
import type { Choices } from "./e04ncc-options.js";
import type { Nag_ProblemType } from "./enumerations.js";
import { isSupplied } from "./option-memory.js";
import { nameOf, OPTION_RULES } from "./option-rules.js";
import type { Nag_E04_Opt } from "./structures.js";

/** The arguments that define the problem, as they were given. */
export interface Given {
  readonly m: number;
  readonly n: number;
  readonly nclin: number;
  readonly a: RealInput | null;
  readonly tda: number;
  readonly bl: RealInput;
  readonly bu: RealInput;
  readonly cvec: RealInput | null;
  readonly b: Float64Array | null;
  readonly h: Float64Array | null;
  readonly tdh: number;
  readonly kx: Int32Array;
}

/** What a type of problem consists of. */
export interface Shape {
  readonly name: string;
  /** FP, LP, QP or LS. */
  readonly family: string;
  readonly linear: boolean;
  readonly form?: QuadraticTerm["form"];
}

/** The digit of a QP or LS type is even with a linear term, and above 2 with a trapezoidal H. */
export function shapeOf(prob: Nag_ProblemType): Shape {
  const name = nameOf(OPTION_RULES.prob.choices, prob) ?? "";
  const family = name.slice(4, 6);
  if (family === "FP" || family === "LP") return { name, family, linear: family === "LP" };
  const digit = Number(name[6]);
  const form = digit > 2 ? "trapezoidal" : family === "QP" ? "symmetric" : "general";
  return { name, family, linear: digit % 2 === 0, form };
}

const extent = (rows: number, stride: number, n: number): number => (rows - 1) * stride + n;

function checkSizes(call: SolverCall, { m, n, nclin, tda, tdh }: Given, { form }: Shape): void {
  call.reals({ m, n, nclin, tda, tdh });
  if (form && m < 1) throw call.illegal("NE_INT_ARG_LT", { m }, "m >= 1");
  if (n < 1) throw call.illegal("NE_INT_ARG_LT", { n }, "n >= 1");
  if (nclin < 0) throw call.illegal("NE_INT_ARG_LT", { nclin }, "nclin >= 0");
  if (nclin > 0 && tda < n) throw call.illegal("NE_2_INT_ARG_LT", { tda, n }, "tda >= n");
  if (form && tdh < n) throw call.illegal("NE_2_INT_ARG_LT", { tdh, n }, "tdh >= n");
  call.integers({ m, n, nclin, tda, tdh });
}

function checkPresence(call: SolverCall, { cvec, b, h }: Given, shape: Shape): void {
  const absent = (name: string): string => `options.prob = ${shape.name} but ${name} = NULL.`;
  if (shape.linear && cvec === null) throw call.error("NE_CVEC_NULL", absent("cvec"));
  if (shape.family === "LS" && b === null) throw call.error("NE_B_NULL", absent("b"));
  if (shape.form && h === null) throw call.error("NE_H_NULL_QP", absent("h"));
}

/** kx, counted from 0. */
function permutationOf(call: SolverCall, kx: Int32Array, n: number): Int32Array {
  const seen = new Uint8Array(n);
  return kx.subarray(0, n).map((variable, j) => {
    if (seen[variable - 1] !== 0) {
      const fault = variable < 1 || variable > n ? "is out of range" : "is repeated";
      throw call.error("NE_ARRAY_CONS", `On entry, kx[${j}] = ${variable} ${fault}.`);
    }
    seen[variable - 1] = 1;
    return variable - 1;
  });
}

function boundsOf(
  call: SolverCall,
  given: Given,
  infinite: number,
): Pick<Problem, "lower" | "upper"> {
  const { n } = given;
  const count = n + given.nclin;
  const lower = call.realInput("bl", given.bl, count).slice(0, count);
  const upper = call.realInput("bu", given.bu, count).slice(0, count);
  for (let j = 0; j < count; j++) {
    if (!(lower[j] < upper[j] || (lower[j] === upper[j] && Math.abs(lower[j]) < infinite))) {
      const subject = j < n ? `variable ${j + 1}` : `linear constraint ${j - n + 1}`;
      let fault = `The lower bound for ${subject} is greater than the upper bound`;
      if (lower[j] === upper[j]) fault = `The equal bounds for ${subject} are infinite`;
      else if (!(lower[j] > upper[j])) fault = `A bound for ${subject} is not a number`;
      const values = `bl[${j}] = ${lower[j]}, bu[${j}] = ${upper[j]}`;
      throw call.error(j < n ? "NE_BOUND" : "NE_BOUND_LCON", `${fault}: ${values}.`);
    }
    if (lower[j] <= -infinite) lower[j] = -Infinity;
    if (upper[j] >= infinite) upper[j] = Infinity;
  }
  return { lower, upper };
}

function quadraticOf(call: SolverCall, given: Given, shape: Shape): QuadraticTerm | undefined {
  const { form } = shape;
  if (!form) return undefined;
  const { m, n, tdh, kx } = given;
  const rows = form === "general" ? m : Math.min(m, n);
  return {
    form,
    rows,
    stride: tdh,
    order: form === "trapezoidal" ? permutationOf(call, kx, n) : undefined,
    data: call.realArray("h", given.h, extent(rows, tdh, n)),
    observations:
      shape.family === "LS" ? call.realArray("b", given.b, m).subarray(0, m) : undefined,
  };
}

export function problemOf(call: SolverCall, given: Given, shape: Shape, choices: Choices): Problem {
  checkSizes(call, given, shape);
  checkPresence(call, given, shape);
  const { n, nclin, tda } = given;
  call.integerArray("kx", given.kx, n);
  const { lower, upper } = boundsOf(call, given, choices.inf_bound);
  const quadratic = quadraticOf(call, given, shape);
  const data = call.realInput("a", nclin > 0 ? given.a : [], nclin && extent(nclin, tda, n));
  const linear = shape.linear ? call.realInput("cvec", given.cvec, n) : undefined;
  return { n, a: { rows: nclin, data, stride: tda }, lower, upper, linear, quadratic };
}

/** The states for a warm start. */
export function warmStatesOf(call: SolverCall, options: Nag_E04_Opt, count: number): Int32Array {
  if (!options.state) {
    throw call.error("NE_WARM_START", "options.start = Nag_Warm but options.state = NULL.");
  }
  const states = call.integerArray("options.state", options.state, count);
  for (let j = 0; j < count; j++) {
    if (states[j] >= BELOW && states[j] <= TEMPORARY) continue;
    throw call.illegal("NE_STATE_VAL", { [`options.state[${j}]`]: states[j] }, "-2 <= state <= 4");
  }
  return states;
}

/** Checks the arrays that the caller has supplied for the results. */
export function checkResults(call: SolverCall, options: Nag_E04_Opt, { n, nclin }: Given): void {
  if (isSupplied(options, "state")) call.integerArray("options.state", options.state, n + nclin);
  if (isSupplied(options, "ax")) call.realArray("options.ax", options.ax, nclin);
  if (isSupplied(options, "lambda")) call.realArray("options.lambda", options.lambda, n + nclin);
}

export function checkFinite(call: SolverCall, problem: Problem, x: Float64Array): void {
  const { n, a, linear, quadratic } = problem;
  call.finiteMatrix("NE_BAD_PARAM", "a", a.data, n, a.rows, a.stride);
  if (linear) call.finite("NE_BAD_PARAM", "cvec", linear, n);
  call.finite("NE_BAD_PARAM", "x", x, n);
  if (!quadratic) return;
  const { observations } = quadratic;
  if (observations) call.finite("NE_BAD_PARAM", "b", observations, observations.length);
  forEachElement(quadratic, n, (value, i, j) => {
    if (Number.isFinite(value)) return;
    throw call.illegal("NE_BAD_PARAM", { [`h[${i}][${j}]`]: value }, "h must be finite");
  });
}
