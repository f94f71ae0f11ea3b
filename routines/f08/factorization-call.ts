/** The body that LAPACK's QR, pivoted QR and LQ factorizations share. */
import type { Call } from "../../internal/calling/call.js";
import type { Dense } from "../../internal/dense/dense.js";
import { qrRoom } from "../../internal/dense/qr.js";
import { answersQuery } from "./lapack-arguments.js";
import {
  finiteCopy,
  matrixArgument,
  refuseOverflow,
  requireRoom,
  store,
} from "./matrix-argument.js";

interface FactorizationArguments {
  readonly m: number;
  readonly n: number;
  readonly a: Float64Array;
  readonly lda: number;
  readonly tau: Float64Array;
  readonly work: Float64Array;
  readonly lwork: number;
}

/**
 * Checks the arguments, answers a workspace query, or stores what `factor` makes of a copy of A and
 * the tau that it returns. LWORK below `least` gives `lworkCode`. `extraRoom` counts the
 * elements that `factor` needs beyond those of a QR factorization.
 */
export function factorizationCall<Code extends number>(
  call: Call<Code | -1 | -2 | -3 | -4>,
  { m, n, a, lda, tau, work, lwork }: FactorizationArguments,
  lworkCode: Code,
  least: number,
  factor: (a: Dense) => Dense,
  extraRoom = 0,
): void {
  call.integers({ m, n, lda, lwork });
  if (m < 0) throw call.illegal(-1, { m }, "m >= 0");
  if (n < 0) throw call.illegal(-2, { n }, "n >= 0");
  if (lda < Math.max(1, m)) throw call.illegal(-4, { lda, m }, "lda >= max(1, m)");
  if (answersQuery(call, lworkCode, work, lwork, least)) return;
  const matrix = matrixArgument(call, "a", m, n, a, lda);
  call.realArray("tau", tau, Math.min(m, n));
  requireRoom(matrix, qrRoom(m, n) + extraRoom);

  const factors = finiteCopy(call, -3, "a", matrix);
  const scalars = factor(factors);
  refuseOverflow(call, -3, "the triangular factor", factors);
  store(factors, matrix);
  scalars.copyTo(tau, 0);
  work[0] = least;
}
