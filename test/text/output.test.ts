import { ComplexArray, Matrix, ref } from "nag-compat";
import { byRows, dble, format, fprintf, impliedDo, printf, sprintf, write } from "nag-compat/port";
import { describe, expect, test } from "vitest";
import { captured } from "../support/output.js";
import { generator } from "../support/random.js";

describe("format", () => {
  test.each([
    ["(F6.2,F6.2,F4.0,F4.0)", [0.125, 0.375, 2.5, 3.5], "  0.12  0.38  2.  4."],
    ["(2F6.2)", [1.005, 9.995], "  1.00  9.99"],
    ["(F4.3,F3.3,F6.2)", [0.5, 0.5, -0.001], ".500*** -0.00"],
    ["(RU,F6.2,RD,F6.2,RC,F4.0)", [1e-300, -1e-300, 2.5], "  0.01 -0.01  3."],
    ["(E12.4,1P,D12.3,E12.3)", [1234.5, 1234.5, 5e-324], "  0.1234E+04   1.234D+03   4.941-324"],
    ["(ES10.2E1,EN12.2,EN12.2)", [1e10, 12345, 999.999], "**********   12.34E+03    1.00E+03"],
    ["(ES0.3,1X,E0.4)", [1, 1e100], "1.000E+0 0.1000E+101"],
    ["(3G11.3)", [0.09996, 999.6, 12], "  0.100      0.100E+04   12.0    "],
    ["(1P,F6.1,0P,F6.1)", [1.5, 1.5], "  15.0   1.5"],
    ["(I4.3,I2,SP,I3,Z3,L2)", [7, 100, 1, 255, true], " 007** +1 FF T"],
    ["(F9.1,F5.1,F2.1,F5.1)", [-Infinity, Infinity, NaN, NaN], "-Infinity  Inf**  NaN"],
    ["(A3,A6,1X,A)", ["word", "word", "word"], "wor  word word"],
    ["(T5,'b',T1,3Ha,),5X)", [], "a,) b"],
    ["('n:',I2,:,' and',I2)", [1], "n: 1"],
    ["('head'/(1X,2I2))", [1, 2, 3], "head\n  1 2\n  3"],
    ["*", ["x =", 1, dble(2), true], " x =           1   2.0000000000000000      T"],
    ["*", [], ""],
  ])("%s of %j", (fmt, values, text) => {
    expect(format(fmt, ...values)).toBe(`${text}\n`);
  });

  test("tabs overwrite any part of a long record", () => {
    const text = format("(T250,A,T3,A,T255,A,T600,A)", "a".repeat(20), "b", "cccc", "d");
    expect(text).toBe(`${"  b".padEnd(249)}${"aaaaacccc".padEnd(20, "a").padEnd(350)}d\n`);
    expect(format("(*(I2,TL1,'x'))", new Int32Array(50_000))).toBe(`${" x".repeat(50_000)}\n`);
  });

  test("17 digits recover any double", () => {
    const random = generator(1);
    for (let i = 0; i < 2000; i++) {
      const x = (random.next() - 0.5) * 2 ** random.integer(-1074, 1023);
      expect(Number(format("(ES25.16E3)", x))).toBe(x);
      expect(Number(sprintf("%.17g", x))).toBe(x);
    }
  });

  test("arrays, matrices, complex values, Refs and implied loops expand", () => {
    const a = new Matrix(2, 2, Float64Array.of(1, 2, 99, 3, 4), 3);
    expect(format("(*(I2))", a, byRows(a))).toBe(" 1 2 3 4 1 3 2 4\n");
    const loop = impliedDo(5, 1, (i) => [i, -i], -2);
    expect(format("(*(I3))", ref(7), loop)).toBe("  7  5 -5  3 -3  1 -1\n");
    const z = new ComplexArray([1, -3, 2, 4]);
    expect(format("('(',F4.1,',',F4.1,')')", z)).toBe("( 1.0,-3.0)\n( 2.0, 4.0)\n");
  });

  test.each([
    ["I5", 1, /column 1: a format starts with \(/],
    ["(I5", 1, /closing parenthesis is missing/],
    ["(F8)", 1, /F needs a number of digits/],
    ["('abc)", 1, /literal is malformed/],
    ["(0I5)", 1, /repeat count must be positive/],
    ["(I5)", 1.5, /value 1 is 1.5, which I cannot print/],
    ["(F5.1)", "x", /value 1 is "x", which F cannot print/],
    ["(I5)", undefined, /value 1 is missing/],
    ["('x')", 1, /no descriptor is left for value 1/],
    ["(9P,E12.3)", 1, /scale factor 9P/],
    ["(F99999.1)", 1, /over the limit of 10000/],
    ["(999999(999999('x')),I1)", 1, /without a value/],
    ["(*())", 1, /without a value/],
    ["(".repeat(99), 1, /nest more than 32/],
  ])("refuses %s of %j", (fmt, value, message) => {
    expect(() => format(fmt, value as number)).toThrow(message);
  });
});

describe("sprintf", () => {
  test("follows C", () => {
    expect(sprintf("%5ld|%-4d|%+05d|%#x|%3s|%c|%%", 1, 2, 3, 255, "a", 65)).toBe(
      "    1|2   |+0003|0xff|  a|A|%",
    );
    expect(sprintf("%.0f %.2e %G %g %#.3g", 2.5, 1e100, 1e-5, 1e5, 999.9)).toBe(
      "2 1.00e+100 1E-05 100000 1.00e+03",
    );
    expect(sprintf("%*.*f|%05f", -6, 1, -0, Infinity)).toBe("-0.0  |  inf");
  });

  test("refuses what C leaves undefined", () => {
    expect(() => sprintf("%d", 1.5)).toThrow(/value 1 is 1.5/);
    expect(() => sprintf("%d %f", 1)).toThrow(/value 2 is missing/);
    expect(() => sprintf("%n", 1)).toThrow(SyntaxError);
    expect(() => sprintf("%999999999d", 1)).toThrow(RangeError);
  });
});

test("write, printf and fprintf go through the units, in order", () => {
  const text = captured(6, () => {
    write(6, "('a',$)");
    printf("%d", 1);
    expect(captured(8, () => fprintf(8, "aside"))).toBe("aside");
    write(6, "(I2)", 2);
  });
  expect(text).toBe("a1 2\n");
});
