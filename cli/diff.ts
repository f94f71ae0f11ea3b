import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compareOutput, type CompareOptions } from "../internal/text/compare.js";
import { readTextFile } from "../internal/text/files.js";
import { parseReal } from "../internal/text/numbers.js";
import { EXIT, say, UsageError, type Command, type GivenOptions } from "./command.js";
import { report } from "./report.js";
import { parseSettings } from "./settings.js";

const BOUNDS = {
  absolute: "absolute",
  relative: "relative",
  "last-place": "lastPlace",
  noise: "noise",
} as const;

function spacingOf(given: string): CompareOptions["spacing"] {
  if (given === "exact" || given === "free") return given;
  const [from, to] = /^(\d+)-(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  if (from <= to) return { from, to };
  throw new UsageError(`--spacing is "${given}", but exact, free or lines such as 5-20 are needed`);
}

/** The settings of a golden folder, if `expectedFile` is in one, overridden by the command line. */
function comparisonOf(expectedFile: string, given: GivenOptions): CompareOptions {
  const file = join(dirname(expectedFile), "example.json");
  const isGolden = basename(expectedFile) === "expected.txt" && existsSync(file);
  const comparison = isGolden ? parseSettings(readTextFile(file), file).comparison : {};
  for (const [option, key] of Object.entries(BOUNDS)) {
    if (given[option] === undefined) continue;
    const bound = parseReal(String(given[option])) ?? NaN;
    if (!(bound >= 0 && bound < Infinity)) {
      throw new UsageError(`--${option} is "${given[option]}", but a number, 0 or more, is needed`);
    }
    comparison[key] = bound;
  }
  if (given.spacing !== undefined) comparison.spacing = spacingOf(String(given.spacing));
  return comparison;
}

export const diff: Command = {
  usage: "EXPECTED ACTUAL",
  summary: "Compare two outputs figure by figure; - is standard input",
  operands: [2, 2],
  options: {
    absolute: { value: "X", summary: "Let figures differ by X" },
    relative: { value: "X", summary: "Let figures differ by X times the expected one" },
    "last-place": { value: "N", summary: "Let real figures differ by N in the last printed place" },
    noise: { value: "X", summary: "Accept any magnitude up to X where EXPECTED marks a figure ~" },
    spacing: { value: "HOW", summary: "free (the default), exact, or exact on lines FIRST-LAST" },
  },
  run(files, given) {
    if (files.every((file) => file === "-"))
      throw new UsageError("only one file may be standard input");
    const comparison = comparisonOf(files[0], given);
    const [expected, actual] = files.map((file) => readTextFile(file === "-" ? 0 : file));
    const [expectedName, actualName] = files.map((file) =>
      file === "-" ? "standard input" : file,
    );
    const difference = compareOutput(expected, actual, comparison);
    say(
      difference
        ? report(difference, expectedName, actualName)
        : `${actualName} matches ${expectedName}`,
    );
    return difference ? EXIT.failure : EXIT.success;
  },
};
