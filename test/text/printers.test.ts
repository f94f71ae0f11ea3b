import {
  Matrix,
  nag_write_gen_mat,
  nag_write_tri_mat,
  ref,
  setUnit,
  x04abf,
  x04caf,
} from "nag-compat";
import { expect, test } from "vitest";
import { captured } from "../support/output.js";

const lines = (body: () => void, unit = 6) => captured(unit, body).split("\n").slice(0, -1);

test.each([
  [-1, ["          1       2", " 1   0.0000 -1.0000"]],
  [12.5, ["             1          2", " 1      0.0000    12.5000"]],
  [1e-4, ["               1            2", " 1    0.0000E+00   1.0000E-04"]],
  [NaN, ["               1            2", " 1    0.0000E+00          NaN"]],
])("x04caf picks its format to suit %d", (x, expected) => {
  expect(lines(() => x04caf("General", " ", 1, 2, [0, 1e9, x], 2, " ", ref(0)))).toEqual(expected);
});

test("x04caf prints triangles, without looking at the rest", () => {
  const a = [NaN, 0.5, 0.25, NaN];
  expect(lines(() => x04caf("U", "U", 2, 2, a, 2, "T  ", ref(0)))).toEqual([
    " T",
    "          1       2",
    " 1   1.0000  0.2500",
    " 2           1.0000",
  ]);
  expect(lines(() => x04caf("L", "B", 2, 2, a, 2, "", ref(0))).slice(1)).toEqual([
    " 1",
    " 2   0.5000",
  ]);
});

test("x04caf breaks a wide matrix into blocks, on the advisory unit", () => {
  x04abf(1, 9);
  const text = lines(() => x04caf("G", " ", 10, 10, new Float64Array(100), 10, "", ref(0)), 9);
  x04abf(1, 6);
  expect(text[1]).toBe(`  1 ${"  0.0000".repeat(9)}`);
  expect(text.slice(11, 14)).toEqual(["", "          10", "  1   0.0000"]);
  expect(lines(() => x04caf("G", " ", 0, 2e9, [], 1, "Empty", ref(0)))).toEqual([" Empty"]);
});

test("nag_write_gen_mat takes labels, a margin and a line length", () => {
  const options = {
    format: "I4",
    row_labels: ["first"],
    int_col_labels: true,
    indent: 1,
    rec_len: 16,
  };
  expect(lines(() => nag_write_gen_mat(Matrix.fromRows([[7, 8, 9]]), options))).toEqual([
    "           1   2",
    "  first    7   8",
    "",
    "           3",
    "  first    9",
  ]);
});

test("nag_write_tri_mat keeps columns aligned, and pairs complex parts", () => {
  const a = Matrix.fromRows([
    [9, { re: 2, im: -3 }],
    [9, 9],
  ]);
  expect(lines(() => nag_write_tri_mat("upper", a, { format: "(F4.1)", diag: "U" }))).toEqual([
    "  ( 1.0, 0.0) ( 2.0,-3.0)",
    "              ( 1.0, 0.0)",
  ]);
});

test("a large matrix is printed in pieces of whole lines, with none lost", () => {
  const pieces: string[] = [];
  const previous = setUnit(6, (piece) => pieces.push(piece));
  x04caf("G", " ", 9000, 1, new Float64Array(9000).fill(0.5), 9000, "", ref(0));
  setUnit(6, previous);
  const rows = Array.from({ length: 9000 }, (_, i) => `${String(i + 1).padStart(5)}   0.5000\n`);
  expect(pieces.map((piece) => piece.at(-1))).toEqual(["\n", "\n", "\n"]);
  expect(pieces.join("")).toBe(`${"1".padStart(14)}\n${rows.join("")}`);
});
