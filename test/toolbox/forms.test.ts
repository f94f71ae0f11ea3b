/** Each Toolbox form gives the bits of its Fortran routine, and leaves its inputs alone. */
import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { generator } from "../support/random.js";

const n = 60;
const METHODS = [
  ["RGMRES", 50],
  ["RGMRES", 1],
  ["BICGSTAB", 10],
  ["BICGSTAB", 1],
  ["CGS", 0],
  ["TFQMR", -1],
] as const;

const random = generator(11);
/** Plain arrays are frozen, so that a write to one throws. */
const numbers = (length: number) =>
  Object.freeze(Array.from({ length }, () => random.integer(-999, 999) / 1001));
const positions = Array.from({ length: n * n }, (_, k) => [
  Math.floor(k / n) + 1,
  (k % n) + 1,
]).filter(([i, j]) => i === j || random.integer(0, 14) === 0);
const nz = positions.length;
const [irow, icol] = [0, 1].map((k) => Object.freeze(positions.map((position) => position[k])));
const a = Object.freeze(numbers(nz).map((value, k) => value + (irow[k] === icol[k] ? 4 : 0)));
const complexA = Object.freeze(a.flatMap((re, k) => [re, (k % 5) / 7]));
const b = numbers(n);

describe.each(METHODS)("%s with m = %i", (method, m) => {
  test.each([
    { norm: "I", weight: "N", iterm: 1, optional: [] },
    { norm: "1", weight: "W", iterm: 1, optional: ["weight", "W", "norm_p", "1"] },
    ...(method === "TFQMR" ? [] : [{ norm: "2", weight: "N", iterm: 2, optional: ["iterm", 2] }]),
  ])("f11bd, f11be and f11bf given $optional", ({ norm, weight, iterm, optional }) => {
    const lwork = 7000;
    const wgt = b.map((value) => 2 + value);
    const [lwreq, irevcm] = [ref(0), ref(0)];
    const [x, r, state] = [new Float64Array(n), Float64Array.from(b), new Float64Array(lwork)];
    const limits = [n, m, 1e-10, 200, 0, 6, 1] as const;
    nag.f11bdf(method, "N", norm, weight, iterm, ...limits, lwreq, state, lwork, ref(0));
    const setup = nag.f11bd(method, "N", ...limits, lwork, ...(optional as []));
    expect([setup[0], setup[1].length, setup[2]]).toEqual([lwreq.value, lwork, 0]);

    let [request, u, v, work] = [0, x.slice(), r.slice(), setup[1]];
    let ifail: number;
    while (request !== 4) {
      nag.f11bef(irevcm, x, r, wgt, state, lwork, ref(0));
      [request, u, v, work, ifail] = nag.f11be(request, u, v, wgt, work);
      expect([request, u, v, ifail]).toEqual([irevcm.value, x, r, 0]);
      if (request >= 3) {
        const report = [ref(0), ref(0), ref(0), ref(0), ref(0)] as const;
        nag.f11bff(...report, state, lwork, ref(0));
        expect(nag.f11bf(work)).toEqual([...report.map(({ value }) => value), 0]);
      } else {
        const trans = request === 1 ? "N" : "T";
        nag.f11xaf(trans, n, nz, a, irow, icol, "C", x, r, ref(0));
        [v] = nag.f11xa(trans, a, irow, icol, "C", u);
      }
    }
    const [image] = nag.f11xa("N", a, irow, icol, "C", u);
    image.forEach((value, i) => expect(value).toBeCloseTo(b[i], 6));
  });

  test.each(["N", "J", "S"])("f11ds with precon = %s", (precon) => {
    const [rhs, guess] = [numbers(2 * n), numbers(2 * n)];
    const [x, rnorm, itn] = [new ComplexArray(guess), ref(0), ref(0)];
    const system = [complexA, irow, icol, 1.2, rhs, m, 1e-10, 200] as const;
    const space = [new ComplexArray(7000), 7000, new Int32Array(2 * n + 1)] as const;
    nag.f11dsf(method, precon, n, nz, ...system, x, rnorm, itn, ...space, ref(0));
    expect(nag.f11ds(method, precon, ...system, guess)).toEqual([x, rnorm.value, itn.value, 0]);
  });
});

test.each([undefined, "N", "U", "P"])("f11da and f11db with pstrat = %s", (pstrat) => {
  const la = 12 * nz;
  const [values, rows, cols] = [a, irow, icol].map((list) =>
    Object.freeze([...list, ...Array(la - nz).fill(0)]),
  );
  const order = Object.freeze(b.map((_, i) => n - i));
  const matrix = [
    Float64Array.from(values),
    la,
    Int32Array.from(rows),
    Int32Array.from(cols),
  ] as const;
  const pivots = [
    Int32Array.from(order),
    Int32Array.from(order),
    new Int32Array(n + 1),
    new Int32Array(n),
  ] as const;
  const [nnzc, npivm] = [ref(0), ref(0)];
  const space = [new Int32Array(7 * n + 2), 7 * n + 2] as const;
  nag.f11daf(n, nz, ...matrix, 1, 0, pstrat ?? "C", "M", ...pivots, nnzc, npivm, ...space, ref(0));
  const factor = [matrix[0], matrix[2], matrix[3], ...pivots] as const;
  const optional: [] | ["pstrat", string] = pstrat ? ["pstrat", pstrat] : [];
  expect(nag.f11da(nz, values, rows, cols, 1, 0, "M", order, order, ...optional)).toEqual([
    ...factor,
    nnzc.value,
    npivm.value,
    0,
  ]);

  for (const trans of ["N", "T"]) {
    const x = new Float64Array(n);
    nag.f11dbf(trans, n, ...matrix, ...pivots, "C", b, x, ref(0));
    expect(nag.f11db(trans, ...factor, "C", b)).toEqual([x, 0]);
  }
});

test.each(["I", "N"])("f11dk with init = %s", (init) => {
  const given = Object.freeze(b.map((value) => 5 + value));
  const [x, diag, work] = [new Float64Array(n), Float64Array.from(given), new Float64Array(n)];
  nag.f11dkf("N", "T", init, 4, n, nz, a, irow, icol, "C", b, x, diag, work, ref(0));
  expect(nag.f11dk("N", "T", init, 4, a, irow, icol, "C", b, given)).toEqual([x, diag, 0]);
});

describe.each(["R", "S"])("sorting with dup = %s", (dup) => {
  const count = 200;
  const [rows, cols] = [0, 1].map(() =>
    Object.freeze(numbers(count).map(() => random.integer(1, 12))),
  );
  const outputs = () => ({
    left: ref(count),
    indices: [Int32Array.from(rows), Int32Array.from(cols)] as const,
    istr: new Int32Array(n + 1),
  });

  test("f11za", () => {
    const { left, indices, istr } = outputs();
    const given = numbers(count);
    const values = Float64Array.from(given);
    nag.f11zaf(n, left, values, ...indices, dup, "R", istr, new Int32Array(n), ref(0));
    expect(left.value).toBeLessThan(count);
    expect(nag.f11za(n, count, given, rows, cols, dup, "R")).toEqual([
      left.value,
      values,
      ...indices,
      istr,
      0,
    ]);
  });

  test("f11zn", () => {
    const { left, indices, istr } = outputs();
    const given = numbers(2 * count);
    const values = new ComplexArray(given);
    nag.f11znf(n, left, values, ...indices, dup, "R", istr, new Int32Array(n), ref(0));
    expect(nag.f11zn(n, count, given, rows, cols, dup, "R")).toEqual([
      left.value,
      values,
      ...indices,
      istr,
      0,
    ]);
  });
});
