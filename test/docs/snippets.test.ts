/**
 * Every ```ts block of the README and the manual is a whole program: it must compile and run. If a
 * ```text block comes next, that is what it must print.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setUnit } from "nag-compat";
import ts from "typescript";
import { afterAll, beforeAll, expect, test, vi } from "vitest";

const root = join(import.meta.dirname, "../..");
const folder = join(import.meta.dirname, "extracted");
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const snippets = pages
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    [
      ...readFileSync(join(root, page), "utf8").matchAll(
        /```ts\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g,
      ),
    ].map(([, code, printed], k) => {
      const name = `${page.replace(/\W/g, "-")}-${k + 1}`;
      return { name, code, printed, path: join(folder, `${name}.ts`) };
    }),
  );

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  for (const { path, code } of snippets) writeFileSync(path, code);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the snippets compile", () => {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(
    snippets.map(({ path }) => path),
    options,
  );
  const problems = snippets.flatMap(({ name, path }) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
  );
  expect(snippets.length).toBeGreaterThan(0);
  expect(problems).toEqual([]);
});

test.each(snippets)("$name runs", async ({ path, printed }) => {
  let text = "";
  const log = vi
    .spyOn(console, "log")
    .mockImplementation((...items) => (text += `${items.join(" ")}\n`));
  const writers = [0, 6].map((unit) => setUnit(unit, (piece) => (text += piece)));
  try {
    await expect(import(path)).resolves.toBeDefined();
  } finally {
    log.mockRestore();
    [0, 6].forEach((unit, k) => setUnit(unit, writers[k]));
  }
  if (printed !== undefined) expect(text).toBe(printed);
});
