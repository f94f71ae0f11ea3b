/** The body that the two solvers of nag_lin_lsq that compute an SVD share. */
import type { ErrorEntry } from "../../internal/calling/errors.js";
import type { Matrix } from "../../internal/calling/matrix.js";
import { adjoint, copyInto, zerosLike, type Dense } from "../../internal/dense/dense.js";
import { solveBySvd } from "../../internal/dense/least-squares.js";
import { svdRoom, type Svd } from "../../internal/dense/svd.js";
import { withScratch } from "../../internal/kernels/memory.js";
import { refuseOverflow, requireRoom, store } from "../f08/matrix-argument.js";
import type { DenseArguments, Elements } from "./dense-arguments.js";
import {
  overwrittenSides,
  RightHandSides,
  truncationOf,
  type TruncationKeywords,
} from "./least-squares-arguments.js";

export const NO_CONVERGENCE: ErrorEntry = {
  meaning: "The QR iteration did not find all the singular values.",
  remedy: "Solve by nag_qr_fac and nag_lin_lsq_sol_qr instead.",
  unreachable: "No finite matrix is known on which the iteration reaches its limit.",
};

/** The keyword arguments of the solvers that compute the SVD. */
export interface DecompositionKeywords<Data extends Elements> extends TruncationKeywords {
  /** Of length min(m, n). On exit, the singular values, in descending order. */
  sigma?: Float64Array;
  /** With m rows and from min(m, n) to m columns. On exit, the leading columns of U. */
  u?: Matrix<Data>;
}

/**
 * Checks the arguments, solves, and stores the results. `decompose` takes a copy of the first
 * argument, and does as `sortedSvd` does.
 */
export function decomposeAndSolve<Code extends number>(
  arrays: DenseArguments<Code | 201>,
  b: unknown,
  x: unknown,
  options: DecompositionKeywords<Elements>,
  decompose: (a: Dense, leftColumns: number, rhs: Dense) => Svd<Dense>,
): void {
  const { call } = arrays;
  const a = arrays.first.matrix;
  const count = Math.min(a.rows, a.cols);
  const { tolerance, kind } = truncationOf(call, options);
  const sides = overwrittenSides(arrays, b);
  const outputs = new RightHandSides(arrays, sides, x, options.std_err);
  const { sigma, rank } = options;
  if (sigma !== undefined) arrays.sized("sigma", call.realArray("sigma", sigma, 0), count);
  const u =
    options.u === undefined ? undefined : arrays.leadingColumns("u", options.u, a.rows, count);
  const uCols = u?.cols ?? 0;
  const sidesRoom = (2 * a.rows + a.cols) * sides.matrix.cols;
  requireRoom(a, svdRoom(a.rows, a.cols, 0, count) + 2 * a.rows * uCols + sidesRoom);

  const c = arrays.load(sides);
  const copy = arrays.load(arrays.first);
  const vh = copy.part(0, 0, count, a.cols);
  const left = zerosLike(copy, a.rows, uCols);
  // The decomposition's memory is given back before a basic solution takes its own.
  const values = withScratch(() => {
    const found = decompose(copy, uCols, c);
    if (found.unconverged > 0) throw call.error(201);
    // U may lie where V^H is to go.
    copyInto(found.u, left);
    adjoint(found.v, vh);
    return found.sigma.slice();
  });
  if (values[0] === Infinity) {
    throw call.error(301, "The data are finite, but the norm of A would overflow.");
  }
  refuseOverflow(call, 301, "the transformed b or U", c, left);
  const result = solveBySvd(vh, values, c, tolerance, kind);
  outputs.deliver(result);
  store(vh, a);
  store(c, sides.matrix);
  sigma?.set(values);
  if (u) store(left, u);
  if (rank) rank.value = result.rank;
}
