/// <reference types="vite/client" />
/** The examples' programs, data and published results, as text bundled with the page. */
import type { CompareOptions } from "nag-compat/port";

const files = import.meta.glob<string>(["../golden/*/*", "../examples/*.ts"], {
  eager: true,
  query: "?raw",
  import: "default",
});

export interface Golden {
  readonly name: string;
  readonly title: string;
  readonly program: string;
  /** Absent if the data are in the program. */
  readonly data: string | undefined;
  readonly expected: string;
  readonly comparison: CompareOptions;
}

export const GOLDENS: readonly Golden[] = Object.keys(files)
  .filter((path) => path.endsWith("/example.json"))
  .map((path) => {
    const name = path.split("/")[2];
    const { title, ...comparison } = JSON.parse(files[path]);
    const [data, expected] = ["data", "expected"].map(
      (part) => files[`../golden/${name}/${part}.txt`],
    );
    return { name, title, program: files[`../examples/${name}.ts`], data, expected, comparison };
  });
