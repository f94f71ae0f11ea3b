/** The text that e04ncc prints. */
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";
import { INACTIVE, type Member, type Problem, type Status } from "../../internal/qp/problem.js";
import type { Progress } from "../../internal/qp/progress.js";
import type { Solution } from "../../internal/qp/solution.js";
import { printfText, type PrintfValue } from "../../internal/text/printf.js";
import type { Choices } from "./e04ncc-options.js";
import type { Given, Shape } from "./e04ncc-problem.js";
import { numberOf } from "./e04ncc-state.js";
import { isSupplied, type ArrayMember } from "./option-memory.js";
import { nameOf, OPTION_RULES } from "./option-rules.js";
import type { Nag_E04_Opt, Nag_Search_State } from "./structures.js";

/** By state, from -2 and from 0. */
const STATE_NAMES = ["--", "++", "FR", "LL", "UL", "EQ", "TF"];
const STATE_LETTERS = " LUEFA";

const text = (format: string, ...values: PrintfValue[]): string => printfText(format, values);

/** A label and a value, joined by dots in 34 columns. */
function entry(label: string, value: string | number, width = 9): string {
  const shown = ` ${String(value).padStart(width)}`;
  return `${label}...`.padEnd(34 - shown.length, ".") + shown;
}

export function parameterListing(
  { m, n, nclin }: Given,
  shape: Shape,
  choices: Choices,
  options: Nag_E04_Opt | null,
): string {
  const real = (label: string, value: number): string => entry(label, text("%.2e", value));
  const named = (name: "prob" | "start" | "print_level"): string =>
    entry(name, nameOf(OPTION_RULES[name].choices, choices[name]) ?? "");
  const owner = (member: ArrayMember): string =>
    entry(member, options && isSupplied(options, member) ? "User" : "Nag");
  const rows = [
    [],
    ["Parameters to e04ncc"],
    ["--------------------"],
    [],
    [entry("Linear constraints", nclin, 3), entry("Number of variables", n, 3)],
    [entry("Objective matrix rows", shape.form ? m : 0, 3)],
    [],
    [named("prob"), named("start")],
    [real("ftol", choices.ftol), real("rank_tol", choices.rank_tol)],
    [real("crash_tol", choices.crash_tol), entry("hessian", choices.hessian ? "TRUE" : "FALSE", 8)],
    [real("inf_bound", choices.inf_bound), real("inf_step", choices.inf_step)],
    [entry("fmax_iter", choices.fmax_iter), entry("max_iter", choices.max_iter)],
    [real("machine precision", UNIT_ROUNDOFF)],
    [named("print_level")],
    [entry("outfile", choices.outfile)],
    [],
    ["Memory allocation:"],
    [owner("state")],
    [owner("ax"), owner("lambda")],
  ];
  return rows.map((row) => `${row.join("    ")}\n`).join("");
}

export function iterationHeading(long: boolean): string {
  if (!long) return "\n  Itn     Step  Ninf  Sinf/Objective  Norm Gz\n";
  return (
    "\n  Itn   Jdel   Jadd     Step  Ninf  Sinf/Objective" +
    "  Bnd  Lin  Art   Zr   Norm Gz   Norm Gf    Cond T   Cond Rz\n"
  );
}

export function shortLine({
  iteration,
  step,
  violations,
  value,
  reducedGradient,
}: Progress): string {
  return text("%4d %9.1e %4d %15.6e %9.1e\n", iteration, step, violations, value, reducedGradient);
}

export function longLine(st: Nag_Search_State, { deleted, added }: Progress): string {
  const change = (member?: Member): string =>
    text("%5d%s", numberOf(member), STATE_LETTERS[member?.state ?? INACTIVE]);
  return (
    text(
      "%4d  %s %s %8.1e %4d %15.6e ",
      st.iter,
      change(deleted),
      change(added),
      st.step,
      st.ninf,
      st.f,
    ) +
    text(" %4d %4d %4d %4d", st.bnd, st.lin, st.nart, st.nrz) +
    text(" %9.1e %9.1e %9.1e %9.1e\n", st.norm_gz, st.norm_gf, st.cond_t, st.cond_r)
  );
}

/** A title over `count` lines, or nothing if there are none. */
function table(title: string, count: number, line: (i: number) => string): string {
  return count === 0
    ? ""
    : `\n${title}\n${Array.from({ length: count }, (_, i) => line(i)).join("")}`;
}

/** x, Ax and their states, and any multipliers. */
export function pointDetails(st: Nag_Search_State): string {
  const values = (title: string, list: Float64Array, first: number): string =>
    table(title, list.length, (i) => text("%5d %15.6e %6d\n", i + 1, list[i], st.state[first + i]));
  const multipliers = (kind: string, list: Float64Array, number: (i: number) => number): string =>
    table(`Lagrange multipliers for the ${kind} constraints`, list.length, (i) =>
      text("%5d %15.6e\n", number(i), list[i]),
    );
  return (
    values("Varbl      Value of x  State", st.x, 0) +
    values("L Con     Value of Ax  State", st.ax, st.n) +
    multipliers("bound", st.bclambda, (i) => st.kx[i]) +
    multipliers("linear", st.lambda.subarray(st.bnd), (i) => st.kactive[i]) +
    multipliers("artificial", st.gq, (i) => st.nrz + i + 1)
  );
}

export function factorDetails({ diagt, diagr }: Nag_Search_State): string {
  const diagonal = (name: string, list: Float64Array): string =>
    table(`Diagonals of ${name}`, Math.ceil(list.length / 5), (line) => {
      const five = Array.from(list.subarray(5 * line, 5 * line + 5));
      return `${five.map((value) => text("%15.6e", value)).join("")}\n`;
    });
  return diagonal("T", diagt) + diagonal("R", diagr);
}

/** The line of constraint j in the final tables, after its name. */
function constraintLine(j: number, problem: Problem, solution: Solution, ftol: number): string {
  const [lower, upper] = [problem.lower[j], problem.upper[j]];
  const [value, state] = [solution.values[j], solution.states[j]];
  const residual = Math.min(value - lower, upper - value);
  let key = solution.loose.has(j) ? "A" : " ";
  if (state < INACTIVE) key = "I";
  else if (state === INACTIVE) key = residual <= ftol ? "D" : " ";
  const bound = (at: number): string => (Number.isFinite(at) ? text("%.5e", at) : "None");
  let line = text(
    " %s %s %13.5e %13s %13s",
    key,
    STATE_NAMES[state + 2],
    value,
    bound(lower),
    bound(upper),
  );
  if (residual < Infinity || state !== INACTIVE) line += text(" %12.4e", solution.multipliers[j]);
  if (residual < Infinity) line += text(" %12.4e", residual);
  return `${line}\n`;
}

function verdict(status: Status, family: string): string {
  return {
    feasible: "Feasible point found.",
    optimal: `Optimal ${family} solution found.`,
    weak: `Weak ${family} solution found.`,
    unbounded: `${family} solution is unbounded.`,
    infeasible: "No feasible point found.",
    limit: "Too many iterations.",
    cycling: "Too many changes to the working set without progress.",
    illConditioned: "The working set is too ill conditioned for x to be verified.",
    overflow: "Stopped by overflow.",
  }[status];
}

export function finalReport(
  problem: Problem,
  solution: Solution,
  family: string,
  ftol: number,
): string {
  const { n, a } = problem;
  const { status, feasible, value, iterations } = solution;
  const headings = "State        Value   Lower Bound   Upper Bound    Lagr Mult     Residual";
  const line = (letter: string, first: number) => (i: number) =>
    text("%s%4d", letter, i + 1) + constraintLine(first + i, problem, solution, ftol);
  const least = status === "infeasible" ? "Minimum" : "Final";
  const measure = feasible ? `Final ${family} objective value` : `${least} sum of infeasibilities`;
  return (
    table(`Varbl ${headings}`, n, line("V", 0)) +
    table(`L Con ${headings}`, a.rows, line("L", n)) +
    `\nExit after ${iterations} iterations.\n\n${verdict(status, family)}\n` +
    (status === "feasible" ? "" : text("\n%s = %14.7e\n", measure, value))
  );
}
