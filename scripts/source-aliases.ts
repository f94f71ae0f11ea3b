import { fileURLToPath } from "node:url";

const source = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Points the package's own imports at its source, for the tests and the playground. */
export const SOURCE_ALIASES = {
  "nag-compat/port": source("routines/port/index.ts"),
  "nag-compat/parallel": source("routines/parallel/index.ts"),
  "nag-compat": source("routines/index.ts"),
};
