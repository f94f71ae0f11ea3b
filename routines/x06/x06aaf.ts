import type { ErrorTable } from "../../internal/calling/errors.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { setThreadCount } from "../../internal/kernels/pool.js";

export const x06aafErrors = {
  routine: "x06aaf",
  codes: {
    1: { meaning: "The number of threads is not positive.", remedy: "Ask for at least one." },
  },
} as const satisfies ErrorTable;

/**
 * Sets the number of threads that large jobs use. Results are the same bits for any number.
 *
 * @param num - The number of threads; more than 64 counts as 64.
 * @param ifail - On exit 0, or 1 if `num` is less than 1.
 * @remarks Inferred: the argument list is NAG's, the error code is ours. Browsers use one thread
 * whatever is set.
 */
export function x06aaf(num: number, ifail: Ref<number>): void {
  fortranCall(x06aafErrors, ifail, (call) => {
    if (num < 1) throw call.illegal(1, { num }, "num >= 1");
    call.integers({ num });
    setThreadCount(num);
  });
}
