import { Arguments } from "../../internal/calling/arguments.js";
import { checkStructure, initialise } from "./option-memory.js";
import type { Nag_E04_Opt } from "./structures.js";

/**
 * Prepares an options structure, so that each member takes the solver's default until it is set.
 *
 * @param options - The structure. Whatever it held is discarded.
 * @remarks Inferred: from NAG's public interface. An option that is not set holds `undefined`, and
 * a solver does not write its default there.
 */
export function e04xxc(options: Nag_E04_Opt): void {
  checkStructure(new Arguments("e04xxc"), options);
  initialise(options);
}
