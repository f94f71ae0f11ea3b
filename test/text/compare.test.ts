import { compareOutput, type CompareOptions } from "nag-compat/port";
import { expect, test } from "vitest";

const exact = { spacing: "exact" } as const;
const middle = { spacing: { from: 2, to: 4 } };

test.each<[string, string, CompareOptions]>([
  ["a ( 1.0,-3.0)\n\nb\n", "\n a (1.0, -3.0)\r\nb", {}],
  ["a 1  \n", "a 1\n\n", exact],
  ["r  ~1.1E-15 ~-2.0E-16", "r  -3.0E-14   0.0E+00", { ...exact, noise: 1e-13 }],
  ["a  b\n1\n\n 2\nc  d", "a b\n\n1\n\n 2\n\nc d", middle],
  ["0.3 -0.0000", "0.4 0.0000", { lastPlace: 1 }],
  ["1.0000D+03 0.10-100", "1000.1 1e-101", { relative: 1e-4 }],
  ["1e-20", "0", { absolute: 1e-12 }],
])("%j agrees with %j", (expected, actual, options) => {
  expect(compareOutput(expected, actual, options)).toBeNull();
});

test.each<[string, string, CompareOptions, RegExp]>([
  ["1.0", "1.00", {}, /expected 1.0, found 1.00/],
  ["0.0", "-0.0", {}, /found -0.0/],
  ["a b", "ab", {}, /expected "a", found "ab"/],
  ["a\nb", "a b", {}, /expected the end of the line/],
  ["a\nb", "a", {}, /ends too soon/],
  ["a", "a\n\nb", {}, /goes on/],
  ["a", "", {}, /ends too soon/],
  [" 1", "1", exact, /end in column 2, not 1/],
  ["a\n\nb", "a\nb", exact, /expected the end of the line/],
  ["a\n1\n\n 2", "a\n1\n\n2", middle, /column/],
  ["~1E-15", "1E-12", { noise: 1e-13 }, /noise of at most/],
  ["~1E-15", "NaN", { noise: 1e-13 }, /found "NaN"/],
  ["~1E-15", "1E-15", {}, /no bound/],
  ["0.30", "0.32", { lastPlace: 1 }, /off by 2.0e-2/],
  ["itn 5", "itn 6", { lastPlace: 1 }, /expected 5/],
  ["1.0", "1e999", { relative: 1 }, /expected 1.0/],
])("%j differs from %j", (expected, actual, options, message) => {
  expect(compareOutput(expected, actual, options)?.message).toMatch(message);
});

test("a difference points at the figure in each text", () => {
  expect(compareOutput("x\n 1.5 2.5", "\nx\n1.5   2.6", {})).toMatchObject({
    expected: { line: 2, column: 6, text: " 1.5 2.5" },
    actual: { line: 3, column: 7 },
  });
});

test.each([{ tolerance: 1 }, { noise: -1 }, { relative: NaN }, { spacing: "tight" }])(
  "refuses %j",
  (options) => {
    expect(() => compareOutput("", "", options as never)).toThrow(TypeError);
  },
);
