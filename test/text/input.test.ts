import { ComplexArray, Matrix, ref } from "nag-compat";
import {
  at,
  byRows,
  EOF,
  FortranArray,
  format,
  impliedDo,
  InputError,
  openInput,
  read,
  scanf,
  setInput,
  sscanf,
} from "nag-compat/port";
import { afterEach, describe, expect, test } from "vitest";

afterEach(() => setInput(5, null));

describe("read", () => {
  test("returns named types, fills targets, and moves on by records", () => {
    setInput(5, "Heading\n 2 1.0D-6 'A ''B''' T : n, tol\n1 2\n\n3 4 spare\n(1, -2) 7 8.5\n");
    read(5);
    expect(read(5, "integer", "real", "character", "logical")).toEqual([2, 1e-6, "A 'B'", true]);
    const [a, z, x] = [new Matrix(2, 2), new ComplexArray(1), new Float64Array(2)];
    read(5, byRows(a));
    expect(a.toRows()).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(read(5, z, "integer", at(x, 1))).toEqual([7]);
    expect([...z.data, ...x]).toEqual([1, -2, 0, 8.5]);
  });

  test("repeats values, and leaves items alone for nulls and after a slash", () => {
    setInput(5, ",2*3,, 2* 5 / 6\n7");
    const x = Array<number>(8).fill(-1);
    read(5, x);
    expect(x).toEqual([-1, 3, 3, -1, -1, -1, 5, -1]);
    expect(read(5, "integer")).toEqual([7]);
  });

  test("takes commas between numbers as separators where that is plain", () => {
    setInput(5, "1,2\n3,4,5\n6, 7 8,9.5");
    const x = new Float64Array(9);
    read(5, x);
    expect([...x]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9.5]);
  });

  test.each([
    ["1\n2 x", /line 2: "x" is not a double-precision number/],
    ["1.5 2 3", /line 1: "1.5" is not a 32-bit integer/],
    ["3000000000 2 3", /not a 32-bit integer/],
    ["1 2 1e999", /"1e999" is not a double/],
    ["1\n2\n", /line 2: the file ends/],
    ["1,,3", /a value is left out/],
    ["1 0*2 3", /repeat count/],
    ["1\n2,5 3,5", /line 2: "2,5" may be one number or two/],
    ["1 2.5\n3,5", /line 2: "3,5" may be one number or two/],
    ["1\n0,01\n0,04", /"0,01" may be one number or two/],
    ["1 2 3/4", /fraction/],
    ["1;2;3", /"1;2;3" is not/],
    ["1 2\u00a0500", /is not a double/],
  ])("gives the line and the cause for %j", (text, message) => {
    setInput(5, text);
    expect(() => read(5, "integer", "real", "real")).toThrow(message);
  });

  test("tells the end of the file from other faults", () => {
    setInput(5, "'open\n");
    expect(() => read(5, "character")).toThrow(
      expect.objectContaining({ line: 1, endOfFile: false }),
    );
    setInput(5, "");
    expect(() => read(5)).toThrow(expect.objectContaining({ endOfFile: true }));
    expect(() => read(9)).toThrow(/unit 9: it is not connected/);
    expect(() => read(5, 3 as never)).toThrow(TypeError);
    expect(() => openInput(9, "no-such-file")).toThrow(/no-such-file: there is no such file/);
  });
});

describe("files as people save them", () => {
  const text = "Données\n 2 -1.5\n'é'\n";
  const utf16 = (content: string) => Buffer.from(content, "utf16le");
  test.each(
    Object.entries({
      "UTF-8": Buffer.from(text),
      "byte-order mark": Buffer.from(`\ufeff${text}`),
      "UTF-16LE": utf16(`\ufeff${text}`),
      "UTF-16BE": utf16(`\ufeff${text}`).swap16(),
      "UTF-16 without a mark": utf16(text),
      "Latin-1": Buffer.from(text, "latin1"),
      CRLF: text.replaceAll("\n", "\r\n"),
      CR: text.replaceAll("\n", "\r"),
      tabs: text.replaceAll(" ", "\t"),
      "blank lines": text.replaceAll("\n", "\n \n"),
      "no final newline": text.trimEnd(),
      typography: text.replaceAll(" ", "\u00a0").replace("-", "\u2212"),
    }),
  )("%s", (_, contents) => {
    setInput(5, contents);
    expect(read(5, "character")).toEqual(["Données"]);
    expect(read(5, "integer", "real", "character")).toEqual([2, -1.5, "é"]);
  });

  test("binary data is refused", () => {
    expect(() => setInput(5, Uint8Array.of(80, 75, 3, 4, 0, 0))).toThrow(InputError);
  });
});

describe("scanf", () => {
  test("shares its position with read", () => {
    setInput(5, "Title\n 2 3 : sizes\n1.5 -2e1\nname 9\n");
    const [m, n, x, word] = [ref(0), ref(0), new Float64Array(2), ref("")];
    expect(scanf(" %*[^\n]")).toBe(0);
    expect(scanf("%ld%ld%*[^\n]", m, n)).toBe(2);
    expect(scanf("%lf%lf %3s", x, at(x, 1), word)).toBe(3);
    expect([m.value, n.value, ...x, word.value]).toEqual([2, 3, 1.5, -20, "nam"]);
    expect(read(5, "character", "integer")).toEqual(["e", 9]);
    expect(scanf("%d", m)).toBe(EOF);
  });

  test("reports a failure by its count, and throws if that is ignored", () => {
    setInput(5, "\noops");
    expect(scanf("%lf", ref(0))).toBe(0);
    expect(() => scanf("%lf", ref(0))).toThrow(/line 2: "oops" is not a number/);
  });

  test.each([
    ["%lf", "1.0D-6"],
    ["%lf", "2,5"],
    ["%d", "2.5"],
  ])("%s does not read part of %s", (fmt, text) => {
    setInput(5, text);
    expect(() => scanf(fmt, ref(0))).toThrow(/would read only part/);
    expect(sscanf(text, fmt, ref(0))).toBe(1);
  });

  test("checks its targets before it reads", () => {
    expect(() => sscanf("1", "%d", 0 as never)).toThrow(/target of %d is 0/);
    expect(() => sscanf("1", "%s", ref(0))).toThrow(/Ref holding a string/);
  });
});

describe("FortranArray", () => {
  test("has Fortran's subscripts and storage order", () => {
    const data = new Float64Array(13);
    const a = new FortranArray(data, 2, [0, 2], [-1, 0]);
    a.set(2, 1, 0, 7);
    a.ref(1, 0, -1).value = 3;
    expect([data[9], data[0], a.get(2, 1, 0), a.data.length]).toEqual([7, 3, 7, 12]);
    expect([...a.from(2, 1, 0)]).toEqual([7, 0, 0]);
  });

  test("checks every subscript", () => {
    const a = new FortranArray(new Int32Array(5), 3, "*");
    expect(a.get(2, 2)).toBe(0);
    expect(() => a.get(4, 1)).toThrow("(4, 1) is outside (1:3, 1:2)");
    expect(() => a.get(3, 2)).toThrow("outside the 5 elements");
    expect(() => a.set(0, 1, 5)).toThrow(RangeError);
    expect(() => a.get(1.5, 1)).toThrow(RangeError);
    expect(() => new FortranArray(new Int32Array(5), 3, 2)).toThrow("at least 6");
  });

  test("is an item of input and output lists", () => {
    const [a, z] = [
      new FortranArray(new Int32Array(2), 2),
      new FortranArray(new ComplexArray(1), 1),
    ];
    setInput(5, "1 2 (3,4)");
    read(
      5,
      impliedDo(2, 1, (i) => a.ref(i), -1),
      z,
    );
    expect(format("(2I2,2F3.0)", a, z.get(1))).toBe(" 2 1 3. 4.\n");
  });
});
