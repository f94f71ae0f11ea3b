/** The generated pages of the manual, and the snapshot of the public types. */
import ts from "typescript";
import { commentOf, membersOf, supportingTypes, textOf, type Exported } from "./declarations.js";
import type { Routine } from "./routines.js";

const CHAPTERS: Readonly<Record<string, string>> = {
  calling: "Values, errors and units",
  e02: "E02: fitting in the l1 and minimax norms",
  e04: "E04: constrained least squares, quadratic and linear programs",
  f01: "F01: incomplete Cholesky factorization",
  f04: "F04: conjugate gradients",
  f07: "F07: condition estimation",
  f08: "F08: QR and singular value decompositions",
  f11: "F11: sparse linear systems",
  fl90: "The Fortran 90 library",
  toolbox: "The MATLAB Toolbox",
  parallel: "The Parallel Library",
  x02: "X02: machine constants",
  x04: "X04: units and printing",
  x06: "X06: threads",
  port: "The porting kit",
};
const GENERATED = "<!-- Generated from the source by `npm run docs`. -->";

const code = (text: string): string => `\`${text}\``;
const fenced = (text: string): string => `\`\`\`typescript\n${text}\n\`\`\``;

/** A list of names and their descriptions, which stays readable where a table's rows would not. */
function described(heading: string, items: (readonly [string, string])[]): string[] {
  const lines = items.map(([name, text]) => `- ${code(name)}: ${text.replace(/\n+/g, "\n  ")}`);
  return items.length === 0 ? [] : [`**${heading}**`, lines.join("\n")];
}

function routineSection(routine: Routine): string[] {
  const { name, aliases, summary, signatures, parameters, codes, tags } = routine;
  const unmentioned = aliases.filter((alias) => !summary.includes(alias));
  return [
    `## ${name}`,
    summary +
      (unmentioned.length > 0 ? ` Also exported as ${unmentioned.map(code).join(", ")}.` : ""),
    fenced(signatures.join("\n")),
    ...described("Arguments", Object.entries(parameters)),
    ...(tags.returns ? [`**Returns:** ${tags.returns}`] : []),
    ...(tags.throws ? [`**Throws:** ${tags.throws}`] : []),
    ...described(
      "Codes",
      codes.map((entry) => [entry.code, `${entry.meaning} ${entry.remedy}`]),
    ),
    ...(tags.example ? [fenced(tags.example)] : []),
  ];
}

function typeSection({ name, aliases, declarations: [declaration] }: Exported): string[] {
  const hasMembers = ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
  const members = hasMembers ? membersOf(declaration) : [];
  const memberName = (member: ts.Declaration): string =>
    ts.getNameOfDeclaration(member)?.getText() ?? "";
  return [
    `## ${name}`,
    commentOf(declaration).summary +
      aliases.map((alias) => ` Also exported as ${code(alias)}.`).join(""),
    fenced(textOf(declaration)),
    ...described(
      "Members",
      members.map((member) => [memberName(member), commentOf(member).summary]),
    ),
  ];
}

function constantsSection(constants: Exported[]): string[] {
  const lines = constants.map(({ declarations: [declaration] }) => {
    const { summary } = commentOf(declaration);
    return `- ${code(textOf(declaration).replace(/^const |;$/g, ""))}${summary && `: ${summary}`}`;
  });
  return lines.length === 0 ? [] : ["## Constants", lines.join("\n")];
}

function chapterPage(chapter: string, exports: Exported[], routines: Routine[]): string[] {
  const isConstant = ({ declarations }: Exported): boolean =>
    ts.isVariableDeclaration(declarations[0]);
  const others = exports.filter(({ name }) => !routines.some((routine) => routine.name === name));
  return [
    `# ${CHAPTERS[chapter]}`,
    `Import these from ${code(exports[0].module)}. [All chapters](README.md).`,
    ...routines.flatMap(routineSection),
    ...others.filter((exported) => !isConstant(exported)).flatMap(typeSection),
    ...constantsSection(others.filter(isConstant)),
  ];
}

/** For each chapter that has any, a heading and one line for each of `routines`. */
function listing(
  routines: Routine[],
  folder: string,
  text: (routine: Routine) => string,
): string[] {
  return Object.entries(CHAPTERS).flatMap(([chapter, title]) => {
    const lines = routines
      .filter((routine) => routine.chapter === chapter)
      .map(
        (routine) =>
          `- [${code(routine.name)}](${folder}${chapter}.md#${routine.name.toLowerCase()}): ${text(routine).replace(/\n+/g, "\n  ")}`,
      );
    return lines.length === 0 ? [] : [`## ${title}`, lines.join("\n")];
  });
}

const FIDELITY = `This is independent work, written from NAG's manual pages and the published mathematics, and never
compared with NAG's own binaries. For each routine, the list below says how far it can be trusted to match.

- **Follows**: written from the routine's own manual page.
- **Inferred**: the page was not available, or is silent. The behaviour comes from related pages, published
  example results or the literature. Check an inferred error code against your program before relying on it.
- **Ours**: our own choice, which a NAG program cannot be expected to match.
- **Differs**: a known difference.

For every routine, results agree with the original's to rounding error and not bit for bit, so an
iteration count on a hard problem may differ, and the sentences of error messages are ours. The codes
for a licence failure (-399) and an internal error (-99) never occur. Mistakes that the original
cannot see, and NaN in the data, are covered in [Errors](errors.md).`;

/** Each generated page, by its path. */
export function manualPages(exports: Exported[], routines: Routine[]): Map<string, string> {
  const firstSentence = ({ summary }: Routine): string =>
    summary.split(/(?<=[^.]\.)\s+(?=[A-Z`])/)[0];
  const pages = new Map<string, string[]>();
  for (const chapter of new Set(exports.map((exported) => exported.chapter))) {
    const within = <Item extends { chapter: string }>(items: Item[]): Item[] =>
      items.filter((item) => item.chapter === chapter);
    pages.set(
      `docs/reference/${chapter}.md`,
      chapterPage(chapter, within(exports), within(routines)),
    );
  }
  pages.set("docs/reference/README.md", ["# Reference", ...listing(routines, "", firstSentence)]);
  const remarked = routines.filter(({ tags }) => tags.remarks);
  pages.set("docs/fidelity.md", [
    "# Fidelity",
    FIDELITY,
    ...listing(remarked, "reference/", ({ tags }) => tags.remarks ?? ""),
  ]);
  return new Map([...pages].map(([path, parts]) => [path, [GENERATED, ...parts].join("\n\n")]));
}

/** Every public declaration, and every type that one mentions, without comments. */
export function typesSnapshot(exports: Exported[]): string {
  const declared = exports.map(({ module, aliases, declarations }) =>
    [`// ${[module, ...aliases].join(", also as ")}`, ...declarations.map(textOf)].join("\n"),
  );
  const supporting = supportingTypes(exports).map((type) => `// not exported\n${textOf(type)}`);
  return [...declared, ...supporting.sort()].join("\n\n") + "\n";
}
