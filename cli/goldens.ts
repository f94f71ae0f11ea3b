/** The examples: each is a folder of golden/ and a program of the same name in examples/. */
import { existsSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { setUnit, STANDARD_OUTPUT } from "../internal/calling/units.js";
import { compareOutput, type CompareOptions, type Difference } from "../internal/text/compare.js";
import { readTextFile } from "../internal/text/files.js";
import { connectInput, STANDARD_INPUT } from "../internal/text/input-units.js";
import { Source } from "../internal/text/source.js";
import { UsageError } from "./command.js";
import { exampleModule, packageFile } from "./package-files.js";
import { parseSettings } from "./settings.js";

/** What the engine says of an array that it cannot make. */
const ALLOCATION_FAULT = /^Invalid (typed )?array|allocation failed/;

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly comparison: CompareOptions;
  readonly expectedFile: string;
  /** Absent if the data are in the program. */
  readonly dataFile?: string;
}

export function exampleNames(): string[] {
  const folder = packageFile("golden");
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => existsSync(packageFile("golden", name, "example.json"))).sort();
}

/** The example called `given`, in either letter case. */
export function findExample(given: string): Example {
  const names = exampleNames();
  const name = given.toLowerCase();
  if (!names.includes(name)) {
    const near = names.filter((other) => other.includes(name)).join(" or ");
    const hint = near ? `did you mean ${near}?` : '"nag-compat list" names them all';
    throw new UsageError(`there is no example called "${given}"; ${hint}`);
  }
  const file = (base: string): string => packageFile("golden", name, base);
  const { title, comparison } = parseSettings(
    readTextFile(file("example.json")),
    file("example.json"),
  );
  const dataFile = existsSync(file("data.txt")) ? file("data.txt") : undefined;
  return { name, title, comparison, expectedFile: file("expected.txt"), dataFile };
}

/** Runs an example on a data file, by default its own; `-` is standard input. */
export async function runExample(example: Example, dataFile = example.dataFile): Promise<void> {
  const program: { main(): unknown } = await import(
    pathToFileURL(exampleModule(example.name)).href
  );
  const data =
    dataFile === "-"
      ? new Source(readTextFile(0), "standard input")
      : new Source(dataFile === undefined ? "" : readTextFile(dataFile), dataFile ?? "no data");
  connectInput(STANDARD_INPUT, data);
  try {
    await program.main();
  } catch (thrown) {
    if (!(thrown instanceof RangeError && ALLOCATION_FAULT.test(thrown.message))) throw thrown;
    throw data.error("a size given by this point is negative or too large", data.position - 1);
  } finally {
    connectInput(STANDARD_INPUT, undefined);
  }
  // Like most C programs, the examples do not look at what scanf returns.
  if (data.scanFailure) throw data.error(data.scanFailure.cause, data.scanFailure.position);
}

/** Runs an example silently, and compares what it prints with its published results. */
export async function checkExample(example: Example): Promise<Difference | null> {
  let output = "";
  const previous = setUnit(STANDARD_OUTPUT, (text) => (output += text));
  try {
    await runExample(example);
  } finally {
    setUnit(STANDARD_OUTPUT, previous);
  }
  return compareOutput(readTextFile(example.expectedFile), output, example.comparison);
}
