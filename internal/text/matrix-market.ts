/** The Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935). */
import { parseInteger, parseReal } from "./numbers.js";
import { excerpt, type Source } from "./source.js";

const LAYOUTS = ["coordinate", "array"] as const;
const FIELDS = ["real", "complex", "integer", "pattern"] as const;
const SYMMETRIES = ["general", "symmetric", "skew-symmetric", "hermitian"] as const;
const NUMBERS_IN_VALUE = { real: 1, complex: 2, integer: 1, pattern: 0 };

export type Field = (typeof FIELDS)[number];
export type Symmetry = (typeof SYMMETRIES)[number];

/** What the banner and the size line declare. */
export interface Header {
  readonly layout: (typeof LAYOUTS)[number];
  readonly field: Field;
  readonly symmetry: Symmetry;
  readonly m: number;
  readonly n: number;
  /** The entries that the file holds. */
  readonly count: number;
}

/** Receives an entry, with the position of its line. A pattern's entries are 1. */
export type EntryVisitor = (row: number, col: number, re: number, im: number, at: number) => void;

/** Passes over blank lines and comments, and returns the position of the next line of data. */
function nextData(source: Source): number {
  for (source.skipSpace(); source.text[source.position] === "%"; source.skipSpace()) {
    source.restOfLine();
  }
  return source.position;
}

/** The next line's words, of which there must be `count`. */
function words(source: Source, count: number, what: string): string[] {
  const at = source.position;
  if (source.atEnd) throw source.error(`the file ends where ${what} is needed`);
  const line = source.restOfLine().trimEnd();
  const found = line.split(/\s+/, count + 1);
  if (found.length === count) return found;
  throw source.error(
    `${excerpt(line)} is not ${what}, which has ${count} field${count > 1 ? "s" : ""}`,
    at,
  );
}

function readBanner(source: Source): Pick<Header, "layout" | "field" | "symmetry"> {
  source.skipSpace();
  const at = source.position;
  if (!source.peek(/%%MatrixMarket\s/iy))
    throw source.error("it does not start with %%MatrixMarket");
  const banner = words(source, 5, "a banner");
  const choice = <T extends string>(index: number, choices: readonly T[]): T => {
    const chosen = choices.find((name) => name === banner[index].toLowerCase());
    if (chosen) return chosen;
    throw source.error(`${excerpt(banner[index])} should be ${choices.join(" or ")}`, at);
  };
  choice(1, ["matrix"]);
  const layout = choice(2, LAYOUTS);
  const field = choice(3, layout === "array" ? FIELDS.slice(0, -1) : FIELDS);
  return { layout, field, symmetry: choice(4, SYMMETRIES) };
}

/** Reads up to the first entry. The count is checked against the room left in the file. */
export function readHeader(source: Source): Header {
  const banner = readBanner(source);
  const { layout, symmetry } = banner;
  const at = nextData(source);
  const [m, n, declared] = words(source, layout === "array" ? 2 : 3, "a size line").map((word) => {
    const size = parseInteger(word) ?? -1;
    if (size < 0) throw source.error(`${excerpt(word)} is not a size from 0 to 2147483647`, at);
    return size;
  });
  if (symmetry !== "general" && m !== n) {
    throw source.error(`a ${symmetry} matrix must be square, not ${m} by ${n}`, at);
  }
  const triangle = (n * (symmetry === "skew-symmetric" ? n - 1 : n + 1)) / 2;
  const count = declared ?? (symmetry === "general" ? m * n : triangle);
  if (2 * count - 1 > source.text.length - source.position) {
    throw source.error(`the file is too short for the ${count} entries that it declares`, at);
  }
  return { ...banner, m, n, count };
}

/** The positions of the array layout: by columns, and in the lower triangle if there is symmetry. */
function* arrayPositions({ m, n, symmetry }: Header): Generator<[number, number], undefined> {
  for (let col = 1; col <= n; col++) {
    const first = symmetry === "general" ? 1 : symmetry === "skew-symmetric" ? col + 1 : col;
    for (let row = first; row <= m; row++) yield [row, col];
  }
}

function index(source: Source, word: string, last: number, at: number): number {
  const value = parseInteger(word) ?? 0;
  if (value >= 1 && value <= last) return value;
  throw source.error(`${excerpt(word)} is not an index from 1 to ${last}`, at);
}

function part(source: Source, word: string | undefined, absent: number, at: number): number {
  const value = word === undefined ? absent : parseReal(word);
  if (value !== undefined) return value;
  throw source.error(`${excerpt(word ?? "")} is not a double-precision number`, at);
}

/** Reads the rest of the file, which must be exactly the entries declared. */
export function readEntries(source: Source, header: Header, visit: EntryVisitor): void {
  const { field, symmetry, m, n, count } = header;
  const implied = header.layout === "array" ? arrayPositions(header) : undefined;
  const first = implied ? 0 : 2;
  for (let k = 0; k < count; k++) {
    const at = nextData(source);
    if (source.atEnd) throw source.error(`the file ends after ${k} of its ${count} entries`);
    const line = words(source, first + NUMBERS_IN_VALUE[field], "an entry");
    const [row, col] = implied?.next().value ?? [
      index(source, line[0], m, at),
      index(source, line[1], n, at),
    ];
    const re = part(source, line[first], 1, at);
    const im = part(source, line[first + 1], 0, at);
    if (field === "integer" && !Number.isInteger(re)) {
      throw source.error(`${excerpt(line[first])} is not an integer`, at);
    }
    const isSkew = symmetry === "skew-symmetric";
    if (
      row === col &&
      ((isSkew && re !== 0) || ((isSkew || symmetry === "hermitian") && im !== 0))
    ) {
      throw source.error(
        `the diagonal of a ${symmetry} matrix must be ${isSkew ? "zero" : "real"}`,
        at,
      );
    }
    visit(row, col, re, im, at);
  }
  nextData(source);
  if (!source.atEnd) throw source.error(`there are more entries than the ${count} declared`);
}
