import type { RealInput } from "../../internal/calling/arguments.js";
import { ref } from "../../internal/calling/ref.js";
import { ToolboxArguments, type NameValuePairs } from "../../internal/calling/toolbox-arguments.js";
import { toolboxCall, toolboxTable } from "../../internal/calling/toolbox.js";
import { f11bff, f11bffErrors } from "../f11/f11bff.js";

export const f11bfErrors = /* @__PURE__ */ toolboxTable("f11bf", f11bffErrors);

/**
 * Reports on a solve by f11be, at a monitoring step or once it has finished. It is the Toolbox form
 * of f11bff.
 *
 * @param work - As f11be returned it.
 * @param optional - "lwork", at least 100: by default the length of `work`.
 * @returns `itn`, the iterations done; `stplhs` and `stprhs`, the two sides of the stopping test;
 * `anorm` and `sigmax`, as given or estimated, or 0 if the test does not use them; and `ifail`,
 * which is 0, -7 if `lwork` is too small, or 1 if called at any other time.
 * @remarks Inferred: the call form is NAG's; the error codes could not be confirmed.
 */
export function f11bf(
  work: RealInput,
  ...optional: NameValuePairs<{ lwork: number }>
): [itn: number, stplhs: number, stprhs: number, anorm: number, sigmax: number, ifail: number] {
  const args = new ToolboxArguments("f11bf", optional, ["lwork"]);
  work = args.real("work", work);
  const lwork = args.size("lwork", { work });
  const [itn, stplhs, stprhs, anorm, sigmax] = [ref(0), ref(0), ref(0), ref(0), ref(0)];
  const ifail = toolboxCall(f11bfErrors, (status) =>
    f11bff(itn, stplhs, stprhs, anorm, sigmax, work, lwork, status),
  );
  return [itn.value, stplhs.value, stprhs.value, anorm.value, sigmax.value, ifail];
}
