/** Writes dist/catalogue.json, which `nag-compat explain` reads, from the built package. */
import { writeFileSync } from "node:fs";
import type { RoutineEntry } from "../cli/catalogue.js";
import { publicExports } from "./manual/declarations.js";
import { routinesOf } from "./manual/routines.js";

const catalogue = (await routinesOf(publicExports())).map(
  ({ name, aliases, module, summary, signatures, parameters, codes }): RoutineEntry => ({
    name,
    aliases,
    module,
    summary,
    signatures,
    parameters,
    codes,
  }),
);
writeFileSync("dist/catalogue.json", JSON.stringify(catalogue));
