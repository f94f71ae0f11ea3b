/** The criteria on the preconditioned system, which only the reverse-communication suites have. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { product, type Sparse } from "../../support/black-box.js";
import { solve } from "../../support/krylov.js";
import { generator } from "../../support/random.js";
import type { Row, Suite } from "../suite.js";
import { formsOf } from "./matrices.js";

const TOL = 1e-8;
const MAXITN = 1500;
/** The rounding errors of this check's own norms. */
const SLACK = 1 + 1e-6;

const SUITE = { real: "f11bdf", complex: "f11brf", symmetric: "f11gdf" } as const;
/** Each method's arguments, and the powers of M that turn r and x into those of its criterion. */
const GENERAL = [
  { method: "RGMRES", options: { iterm: 2, m: 30 }, ofR: -1, ofX: 0 },
  { method: "CGS", options: { iterm: 2, sigmax: 1 }, ofR: -1, ofX: 0 },
  { method: "BICGSTAB", options: { iterm: 2, m: 4, sigmax: 1 }, ofR: 0, ofX: 1 },
];
const SYMMETRIC = [
  { method: "SYMMLQ", options: { iterm: 2 }, ofR: -0.5, ofX: 0.5 },
  { method: "MINRES", options: { iterm: 3 }, ofR: -1, ofX: 0 },
];

/** A positive diagonal M, with an element for each part of a vector: |re aᵢᵢ|, or 1 for a zero. */
function diagonalOf({ n, a, irow, icol }: Sparse, width: number) {
  const diagonal = new Float64Array(width * n).fill(1);
  for (let k = 0; k < irow.length; k++) {
    if (irow[k] !== icol[k]) continue;
    diagonal.fill(Math.abs(a[width * k]) || 1, width * (irow[k] - 1), width * irow[k]);
  }
  return diagonal;
}

function* runsOn(matrix: Sparse) {
  const width = matrix.kind === "complex" ? 2 : 1;
  const diagonal = diagonalOf(matrix, width);
  const b = product(matrix, generator(1).uniform(width * matrix.n));
  const length = (v: ArrayLike<number>, power: number) =>
    Math.hypot(...diagonal.map((d, i) => v[i] * d ** power));
  for (const { method, options, ofR, ofX } of matrix.kind === "symmetric" ? SYMMETRIC : GENERAL) {
    const { code, x, itn, sigmax } = solve(SUITE[matrix.kind], method, {
      b,
      multiply: (u) => product(matrix, u),
      solve: (u) => u.map((part, i) => part / diagonal[i]),
      options: { norm: "2", tol: TOL, maxitn: MAXITN, ...options },
    });
    const residual = product(matrix, x).map((ax, i) => b[i] - ax);
    const bound = TOL * ((method === "MINRES" ? 0 : length(b, ofR)) + sigmax * length(x, ofX));
    yield { method, code, itn, holds: length(residual, ofR) <= SLACK * bound };
  }
}

function rowFor(file: string, name: string): Row {
  const runs = formsOf(file).flatMap((matrix) => [...runsOn(matrix)]);
  // Diagonal scaling is too weak for some matrices, but a verdict must be right either way.
  const wrong = runs.filter((run) => run.holds !== (run.code === 0));
  const cells = runs.map((run) => [run.method, run.code === 0 ? run.itn : `code ${run.code}`]);
  return {
    passed: wrong.length === 0,
    columns: { matrix: name, "wrong verdicts": wrong.length, ...Object.fromEntries(cells) },
  };
}

export default {
  title: "Sparse matrices: iterations to meet the second criterion, or that of MINRES, at 1e-8",
  *rows(folder) {
    for (const file of readdirSync(join(folder, "matrices")).sort()) {
      yield rowFor(join(folder, "matrices", file), file.replace(/\.mtx$/, ""));
    }
  },
} satisfies Suite;
