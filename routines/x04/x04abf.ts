import type { Ref } from "../../internal/calling/ref.js";
import { queryOrSetUnit } from "./message-unit.js";

/**
 * Queries or sets the unit for advisory messages, which at first is 6, standard output.
 *
 * @param iflag - 0 to query, 1 to set.
 * @param nadv - Receives the unit, or gives it, when a plain number will do. A negative unit
 * silences the messages.
 * @remarks Follows the published argument list. The first unit is our choice.
 */
export function x04abf(iflag: number, nadv: Ref<number> | number): void {
  queryOrSetUnit("x04abf", "advisory", iflag, "nadv", nadv);
}
