import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Matrix, nag_lin_lsq_sol, nag_lin_lsq_sol_qr, nag_qr_fac } from "nag-compat";
import type { Suite } from "../suite.js";

/** The correct digits of a solution by SciPy 1.10's pivoted QR. Ours may be at most one fewer. */
const BASELINE = {
  Norris: 12.9,
  Pontius: 12.2,
  NoInt1: 14.7,
  NoInt2: 15.0,
  Filip: 7.6,
  Longley: 11.1,
  Wampler1: 10.1,
  Wampler2: 12.9,
  Wampler3: 10.2,
  Wampler4: 8.7,
  Wampler5: 6.7,
};

/** The fewest correct digits of any parameter, capped at the 15 that are certified. */
function digits(x: Float64Array, certified: number[]) {
  const errors = certified.map((value, i) => Math.abs((x[i] - value) / value));
  return Math.min(15, -Math.log10(Math.max(...errors)));
}

export default {
  title: "NIST StRD linear regression: correct digits",
  *rows(folder) {
    for (const [name, baseline] of Object.entries(BASELINE)) {
      const file = join(folder, "nist-lls", `${name}.json`);
      const problem: { a: number[][]; b: number[]; certified: number[] } = JSON.parse(
        readFileSync(file, "utf8"),
      );
      const a = Matrix.fromRows(problem.a);
      const [tau, x, pivot] = [
        new Float64Array(a.cols),
        new Float64Array(a.cols),
        new Int32Array(a.cols),
      ];
      nag_qr_fac(a, tau, { pivot });
      nag_lin_lsq_sol_qr(a, tau, Float64Array.from(problem.b), x, { pivot });
      const byQr = digits(x, problem.certified);
      nag_lin_lsq_sol(Matrix.fromRows(problem.a), Float64Array.from(problem.b), x, { tol: 0 });
      yield {
        passed: byQr >= baseline - 1,
        columns: {
          problem: name,
          size: `${a.rows} x ${a.cols}`,
          "pivoted QR": byQr.toFixed(1),
          "SciPy's": baseline.toFixed(1),
          "SVD, tol = 0": digits(x, problem.certified).toFixed(1),
        },
      };
    }
  },
} satisfies Suite;
