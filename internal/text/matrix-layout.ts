/** The page layout that the matrix printers share. */
import { formatted } from "./formatted-output.js";

/** Which elements are printed: all, or a triangle whose diagonal is stored, ones, or left blank. */
export interface Shape {
  readonly part: "G" | "L" | "U";
  readonly diagonal: "N" | "U" | "B";
}

/** An element: real or complex, or undefined where none is printed. */
export type Cell = number | { readonly re: number; readonly im: number } | undefined;

export interface Page {
  readonly title: string;
  /** The longest line, unless a single column needs more. */
  readonly width: number;
  /** Blanks after the one that starts every line. */
  readonly indent: number;
  readonly rowLabels?: readonly string[];
  readonly colLabels?: readonly string[];
}

/** The rows of a matrix as `shape` shows it. `element` is asked only for what is printed, from (1, 1). */
export function cellsOf(
  rows: number,
  cols: number,
  shape: Shape,
  element: (i: number, j: number) => Cell,
  one: Cell = 1,
): Cell[][] {
  const { part, diagonal } = shape;
  const cell = (i: number, j: number): Cell => {
    if (part === "G" || (i === j ? diagonal === "N" : i > j === (part === "L")))
      return element(i, j);
    return i === j && diagonal === "U" ? one : undefined;
  };
  return Array.from({ length: cols > 0 ? rows : 0 }, (_, i) =>
    Array.from({ length: cols }, (_, j) => cell(i + 1, j + 1)),
  );
}

/** "1" to `count`, as labels. */
export function numbering(count: number): string[] {
  return Array.from({ length: count }, (_, i) => String(i + 1));
}

/** The format that suits the magnitudes of all the cells. Zeros suit any. */
export function automaticFormat(cells: readonly Cell[][], exponentWidth: number): string {
  const sizes = cells
    .flat()
    .flatMap((cell = 0) => (typeof cell === "number" ? cell : [cell.re, cell.im]))
    .map(Math.abs);
  const within = (most: number): boolean =>
    sizes.every((size) => size === 0 || (size >= 0.001 && size <= most));
  return within(1) ? "(F8.4)" : within(9999.9999) ? "(F11.4)" : `(ES${exponentWidth}.4)`;
}

/** A format with one data descriptor gives a complex element two records, which are paired up. */
function cellText(cell: Cell, format: string): string | undefined {
  if (cell === undefined) return undefined;
  const records = formatted(format, [cell]).split("\n").slice(0, -1);
  return typeof cell === "object" && records.length === 2
    ? ` (${records.join(",")})`
    : records.join("");
}

function widest(texts: readonly (string | undefined)[]): number {
  return texts.reduce((width, text) => Math.max(width, text?.length ?? 0), 0);
}

/** The title, then the table in blocks of as many columns as fit, a blank line between blocks. */
export function layOut(cells: readonly Cell[][], format: string, page: Page): string {
  const { rowLabels, colLabels } = page;
  const margin = " ".repeat(1 + page.indent);
  const room = page.width - margin.length;
  const lines = page.title.trimEnd().match(new RegExp(`.{1,${room}}`, "g")) ?? ([] as string[]);
  const table = cells.map((row) => row.map((cell) => cellText(cell, format)));
  const width = table.reduce(
    (most, row) => Math.max(most, widest(row)),
    1 + widest(colLabels ?? []),
  );
  const labelWidth = rowLabels ? widest(rowLabels) + 1 : 0;
  const perBlock = Math.max(1, Math.floor((room - labelWidth) / width));
  const line = (label: string, texts: readonly (string | undefined)[]): string =>
    label.padStart(labelWidth) + texts.map((text = "") => text.padStart(width)).join("");

  for (let first = 0; first < (table[0]?.length ?? 0); first += perBlock) {
    if (first > 0) lines.push("");
    if (colLabels) lines.push(line("", colLabels.slice(first, first + perBlock)));
    table.forEach((row, i) => {
      const texts = row.slice(first, first + perBlock);
      if (rowLabels || widest(texts) > 0)
        lines.push(line(rowLabels ? `${rowLabels[i]} ` : "", texts));
    });
  }
  return lines.map((text) => `${(margin + text).trimEnd()}\n`).join("");
}
