/** The enumerations of the optimization functions. The values are ours, and never change. */

/** None: a feasible point is sought. */
export const Nag_FP = 1001;
/** c'x. */
export const Nag_LP = 1002;
/** x'Hx/2, for a symmetric H. */
export const Nag_QP1 = 1003;
/** c'x + x'Hx/2, for a symmetric H. */
export const Nag_QP2 = 1004;
/** x'H'Hx/2, for an upper trapezoidal H. */
export const Nag_QP3 = 1005;
/** c'x + x'H'Hx/2, for an upper trapezoidal H. */
export const Nag_QP4 = 1006;
/** |b - Hx|^2/2. */
export const Nag_LS1 = 1007;
/** c'x + |b - Hx|^2/2. */
export const Nag_LS2 = 1008;
/** |b - Hx|^2/2, for an upper trapezoidal H. */
export const Nag_LS3 = 1009;
/** c'x + |b - Hx|^2/2, for an upper trapezoidal H. */
export const Nag_LS4 = 1010;
/** The form of the objective function. */
export type Nag_ProblemType =
  | typeof Nag_FP
  | typeof Nag_LP
  | typeof Nag_QP1
  | typeof Nag_QP2
  | typeof Nag_QP3
  | typeof Nag_QP4
  | typeof Nag_LS1
  | typeof Nag_LS2
  | typeof Nag_LS3
  | typeof Nag_LS4;

/** From the constraints that the first point nearly meets. */
export const Nag_Cold = 1101;
/** From `options.state`. */
export const Nag_Warm = 1102;
/** How the first working set is chosen. */
export type Nag_Start = typeof Nag_Cold | typeof Nag_Warm;

/** No results. */
export const Nag_NoPrint = 1201;
/** The solution. */
export const Nag_Soln = 1202;
/** A line for each iteration. */
export const Nag_Iter = 1203;
/** A long line for each iteration. */
export const Nag_Iter_Long = 1204;
/** A line for each iteration, and the solution. */
export const Nag_Soln_Iter = 1205;
/** A long line for each iteration, and the solution. */
export const Nag_Soln_Iter_Long = 1206;
/** As `Nag_Soln_Iter_Long`, with each iteration's x, Ax, states and multipliers. */
export const Nag_Soln_Iter_Const = 1207;
/** As `Nag_Soln_Iter_Const`, with the diagonals of T and R. */
export const Nag_Soln_Iter_Full = 1208;
/** What a solver prints. */
export type Nag_PrintType =
  | typeof Nag_NoPrint
  | typeof Nag_Soln
  | typeof Nag_Iter
  | typeof Nag_Iter_Long
  | typeof Nag_Soln_Iter
  | typeof Nag_Soln_Iter_Long
  | typeof Nag_Soln_Iter_Const
  | typeof Nag_Soln_Iter_Full;

/** A feasible point was found, and nothing more was asked. */
export const Nag_Feasible = 1301;
/** A strong minimum was found. */
export const Nag_Optimal = 1302;
/** A minimum was found that may not be the only one. */
export const Nag_Weakmin = 1303;
/** The objective has no lower bound. */
export const Nag_Unbounded = 1304;
/** No point meets the constraints. */
export const Nag_Infeasible = 1305;
/** An iteration limit was reached. */
export const Nag_Too_Many_Iter = 1306;
/** The method could make no more progress. */
export const Nag_Cycling = 1307;
/** How a solver ended. */
export type Nag_EndState =
  | typeof Nag_Feasible
  | typeof Nag_Optimal
  | typeof Nag_Weakmin
  | typeof Nag_Unbounded
  | typeof Nag_Infeasible
  | typeof Nag_Too_Many_Iter
  | typeof Nag_Cycling;
