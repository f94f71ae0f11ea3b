import type { IntegerInput, RealInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { digitsCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";
import { solveScaled, type ScaledSystem } from "../../internal/krylov/scaled-solve.js";
import { allFinite } from "../../internal/sparse/arithmetic.js";
import { firstStrayEntry } from "../../internal/sparse/coordinates.js";
import {
  checkKeptSizes,
  countsAgree,
  keptFactor,
  keptMatrix,
  type Kept,
} from "../f01/kept-factor.js";
import { checkFactor } from "../f11/factor-arguments.js";

export const f04mafErrors = {
  routine: "f04maf",
  codes: {
    1: {
      meaning: "A size is too small, a value is not finite, or the factorization is invalid.",
      remedy: "Pass the sizes and arrays exactly as f01maf left them, with finite data.",
    },
    2: {
      meaning: "The accuracy asked for was not reached.",
      remedy: "Allow more iterations, keep more fill, or ask for less accuracy.",
    },
    3: {
      meaning: "The iteration found the matrix to be singular or not positive definite.",
      remedy: "Check the matrix; f11jef solves indefinite systems.",
    },
    4: {
      meaning: "The matrix is singular to working precision, so the solution may be inaccurate.",
      remedy: "Check the matrix; work(1) is a lower bound on its condition number.",
    },
  },
} as const satisfies ErrorTable;

const DEFAULT_ITERATIONS = 100;

function keptSystem(call: Call, kept: Kept, licn: number): ScaledSystem {
  const { n, nz, a, wkeep, inform } = kept;
  if (!countsAgree(kept, licn)) throw call.error(1, "On entry, inform and ikeep do not agree.");
  const matrix = keptMatrix(kept);
  const stray = firstStrayEntry(matrix);
  if (stray)
    throw call.error(1, `On entry, element ${stray.at + 1} of irn or icn is out of range.`);
  call.finite(1, "a", a, nz - n + inform[0]);
  call.finite(1, "wkeep", wkeep, 3 * n);
  const w = wkeep.subarray(0, n);
  if (w.some((scale) => scale <= 0))
    throw call.error(1, "On entry, a scale in wkeep is not positive.");
  const factor = keptFactor(kept);
  checkFactor(call, 1, factor);
  return { matrix, factor, w };
}

/**
 * Solves a sparse symmetric positive definite system A x = b by conjugate gradients, preconditioned
 * with the factorization of W A W that f01maf made.
 *
 * @param n - As given to f01maf.
 * @param nz - As given to f01maf.
 * @param a - As f01maf left it.
 * @param licn - As given to f01maf.
 * @param irn - As f01maf left it.
 * @param lirn - As given to f01maf.
 * @param icn - As f01maf left it.
 * @param b - The right-hand side, `n` elements. On exit, the solution; with code 2 or 4, the last
 * iterate.
 * @param acc - `acc[0]` is the tolerance on ‖W (b - A x)‖₂, taken as the machine precision unless
 * it lies between that and 1. On exit, `acc[1]` is that norm.
 * @param noits - `noits[0]` limits the iterations, to 100 if it is not positive. On exit,
 * `noits[1]` is the number taken.
 * @param wkeep - As f01maf left it.
 * @param work - Workspace of 3 `n` elements. On exit, `work[0]` is a lower bound on the condition
 * number of A.
 * @param ikeep - As f01maf left it.
 * @param inform - As f01maf left it.
 * @param ifail - On entry, three digits as for f01maf. On exit 0; 1 for a bad argument; 2 if the
 * tolerance was not met; 3 if A is not positive definite; 4 if it is nearly singular.
 * @remarks Inferred: the argument list, the starting vector and the stopping test come from the
 * example of f01maf; the error codes and the defaults could not be confirmed. Differs: the bound on
 * the condition number is ours, and NaN, infinity or an invalid factorization gives 1.
 */
export function f04maf(
  n: number,
  nz: number,
  a: RealInput,
  licn: number,
  irn: IntegerInput,
  lirn: number,
  icn: IntegerInput,
  b: Float64Array,
  acc: Float64Array,
  noits: Int32Array,
  wkeep: RealInput,
  work: Float64Array,
  ikeep: IntegerInput,
  inform: IntegerInput,
  ifail: Ref<number>,
): void {
  digitsCall(f04mafErrors, ifail, (call) => {
    checkKeptSizes(call, n, nz, licn, lirn);
    const kept = {
      n,
      nz,
      a: call.realInput("a", a, licn),
      irn: call.integerInput("irn", irn, lirn),
      icn: call.integerInput("icn", icn, licn),
      wkeep: call.realInput("wkeep", wkeep, 3 * n),
      ikeep: call.integerInput("ikeep", ikeep, 2 * n),
      inform: call.integerInput("inform", inform, 4),
    };
    call.realArray("b", b, n);
    call.realArray("acc", acc, 2);
    call.integerArray("noits", noits, 2);
    call.realArray("work", work, 3 * n);
    call.finite(1, "b", b, n);
    call.finite(1, "acc", acc, 1);
    const system = keptSystem(call, kept, licn);

    const tolerance = acc[0] >= UNIT_ROUNDOFF && acc[0] <= 1 ? acc[0] : UNIT_ROUNDOFF;
    const limit = noits[0] > 0 ? noits[0] : DEFAULT_ITERATIONS;
    const { outcome, x, iterations, residual, condition, nearlySingular } = solveScaled(
      system,
      b,
      tolerance,
      limit,
    );
    if (outcome === "notFinite" || !allFinite(x)) throw call.error(3, "The iteration overflowed.");
    acc[1] = residual;
    noits[1] = iterations;
    work[0] = condition;
    const progress = `After ${iterations} iterations the norm of the residual is ${residual}.`;
    if (!["converged", "stalled", "iterationLimit"].includes(outcome))
      throw call.error(3, progress);
    b.set(x);
    if (nearlySingular) throw call.error(4, progress);
    if (outcome !== "converged") throw call.error(2, progress);
  });
}
