/** What the active-set method is given, and what it reports. */

/** A matrix held by rows in any memory: element (i, j) is `data[i * stride + j]`. */
interface RowMajor {
  readonly rows: number;
  readonly data: Float64Array;
  readonly stride: number;
}

/** The quadratic part of the objective. */
export interface QuadraticTerm extends RowMajor {
  /** x'Hx / 2 from the upper triangle of a leading block of H, or else |b - Hx|^2 / 2. */
  readonly form: "symmetric" | "trapezoidal" | "general";
  /** b, which may be longer than a trapezoidal H is tall. Absent, it is zero. */
  readonly observations?: Float64Array;
  /** The variable, from 0, of each column of a trapezoidal H. */
  readonly order?: Int32Array;
}

/**
 * Minimise c'x plus a convex quadratic, subject to lower <= (x, Ax) <= upper. With neither term,
 * find a feasible point. Constraints 0 to n - 1 are the bounds, and the rows of A follow.
 */
export interface Problem {
  readonly n: number;
  readonly a: RowMajor;
  /** An absent bound is infinite. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly linear?: Float64Array;
  readonly quadratic?: QuadraticTerm;
}

/** The states of a constraint. Those above `INACTIVE` are in the working set. */
export const BELOW = -2;
export const ABOVE = -1;
export const INACTIVE = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
export const EQUALITY = 3;
/** A variable held for the time being at a value that is not a bound. */
export const TEMPORARY = 4;
/** In reports only: a column of Z2, which acts as a constraint. */
export const ARTIFICIAL = 5;

export interface Settings {
  readonly feasibilityLimit: number;
  readonly optimalityLimit: number;
  readonly crashTolerance: number;
  readonly feasibilityTolerance: number;
  readonly rankTolerance: number;
  readonly infiniteStep: number;
  /** The states to start from; without them the start is cold. */
  readonly warmStates?: Int32Array;
}

export type Status =
  | "feasible"
  | "optimal"
  | "weak"
  | "unbounded"
  | "infeasible"
  | "limit"
  | "cycling"
  | "illConditioned"
  | "overflow";

/** A constraint, and its state in the working set that it joins or leaves. */
export interface Member {
  readonly index: number;
  readonly state: number;
}
