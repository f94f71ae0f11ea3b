import { f11jcf, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { generator } from "../support/random.js";
import {
  apply,
  dense,
  distance,
  factorize,
  fromRows,
  inverseDiagonal,
  laplacian,
  part,
  product,
  randomSparse,
  tabulate,
  transpose,
  widthOf,
  type FactorOptions,
  type Kind,
  type Sparse,
} from "./support.js";

const STRATEGIES = { real: "NUPC", complex: "NUPC", symmetric: "NUM" };

function shuffled(n: number, random: ReturnType<typeof generator>) {
  const keys = random.uniform(n);
  return Array.from(keys.keys(), (k) => k + 1).sort((i, j) => keys[i - 1] - keys[j - 1]);
}

/** Factorizes, and forms L D U, A and their difference densely, in the order of the pivots. */
function examine(matrix: Sparse, options: FactorOptions) {
  const { kind } = matrix;
  const width = widthOf(kind);
  const factor = factorize(matrix, options);
  expect(factor.ifail).toBe(0);
  const c = dense(factor.c);
  const lowerTimesD = product(part(kind, c, { lower: 1, unit: 1 }), inverseDiagonal(kind, c));
  const m = product(lowerTimesD, part(kind, c, { upper: 1, unit: 1 }));
  const original = dense(matrix);
  const from = (order: Int32Array, k: number) =>
    width * (order[Math.floor(k / width)] - 1) + (k % width);
  const a = m.map((row, i) =>
    row.map((_, j) => original[from(factor.rowOrder, i)][from(factor.colOrder, j)]),
  );
  return { ...factor, m, a, error: a.map((row, i) => row.map((v, j) => v - m[i][j])) };
}

/** The positions of level `limit` or less, by dense elimination of the levels. */
function patternByLevel(kind: Kind, a: number[][], limit: number) {
  const width = widthOf(kind);
  const leading = (_: unknown, k: number) => k % width === 0;
  const level = a.filter(leading).map((row) => row.filter(leading).map((v) => (v ? 0 : Infinity)));
  const n = level.length;
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      for (let j = k + 1; j < n; j++)
        level[i][j] = Math.min(level[i][j], Math.max(level[i][k], level[k][j]) + 1);
    }
  }
  const { irow, icol } = tabulate(kind, n, (i, j) => (level[i][j] <= limit ? [1] : undefined));
  return [irow, icol];
}

const worstOnPattern = ({ kind, irow, icol }: Sparse, error: number[][]) =>
  Math.max(
    ...Array.from(irow, (i, k) =>
      Math.abs(error[widthOf(kind) * (i - 1)][widthOf(kind) * (icol[k] - 1)]),
    ),
  );

describe.each(["real", "complex", "symmetric"] as const)("%s", (kind) => {
  const width = widthOf(kind);
  function* problems() {
    const random = generator(7);
    for (const n of [1, 2, 5, 13, 24]) {
      for (const pstrat of STRATEGIES[kind]) {
        const ipivp = shuffled(n, random);
        yield {
          matrix: randomSparse(kind, n, 0.2, 7, random),
          order: { pstrat, ipivp, ipivq: ipivp },
          random,
        };
      }
    }
  }

  test("keeps just the fill of each level, and equals A there", () => {
    for (const { matrix, order } of problems()) {
      for (const lfill of [0, 1, 2]) {
        const { a, c, error, npivm } = examine(matrix, { ...order, lfill });
        expect(npivm).toBe(0);
        expect([Array.from(c.irow), Array.from(c.icol)]).toEqual(patternByLevel(kind, a, lfill));
        expect(worstOnPattern(c, error)).toBeLessThan(1e-13);
      }
    }
  });

  test("keeps row sums when modified", () => {
    for (const { matrix, order } of problems()) {
      for (const fill of [{ lfill: 0 }, { lfill: 1 }, { lfill: -1, dtol: 0.003 }]) {
        const { error } = examine(matrix, { ...order, ...fill, milu: "M" });
        const sums = apply(
          error,
          error.map((_, i) => (i % width === 0 ? 1 : 0)),
        );
        expect(Math.max(...sums.map(Math.abs))).toBeLessThan(1e-13);
      }
    }
  });

  test("errs by about the drop tolerance at most", () => {
    for (const { matrix, order } of problems()) {
      const { error } = examine(matrix, { ...order, lfill: -1, dtol: 1e-3 });
      expect(Math.max(...error.flat().map(Math.abs))).toBeLessThan(
        kind === "symmetric" ? 0.03 : 0.0081,
      );
    }
  });

  test.each([1, 1e150, 1e-150])("solves exactly with all the fill, at scale %s", (scale) => {
    for (const { matrix, order, random } of problems()) {
      matrix.a = matrix.a.map((v) => v * scale);
      const { solve, npivm } = factorize(matrix, { ...order, lfill: -1 });
      const x = random.uniform(width * matrix.n);
      const conjugated = (v: ArrayLike<number>) => Array.from(v, (p, i) => (i % width ? -p : p));
      expect(npivm).toBe(0);
      expect(distance(solve(apply(dense(matrix), x)), x)).toBeLessThan(1e-13);
      const byTranspose = conjugated(apply(transpose(dense(matrix)), conjugated(x)));
      expect(distance(solve(byTranspose, "T"), x)).toBeLessThan(1e-13);
    }
  });

  test("is right with a dense row and column", () => {
    const random = generator(3);
    for (const hub of [0, 8]) {
      const matrix = tabulate(kind, 80, (i, j) => {
        if (i === j) return [i === hub ? 200 : 5, 1].slice(0, width);
        return i === hub || j === hub || Math.abs(i - j) === 1 ? random.uniform(width) : undefined;
      });
      const { c, error } = examine(matrix, { lfill: 0 });
      expect(c.irow.length).toBe(matrix.irow.length);
      expect(worstOnPattern(c, error)).toBeLessThan(1e-12);
      expect(factorize(matrix, { lfill: -1, dtol: 0.1 }).c).toEqual(c);
      const x = random.uniform(width * 80);
      expect(
        distance(factorize(matrix, { lfill: -1 }).solve(apply(dense(matrix), x)), x),
      ).toBeLessThan(1e-12);
    }
  });

  test("gives a usable factor of singular and indefinite matrices", () => {
    const random = generator(11);
    for (let trial = 0; trial < 120; trial++) {
      const n = random.integer(3, 30);
      const matrix = randomSparse(kind, n, 0.15, 0, random);
      if (matrix.irow.length === 0) continue;
      const pstrat = STRATEGIES[kind][trial % STRATEGIES[kind].length];
      const orders = { ipivp: shuffled(n, random), ipivq: shuffled(n, random) };
      const options = {
        pstrat,
        ...orders,
        lfill: random.integer(-1, 1),
        milu: "NM"[random.integer(0, 1)],
      };
      const { ifail, solve, c } = factorize(matrix, options);
      expect(ifail).toBe(0);
      expect(solve(random.uniform(width * n)).every(Number.isFinite)).toBe(true);
      if (kind === "symmetric") expect(dense(c).every((row, i) => row[i] > 0)).toBe(true);
    }
  });

  test("needs exactly the room that the factor takes", () => {
    const matrix = randomSparse(kind, 20, 0.2, 7, generator(5));
    for (const lfill of [-1, 1]) {
      const la = matrix.irow.length + factorize(matrix, { lfill }).c.irow.length;
      expect([la, la - 1].map((room) => factorize(matrix, { lfill, la: room }).ifail)).toEqual([
        0, 4,
      ]);
    }
  });
});

describe("zero pivots", () => {
  const noDiagonal = fromRows("real", [
    [0, 2],
    [3, 1],
  ]);

  test("are avoided by pivoting, and flagged without it", () => {
    for (const pstrat of "PC") {
      const { npivm, solve } = factorize(noDiagonal, { pstrat });
      expect(npivm).toBe(0);
      expect(distance(solve([4, 5]), [1, 2])).toBeLessThan(1e-15);
    }
    expect(examine(noDiagonal, {})).toMatchObject({
      npivm: 1,
      m: [
        [1, 2],
        [3, 1],
      ],
    });
  });

  test("are cured by a local restart where fill supplies one", () => {
    const { npivm, solve } = factorize(
      fromRows("real", [
        [1, 2],
        [3, 0],
      ]),
    );
    expect([npivm, ...solve([5, 3])]).toEqual([-1, 1, 2]);
  });

  test("include those that are only rounding error", () => {
    expect(
      factorize(
        fromRows("real", [
          [0.1, 0.3],
          [0.7, 2.1],
        ]),
      ).npivm,
    ).toBe(1);
  });
});

describe("incomplete Cholesky", () => {
  const breaking = [
    [4, 3, 0, -3],
    [3, 5, 3, 0],
    [0, 3, 5, 4],
    [-3, 0, 4, 7],
  ];

  test("repairs the negative pivot of a positive definite matrix", () => {
    const { npivm, c, args } = factorize(fromRows("symmetric", breaking));
    const pivots = dense(c).map((row, i) => 1 / row[i]);
    expect(npivm).toBe(1);
    expect(distance([4, 11 / 4, 19 / 11, 343 / 76], pivots)).toBeLessThan(1e-14);

    const { n, nnz, a, la, irow, icol, ipiv, istr } = args;
    const [x, work] = [new Float64Array(n), new Float64Array(200)];
    // prettier-ignore
    f11jcf(
      "CG", n, nnz, a, la, irow, icol, ipiv, istr, [4, 11, 12, 8], 1e-13, 10, x,
      ref(0), ref(0), work, 200, ref(0),
    );
    expect(distance(x, [1, 1, 1, 1])).toBeLessThan(1e-11);
  });

  test("enlarges the diagonal when many pivots fail", () => {
    const copies = tabulate("symmetric", 40, (i, j) =>
      i >> 2 === j >> 2 && breaking[i % 4][j % 4] ? [breaking[i % 4][j % 4]] : undefined,
    );
    const shifted = factorize(copies, { dscale: 0.25 });
    expect(shifted.npivm).toBe(0);
    expect(factorize(copies)).toMatchObject({ npivm: 10, c: shifted.c });
  });

  test("multiplies the diagonal by 1 + dscale", () => {
    const { m } = examine(laplacian("symmetric", 3), { dscale: 0.5 });
    expect(
      distance(
        m.map((row, i) => row[i]),
        m.map(() => 6),
      ),
    ).toBeLessThan(1e-14);
  });

  test("makes less fill in the order of least degree", () => {
    const [natural, sparsest] = ["N", "M"].map(
      (pstrat) => factorize(laplacian("symmetric", 20), { lfill: -1, pstrat }).c.irow.length,
    );
    expect(sparsest).toBeLessThan(0.55 * natural);
  });
});

test("a pivot that overflows is a failure", () => {
  expect(
    factorize(
      fromRows("real", [
        [1, 1e200],
        [1e200, 1],
      ]),
    ).ifail,
  ).toBe(2);
  expect(factorize(fromRows("symmetric", [[1e200]]), { dscale: 1e200 }).ifail).toBe(2);
});
