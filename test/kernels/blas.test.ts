import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { gemm, gemv, norm2 } from "../../internal/kernels/blas.js";
import { Block } from "../../internal/kernels/block.js";
import {
  addressOf,
  doubles,
  OutOfMemory,
  resident,
  withScratch,
} from "../../internal/kernels/memory.js";
import { kernels } from "../../internal/kernels/module.js";
import { setThreadCount, threadCount, workersStarted } from "../../internal/kernels/pool.js";
import { hypot, rotationOf } from "../../internal/kernels/scalar.js";
import { generator } from "../support/random.js";

const random = generator(1);
const block = (rows: number, cols: number) =>
  Block.from(rows, cols, random.uniform(rows * cols), rows);
const element = (a: Block, trans: string, i: number, j: number) =>
  trans === "N" ? a.get(i, j) : a.get(j, i);
const size = fc.oneof(fc.nat(9), fc.nat(70));
const trans = fc.constantFrom("N" as const, "T" as const);
const threads = threadCount();
afterEach(() => setThreadCount(threads));

test("gemm agrees with the triple loop, and leaves the surroundings of C alone", () => {
  const shapes = fc.tuple(
    size,
    size,
    fc.oneof(size, fc.nat(600)),
    trans,
    trans,
    fc.constantFrom(0, 1, -0.5),
  );
  const property = fc.property(shapes, ([m, n, k, ta, tb, beta]) =>
    withScratch(() => {
      const a = ta === "N" ? block(m, k) : block(k, m);
      const b = tb === "N" ? block(k, n) : block(n, k);
      const whole = block(m + 2, n + 2);
      const expected = whole.clone();
      for (let j = 0; j < n; j++) {
        for (let i = 0; i < m; i++) {
          let sum = 0;
          for (let p = 0; p < k; p++) sum += element(a, ta, i, p) * element(b, tb, p, j);
          expected.set(i + 1, j + 1, 1.5 * sum + beta * whole.get(i + 1, j + 1));
        }
      }
      gemm(ta, tb, 1.5, a, b, beta, whole.part(1, 1, m, n));
      for (let j = 0; j < n + 2; j++) {
        const errors = whole.column(j).map((value, i) => Math.abs(value - expected.get(i, j)));
        expect(Math.max(...errors)).toBeLessThan(1e-12);
      }
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("gemv agrees with gemm", () => {
  const property = fc.property(size, size, trans, (m, n, ta) =>
    withScratch(() => {
      const a = ta === "N" ? block(m, n) : block(n, m);
      const [x, y] = [block(n, 1), block(m, 1)];
      const expected = y.clone();
      gemm(ta, "N", 2, a, x, -1, expected);
      gemv(ta, 2, a, x.at(0, 0), -1, y.at(0, 0));
      for (let i = 0; i < m; i++) expect(y.get(i, 0)).toBeCloseTo(expected.get(i, 0), 12);
    }),
  );
  fc.assert(property, { seed: 2 });
});

test("products give the same bits on any number of threads", () => {
  withScratch(() => {
    const [a, b] = [block(701, 533), block(533, 611)];
    const products = (count: number) =>
      withScratch(() => {
        setThreadCount(count);
        const c = Block.zeros(701, 613);
        // Often enough for the workers to have started and joined in.
        for (let round = 0; round < 12; round++) {
          gemm("N", "N", 1, a, b, 0.5, c.part(0, 0, 701, 611));
          gemv("N", 1, a, b.at(0, round), 1, c.at(0, 611));
          gemv("T", 1, a, c.at(0, round), 1, c.at(0, 612));
        }
        return Buffer.from(c.data.slice().buffer);
      });
    const alone = products(1);
    for (const count of [2, 5, 3]) expect(products(count).equals(alone)).toBe(true);
    expect(workersStarted()).toBeGreaterThanOrEqual(4);
  });
});

test.each([1e-320, 1e-170, 1, 1e170, 1e307])(
  "norms and rotations survive a scale of %s",
  (scale) => {
    withScratch(() => {
      const x = resident(Float64Array.of(0, 0, 0, 3, 0, 0, 0, 0, -4).map((value) => value * scale));
      expect(norm2(9, addressOf(x)) / (5 * scale)).toBeCloseTo(1, 15);
      expect(hypot(3 * scale, 4 * scale) / (5 * scale)).toBeCloseTo(1, 15);
      expect(kernels().sumAbs(9, addressOf(x)) / (7 * scale)).toBeCloseTo(1, 15);
      const { c, s } = rotationOf(scale, scale);
      expect(c * c + s * s).toBeCloseTo(1, 15);
    });
  },
);

test("the largest magnitude is NaN wherever a NaN stands", () => {
  for (let at = 0; at < 7; at++) {
    withScratch(() => {
      const x = doubles(7).fill(-2);
      expect(kernels().maxAbs(7, addressOf(x))).toBe(2);
      x[at] = NaN;
      expect(kernels().maxAbs(7, addressOf(x))).toBeNaN();
    });
  }
});

test("views outlive growth, and an impossible request fails at once", () => {
  withScratch(() => {
    const early = doubles(2).fill(3);
    doubles(2e7);
    expect(kernels().dot(2, addressOf(early), addressOf(early))).toBe(18);
    expect(early[1]).toBe(3);
    expect(() => doubles(1e9)).toThrow(OutOfMemory);
  });
});
