/**
 * Writes the reference manual, the fidelity page and the snapshot of the public types from the built
 * package. With --check it writes nothing, and fails if any of them is out of date.
 */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format, resolveConfig } from "prettier";
import { publicExports } from "./manual/declarations.js";
import { manualPages, typesSnapshot } from "./manual/pages.js";
import { routinesOf, type Routine } from "./manual/routines.js";

const SNAPSHOT = "test/fixtures/public-types.txt";
/** The folders that hold no NAG routine, and so have no fidelity to state. */
const OUR_OWN = ["calling", "port"];

function omissions({ name, chapter, summary, tags, undocumented }: Routine): string[] {
  const missing = [
    ...(summary ? [] : ["a summary"]),
    ...(tags.remarks || OUR_OWN.includes(chapter) ? [] : ["@remarks"]),
    ...undocumented.map((parameter) => `@param ${parameter}`),
  ];
  return missing.map((part) => `The TSDoc of ${name} lacks ${part}.`);
}

const exports = publicExports();
const routines = await routinesOf(exports);
const files = new Map([[SNAPSHOT, typesSnapshot(exports)]]);
for (const [filepath, page] of manualPages(exports, routines)) {
  files.set(
    filepath,
    await format(page, { ...(await resolveConfig(filepath)), filepath, proseWrap: "always" }),
  );
}

const problems = routines.flatMap(omissions);
for (const [path, text] of files) {
  if (!process.argv.includes("--check")) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    const caution =
      path === SNAPSHOT ? " A released declaration may be widened, but not broken." : "";
    problems.push(`${path} is out of date: run \`npm run docs\`.${caution}`);
  }
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
