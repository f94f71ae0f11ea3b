/** What e04pcc and e04pcf share, once each has checked its option and its sizes. */
import type { RealInput } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { Ref } from "../../internal/calling/ref.js";
import { solveBounded } from "../../internal/fit/bounded/solve.js";
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";

interface BoundedArguments {
  readonly regularized: boolean;
  readonly m: number;
  readonly n: number;
  readonly a: Float64Array;
  readonly ld: number;
  readonly b: Float64Array;
  readonly bl: RealInput;
  readonly bu: RealInput;
  readonly tol: number;
  readonly x: Float64Array;
  readonly rnorm: Ref<number>;
  readonly nfree: Ref<number>;
  readonly w: Float64Array;
  readonly indx: Int32Array;
}

/**
 * A routine's codes for crossed bounds, for data that are not finite, and for failure to converge.
 */
interface BoundedCodes<Code> {
  readonly bounds: Code;
  readonly data: Code;
  readonly convergence: Code;
}

/** The dual value that marks a variable left out because its column is dependent. */
const DEPENDENT = -999;

export function boundedCall<Code extends number | string>(
  call: Call<Code>,
  codes: BoundedCodes<Code>,
  { regularized, m, n, a, ld, b, bl, bu, tol, x, rnorm, nfree, w, indx }: BoundedArguments,
): void {
  if (m === 0 || n === 0) return;
  const lower = call.realInput("bl", bl, n);
  const upper = call.realInput("bu", bu, n);
  for (let j = 0; j < n; j++) {
    if (lower[j] <= upper[j] && lower[j] < Infinity && upper[j] > -Infinity) continue;
    const constraint = lower[j] > upper[j] ? "bl <= bu" : "bl < Infinity and bu > -Infinity";
    throw call.illegal(codes.bounds, { i: j + 1, bl: lower[j], bu: upper[j] }, constraint);
  }
  call.reals({ tol });
  call.refs({ rnorm, nfree });
  call.realArray("a", a, ld * n);
  call.realArray("b", b, m);
  call.realArray("x", x, n);
  call.realArray("w", w, n);
  call.integerArray("indx", indx, n);
  call.finiteMatrix(codes.data, "a", a, m, n, ld);
  call.finite(codes.data, "b", b, m);
  if (!(tol < Infinity)) throw call.illegal(codes.data, { tol }, "tol must be finite");

  const tolerance = Math.max(tol, Math.sqrt(UNIT_ROUNDOFF));
  const fit = solveBounded({ m, n, a, ld, b, lower, upper, tolerance, regularized });
  x.set(fit.x);
  rnorm.value = fit.residualNorm;
  nfree.value = fit.free.length;
  w.set(fit.dual);
  for (const j of fit.dependent) w[j] = DEPENDENT;
  [...fit.free, ...fit.bound, ...fit.fixed].forEach((j, place) => (indx[place] = j + 1));
  if (fit.status === "iterationLimit") throw call.error(codes.convergence);
  if (fit.status === "overflow") {
    throw call.error(codes.convergence, "The solution or its residual overflows.");
  }
}
