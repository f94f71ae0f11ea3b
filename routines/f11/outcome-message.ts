/** The particulars of a solve that did not converge. */
import type { Diagnostics, Outcome } from "../../internal/krylov/settings.js";

const CAUSES: Partial<Record<Outcome, string>> = {
  notFinite: "NaN or infinity arose in a product, in a preconditioner solve, or by overflow. ",
  singular: "The matrix is singular to working precision. ",
};

export function describeOutcome(outcome: Outcome, { iterations, lhs, rhs }: Diagnostics): string {
  const sides = `${lhs.toExponential(4)}, against ${rhs.toExponential(4)} required`;
  return `${CAUSES[outcome] ?? ""}At iteration ${iterations} the residual norm is ${sides}.`;
}
