import { readFileSync } from "node:fs";
import { join } from "node:path";
import { f11xef, ref } from "nag-compat";
import { readMatrixMarket } from "nag-compat/port";
import { callF01maf, callF04maf, f01mafArguments } from "../../sparse/munksgaard.js";
import { generator } from "../../support/random.js";
import type { Suite } from "../suite.js";

const MATRICES = ["bcsstk03", "nos5", "gr_30_30", "1138_bus", "bcsstk13"];
const TOLERANCE = 1e-10;

export default {
  title: "f01maf and f04maf on positive definite matrices, to a scaled residual of 1e-10",
  *rows(folder) {
    for (const name of MATRICES) {
      const file = readFileSync(join(folder, "matrices", `${name}.mtx`));
      const matrix = readMatrixMarket(file, { type: "real", triangle: true });
      const { n, nnz, a, irow, icol } = matrix;
      // Each equation is weighted as the stopping test weights it.
      const roots = a.filter((_, k) => irow[k] === icol[k]).map(Math.sqrt);
      const [b, image] = [new Float64Array(n), new Float64Array(n)];
      const known = generator(1)
        .uniform(n)
        .map((v, i) => v / roots[i]);
      f11xef(n, nnz, a, irow, icol, "C", known, b, ref(0));

      for (const droptl of [-1, 0.1, 0.01, 0.001, 0]) {
        const factored = callF01maf(
          f01mafArguments({ kind: "symmetric", ...matrix }, droptl, 12 * nnz, false),
        );
        const { b: x, noits, ifail } = callF04maf(factored, b, TOLERANCE, n);
        f11xef(n, nnz, a, irow, icol, "N", x, image, ref(0));
        const residual = Math.hypot(...b.map((v, i) => (v - image[i]) / roots[i]));
        const solved =
          factored.ifail.value === 0 && ifail.value === 0 && residual <= 1.01 * TOLERANCE;
        yield {
          passed: solved && (droptl !== 0 || noits[1] <= 1),
          columns: {
            matrix: name,
            droptl,
            "factor / matrix": (factored.inform[0] / (nnz - n)).toFixed(2),
            iterations: noits[1],
            residual: residual.toExponential(1),
          },
        };
      }
    }
  },
} satisfies Suite;
