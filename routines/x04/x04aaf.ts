import type { Ref } from "../../internal/calling/ref.js";
import { queryOrSetUnit } from "./message-unit.js";

/**
 * Queries or sets the unit for error messages, which at first is 0, standard error.
 *
 * @param iflag - 0 to query, 1 to set.
 * @param nerr - Receives the unit, or gives it, when a plain number will do. A negative unit
 * silences the messages.
 * @remarks Follows the published argument list. The first unit is our choice.
 */
export function x04aaf(iflag: number, nerr: Ref<number> | number): void {
  queryOrSetUnit("x04aaf", "error", iflag, "nerr", nerr);
}
