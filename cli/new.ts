import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { EXIT, say, UsageError, type Command } from "./command.js";
import { findExample, type Example } from "./goldens.js";
import { exampleModule, packageFile } from "./package-files.js";

/** An example as JavaScript: the build's, or when the command runs from source, compiled now. */
async function javaScriptOf(name: string): Promise<string> {
  const file = exampleModule(name);
  const text = readFileSync(file, "utf8");
  if (file.endsWith(".js")) return text;
  const { default: ts } = await import("typescript");
  return ts.transpile(text, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
}

function launcher({ name, dataFile }: Example): string {
  const program = `import { main } from "./${name}.mjs";\n`;
  if (!dataFile) return `${program}\nawait main();\n`;
  return `import { fileURLToPath } from "node:url";
import { openInput } from "nag-compat/port";
${program}
openInput(5, process.argv[2] ?? fileURLToPath(new URL("data.txt", import.meta.url)));
await main();
`;
}

export const newProject: Command = {
  usage: "NAME [FOLDER]",
  summary: "Copy an example, its data and its results into a new folder",
  operands: [1, 2],
  async run([given, chosenFolder]) {
    const example = findExample(given);
    const { name } = example;
    const folder = chosenFolder ?? name;
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      throw new UsageError(`${folder} is not empty; name another folder after ${name}`);
    }
    const program = await javaScriptOf(name);
    cpSync(packageFile("golden", name), folder, { recursive: true });
    cpSync(packageFile("examples", `${name}.ts`), join(folder, `${name}.ts`));
    writeFileSync(join(folder, `${name}.mjs`), program);
    writeFileSync(join(folder, "run.mjs"), launcher(example));

    const [run, expected] = ["run.mjs", "expected.txt"]
      .map((file) => join(folder, file))
      .map((path) => (/\s/.test(path) ? `"${path}"` : path));
    say(
      `Copied ${name} into ${folder}. The program is ${name}.mjs; ${name}.ts is the same, typed.`,
    );
    say(`  Run it:    node ${run}${example.dataFile ? " [DATA-FILE]" : ""}`);
    say(`  Check it:  node ${run} | npx nag-compat diff ${expected} -`);
    return EXIT.success;
  },
};
