import type { RealInput } from "../../internal/calling/arguments.js";
import { ref } from "../../internal/calling/ref.js";
import {
  ToolboxArguments,
  type NameValuePairs,
  type RealOutput,
} from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11befErrors } from "../f11/f11bef.js";
import { REAL_SUITE, solverCall } from "../f11/suite-call.js";

export const f11beErrors = /* @__PURE__ */ toolboxTable("f11be", f11befErrors, { warnings: [2] });

/**
 * Solves the system set up by f11bd, returning to the caller for each product and each solve with
 * the preconditioner. It is the Toolbox form of f11bef. Each call copies `work`, so keep that near
 * `lwreq` in length; on a large system f11bef, which copies nothing, is faster.
 *
 * @param irevcm - 0 on first entry. Afterwards as returned; or 5, with the request served, to stop
 * when this iteration ends; or 6 to stop at once.
 * @param u - On first entry, the starting guess; afterwards as returned.
 * @param v - On first entry, b; afterwards the answer to the request.
 * @param wgt - The `n` weights, not all zero, if the set-up asked for them; otherwise not
 * referenced.
 * @param work - As f11bd or the last call returned it.
 * @param optional - "lwork", at least the `lwreq` from f11bd: by default the length of `work`.
 * @returns `irevcm`, a request: -1 for v = Aᵀu, 1 for v = Au, 2 to solve Mv = u, 3 for a monitoring
 * step, or 4 when finished; `u` and `v`, which with 3 or 4 are the solution and its residual;
 * `work`; and `ifail`, which is 0 until `irevcm` is 4, and then as for f11bef.
 * @remarks Inferred: the call form is that of the example of f11bd; "lwork", and that only `ifail`
 * = 2 is a warning, could not be confirmed. Differs: as f11bef does.
 */
export function f11be(
  irevcm: number,
  u: RealInput,
  v: RealInput,
  wgt: RealInput | null,
  work: RealInput,
  ...optional: NameValuePairs<{ lwork: number }>
): [irevcm: number, u: RealOutput, v: RealOutput, work: RealOutput, ifail: number] {
  const args = new ToolboxArguments("f11be", optional, ["lwork"]);
  args.integers({ irevcm });
  const out = {
    irevcm: ref(irevcm),
    u: args.realCopy("u", u),
    v: args.realCopy("v", v),
    work: args.realCopy("work", work),
  };
  const lwork = args.size("lwork", { work });
  const ifail = toolboxCall(f11beErrors, (status) =>
    solverCall(f11beErrors, REAL_SUITE, { ...out, wgt, lwork }, status),
  );
  return [out.irevcm.value, out.u, out.v, out.work, ifail];
}
