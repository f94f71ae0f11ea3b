import * as nag from "nag-compat";
import { ref } from "nag-compat";
import { scanf, setInput } from "nag-compat/port";
import { expect, test } from "vitest";
import { parseOptions } from "../../routines/e04/options-file.js";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";

const CLEAN = `Options for the café's model; they begin below.
begin e04mfc
  max_iter = 1
begin nag_opt_lin_lsq /* a comment
  over two lines */
  prob = Nag_QP2
  max_iter 30   ftol=1e-6/* two settings */
  list = Nag_FALSE
  outfile = "1 2.3"
end
`;
const SETTINGS = { prob: nag.Nag_QP2, max_iter: 30, ftol: 1e-6, list: false, outfile: "1 2.3" };

function read(contents: string | Uint8Array, print = false) {
  const [options, fail] = [new nag.Nag_E04_Opt(), new nag.NagError()];
  setInput(5, contents);
  const printed = captured(6, () => nag.e04xyc("E04NCC", "stdin", options, print, "stdout", fail));
  return { options, fail, printed };
}

test.each([
  ["clean", CLEAN],
  ["upper case", CLEAN.toUpperCase()],
  ["with CRLF and tabs", CLEAN.replaceAll("\n", "\r\n").replaceAll("  ", "\t")],
  ["without an end", CLEAN.replace("\nend\n", "")],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${CLEAN}`)],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["Latin-1", Buffer.from(CLEAN, "latin1")],
])("a file that is %s gives its settings", (_, contents) => {
  const { options, fail } = read(contents);
  expect(fail.code).toBe(0);
  expect(options).toMatchObject({ ...SETTINGS, start: nag.Nag_Cold });
});

test("settings are confirmed, and data after the set are left to be read", () => {
  expect(read(`${CLEAN}42`, true).printed).toContain(
    "prob set to Nag_QP2\nmax_iter set to 30\nftol set to 1.00e-06\nlist set to Nag_FALSE\n",
  );
  const next = ref(0);
  scanf("%d", next);
  expect(next.value).toBe(42);
});

test.each([
  ["max_iter = 1 000", "NE_FIELD_UNKNOWN", '"000"'],
  ["max_iter = 2.5", "NE_INVALID_VALUE", '"2.5"'],
  ["max_iter = 1,000", "NE_INVALID_VALUE", '"1,000"'],
  ["max_iter", "NE_NO_VALUE", "max_iter"],
  ["ftol = 1-5", "NE_INVALID_VALUE", '"1-5"'],
  ["ftol = 1e999", "NE_INVALID_VALUE", '"1e999"'],
  ["ftol = -1", "NE_INVALID_REAL_RANGE_F", "ftol > 0.0"],
  ["options.ftol = 1", "NE_FIELD_UNKNOWN", '"options.ftol"'],
  ["constructor = 1", "NE_FIELD_UNKNOWN", '"constructor"'],
  ["start = Nag_Hot", "NE_INVALID_ENUM_RANGE", "Nag_Warm"],
])("%s gives its line and cause, and the other settings are taken", (line, code, cause) => {
  const { options, fail } = read(`begin e04ncc\n${line}\nhessian = TRUE\n`);
  expect(fail.message.replace(/\s+/g, " ")).toMatch(new RegExp(`^${code}:.*line 2: .*${cause}`));
  expect(options).toMatchObject({ hessian: true, max_iter: 50, ftol: Math.sqrt(2 ** -53) });
});

test("settings outside any set are not passed over in silence", () => {
  expect(read("max_iter = 3\n").fail.code).toBe(nag.NE_INVALID_BEGIN);
  expect(read(" \n").fail.code).toBe(0);
});

test("any text ends in settings, or in a fault that lies within it", () => {
  const random = generator(3);
  const pieces = [...CLEAN.split(/(\s+)/), "/*", "*/", '"', "=", "begin e04ncc "];
  for (let trial = 0; trial < 2000; trial++) {
    const text = Array.from(
      { length: 30 },
      () => pieces[random.integer(0, pieces.length - 1)],
    ).join("");
    const { settings, fault } = parseOptions(text);
    expect(fault?.position ?? 0).toBeLessThan(text.length);
    for (const { name } of settings) expect(text).toContain(name);
  }
});
