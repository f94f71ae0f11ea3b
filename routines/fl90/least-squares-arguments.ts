/** The arguments that the solvers of nag_lin_lsq share. */
import type { Option } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { ErrorKeyword } from "../../internal/calling/fl90.js";
import { Matrix } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import type { LeastSquares, SolutionKind } from "../../internal/dense/least-squares.js";
import { refuseOverflow, store } from "../f08/matrix-argument.js";
import type { ArrayArgument, DenseArguments } from "./dense-arguments.js";

/** The keyword arguments of every solver. */
export interface SolutionKeywords extends ErrorKeyword {
  /**
   * On exit, |b - A x| / sqrt(m - rank), or 0 if m = rank: a `Ref` for one right-hand side, and an
   * array with an element for each column for several.
   */
  std_err?: Ref<number> | Float64Array;
}

/** The keyword arguments of the solvers that decide the rank from the singular values. */
export interface TruncationKeywords extends SolutionKeywords {
  /** 'M' (the default) for the solution of least norm; 'B' for one with at most `rank` nonzeros. */
  solution?: Option<"M" | "B">;
  /**
   * From 0 to 1: a singular value counts as zero if it is at most `tol` times the largest. It should
   * be near the relative error in A; by default it is `Number.EPSILON`.
   */
  tol?: number;
  /** On exit, the number of singular values that count. */
  rank?: Ref<number>;
}

/** The right-hand sides of a call, and the arguments that receive their solutions. */
export class RightHandSides<Code extends number> {
  private readonly x: ArrayArgument;

  constructor(
    private readonly arrays: DenseArguments<Code>,
    b: ArrayArgument,
    x: unknown,
    private readonly std_err: SolutionKeywords["std_err"],
  ) {
    const { call } = arrays;
    const count = b.matrix.cols;
    const solutions = b.rank === 1 ? arrays.vector("x", x) : arrays.matrix("x", x);
    this.x = arrays.shaped(solutions, arrays.first.matrix.cols, count);
    if (std_err === undefined) return;
    if (b.rank === 1) call.refs({ std_err });
    else arrays.sized("std_err", call.realArray("std_err", std_err, 0), count);
  }

  /** Stores the solutions, or leaves with code 301, having written nothing, if they overflowed. */
  deliver({ x, standardErrors }: LeastSquares): void {
    const { std_err } = this;
    const { call } = this.arrays;
    refuseOverflow(call, 301, "the solution", x);
    if (std_err && !standardErrors.every(Number.isFinite)) {
      throw call.error(301, "The data are finite, but the residual would overflow.");
    }
    store(x, this.x.matrix);
    if (std_err instanceof Float64Array) std_err.set(standardErrors);
    else if (std_err) std_err.value = standardErrors[0];
  }
}

/** The argument `b`, of either rank, which must have a row for each row of `a`. */
export function overwrittenSides<Code extends number>(
  arrays: DenseArguments<Code>,
  b: unknown,
): ArrayArgument {
  const argument = b instanceof Matrix ? arrays.matrix("b", b) : arrays.vector("b", b);
  return arrays.shaped(argument, arrays.first.matrix.rows, argument.matrix.cols);
}

/** Checks `solution`, `tol` and `rank`, and applies their defaults. */
export function truncationOf<Code extends number>(
  call: Call<Code | 301>,
  { solution = "M", tol = Number.EPSILON, rank }: TruncationKeywords,
): { tolerance: number; kind: SolutionKind } {
  const basic = call.letter(301, "solution", solution, ["M", "B"]) === "B";
  call.reals({ tol });
  if (!(tol >= 0 && tol <= 1)) throw call.illegal(301, { tol }, "0 <= tol <= 1");
  if (rank !== undefined) call.refs({ rank });
  return { tolerance: tol, kind: basic ? "basic" : "minimum norm" };
}

/** The column order, from 0, that `pivot` gives from 1. It must be a permutation. */
export function columnOrder<Code extends number>(
  arrays: DenseArguments<Code>,
  pivot: unknown,
): Int32Array | undefined {
  if (pivot === undefined) return undefined;
  const { call } = arrays;
  const n = arrays.first.matrix.cols;
  const given = call.integerInput("pivot", pivot, Array.isArray(pivot) ? pivot.length : 0);
  const seen = new Uint8Array(n);
  return arrays.sized("pivot", given, n).map((column, j) => {
    if (column >= 1 && column <= n && seen[column - 1]++ === 0) return column - 1;
    const constraint = `pivot holds each of 1 to ${n} once`;
    throw call.illegal(301, { [`pivot(${j + 1})`]: column }, constraint);
  });
}
