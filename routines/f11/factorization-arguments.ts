/** What the incomplete factorizations f11daf, f11dnf and f11jaf share. */
import type { Call } from "../../internal/calling/call.js";
import type { Storage } from "../../internal/sparse/coordinates.js";
import type { FactorStatus, FillRule } from "../../internal/sparse/factor.js";
import { checkSizes } from "./matrix-arguments.js";
import { BAD_ENTRIES } from "./matrix-errors.js";

export const FACTORIZATION_CODES = {
  1: {
    meaning: "A size, a tolerance or an option is illegal.",
    remedy: "Correct the argument that the message names.",
  },
  2: BAD_ENTRIES,
  3: {
    meaning: "The pivot order supplied is not a permutation.",
    remedy: "List each of 1 to n once, or let the routine choose the order.",
  },
  4: {
    meaning: "The arrays have no room for the factor.",
    remedy: "Increase la, or keep less fill: lower lfill, or raise dtol.",
  },
  5: {
    meaning: "An internal sort failed.",
    remedy: "None is needed.",
    unreachable: "The sort is given only entries that are in range.",
  },
};

interface Scalars {
  readonly n: number;
  readonly nnz: number;
  readonly la: number;
  readonly lfill: number;
  readonly dtol: number;
}

/** Checks the sizes and the control of fill, and returns the latter. */
export function checkFill(
  call: Call,
  storage: Storage,
  { n, nnz, la, lfill, dtol }: Scalars,
): FillRule {
  checkSizes(call, 1, storage, n, nnz);
  call.integers({ la, lfill });
  if (la < 2 * nnz) throw call.illegal(1, { la, nnz }, "la >= 2*nnz");
  if (lfill < 0 && !(dtol >= 0 && dtol < Infinity)) {
    throw call.illegal(1, { dtol }, "dtol is finite and dtol >= 0 when lfill < 0");
  }
  return lfill < 0 ? { tolerance: dtol } : { level: lfill };
}

/** Leaves with the code of a factorization that did not finish. */
export function checkStatus(call: Call, status: FactorStatus, la: number): void {
  if (status === "no room") throw call.error(4, `The factor needs more than la = ${la} allows.`);
  if (status === "overflow")
    throw call.error(2, "The factor overflows: scale the matrix, or pivot.");
}
