import { readMatrixMarket, type MatrixMarketOptions } from "nag-compat/port";
import { expect, test } from "vitest";

const file = (text: string) => `%%MatrixMarket matrix ${text.replaceAll("|", "\n")}`;

function entries(text: string, options?: MatrixMarketOptions) {
  const { nnz, a, irow, icol } = readMatrixMarket(file(text), options);
  expect([a.length, irow.length, icol.length]).toEqual([nnz, nnz, nnz]);
  const value = (k: number) => (a instanceof Float64Array ? a[k] : Object.values(a.get(k)));
  return Array.from(irow, (row, k) => `${row}${icol[k]}:${value(k)}`).join(" ");
}

test.each<[string, string, MatrixMarketOptions?]>([
  ["coordinate real general|% note||2 3 3|2 1 1D1|1 3 0|1 2 -.5|", "12:-0.5 13:0 21:10"],
  ["Coordinate Integer Symmetric|2 2 2|2 1 5|1 1 4", "11:4 12:5 21:5"],
  ["coordinate real symmetric|2 2 2|1 2 5|1 1 4", "11:4 21:5", { triangle: true }],
  ["coordinate pattern skew-symmetric|2 2 1|2 1", "12:-1 21:1"],
  ["coordinate complex hermitian|2 2 2|2 1 1 2|2 2 3 0", "12:1,-2 21:1,2 22:3,0"],
  ["coordinate complex symmetric|2 2 1|2 1 1 2", "12:1,2 21:1,2"],
  ["coordinate real general|1 1 1|1 1 2", "11:2,0", { type: "complex" }],
  ["array real general|2 2|1|2|3|4", "11:1 12:3 21:2 22:4"],
  ["array real skew-symmetric|3 3|1|2|3", "21:1 31:2 32:3", { triangle: true }],
  ["coordinate real general|2000000000 2000000000 2|1999999999 1 1|1 2 2", "12:2 19999999991:1"],
  ["coordinate real general|0 0 0", ""],
])("%s", (text, expected, options) => {
  expect(entries(text, options)).toBe(expected);
});

test.each([
  ["coordinate quaternion general|1 1 0", /line 1: "quaternion" should be real or/],
  ["coordinate real symmetric|2 3 0", /line 2: .* must be square/],
  ["coordinate real general|2 2 2000000000|1 1 1", /line 2: the file is too short/],
  ["coordinate real general|2 2 2|1 1 1", /ends after 1 of its 2 entries/],
  ["coordinate real general|2 2 1|1 1 1|2 2 1", /line 4: there are more entries/],
  ["coordinate real general|2 2 1|0 1 1", /line 3: "0" is not an index from 1 to 2/],
  ["coordinate real general|2 2 1|1 1 1 2", /line 3: .* 3 fields/],
  ["coordinate real general|2 2 1|1 1 1,5", /line 3: "1,5" is not/],
  ["coordinate integer general|2 2 1|1 1 1.5", /not an integer/],
  ["coordinate real symmetric|2 2 3|2 1 1|1 1 1|1 2 1", /line 5: entry \(1, 2\) is given a second/],
  ["coordinate complex hermitian|1 1 1|1 1 1 1", /diagonal .* must be real/],
])("refuses %s", (text, message) => {
  expect(() => readMatrixMarket(file(text))).toThrow(message);
});

test("refuses another format, and complex values as real", () => {
  expect(() => readMatrixMarket("1 1 1", { name: "a.mtx" })).toThrow(
    /a.mtx, line 1: it does not start/,
  );
  expect(() => entries("coordinate complex general|1 1 0", { type: "real" })).toThrow(/complex/);
});
