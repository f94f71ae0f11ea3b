/** `npm run conformance -- DIR [SUITE...]`: solves the public problems in DIR and prints tables. */
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import type { Row, Suite } from "./suite.js";

function printTable(rows: Row[]) {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row.columns)))];
  const lines = [
    [...headings, ""],
    ...rows.map((row) => [
      ...headings.map((heading) => String(row.columns[heading] ?? "")),
      row.passed ? "ok" : "FAILED",
    ]),
  ];
  const widths = lines[0].map((_, j) => Math.max(...lines.map((line) => line[j].length)));
  for (const line of lines) {
    console.log(
      line
        .map((cell, j) => cell.padEnd(widths[j]))
        .join("  ")
        .trimEnd(),
    );
  }
}

const [given, ...wanted] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? ".", given ?? "");
const suites = new URL("suites/", import.meta.url);
const names = readdirSync(suites).map((file) => file.replace(/\.ts$/, ""));
if (!given || !existsSync(folder) || wanted.some((name) => !names.includes(name))) {
  console.error(`usage: npm run conformance -- DIR [${names.join(" | ")} ...]`);
  process.exit(2);
}

const all: Row[] = [];
for (const name of wanted.length > 0 ? wanted : names) {
  const suite: Suite = (await import(new URL(`${name}.ts`, suites).href)).default;
  console.log(`\n${suite.title}\n`);
  const rows = [...suite.rows(folder)];
  printTable(rows);
  all.push(...rows);
}
const failed = all.filter((row) => !row.passed).length;
console.log(`\nconformance: ${all.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
