/** The page layout that the matrix printers share. */
import { formatted } from "./formatted-output.js";

/** Which elements are printed: all, or a triangle whose diagonal is stored, ones, or left blank. */
export interface Shape {
  readonly part: "G" | "L" | "U";
  readonly diagonal: "N" | "U" | "B";
}

/** An element: real or complex, or undefined where none is printed. */
type Cell = number | { readonly re: number; readonly im: number } | undefined;

/** The labels of the rows or of the columns: their numbers from 1, or a text for each. */
export type Labels = "numbers" | readonly string[];

export interface Page {
  readonly title: string;
  /** The longest line, unless a single column needs more. */
  readonly width: number;
  /** Blanks after the one that starts every line. */
  readonly indent: number;
  readonly rowLabels?: Labels;
  readonly colLabels?: Labels;
}

/** What is printed of a matrix. Cells are made as they are needed, so that none are held. */
interface Cells {
  readonly rows: number;
  readonly cols: number;
  /** Counted from 1. */
  readonly at: (i: number, j: number) => Cell;
}

/** The format of one element, and the width of the longest text that it gives. */
export interface Field {
  readonly format: string;
  readonly width: number;
}

/** The characters that are gathered before they are handed on. */
const CHUNK = 65536;

/** A matrix as `shape` shows it. `element` is asked only for what is printed, from (1, 1). */
export function cellsOf(
  rows: number,
  cols: number,
  shape: Shape,
  element: (i: number, j: number) => Cell,
  one: Cell = 1,
): Cells {
  const { part, diagonal } = shape;
  const at = (i: number, j: number): Cell => {
    if (part === "G" || (i === j ? diagonal === "N" : i > j === (part === "L")))
      return element(i, j);
    return i === j && diagonal === "U" ? one : undefined;
  };
  return rows > 0 && cols > 0 ? { rows, cols, at } : { rows: 0, cols: 0, at };
}

/** The greatest `measure` of any cell, or 0 if there is none. */
function greatest({ rows, cols, at }: Cells, measure: (cell: Cell) => number): number {
  let most = 0;
  for (let j = 1; j <= cols; j++) {
    for (let i = 1; i <= rows; i++) most = Math.max(most, measure(at(i, j)));
  }
  return most;
}

/** A format with one data descriptor gives a complex element two records, which are paired up. */
function cellText(cell: Cell, format: string): string {
  if (cell === undefined) return "";
  const records = formatted(format, [cell]).split("\n").slice(0, -1);
  return typeof cell === "object" && records.length === 2
    ? ` (${records.join(",")})`
    : records.join("");
}

/** The field that suits the magnitudes of all the cells. Zeros suit any. */
export function automaticField(cells: Cells, exponentWidth: number): Field {
  const size = (x: number): number => (x !== 0 && Math.abs(x) < 0.001 ? Infinity : Math.abs(x));
  let sample: Cell;
  const largest = greatest(cells, (cell = 0) => {
    sample = typeof cell === "object" ? cell : (sample ?? cell);
    return typeof cell === "number" ? size(cell) : Math.max(size(cell.re), size(cell.im));
  });
  const format =
    largest <= 1 ? "(F8.4)" : largest <= 9999.9999 ? "(F11.4)" : `(ES${exponentWidth}.4)`;
  return { format, width: cellText(sample, format).length };
}

/** The field of a given format. Throws if the format is faulty, or does not suit a cell. */
export function measuredField(cells: Cells, format: string): Field {
  return { format, width: greatest(cells, (cell) => cellText(cell, format).length) };
}

function labelAt(labels: Labels, k: number): string {
  return labels === "numbers" ? String(k) : labels[k - 1];
}

function labelWidth(labels: Labels | undefined, count: number): number {
  if (labels === "numbers") return String(count).length;
  return labels?.reduce((width, label) => Math.max(width, label.length), 0) ?? 0;
}

/** The title, then the table in blocks of as many columns as fit, a blank line between blocks. */
function* linesOf(cells: Cells, field: Field, page: Page): Iterable<string> {
  const { rowLabels, colLabels } = page;
  const room = page.width - 1 - page.indent;
  yield* page.title.trimEnd().match(new RegExp(`.{1,${room}}`, "g")) ?? [];
  const width = Math.max(field.width, 1 + labelWidth(colLabels, cells.cols));
  const stub = rowLabels ? labelWidth(rowLabels, cells.rows) + 1 : 0;
  const perBlock = Math.max(1, Math.floor((room - stub) / width));

  for (let first = 1; first <= cells.cols; first += perBlock) {
    const length = Math.min(perBlock, cells.cols - first + 1);
    const columns = Array.from({ length }, (_, k) => first + k);
    const line = (label: string, text: (j: number) => string): string =>
      label.padStart(stub) + columns.map((j) => text(j).padStart(width)).join("");
    if (first > 1) yield "";
    if (colLabels) yield line("", (j) => labelAt(colLabels, j));
    for (let i = 1; i <= cells.rows; i++) {
      if (!rowLabels && columns.every((j) => cells.at(i, j) === undefined)) continue;
      const label = rowLabels ? `${labelAt(rowLabels, i)} ` : "";
      yield line(label, (j) => cellText(cells.at(i, j), field.format));
    }
  }
}

/** Hands the text of the page to `write`, some whole lines at a time. */
export function layOut(
  cells: Cells,
  field: Field,
  page: Page,
  write: (text: string) => void,
): void {
  const margin = " ".repeat(1 + page.indent);
  let text = "";
  for (const line of linesOf(cells, field, page)) {
    if (text.length >= CHUNK) {
      write(text);
      text = "";
    }
    text += `${(margin + line).trimEnd()}\n`;
  }
  write(text);
}
