/** Every method with every preconditioner, on sparse matrices from applications. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ComplexArray } from "nag-compat";
import { readMatrixMarket } from "nag-compat/port";
import { blackBox, factorize, product, type Run, type Sparse } from "../../support/black-box.js";
import { generator } from "../../support/random.js";
import type { Row, Suite } from "../suite.js";

const TOL = 1e-10;
const MAXITN = 1000;
/** Iterations allowed with exact factors: one, and one more to refine an ill-conditioned solve. */
const AT_ONCE = 2;
/** The rounding errors of this check's own residual. */
const SLACK = 1e-15;

const GENERAL = [
  ["RGMRES", 30],
  ["CGS", 1],
  ["BICGSTAB", 1],
  ["BICGSTAB", 4],
  ["TFQMR", 1],
] as const;
const SYMMETRIC = [
  ["CG", 1],
  ["SYMMLQ", 1],
] as const;

/** The matrix in general storage, and in symmetric storage too if it is real and symmetric. */
export function formsOf(file: string): Sparse[] {
  const contents = readFileSync(file);
  const whole = readMatrixMarket(contents);
  if (whole.a instanceof ComplexArray) return [{ ...whole, kind: "complex", a: whole.a.data }];
  const general: Sparse = { ...whole, kind: "real", a: whole.a };
  if (whole.symmetry !== "symmetric") return [general];
  const lower = readMatrixMarket(contents, { type: "real", triangle: true });
  return [general, { ...lower, kind: "symmetric" }];
}

function* runsOn(matrix: Sparse) {
  const width = matrix.kind === "complex" ? 2 : 1;
  const b = product(matrix, generator(1).uniform(width * matrix.n));
  const room = Math.min(matrix.n * matrix.n, 2e6);
  const complete = factorize(matrix, { lfill: -1, room });
  const preconditioners: Record<string, Run["precon"]> = {
    none: "N",
    Jacobi: "J",
    SSOR: "S",
    "no fill": factorize(matrix, { lfill: 0, room }),
    "drop 1e-6": factorize(matrix, { lfill: -1, dtol: 1e-6, room }),
    complete,
  };
  for (const [name, precon] of Object.entries(preconditioners)) {
    for (const [method, m] of matrix.kind === "symmetric" ? SYMMETRIC : GENERAL) {
      const result = blackBox(matrix, { method, precon, b, m, tol: TOL, maxitn: MAXITN });
      // Cholesky's factors of an indefinite matrix have been repaired, and so are not exact.
      const exact = precon === complete && complete.npivm <= 0;
      yield {
        ...result,
        label: `${method}${m > 1 ? `(${m})` : ""}, ${name}`,
        complete: precon === complete,
        exact,
      };
    }
  }
}

function rowFor(file: string, name: string): Row {
  const forms = formsOf(file);
  const runs = forms.flatMap((matrix) => [...runsOn(matrix)]);
  const solved = runs.filter((run) => run.code === 0);
  const untrue = solved.filter((run) => !(run.error <= TOL + SLACK));
  const exact = runs.filter((run) => run.exact);
  const slowest = Math.max(...exact.map((run) => (run.code === 0 ? run.itn : Infinity)));
  const [best] = solved.toSorted(
    (p, q) => Number(p.complete) - Number(q.complete) || p.itn - q.itn,
  );
  return {
    passed: solved.length > 0 && untrue.length === 0 && exact.length > 0 && slowest <= AT_ONCE,
    columns: {
      matrix: name,
      order: forms[0].n,
      solved: `${solved.length} of ${runs.length}`,
      "false successes": untrue.length,
      "exact factors": slowest,
      "fewest iterations": best ? `${best.itn}: ${best.label}` : "",
      "backward error": best?.error.toExponential(1) ?? "",
    },
  };
}

export default {
  title: "Sparse matrices: every method and preconditioner, to a backward error of 1e-10",
  *rows(folder) {
    for (const file of readdirSync(join(folder, "matrices")).sort()) {
      yield rowFor(join(folder, "matrices", file), file.replace(/\.mtx$/, ""));
    }
  },
} satisfies Suite;
