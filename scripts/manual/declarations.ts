/** The public interface, as the built package's type declarations state it. */
import { relative } from "node:path";
import ts from "typescript";

const ENTRY_POINTS = {
  "nag-compat": "dist/routines/index.d.ts",
  "nag-compat/port": "dist/routines/port/index.d.ts",
  "nag-compat/parallel": "dist/routines/parallel/index.d.ts",
};

/** One function, class, type or constant that users can import. */
export interface Exported {
  readonly name: string;
  readonly aliases: string[];
  /** The import that holds it. */
  readonly module: string;
  /** Its folder under routines/, or "calling" if it is declared elsewhere. */
  readonly chapter: string;
  /** More than one if it is overloaded. */
  readonly declarations: readonly ts.Declaration[];
}

const program = ts.createProgram(Object.values(ENTRY_POINTS), {
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

const pathOf = (node: ts.Node): string =>
  relative(".", node.getSourceFile().fileName).replaceAll("\\", "/");

/** Every export of the three imports, in order of name, with aliases gathered. */
export function publicExports(): Exported[] {
  return Object.entries(ENTRY_POINTS).flatMap(([module, path]) => {
    const source = program.getSourceFile(path);
    const file = source && checker.getSymbolAtLocation(source);
    if (!file) throw new Error(`${path} is missing: build the package first`);
    const bySymbol = new Map<ts.Symbol, Exported>();
    for (const exported of checker.getExportsOfModule(file)) {
      const symbol = resolved(exported);
      const { name, declarations = [] } = symbol;
      const folder = /^dist\/routines\/(\w+)\//.exec(pathOf(declarations[0]))?.[1];
      const chapter = module.split("/")[1] ?? folder ?? "calling";
      const entry = bySymbol.get(symbol) ?? { name, aliases: [], module, chapter, declarations };
      if (exported.name !== name) entry.aliases.push(exported.name);
      bySymbol.set(symbol, entry);
    }
    return [...bySymbol.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  });
}

/** A declaration without its comments, its private members, or the words `export declare`. */
export function textOf(declaration: ts.Node): string {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/^\s*(#private|private (readonly )?\w+);\n/gm, "");
}

/** The package's own types that `exports` mention, directly or not, and that are not exported. */
export function supportingTypes(exports: readonly Exported[]): ts.Declaration[] {
  const seen = new Set(exports.flatMap(({ declarations }) => declarations));
  const supporting: ts.Declaration[] = [];
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    for (const declaration of (symbol && resolved(symbol).declarations) ?? []) {
      const topLevel = ts.isSourceFile(declaration.parent) || ts.isVariableDeclaration(declaration);
      if (seen.has(declaration) || !topLevel || !pathOf(declaration).startsWith("dist/")) continue;
      seen.add(declaration);
      supporting.push(declaration);
      visit(declaration);
    }
    node.forEachChild(visit);
  };
  [...seen].forEach(visit);
  return supporting;
}

/** The members of a class or an interface that users can see, inherited ones included. */
export function membersOf(
  declaration: ts.ClassDeclaration | ts.InterfaceDeclaration,
): ts.Declaration[] {
  const statics = declaration.members.filter(
    (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static,
  );
  const properties = checker.getTypeAtLocation(declaration).getProperties();
  return [...properties.flatMap((property) => property.declarations ?? []), ...statics].filter(
    (member) => pathOf(member).startsWith("dist/") && commentOf(member).summary !== "",
  );
}

export interface Comment {
  readonly summary: string;
  readonly parameters: Readonly<Record<string, string>>;
  /** The text of each other tag. */
  readonly tags: Readonly<Record<string, string | undefined>>;
}

/** The TSDoc of a declaration, with links as code and each paragraph on one line. */
export function commentOf(declaration: ts.Node): Comment {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const raw = (comment: ts.JSDoc["comment"]): string => ts.getTextOfJSDocComment(comment) ?? "";
  const prose = (comment: ts.JSDoc["comment"]): string =>
    raw(comment)
      .replace(/^- /, "")
      .replace(/\{@link ([\w.]+) ?\}/g, "`$1`")
      .replace(/(?<!\n)\n(?![\n|]|- |\d+\. ) */g, " ");
  const parameters: Record<string, string> = {};
  const tags: Record<string, string> = {};
  for (const tag of doc?.tags ?? []) {
    const name = tag.tagName.text;
    if (ts.isJSDocParameterTag(tag)) parameters[tag.name.getText()] = prose(tag.comment);
    else tags[name] = name === "example" ? raw(tag.comment) : prose(tag.comment);
  }
  return { summary: prose(doc?.comment), parameters, tags };
}
