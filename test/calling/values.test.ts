import { ComplexArray, Matrix } from "nag-compat";
import { describe, expect, test } from "vitest";

describe("ComplexArray", () => {
  test("copies a plain array, but shares a Float64Array", () => {
    const [plain, typed] = [[1, 2, 3, 4], Float64Array.of(1, 2, 3, 4)];
    for (const source of [plain, typed])
      new ComplexArray(source).subarray(1).set(0, { re: 5, im: 6 });
    expect([plain, [...typed]]).toEqual([
      [1, 2, 3, 4],
      [1, 2, 5, 6],
    ]);
  });

  test("counts in complex elements", () => {
    const array = new ComplexArray(5);
    expect([array.length, array.data.length, array.subarray(1, -1).length]).toEqual([5, 10, 3]);
    expect(() => array.get(5)).toThrow(RangeError);
  });

  test("refuses half an element and other types", () => {
    expect(() => new ComplexArray([1, 2, 3])).toThrow(RangeError);
    expect(() => new ComplexArray(1.5)).toThrow(TypeError);
    expect(() => new ComplexArray(new Int32Array(2) as never)).toThrow(TypeError);
  });
});

describe("Matrix", () => {
  const rows = [
    [1, 2, 3],
    [4, 5, 6],
  ];

  test("is column-major, and indexed from 1", () => {
    const a = Matrix.fromRows(rows);
    expect([[...a.data], a.ld, a.get(2, 1), a.toRows()]).toEqual([[1, 4, 2, 5, 3, 6], 2, 4, rows]);
    for (const [i, j] of [
      [0, 1],
      [3, 1],
      [1, 4],
      [1.5, 1],
    ])
      expect(() => a.get(i, j)).toThrow(RangeError);
  });

  test("a section is a view, and may be empty", () => {
    const a = Matrix.fromRows(rows);
    const section = a.section(2, 2, 2, 3);
    section.set(1, 2, 9);
    expect([section.toRows(), section.ld, a.get(2, 3)]).toEqual([[[5, 9]], 2, 9]);
    expect(a.section(3, 2, 1, 3)).toMatchObject({ rows: 0, cols: 3 });
    expect(() => a.section(1, 3, 1, 1)).toThrow(RangeError);
  });

  test("is complex if any element is", () => {
    const a = Matrix.fromRows([[1, { re: 2, im: 3 }]]);
    expect([...a.data.data]).toEqual([1, 0, 2, 3]);
    expect(a.section(1, 1, 2, 2).get(1, 1)).toEqual({ re: 2, im: 3 });
  });

  test("needs padding below every column but the last", () => {
    expect(new Matrix(2, 2, Float64Array.of(1, 2, 0, 3, 4), 3).toRows()).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect(() => new Matrix(2, 2, new Float64Array(4), 3)).toThrow(RangeError);
    expect(() => new Matrix(2, 2, undefined, 1)).toThrow(RangeError);
    expect(() => Matrix.fromRows([[1], [2, 3]])).toThrow(RangeError);
  });
});
