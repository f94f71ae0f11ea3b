/** What nag_write_gen_mat and nag_write_tri_mat share: their keywords and their printing. */
import type { Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import type { ErrorKeyword } from "../../internal/calling/fl90.js";
import { Matrix } from "../../internal/calling/matrix.js";
import { print, STANDARD_OUTPUT } from "../../internal/calling/units.js";
import { MAX_WIDTH } from "../../internal/text/limits.js";
import {
  automaticField,
  cellsOf,
  layOut,
  measuredField,
  type Field,
  type Labels,
  type Page,
  type Shape,
} from "../../internal/text/matrix-layout.js";

/** The keyword arguments of `nag_write_gen_mat`. */
export interface nag_write_gen_mat_options extends ErrorKeyword {
  /** The format of one element, such as `"(1X,F7.4)"`. Default: to suit the magnitudes. */
  format?: string;
  /** A heading, on a line of its own. Default: none. */
  title?: string;
  /** Whether to number the rows. Default false. */
  int_row_labels?: boolean;
  /** Whether to number the columns. Default false. */
  int_col_labels?: boolean;
  /** A label for each row, in place of numbers. */
  row_labels?: readonly string[];
  /** A label for each column, in place of numbers. */
  col_labels?: readonly string[];
  /** The longest line; columns that do not fit follow in further blocks. Default 80. */
  rec_len?: number;
  /** Extra blanks at the start of each line. Default 0. */
  indent?: number;
  /** The output unit. Default 6. */
  unit?: number;
}

// prettier-ignore
export const WRITE_KEYWORDS = [
  "format", "title", "int_row_labels", "int_col_labels", "row_labels", "col_labels", "rec_len",
  "indent", "unit",
];

function labels(
  call: Call,
  name: string,
  given: unknown,
  numbered: boolean,
  count: number,
): Labels | undefined {
  if (given === undefined) return numbered ? "numbers" : undefined;
  if (!Array.isArray(given) || !given.every((label) => typeof label === "string")) {
    throw call.wrongType(name, given, "a string[]");
  }
  if (given.length === count) return given.map((label) => label.trimEnd());
  throw call.error(303, `${name} has shape (${given.length}), but (${count}) is needed.`);
}

function pageOf(call: Call, rows: number, cols: number, options: nag_write_gen_mat_options): Page {
  const {
    title = "",
    int_row_labels = false,
    int_col_labels = false,
    rec_len = 80,
    indent = 0,
  } = options;
  call.integers({ rec_len, indent });
  call.strings({ title });
  call.booleans({ int_row_labels, int_col_labels });
  if (indent < 0 || rec_len < indent + 2 || rec_len > MAX_WIDTH) {
    throw call.illegal(301, { indent, rec_len }, `2 <= indent + 2 <= rec_len <= ${MAX_WIDTH}`);
  }
  const rowLabels = labels(call, "row_labels", options.row_labels, int_row_labels, rows);
  const colLabels = labels(call, "col_labels", options.col_labels, int_col_labels, cols);
  return { title, width: rec_len, indent, rowLabels, colLabels };
}

/** Checks the matrix and the keywords, and prints the part of it that `shape` selects. */
export function writeMatrix(
  call: Call,
  a: Matrix<Float64Array | ComplexArray>,
  shape: Shape,
  options: nag_write_gen_mat_options,
): void {
  if (!(a instanceof Matrix)) throw call.wrongType("a", a, "a Matrix");
  const page = pageOf(call, a.rows, a.cols, options);
  const one = a.data instanceof ComplexArray ? { re: 1, im: 0 } : 1;
  const cells = cellsOf(a.rows, a.cols, shape, (i, j) => a.get(i, j), one);
  const { unit = STANDARD_OUTPUT, format } = options;
  call.integers({ unit });
  if (format !== undefined) call.strings({ format });
  if (unit < 0) throw call.illegal(301, { unit }, "unit >= 0");
  let field: Field;
  try {
    field =
      format === undefined
        ? automaticField(cells, 12)
        : measuredField(cells, /^\s*\(/.test(format) ? format : `(${format})`);
  } catch (thrown) {
    throw call.error(301, `${(thrown as Error).message}.`);
  }
  layOut(cells, field, page, (text) => print(unit, text));
}
