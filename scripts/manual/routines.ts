/** Joins each public function's declaration to its error table. */
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import type { CodeEntry, RoutineEntry } from "../../cli/catalogue.js";
import * as cCodes from "../../internal/calling/c-codes.js";
import type { ErrorTable } from "../../internal/calling/errors.js";
import { commentOf, textOf, type Comment, type Exported } from "./declarations.js";

const ALLOCATION = {
  meaning: "There is not enough working memory.",
  remedy: "Solve a smaller problem: the kernels' memory holds at most 4 GiB.",
};

/** Every error table: by convention, the exports of routines/ whose names end in "Errors". */
async function errorTables(): Promise<Map<string, ErrorTable>> {
  const files = readdirSync("routines", { recursive: true, encoding: "utf8" });
  const tables = new Map<string, ErrorTable>();
  for (const file of files.filter((name) => name.endsWith(".ts"))) {
    const module = await import(pathToFileURL(`routines/${file}`).href);
    for (const [name, table] of Object.entries<ErrorTable>(module)) {
      if (name === `${table?.routine}Errors`) tables.set(table.routine, table);
    }
  }
  return tables;
}

/** A table's codes in the manual's order, with the one that its convention gives for memory. */
function codesOf(table: ErrorTable, chapter: string): CodeEntry[] {
  const named = Object.keys(table.codes).some((code) => code in cCodes);
  const allocation = named ? "NE_ALLOC_FAIL" : chapter === "fl90" ? 320 : -999;
  const rank = ({ value }: CodeEntry): number =>
    value === -999 ? Infinity : value < 0 ? -1e6 - value : value;
  const entries = Object.entries({
    ...table.codes,
    [allocation]: table.codes[allocation] ?? ALLOCATION,
  }).map(([code, { meaning, remedy }]) => {
    const value = named ? cCodes[code as keyof typeof cCodes] : Number(code);
    return { code, value, meaning, remedy };
  });
  return named ? entries : entries.sort((a, b) => rank(a) - rank(b));
}

export interface Routine extends RoutineEntry {
  readonly chapter: string;
  readonly tags: Comment["tags"];
  /** The arguments that its TSDoc leaves out. */
  readonly undocumented: readonly string[];
}

/** The functions among `exports`. */
export async function routinesOf(exports: readonly Exported[]): Promise<Routine[]> {
  const tables = await errorTables();
  return exports.flatMap(({ declarations, ...exported }) => {
    const [first] = declarations;
    if (!ts.isFunctionDeclaration(first)) return [];
    const comment = commentOf(first);
    const table = tables.get(exported.name);
    return {
      ...exported,
      ...comment,
      signatures: declarations.map(textOf),
      codes: table ? codesOf(table, exported.chapter) : [],
      undocumented: first.parameters
        .map(({ name }) => name.getText())
        .filter((name) => !comment.parameters[name]),
    };
  });
}
