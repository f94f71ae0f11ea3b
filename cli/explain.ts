import { wrapLines } from "../internal/calling/errors.js";
import { readTextFile } from "../internal/text/files.js";
import type { CodeEntry, RoutineEntry } from "./catalogue.js";
import { EXIT, say, UsageError, type Command } from "./command.js";
import { packageFile } from "./package-files.js";

const WIDTH = 96;

/** `text` wrapped, with `first` before its first line and the others indented by `indent`. */
function paragraph(first: string, indent: number, text: string): string {
  return wrapLines((first + text).split("\n"), WIDTH - indent).join(`\n${" ".repeat(indent)}`);
}

function findRoutine(wanted: string): RoutineEntry {
  const catalogue: RoutineEntry[] = JSON.parse(readTextFile(packageFile("dist", "catalogue.json")));
  const key = wanted.toLowerCase();
  const namesOf = ({ name, aliases }: RoutineEntry): string[] => [name, ...aliases];
  const found = catalogue.find((entry) =>
    namesOf(entry).some((name) => name.toLowerCase() === key),
  );
  if (found) return found;
  const near = catalogue
    .flatMap(namesOf)
    .filter((name) => name.startsWith(key.slice(0, Math.max(3, key.length - 2))));
  throw new UsageError(
    `there is no routine "${wanted}"${near.length > 0 ? `; try ${near.join(", ")}` : ""}`,
  );
}

function describe({ module, summary, signatures, parameters, codes }: RoutineEntry): string {
  const list = (heading: string, items: string[][]): string[] =>
    items.length === 0
      ? []
      : [
          [heading, ...items.map(([name, text]) => `  ${paragraph(`${name}: `, 6, text)}`)].join(
            "\n",
          ),
        ];
  return [
    signatures.map((signature) => paragraph("", 4, signature)).join("\n"),
    paragraph("", 0, `${summary} Import it from "${module}".`),
    ...list("Arguments", Object.entries(parameters)),
    ...list(
      "Codes",
      codes.map(({ code, meaning }) => [code, meaning]),
    ),
  ].join("\n\n");
}

function findCode({ name, codes }: RoutineEntry, wanted: string): CodeEntry {
  if (wanted === "0" || wanted.toUpperCase() === "NE_NOERROR") {
    return { code: wanted, value: 0, meaning: "Success.", remedy: "Nothing." };
  }
  const found = codes.find(
    ({ code, value }) => code === wanted.toUpperCase() || value === Number(wanted),
  );
  if (found) return found;
  const known =
    codes.length > 0 ? `its codes are ${codes.map(({ code }) => code).join(", ")}` : "it has none";
  throw new UsageError(`${name} has no code ${wanted}; ${known}`);
}

export const explain: Command = {
  usage: "ROUTINE [CODE]",
  summary: "Show a routine's signature, or what one of its codes means",
  operands: [1, 2],
  run([name, wanted]) {
    const routine = findRoutine(name);
    if (wanted === undefined) {
      say(describe(routine));
    } else {
      const { code, meaning, remedy } = findCode(routine, wanted);
      say(paragraph(`${routine.name}, code ${code}: `, 2, meaning));
      say(paragraph("What to do: ", 2, remedy));
    }
    return EXIT.success;
  },
};
