/** Matrix Market files as the coordinate storage of the f11 routines. */
import { Arguments } from "../../internal/calling/arguments.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import { firstBadEntry, type Coordinates } from "../../internal/sparse/coordinates.js";
import { sortEntries } from "../../internal/sparse/sort.js";
import { decodeText, type FileContents } from "../../internal/text/decode.js";
import {
  readEntries,
  readHeader,
  type EntryVisitor,
  type Field,
  type Header,
  type Symmetry,
} from "../../internal/text/matrix-market.js";
import { InputError, Source } from "../../internal/text/source.js";

/** An `m` by `n` sparse matrix: `nnz` entries, sorted by row and then by column, indexed from 1. */
export interface CoordinateMatrix<Values = Float64Array | ComplexArray> {
  readonly m: number;
  readonly n: number;
  readonly nnz: number;
  readonly a: Values;
  readonly irow: Int32Array;
  readonly icol: Int32Array;
  /** As the file declares. */
  readonly field: Field;
  /** As the file declares. */
  readonly symmetry: Symmetry;
}

/** The options of {@link readMatrixMarket}. */
export interface MatrixMarketOptions {
  /** The type of `a`; by default, the file's. A complex file cannot be read as real. */
  type?: "real" | "complex";
  /** For a file with symmetry, keep just the lower triangle, as the symmetric routines need. */
  triangle?: boolean;
  /** What error messages call the file. */
  name?: string;
}

/** Visits each entry of the file and, as `triangle` says, its reflection as well or instead. */
function withReflections(
  { symmetry }: Header,
  triangle: boolean,
  visit: EntryVisitor,
): EntryVisitor {
  if (symmetry === "general") return visit;
  const reSign = symmetry === "skew-symmetric" ? -1 : 1;
  const imSign = symmetry === "symmetric" ? 1 : -1;
  return (row, col, re, im, at) => {
    if (!triangle || row >= col) visit(row, col, re, im, at);
    if (triangle ? row < col : row !== col) visit(col, row, reSign * re, imSign * im + 0, at);
  };
}

function gather(source: Source, header: Header, width: 1 | 2, triangle: boolean): Coordinates {
  const room = header.count * (header.symmetry === "general" || triangle ? 1 : 2);
  const values = new Float64Array(width * room);
  const [rows, cols] = [new Int32Array(room), new Int32Array(room)];
  let count = 0;
  const store: EntryVisitor = (row, col, re, im) => {
    values[width * count] = re;
    if (width === 2) values[2 * count + 1] = im;
    rows[count] = row;
    cols[count++] = col;
  };
  readEntries(source, header, withReflections(header, triangle, store));
  return { width, symmetric: false, n: Math.max(header.m, header.n), count, values, rows, cols };
}

/** Reads the file again, to find the line on which a position is given a second time. */
function duplicateError(source: Source, row: number, col: number): InputError {
  source.position = 0;
  const header = readHeader(source);
  const places: number[] = [];
  const note: EntryVisitor = (i, j, _re, _im, at) => {
    if (i === row && j === col) places.push(at);
  };
  readEntries(source, header, withReflections(header, false, note));
  return source.error(`entry (${row}, ${col}) is given a second time`, places[1]);
}

/**
 * Reads a Matrix Market file, in either layout, into coordinate storage. Stored zeros are kept, a
 * pattern's entries are 1, and symmetry is expanded unless `triangle` is set.
 *
 * @param contents - The file's bytes or text.
 * @param options - The type of the values, and the treatment of symmetry.
 * @throws `InputError`, with the line and the cause, if the file is malformed or repeats an entry.
 */
export function readMatrixMarket(
  contents: FileContents,
  options: MatrixMarketOptions & { type: "real" },
): CoordinateMatrix<Float64Array>;
export function readMatrixMarket(
  contents: FileContents,
  options: MatrixMarketOptions & { type: "complex" },
): CoordinateMatrix<ComplexArray>;
export function readMatrixMarket(
  contents: FileContents,
  options?: MatrixMarketOptions,
): CoordinateMatrix;
export function readMatrixMarket(
  contents: FileContents,
  options: MatrixMarketOptions = {},
): CoordinateMatrix {
  const check = new Arguments("readMatrixMarket");
  check.keywords(options, ["type", "triangle", "name"]);
  const { type, triangle = false, name = "Matrix Market file" } = options;
  check.booleans({ triangle });
  if (![undefined, "real", "complex"].includes(type))
    throw check.wrongType("type", type, '"real" or "complex"');

  const source = new Source(decodeText(contents, name), name);
  const header = readHeader(source);
  const { m, n, field, symmetry } = header;
  if (field === "complex" && type === "real")
    throw new InputError(name, 0, "it is complex, not real");
  const isComplex = (type ?? field) === "complex";
  const entries = gather(source, header, isComplex ? 2 : 1, triangle);
  sortEntries(entries);
  const repeated = firstBadEntry(entries);
  if (repeated) throw duplicateError(source, entries.rows[repeated.at], entries.cols[repeated.at]);

  const nnz = entries.count;
  const values = entries.values.slice(0, entries.width * nnz);
  const [irow, icol] = [entries.rows.slice(0, nnz), entries.cols.slice(0, nnz)];
  return {
    m,
    n,
    nnz,
    a: isComplex ? new ComplexArray(values) : values,
    irow,
    icol,
    field,
    symmetry,
  };
}
