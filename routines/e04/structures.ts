/** The structures that the optimization functions share with their callers. */
import type { Arguments } from "../../internal/calling/arguments.js";
import type { Nag_EndState, Nag_PrintType, Nag_ProblemType, Nag_Start } from "./enumerations.js";
import { defineOptions } from "./option-defaults.js";

/** Pass this as `options` to take every default. */
export const E04_DEFAULT = null;
/** Pass this as `comm` when no print function needs it. */
export const NAGCOMM_NULL = null;

/**
 * Optional parameters and further results. Give a new one to `e04xxc` or `e04xyc` before use. An
 * option reads as its default for the latest problem until it is assigned, so one structure can
 * serve problems of different sizes and types. Assigning to a misspelt member throws.
 */
export class Nag_E04_Opt {
  /** The form of the objective; `Nag_LS1` by default. */
  declare prob: Nag_ProblemType;
  /** `Nag_Cold` by default. */
  declare start: Nag_Start;
  /** Whether the settings are printed, whatever `print_level` is; true by default. */
  declare list: boolean;
  /** `Nag_Soln_Iter` by default. */
  declare print_level: Nag_PrintType;
  /** A file to which the printout is appended; "stdout" or "" is the advisory unit. */
  declare outfile: string;
  /** Called in place of the printing of iterations and of the solution. */
  print_fun: ((st: Nag_Search_State, comm: Nag_Comm) => void) | null = null;
  /** The most iterations in search of a feasible point; max(50, 5(n + nclin)) by default. */
  declare fmax_iter: number;
  /** The most iterations after that; the default is the same. */
  declare max_iter: number;
  /**
   * A cold start takes the constraints within crash_tol (1 + |bound|) of a bound; 0.01 by default.
   */
  declare crash_tol: number;
  /** The violation allowed in each constraint; the root of the machine precision by default. */
  declare ftol: number;
  /** The magnitude at which a bound counts as absent; 1e20 by default. */
  declare inf_bound: number;
  /** The change in x that counts as unbounded; max(inf_bound, 1e20) by default. */
  declare inf_step: number;
  /**
   * The relative size at which a diagonal of the Hessian's factor counts as zero: by default 100
   * times the machine precision for QP1, LS1 and LS3, and otherwise 10 times its root. For LS1 and
   * LS2 such rows are dropped from the problem, so lower it if H is badly scaled.
   */
  declare rank_tol: number;
  /** Whether `h` returns the factor of the Hessian itself, untransformed; false by default. */
  declare hessian: boolean;
  /**
   * For each bound and row: -2 or -1 if violated below or above, 0 if outside the working set, 1 or
   * 2 if held at its lower or upper bound, 3 if held as an equality, 4 if temporarily fixed. It is
   * read on a warm start. This and the next two are allocated by the solver unless supplied.
   */
  state: Int32Array | null = null;
  /** On exit, Ax. */
  ax: Float64Array | null = null;
  /** On exit, the Lagrange multiplier of each bound and row. */
  lambda: Float64Array | null = null;
  /** On exit, the number of iterations in both phases. */
  iter = 0;

  constructor() {
    defineOptions(this);
    Object.seal(this);
  }
}

/** Tells a print function why it is called, and carries the caller's own data to it. */
export class Nag_Comm {
  /** Whether the state is that after an iteration. */
  it_prt = false;
  /** Whether the state is the final one. */
  sol_prt = false;
  /** Whether the state of this iteration includes multipliers. */
  new_lm = false;
  user: Float64Array | number[] | null = null;
  iuser: Int32Array | number[] | null = null;
  p: unknown = null;
}

/**
 * What a print function is shown; its arrays are copies. Constraints are numbered from 1, the
 * bounds first, so that row i of A is n + i.
 */
export class Nag_Search_State {
  n = 0;
  nclin = 0;
  iter = 0;
  /** The objective, or the sum of infeasibilities. */
  f = 0;
  x: Float64Array = new Float64Array(0);
  ax: Float64Array = this.x;
  /** As in `Nag_E04_Opt`. */
  state: Int32Array = new Int32Array(0);

  /**
   * With `it_prt`: the constraints deleted and added, or 0. An artificial one is its column of Z.
   */
  jdel = 0;
  jadd = 0;
  step = 0;
  /** The number of violated constraints. */
  ninf = 0;
  /** The numbers of bounds, rows and artificial constraints in the working set. */
  bnd = 0;
  lin = 0;
  nart = 0;
  /** The rank of R, under both its spellings. */
  nrnk = 0;
  nrank = 0;
  /** The dimension of the subspace that is being searched. */
  nrz = 0;
  /** The norms of the gradient in that subspace, and on the free variables. */
  norm_gz = 0;
  norm_gf = 0;
  /** Lower bounds on the condition numbers of T and of R1, and the diagonals of T and R. */
  cond_t = 0;
  cond_r = 0;
  diagt: Float64Array = this.x;
  diagr: Float64Array = this.x;

  /** With `new_lm`: the bounds in the working set, and their multipliers. */
  kx: Int32Array = this.state;
  bclambda: Float64Array = this.x;
  /** The rows in the working set. */
  kactive: Int32Array = this.state;
  /** The multipliers of `kx`, then of `kactive`; but with `sol_prt`, those of all constraints. */
  lambda: Float64Array = this.x;
  /** The multipliers of the artificial constraints. */
  gq: Float64Array = this.x;

  /** With `sol_prt`: whether x is feasible, the bounds, and how the solver ended. */
  feasible = false;
  bl: Float64Array = this.x;
  bu: Float64Array = this.x;
  endstate: Nag_EndState | undefined = undefined;
}

export function checkStructure(check: Arguments, options: unknown): void {
  if (!(options instanceof Nag_E04_Opt)) throw check.wrongType("options", options, "a Nag_E04_Opt");
}
