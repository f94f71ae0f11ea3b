import { Arguments } from "../../internal/calling/arguments.js";
import { initialise } from "./option-memory.js";
import { checkStructure, type Nag_E04_Opt } from "./structures.js";

/**
 * Prepares an options structure, so that each member takes the solver's default until it is set.
 *
 * @param options - The structure. Whatever it held is discarded.
 * @remarks Inferred: from NAG's public interface. An option that has not been assigned reads as
 * its default, which follows the size and type of the latest problem.
 */
export function e04xxc(options: Nag_E04_Opt): void {
  checkStructure(new Arguments("e04xxc"), options);
  initialise(options);
}
