import { describe, expect, test } from "vitest";
import {
  adjoint,
  columnNorm,
  identityLike,
  modulus,
  planes,
  realPart,
  scaleBy,
  upperTriangle,
  zerosLike,
  type Dense,
} from "../../internal/dense/dense.js";
import { scatterRows } from "../../internal/dense/permutation.js";
import { factorPivotedQr } from "../../internal/dense/pivoted-qr.js";
import { applyQ, factorLq, factorQr, formQ } from "../../internal/dense/qr.js";
import { makeReflector } from "../../internal/dense/reflector.js";
import { solveTriangular } from "../../internal/dense/triangular.js";
import { Block } from "../../internal/kernels/block.js";
import { distance, plainProduct, randomDense } from "../support/dense.js";

// prettier-ignore
const SHAPES = [[0, 0], [0, 3], [3, 0], [1, 1], [1, 5], [5, 1], [6, 5], [33, 33], [70, 131], [151, 99]];

/** Checks A P = Q R, and that each pivot from `free` on dominates what remained of later columns. */
function expectPivoted(a: Dense, size: number, pinned?: number[]) {
  const qr = a.clone();
  const { tau, order } = factorPivotedQr(qr, pinned);
  const r = upperTriangle(qr);
  const restored = adjoint(plainProduct(formQ(qr, tau), r));
  scatterRows(order, restored);
  expect(distance(adjoint(restored), a) / size).toBeLessThan(1e-13);
  let excess = 0;
  for (let k = pinned?.filter(Boolean).length ?? 0; k < r.rows; k++) {
    for (let j = k; j < r.cols; j++) {
      excess = Math.max(excess, columnNorm(r, j, k) - (1 + 1e-6) * modulus(r, k, k));
    }
  }
  expect(excess / size).toBeLessThan(1e-15);
  return order;
}

test("a reflector takes the sign opposite to x1, and is the identity on a multiple of e1", () => {
  const reflected = (...x: number[]) => {
    const tau = Block.zeros(1, 1);
    const beta = makeReflector(Block.from(x.length, 1, Float64Array.from(x), x.length), tau, 0);
    return [beta, tau.get(0, 0)];
  };
  expect(reflected(3, 4)).toEqual([-5, 1.6]);
  expect(reflected(-3, 4)).toEqual([5, 1.6]);
  expect(reflected(-0, 4)).toEqual([-4, 1]);
  expect(reflected(3, 0)).toEqual([3, 0]);
  for (const unit of [2 ** -1074, 2 ** 1021]) {
    expect(reflected(3 * unit, 4 * unit)).toEqual([-5 * unit, 1.6]);
  }
});

describe.each([false, true])("complex: %s", (complex) => {
  test.each(SHAPES)("QR of %i x %i, and its Q from either side", (m, n) => {
    const a = randomDense(complex, m, n, m + n);
    const qr = a.clone();
    const tau = factorQr(qr);
    const q = formQ(qr, tau, m);
    expect(distance(plainProduct(q.part(0, 0, m, tau.rows), upperTriangle(qr)), a)).toBeLessThan(
      1e-13,
    );
    expect(distance(plainProduct(adjoint(q), q), identityLike(a, m))).toBeLessThan(1e-14);
    expect(distance(formQ(qr, tau, m >> 1), q.part(0, 0, m, m >> 1))).toBeLessThan(1e-14);
    for (const op of ["N", "C"] as const) {
      const factor = op === "N" ? q : adjoint(q);
      for (const count of [1, 45]) {
        const c = randomDense(complex, m, count, 1);
        const d = adjoint(c);
        const [left, right] = [plainProduct(factor, c), plainProduct(d, factor)];
        applyQ("left", op, qr, tau, c);
        applyQ("right", op, qr, tau, d);
        expect(Math.max(distance(c, left), distance(d, right))).toBeLessThan(1e-13);
      }
    }
  });

  test("LQ reconstructs A", () => {
    const a = randomDense(complex, 7, 12, 3);
    const lq = a.clone();
    const tau = factorLq(lq);
    const qr = adjoint(lq);
    const product = plainProduct(adjoint(upperTriangle(qr)), adjoint(formQ(qr, tau)));
    expect(distance(product, a)).toBeLessThan(1e-14);
  });

  test.each(SHAPES)("pivoted QR of %i x %i: full rank, low rank, ties, extreme scales", (m, n) => {
    for (const size of [1, 1e-300, 1e300]) {
      const a = randomDense(complex, m, n, m);
      scaleBy(size, a);
      expectPivoted(a, size);
    }
    expectPivoted(plainProduct(randomDense(complex, m, 3, 1), randomDense(complex, 3, n, 2)), 10);
    const ties = randomDense(complex, m, n, 5);
    for (const { data } of planes(ties)) data.set(data.map(Math.round));
    expectPivoted(ties, 1);
    expectPivoted(zerosLike(ties, m, n), 1);
  });

  test.each([2, 9])("pinned columns lead, in order, with %i rows", (m) => {
    const order = expectPivoted(randomDense(complex, m, 6, 1), 1, [0, 1, 0, 0, -1, 7]);
    expect([...order.subarray(0, 3)]).toEqual([1, 4, 5]);
  });

  test.each([0, 1, 7, 13, 70])("triangular solves of order %i read one triangle", (n) => {
    const full = randomDense(complex, n, n, n);
    for (let i = 0; i < n; i++) realPart(full).set(i, i, 4);
    const upper = upperTriangle(full);
    for (const triangle of ["upper", "lower"] as const) {
      const stored = triangle === "upper" ? full : adjoint(full);
      for (const op of ["N", "C"] as const) {
        const t = (triangle === "upper") === (op === "N") ? upper : adjoint(upper);
        for (const count of [1, 5]) {
          const x = randomDense(complex, n, count, 2);
          const b = plainProduct(t, x);
          solveTriangular(triangle, op, stored, b);
          expect(distance(b, x)).toBeLessThan(1e-13);
        }
      }
    }
  });
});

test.each([false, true])("Q is applied to every strip of a long matrix, complex: %s", (complex) => {
  const qr = randomDense(complex, 5, 3, 1);
  const tau = factorQr(qr);
  const c = randomDense(complex, 5, 4100, 2);
  const [expected, flipped] = [plainProduct(formQ(qr, tau, 5), c), adjoint(c)];
  applyQ("left", "N", qr, tau, c);
  applyQ("right", "C", qr, tau, flipped);
  expect(distance(c, expected)).toBeLessThan(1e-14);
  expect(distance(adjoint(flipped), expected)).toBeLessThan(1e-14);
});
