import type { Option } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { fl90Call, type ErrorKeyword } from "../../internal/calling/fl90.js";
import type { Ref } from "../../internal/calling/ref.js";
import { integers } from "../../internal/kernels/memory.js";
import { detachedLu } from "../../internal/sparse/detached.js";
import { firstMisplaced, type FillRule } from "../../internal/sparse/factor.js";
import { factorOperator } from "../../internal/sparse/preconditioners.js";
import { PIVOTING } from "../f11/lu-call.js";
import { BAD_SHAPE, BAD_VALUE } from "./dense-arguments.js";
import { checkLength } from "./sparse-arguments.js";
import { contents, storedMatrix, widthOf, type Sparse, type SparseLike } from "./sparse-types.js";

export const nag_sparse_prec_init_iluErrors = {
  routine: "nag_sparse_prec_init_ilu",
  codes: {
    101: {
      meaning: "Zero pivots were replaced by 1. The preconditioner is usable, but may be poor.",
      remedy:
        "Keep more fill, or change the pivoting: 'N' often suits a matrix with a full diagonal.",
    },
    201: { meaning: "The factors overflow.", remedy: "Scale the matrix, or use pivoting." },
    301: BAD_VALUE,
    303: BAD_SHAPE,
    304: {
      meaning: "Optional arguments are present that exclude each other.",
      remedy: "Give fill_level or drop_tol, not both.",
    },
    305: {
      meaning: "An optional argument that is needed is absent.",
      remedy: "With pivoting = 'U', give both row_pivot and col_pivot.",
    },
  },
} as const satisfies ErrorTable;

/** The keyword arguments of `nag_sparse_prec_init_ilu`. */
export interface nag_sparse_prec_init_ilu_options extends ErrorKeyword {
  /** The highest level of fill to keep; by default 0, which keeps the pattern of A. */
  fill_level?: number;
  /** In place of `fill_level`: drops fill below this times the largest |A(i,j)|. 0 keeps it all. */
  drop_tol?: number;
  /**
   * 'N' none, 'U' the user's, 'P' partial, or 'C' complete, which is the default. Where little fill
   * is kept, 'N' is often much the best, above all for a positive definite matrix.
   */
  pivoting?: Option<"N" | "U" | "P" | "C">;
  /** Whether M is to have the row sums of A; by default, false. */
  modified?: boolean;
  /** Of length n. On exit, and on entry if `pivoting` is 'U', the row of each stage's pivot. */
  row_pivot?: Int32Array;
  /** The same for the columns. */
  col_pivot?: Int32Array;
  /** On exit, the number of pivots that were replaced. */
  num_mod_pivots?: Ref<number>;
}

// prettier-ignore
const KEYWORDS = [
  "fill_level", "drop_tol", "pivoting", "modified", "row_pivot", "col_pivot", "num_mod_pivots",
];

function fillRule(call: Call, options: nag_sparse_prec_init_ilu_options): FillRule {
  const { fill_level = 0, drop_tol } = options;
  call.integers({ fill_level });
  if (fill_level < 0) throw call.illegal(301, { fill_level }, "fill_level >= 0");
  if (drop_tol === undefined) return { level: fill_level };
  call.reals({ drop_tol });
  if (options.fill_level !== undefined) throw call.error(304, "fill_level is given with drop_tol.");
  if (drop_tol >= 0 && drop_tol < Infinity) return { tolerance: drop_tol };
  throw call.illegal(301, { drop_tol }, "drop_tol is finite and drop_tol >= 0");
}

/** Checks a pivot argument, and returns room for the order, holding it already if it is `given`. */
// prettier-ignore
function pivotOrder(
  call: Call, name: string, value: Int32Array | undefined, n: number, given: boolean,
): Int32Array {
  if (value !== undefined) checkLength(call, name, call.integerArray(name, value, 0).length, n);
  if (!given) return integers(n);
  if (value === undefined) throw call.error(305, `pivoting = 'U', but ${name} is absent.`);
  const at = firstMisplaced(value, n);
  if (at < 0) return value.slice();
  const constraint = `${name} is a permutation of 1 to ${n}`;
  throw call.illegal(301, { [`${name}(${at + 1})`]: value[at] }, constraint);
}

/**
 * Makes an incomplete LU factorization of A, M = P L D U Q, to precondition
 * `nag_sparse_gen_lin_sol`. It is that of `f11daf` and `f11dnf`, with as much room as it needs.
 *
 * @param a - The matrix A, from a `nag_sparse_mat_init` procedure.
 * @param p - Of the same type as `a`. On exit, the preconditioner.
 * @param options - `fill_level`, `drop_tol`, `pivoting`, `modified`, `row_pivot`, `col_pivot`,
 * `num_mod_pivots` and `error`, whose codes are 101 (pivots were replaced), 201 (overflow), 301 (a
 * bad value), 303 (shapes), 304 (two rules for fill) and 305 (no pivots for 'U').
 * @remarks Ours: the name is NAG's, but the arguments and the error codes are not confirmed.
 */
export function nag_sparse_prec_init_ilu<A extends Sparse>(
  a: A,
  p: SparseLike<A>,
  options: nag_sparse_prec_init_ilu_options = {},
): void {
  fl90Call(nag_sparse_prec_init_iluErrors, options, KEYWORDS, (call) => {
    const { pivoting: letter = "C", modified = false, num_mod_pivots = { value: 0 } } = options;
    const { row_pivot, col_pivot } = options;
    const matrix = storedMatrix(call, a);
    const { n, width } = matrix;
    widthOf(call, "p", p, width);
    const fill = fillRule(call, options);
    const pivoting = PIVOTING[call.letter(301, "pivoting", letter, ["N", "U", "P", "C"])];
    const rowOrder = pivotOrder(call, "row_pivot", row_pivot, n, pivoting === "given");
    const colOrder = pivotOrder(call, "col_pivot", col_pivot, n, pivoting === "given");
    call.booleans({ modified });
    call.refs({ num_mod_pivots });

    const lu = detachedLu(matrix, { fill, pivoting, modified }, { rowOrder, colOrder });
    const { factor, unitPivots } = lu;
    if (!factor) throw call.error(201);
    contents.set(p, { n, load: () => factorOperator(factor) });
    row_pivot?.set(rowOrder);
    col_pivot?.set(colOrder);
    num_mod_pivots.value = unitPivots;
    if (unitPivots > 0)
      throw call.error(101, `${unitPivots} of the ${n} pivots could not be found.`);
  });
}
