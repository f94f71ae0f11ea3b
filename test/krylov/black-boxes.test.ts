import { ref, x06aaf, x06acf } from "nag-compat";
import { describe, expect, test } from "vitest";
import { blackBox, factorize, product, type Sparse } from "../support/black-box.js";
import { GENERAL } from "../support/krylov.js";
import { generator } from "../support/random.js";

/** A five-point operator on a `side` by `side` grid, with random couplings, times `scale`. */
function grid(kind: Sparse["kind"], side: number, scale = 1) {
  const random = generator(side);
  const n = side * side;
  const [a, irow, icol]: number[][] = [[], [], []];
  for (let i = 0; i < n; i++) {
    for (const j of new Set([i - side, i - 1, i, i + 1, i + side])) {
      if (j < 0 || j > (kind === "symmetric" ? i : n - 1)) continue;
      a.push(scale * (i === j ? 4 + random.next() : -random.next()));
      if (kind === "complex") a.push((scale * (random.next() - 0.5)) / 4);
      irow.push(i + 1);
      icol.push(j + 1);
    }
  }
  return { matrix: { kind, n, a, irow, icol }, b: random.uniform(kind === "complex" ? 2 * n : n) };
}

const CASES = (["real", "complex", "symmetric"] as const).flatMap((kind) =>
  (kind === "symmetric" ? ["CG", "SYMMLQ"] : GENERAL).map((method) => [kind, method] as const),
);

describe.each(CASES)("%s %s", (kind, method) => {
  test.each([1, 2, 11])("converges with each preconditioner, at any scale (side %d)", (side) => {
    for (const scale of [1, 1e-150, 1e150]) {
      const { matrix, b } = grid(kind, side, scale);
      for (const precon of ["N", "J", "S", factorize(matrix, { lfill: 0 })]) {
        const result = blackBox(matrix, { method, precon, b, m: Math.min(matrix.n, 7) });
        expect(result.code).toBe(0);
        expect(result.error).toBeLessThanOrEqual(1e-10);
      }
    }
  });

  test("solves a matrix with no band structure", () => {
    const { matrix, b } = grid(kind, 9);
    const scattered = {
      ...matrix,
      icol: matrix.icol.map((j, k) => (matrix.irow[k] - j === 9 ? Math.ceil(j / 2) : j)),
    };
    const result = blackBox(scattered, { method, precon: "N", b, m: 9 });
    expect(result.code).toBe(0);
    expect(result.error).toBeLessThanOrEqual(1e-10);
  });

  test("converges at once with exact factors", () => {
    const { matrix, b } = grid(kind, 7);
    const precon = factorize(matrix, { lfill: -1 });
    expect(blackBox(matrix, { method, precon, b })).toMatchObject({ code: 0, itn: 1 });
  });

  test.runIf(method === "BICGSTAB")("cuts a cycle short with nearly exact factors", () => {
    const { matrix, b } = grid(kind, 12);
    const precon = factorize(matrix, { lfill: -1, dtol: 1e-8, room: 9000 });
    expect(blackBox(matrix, { method, precon, b, m: 4 })).toMatchObject({ code: 0, itn: 1 });
  });

  test.runIf(kind === "complex")("meets the criterion in the modulus too", () => {
    const { matrix: plain, b } = grid(kind, 3);
    // Turned by 45 degrees, where the two magnitudes differ most.
    const a = plain.a.map((part, at) => (at % 2 ? plain.a[at - 1] + part : part - plain.a[at + 1]));
    const matrix = { ...plain, a };
    const moduli = (v: ArrayLike<number>) =>
      Array.from({ length: v.length / 2 }, (_, i) => Math.hypot(v[2 * i], v[2 * i + 1]));
    const norm = (v: ArrayLike<number>) => Math.max(...moduli(v));
    const ones = new Float64Array(matrix.n).fill(1);
    const anorm = Math.max(...product({ ...matrix, kind: "real", a: moduli(a) }, ones));
    for (let tol = 0.1; tol > 1e-5; tol /= 1.15) {
      const { code, x, error } = blackBox(matrix, { method, precon: "N", b, tol });
      expect(code).toBe(0);
      expect(error).toBeLessThanOrEqual(tol);
      const residual = product(matrix, x).map((ax, i) => b[i] - ax);
      expect(norm(residual)).toBeLessThanOrEqual(tol * (norm(b) + anorm * norm(x)));
    }
  });

  test("gives zero for a zero right-hand side, and recovers from a huge start", () => {
    const { matrix, b } = grid(kind, 3);
    const zero = b.map(() => 0);
    expect(blackBox(matrix, { method, precon: "J", b: zero })).toMatchObject({
      code: 0,
      itn: 0,
      x: zero,
    });
    const far = blackBox(matrix, { method, precon: "N", b, x0: b.map((v) => 1e18 * v) });
    expect(far.code).toBe(0);
    expect(far.error).toBeLessThanOrEqual(1e-10);
  });
});

test.each([
  ["real", "RGMRES"],
  ["complex", "BICGSTAB"],
  ["symmetric", "CG"],
] as const)("%s %s gives the same bits on any number of threads", (kind, method) => {
  const { matrix, b } = grid(kind, 171);
  const threads = x06acf();
  const [one, three] = [1, 3].map((count) => {
    x06aaf(count, ref(0));
    return blackBox(matrix, { method, precon: "J", b, m: 6 });
  });
  x06aaf(threads, ref(0));
  expect(one.code).toBe(0);
  expect(one.error).toBeLessThanOrEqual(1e-10);
  expect(three.x.every((value, i) => value === one.x[i])).toBe(true);
});
