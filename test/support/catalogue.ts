import * as serial from "nag-compat";
import * as parallel from "nag-compat/parallel";
import type { ErrorTable } from "../../internal/calling/errors.js";
import type { NamedArguments, Specimen } from "./specimen.js";

export const library: NamedArguments = { ...serial, ...parallel };

export const specimens = Object.values(
  import.meta.glob<{ default: Specimen[] }>("../specimens/*.ts", { eager: true }),
).flatMap((module) => module.default);

/** Every error table: by convention, the exports of routines/ whose names end in "Errors". */
export const errorTables = Object.values(
  import.meta.glob<NamedArguments>("../../routines/**/*.ts", { eager: true }),
).flatMap((module) =>
  Object.entries(module)
    .filter(([name, value]) => name.endsWith("Errors") && typeof value?.routine === "string")
    .map(([, table]) => table as ErrorTable),
);
