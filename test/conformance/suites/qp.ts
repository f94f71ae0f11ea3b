/** Netlib and Maros-Meszaros problems by e04ncc, from x = 0, with only the iteration limits raised. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { objectiveAt, optimalityErrors, solve, type Program } from "../../support/qp.js";
import type { Suite } from "../suite.js";

const LIMITS = { fmax_iter: 100_000, max_iter: 100_000 };

function dense(entries: number[][], rows: number, n: number, symmetric = false) {
  const matrix = new Float64Array(rows * n);
  for (const [i, j, value] of entries) {
    matrix[(i - 1) * n + j - 1] = value;
    if (symmetric) matrix[(j - 1) * n + i - 1] = value;
  }
  return matrix;
}

export default {
  title: "Linear and quadratic programs (e04ncc)",
  *rows(folder) {
    for (const file of readdirSync(join(folder, "qp")).filter((name) => name.endsWith(".json"))) {
      const data = JSON.parse(readFileSync(join(folder, "qp", file), "utf8"));
      const { n, nclin, bl, bu, c } = data;
      const h = data.h.length > 0 ? dense(data.h, n, n, true) : undefined;
      const program: Program = {
        type: h ? "QP2" : "LP",
        n,
        a: dense(data.a, nclin, n),
        bl,
        bu,
        c,
        h,
      };
      const result = solve(program, LIMITS);
      const { violation, slackness, stationarity } = optimalityErrors(program, result);
      const distance = (value: number) =>
        Math.abs(value + data.constant - data.objective) / Math.max(1, Math.abs(data.objective));
      const error = Math.max(distance(result.objf), distance(objectiveAt(program, result.x).value));
      yield {
        passed:
          result.solved && error <= 1e-6 && Math.max(violation, slackness, stationarity) <= 1e-8,
        columns: {
          problem: data.name,
          n,
          nclin,
          exit: result.message.split(":")[0],
          iterations: result.iter,
          "objective error": error.toExponential(0),
          violation: violation.toExponential(0),
          slackness: slackness.toExponential(0),
          stationarity: stationarity.toExponential(0),
        },
      };
    }
  },
} satisfies Suite;
