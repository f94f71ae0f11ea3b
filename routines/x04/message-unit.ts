import { Arguments } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { messageUnits } from "../../internal/calling/units.js";

/** Queries (`iflag` = 0) or sets one of the message units, through the argument called `name`. */
export function queryOrSetUnit(
  routine: string,
  which: keyof typeof messageUnits,
  iflag: number,
  name: string,
  unit: Ref<number> | number,
): void {
  const check = new Arguments(routine);
  if (iflag !== 0 && iflag !== 1) throw check.wrongType("iflag", iflag, "0 or 1");
  if (iflag === 0) {
    check.refs({ [name]: unit });
    (unit as Ref<number>).value = messageUnits[which];
  } else if (typeof unit === "number") {
    check.integers({ [name]: unit });
    messageUnits[which] = unit;
  } else {
    messageUnits[which] = check.integerRef(name, unit);
  }
}
