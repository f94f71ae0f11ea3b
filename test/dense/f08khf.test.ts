import { f08khf, NagFailure, ref, x06aaf } from "nag-compat";
import { describe, expect, test } from "vitest";
import { adjoint, scaleBy } from "../../internal/dense/dense.js";
import { Block } from "../../internal/kernels/block.js";
import { withScratch } from "../../internal/kernels/memory.js";
import { distance, randomDense } from "../support/dense.js";
import { exactSingularValues } from "../support/exact-svd.js";
import { captured } from "../support/output.js";
import { fromRows, gejsv, leastJacobiWork } from "../support/svd-calls.js";
import {
  expectOrthonormal,
  expectSvd,
  gradedMatrix,
  hardMatrix,
  KINDS,
  worstRelativeError,
} from "../support/svd.js";

const SIDES = ["UV", "UJ", "FV", "FJ", "UN", "FW", "NV", "WV", "NN", "WW"];
const everyJob = (...choices: Iterable<string>[]) =>
  choices.reduce<string[]>(
    (words, letters) => words.flatMap((word) => [...letters].map((l) => word + l)),
    [""],
  );
const diagonal = (...values: number[]) =>
  fromRows(values.map((value, i) => values.map((_, j) => (i === j ? value : 0))));

function codeOf(body: () => void) {
  try {
    captured(0, body);
    return 0;
  } catch (thrown) {
    if (thrown instanceof NagFailure) return thrown.code;
    throw thrown;
  }
}

test.each(KINDS)("decomposes %s matrices", (kind) => {
  // prettier-ignore
  const shapes = [[0, 0], [3, 0], [1, 1], [5, 1], [2, 2], [3, 2], [9, 9], [20, 13], [41, 41], [90, 35]];
  for (const jobs of ["CUVRNN", "GFJNTP", "AFVRTN", "RUVNNP"]) {
    shapes.forEach(([m, n], seed) =>
      withScratch(() => {
        const a = hardMatrix(kind, false, m, n, seed);
        const { sigma, u, v } = gejsv(jobs, a);
        expectSvd(a, sigma, u, v);
      }),
    );
  }
});

test("every combination of options gives its part of one decomposition", () => {
  for (const a of [gradedMatrix(9, 9, 6, 0, 1), hardMatrix("low rank", false, 6, 4, 1)]) {
    for (const [joba, ...rest] of everyJob("CEFGAR", "NR", "TN", "PN")) {
      const full = gejsv(`${joba}FJ${rest.join("")}`, a);
      expectSvd(a, full.sigma, full.u, full.v);
      for (const sides of SIDES) {
        const { sigma, u, v } = gejsv(joba + sides + rest.join(""), a);
        expect(sigma).toEqual(full.sigma);
        expect(distance(u, full.u.part(0, 0, a.rows, u.cols))).toBeLessThan(1e-14);
        expect(distance(v, full.v.part(0, 0, a.cols, v.cols))).toBeLessThan(1e-14);
      }
    }
  }
});

test("gives the same bits on any number of threads", () => {
  const a = randomDense(false, 230, 200, 1);
  const [one, three] = [1, 3].map((threads) => {
    x06aaf(threads, ref(0));
    return gejsv("EUVRNN", a);
  });
  expectSvd(a, one.sigma, one.u, one.v);
  expect(three.sigma).toEqual(one.sigma);
  expect([distance(three.u, one.u), distance(three.v, one.v)]).toEqual([0, 0]);
});

describe("relative accuracy", () => {
  test.each([
    ["CUVRNN", 0, 80],
    ["CUJRNP", 0, 300],
    ["EUVNNN", 0, 440],
    ["FUVRNN", 80, 0],
    ["GUVRNP", 280, 0],
    ["FUVRTN", 100, 120],
    ["CUVRTN", 150, 0],
  ])(
    "%s, with rows graded over %i decades and columns over %i",
    (jobs, rowDecades, columnDecades) => {
      const a = gradedMatrix(jobs[4] === "T" ? 8 : 10, 8, rowDecades, columnDecades, 1);
      const { sigma, u, v } = gejsv(jobs, a);
      expect(worstRelativeError(sigma, exactSingularValues(a))).toBeLessThan(1e-13);
      expectSvd(a, sigma, u, v);
    },
  );

  test("orthogonal columns of 120 sizes keep their lengths", () => {
    const a = gradedMatrix(150, 120, 0, 80, 2);
    const lengths = Array.from({ length: 120 }, (_, j) => 10 ** (40 - (80 * j) / 119));
    expect(worstRelativeError(gejsv("CNNRNN", a).sigma, lengths)).toBeLessThan(1e-13);
  });

  test.each(SIDES)("of a graded matrix of order 3, for vectors %s", (sides) => {
    // prettier-ignore
    const a = fromRows([[2e-40, 1e-20, 1], [1e-40, 3e-20, 1], [1e-40, 1e-20, 4]]);
    const expected = [4.242640687119, 2.728450923957e-20, 1.46857632348e-40];
    expect(worstRelativeError(gejsv(`C${sides}RNN`, a).sigma, expected)).toBeLessThan(1e-11);
  });
});

describe("range", () => {
  test.each([1e-300, 1e-150, 1e150, 1e300])("data times %d need no factor", (factor) => {
    const a = randomDense(false, 8, 5, 3);
    const expected = gejsv("CNNRNN", a).sigma.map((value) => factor * value);
    scaleBy(factor, a);
    const { sva, work, u, v } = gejsv("CUVRNN", a);
    expect(work[0]).toBe(work[1]);
    expect(worstRelativeError(sva, expected)).toBeLessThan(1e-14);
    expectSvd(a, sva, u, v);
  });

  test.each([
    [2 ** 1023, 0],
    [2 ** -1074, 1],
  ])("values out of range come back scaled, for elements of %d", (size, warning) => {
    // prettier-ignore
    const pattern = fromRows([[1, 1], [1, 0], [1, 1], [0, 1]]);
    const a = pattern.clone();
    scaleBy(size, a);
    const { sva, work, u, v, iwork } = gejsv("CUVRNN", a);
    const sigma = sva.map((value) => value * (work[0] / work[1] / size));
    expect(worstRelativeError(sigma, [Math.sqrt(5), 1])).toBeLessThan(1e-15);
    expectSvd(pattern, sigma, u, v);
    expect(iwork).toEqual([2, 2, warning]);
  });

  test("jobr sets the smallest value that is kept", () => {
    const a = diagonal(1e200, 1e-100, 1e-120, 1e-260);
    expect([...gejsv("CNNRNN", a).sigma]).toEqual([1e200, 1e-100, 0, 0]);
    expect([...gejsv("CNNNNN", a).sigma]).toEqual([1e200, 1e-100, 1e-120, 0]);
  });
});

describe("rank", () => {
  test("joba chooses what counts as zero", () => {
    const a = diagonal(1, 1e-10, 1e-20, 1e-40);
    const ranks = [..."CEFGRA"].map((joba) => gejsv(`${joba}NNRNN`, a).iwork.slice(0, 2));
    expect(ranks).toEqual([4, 4, 4, 4, 3, 2].map((rank) => [rank, rank]));
  });

  test("'A' finds the rank of a product of thin matrices", () => {
    expect(gejsv("ANNRNN", hardMatrix("low rank", false, 80, 60, 1)).iwork).toEqual([20, 20, 0]);
  });

  test.each(SIDES)("deficient matrices get orthonormal vectors %s", (sides) => {
    // prettier-ignore
    const cases = [[fromRows([[2, -6], [1, -3]]), Math.sqrt(50)], [Block.zeros(3, 2), 0]] as const;
    for (const [a, norm] of cases) {
      const { sigma, u, v } = gejsv(`E${sides}RNN`, a);
      expect([...sigma]).toEqual([expect.closeTo(norm, 14), expect.closeTo(0, 14)]);
      expectOrthonormal(u, 1e-15);
      expectOrthonormal(v, 1e-15);
    }
  });
});

describe("work", () => {
  test("the condition estimate ignores the scales of the columns, and is -1 below full rank", () => {
    // With unit columns A'A is [1 0.6; 0.6 1], whose inverse has the 1-norm 2.5.
    // prettier-ignore
    const a = fromRows([[1e30, 3e-9], [0, 4e-9]]);
    const [, , estimate] = gejsv("ENNRNN", a).work;
    expect(estimate).toBeCloseTo(Math.sqrt(2.5), 14);
    expect(gejsv("GNNRNN", diagonal(1, 0)).work[2]).toBe(-1);
  });

  test("holds the entropies of the columns and of the rows", () => {
    // prettier-ignore
    const a = fromRows([[3, 3], [1, -1]]);
    const uneven = -0.9 * Math.log2(0.9) - 0.1 * Math.log2(0.1);
    const both = (matrix: Block) => [...gejsv("CNNRTN", matrix).work.subarray(5, 7)];
    expect(both(a)).toEqual([1, expect.closeTo(uneven, 15)]);
    expect(both(adjoint(a))).toEqual([expect.closeTo(uneven, 15), 1]);
  });

  test.each(everyJob("CE", SIDES))(
    "the documented length is needed and is enough for %s",
    (jobs) => {
      // prettier-ignore
      const a = fromRows([[1, 0], [0, 2], [2, 0]]);
      expect(worstRelativeError(gejsv(`${jobs}RNN`, a).sigma, [Math.sqrt(5), 2])).toBeLessThan(
        1e-15,
      );
      for (const matrix of [a, Block.identity(1), Block.identity(30, 2), Block.identity(6)]) {
        const least = leastJacobiWork(jobs, matrix.rows, matrix.cols);
        const codes = [least, least - 1].map((lwork) =>
          codeOf(() => gejsv(`${jobs}RNN`, matrix, lwork)),
        );
        expect(codes).toEqual([0, -17]);
      }
    },
  );
});

test("NaN gives the same failure for every option", () => {
  // prettier-ignore
  const a = fromRows([[2, 0], [NaN, 5]]);
  for (const jobs of everyJob("CEFGAR", SIDES, "R", "TN", "N")) {
    expect(codeOf(() => gejsv(jobs, a))).toBe(-9);
  }
});

test("arrays that are not referenced may be null, and options may be words in any case", () => {
  const [a, sva, work] = [Float64Array.of(0, 7, -2, 0), new Float64Array(2), new Float64Array(9)];
  const iwork = new Int32Array(8);
  f08khf(
    "c",
    "None",
    "w",
    "Restrict",
    "t",
    "n",
    2,
    2,
    a,
    2,
    sva,
    null,
    1,
    null,
    2,
    work,
    9,
    iwork,
    ref(0),
  );
  expect([...sva]).toEqual([7, 2]);
});

test.each([1e-100, 1e-170, 1e-300])(
  "the condition estimate holds for columns %d apart",
  (angle) => {
    const [a, work] = [Float64Array.of(1, 0, 1, angle), new Float64Array(12)];
    const rest = [
      new Float64Array(2),
      null,
      1,
      null,
      1,
      work,
      12,
      new Int32Array(8),
      ref(0),
    ] as const;
    f08khf("E", "N", "N", "N", "N", "N", 2, 2, a, 2, ...rest);
    expect(work[2] * angle).toBeCloseTo(Math.SQRT2, 12);
  },
);
