import type { Option } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { SET_UP_TWICE } from "../f11/suite-errors.js";
import { symmetricSettings } from "../f11/suite-settings.js";
import { gridErrors } from "./grid-errors.js";
import { setupCall } from "./suite-setup.js";
import { SYMMETRIC_SUITE } from "./suite-state.js";

const METHODS = ["CG", "SYMMLQ"] as const;

// prettier-ignore
export const f11gafpErrors = /* @__PURE__ */ gridErrors(
  "f11gafp",
  {
    method: -2, precon: -3, sigcmp: -4, norm: -5, distr: -6, weight: -7, iterm: -8, n: -9,
    nloc: -10, tol: -11, maxitn: -12, anorm: -13, sigmax: -14, sigtol: -15, maxits: -16, monit: -17,
  },
  { 1: SET_UP_TWICE },
);

/**
 * Sets up f11gbfp to solve a distributed symmetric system. Arguments are global unless marked.
 *
 * @param icntxt - The context from z01aafp.
 * @param method - "CG" for a positive definite matrix, "SYMMLQ" for any.
 * @param precon - "P" to precondition, "N" not to.
 * @param sigcmp - "S" to estimate σ₁, the 2-norm of the preconditioned matrix, by bisection; "N"
 * not to. Ignored if `sigmax` is positive.
 * @param norm - The norm of the first criterion: "1", "I" or "2". It must be "2" if `iterm` is 2.
 * @param distr - The vectors are spread over "A" all the ranks, as the other F11 routines need; "C"
 * a column of the grid, with copies along each row; or "R" a row, with copies down each column.
 * @param weight - "W" for weighted norms, "N" for plain ones. It must be "N" if `iterm` is 2.
 * @param iterm - The criterion: 1 for ‖r‖ ≤ τ (‖b‖ + ‖A‖ ‖x‖); 2 for ‖M⁻¹r‖₂ ≤ τ σ₁ ‖x‖₂ with CG,
 * and for the second criterion of f11gaf with SYMMLQ.
 * @param n - The order of the system, at least 1.
 * @param nloc - The number of vector elements on this rank, which may be 0. Local. It sums to `n`
 * over the grid, a column or a row.
 * @param tol - The tolerance, below 1. τ is at least 10ε and √n ε, and is √ε if `tol` <= 0.
 * @param maxitn - The most iterations, at least 1.
 * @param anorm - ‖A‖ for the first criterion; 0 or less to have it estimated, unless `norm` is "2".
 * @param sigmax - σ₁; 0 or less to have it estimated where it is needed.
 * @param sigtol - The relative tolerance of the bisection, below 1; 0.01 if it is 0 or less.
 * @param maxits - The last iteration that uses bisection, 1 to `maxitn`.
 * @param monit - The number of iterations between monitoring steps; 0 or less for none. At most
 * `maxitn`.
 * @param lwreq - On exit, the least `lwork` for f11gbfp on this rank. Local.
 * @param ifail - On exit 0, or: -i for argument i; -1000, -2000 for the grid; 1 if an earlier solve
 * is unfinished, which is then dropped.
 * @remarks Inferred: the arguments up to `sigtol` are those of NAG's Release 3; the rest, the
 * constraints and the codes follow the serial f11gaf. Differs: SYMMLQ's second criterion measures
 * the iterate from the start, as f11gaf does, where the chapter introduction prints the last step.
 */
// prettier-ignore
export function f11gafp(
  icntxt: number, method: Option<"CG" | "SYMMLQ">, precon: Option<"N" | "P">,
  sigcmp: Option<"S" | "N">, norm: Option<"1" | "I" | "2">, distr: Option<"A" | "C" | "R">,
  weight: Option<"W" | "N">, iterm: number, n: number, nloc: number, tol: number, maxitn: number,
  anorm: number, sigmax: number, sigtol: number, maxits: number, monit: number,
  lwreq: Ref<number>, ifail: Ref<number>,
): void {
  const globals = {
    method, precon, sigcmp, norm, distr, weight, iterm, n, tol, maxitn, anorm, sigmax, sigtol,
    maxits, monit,
  };
  setupCall(f11gafpErrors, SYMMETRIC_SUITE, { icntxt, nloc, lwreq, ifail, globals }, (call) => {
    const settings = symmetricSettings(call, METHODS, globals, METHODS);
    const ownTest = iterm === 2 && settings.method === "CG";
    return ownTest ? { ...settings, criterion: "solution" } : settings;
  });
}
