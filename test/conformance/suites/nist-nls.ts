import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { nag_nlin_lsq_cov } from "nag-compat";
import { solve } from "../../nonlinear/solve.js";
import { parseModel } from "../../support/expression.js";
import { quietError } from "../../support/specimen.js";
import type { Row, Suite } from "../suite.js";

/** The fewest correct digits in any element; the certified values have 11. */
const digits = (values: ArrayLike<number>, certified: number[]) =>
  Math.min(11, ...certified.map((value, j) => -Math.log10(Math.abs(values[j] / value - 1))));

export default {
  title:
    "NIST StRD nonlinear regression: correct digits, with max_iter = 500 and other controls at their defaults",
  *rows(folder): Iterable<Row> {
    for (const file of readdirSync(join(folder, "nist-nls"))) {
      const problem = JSON.parse(readFileSync(join(folder, "nist-nls", file), "utf8"));
      const [model, points] = [parseModel(problem.model), problem.x as number[][]];
      const f = (b: number[]) => points.map((x, i) => model(b, x)[0] - problem.y[i]);
      const columns = (b: number[]) => b.map((_, j) => points.map((x) => model(b, x, j)[1]));
      for (const start of [1, 2]) {
        const [exact, differenced] = [true, false].map((deriv) =>
          solve(f, problem[`start${start}`], { deriv, columns, max_iter: 500 }),
        );
        const cj = new Float64Array(exact.x.length);
        nag_nlin_lsq_cov(exact.f_vec, exact.s, exact.v, { cj, error: quietError() });
        // Lanczos1's residuals are mostly rounding error, so its deviations are compared at the certified sum of squares.
        const rescale = problem.rss < 1e-20 ? problem.rss / exact.value : 1;
        const deviations = digits(
          cj.map((variance) => Math.sqrt(variance * rescale)),
          problem.certifiedStdDev,
        );
        const [withExact, withDifferences] = [exact, differenced].map(({ x }) =>
          digits(x, problem.certified),
        );
        yield {
          passed: Math.min(withExact, withDifferences, deviations) >= 4,
          columns: {
            start: `${problem.name}/${start}`,
            derivatives: withExact.toFixed(1),
            iterations: exact.iterations,
            code: exact.code,
            differences: withDifferences.toFixed(1),
            "their code": differenced.code,
            deviations: deviations.toFixed(1),
          },
        };
      }
    }
  },
} satisfies Suite;
