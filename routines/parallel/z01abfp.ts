import type { Option } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { callers, gridOf, groupCall } from "./grid-call.js";
import { gridErrors } from "./grid-errors.js";
import { membership, OUTSIDE } from "./membership.js";

export const z01abfpErrors = /* @__PURE__ */ gridErrors("z01abfp", { cont: -2 }, {});

/**
 * Dissolves the grid. Its context becomes invalid, and a solve in progress is forgotten.
 *
 * @param icntxt - The context that z01aafp gave this rank, even if that is -1.
 * @param cont - "Y" if another grid may follow; "N" to shut the library down for good. Global.
 * @param ifail - On exit 0, or: -2 for `cont`; -1000 if there has been no grid; -2000 for a bad
 * context.
 * @remarks Inferred: the argument list is NAG's; the letter "N" and the codes are not confirmed.
 * Differs: MPI is finalized when the process exits, not here.
 */
export function z01abfp(icntxt: number, cont: Option<"Y" | "N">, ifail: Ref<number>): void {
  groupCall(z01abfpErrors, callers(), ifail, { cont }, (call, agree) => {
    const outside = membership.stage === "open" && !membership.grid && icntxt === OUTSIDE;
    if (!outside) gridOf(call, icntxt);
    const continues = call.letter(-2, "cont", cont, ["Y", "N"]) === "Y";
    agree();
    membership.stage = continues ? "between grids" : "closed";
    membership.grid = undefined;
  });
}
