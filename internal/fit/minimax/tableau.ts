/** The final simplex tableau, which the revised method has no other need to form. */
import { copyInto } from "../../dense/dense.js";
import { Block } from "../../kernels/block.js";
import type { Reference } from "./reference.js";

/** The number of columns formed at a time. */
const WIDTH = 128;

/**
 * Writes a tableau of n + 3 rows and m + 1 columns. Its first rank + 1 rows belong to the members
 * of the reference, and express each equation's column (u, 1) in the basis; the last column holds
 * their weights. Row n + 1, from 0, holds the reduced costs, level - residual, and then the level.
 * Row n + 2 holds each member's row, from 1 and with its sign, and 0 for any other equation.
 */
export function writeTableau(
  equations: Block,
  reference: Reference,
  level: number,
  residuals: Float64Array,
  n: number,
  tableau: Float64Array,
  ld: number,
): void {
  const { rows: rank, cols: m } = equations;
  for (let i = 0; i <= m; i++) {
    tableau.fill(0, i * ld + rank + 1, i * ld + n + 3);
    tableau[i * ld + n + 1] = i < m ? level - residuals[i] : level;
  }
  reference.members.forEach(({ equation, sign }, k) => {
    tableau[equation * ld + n + 2] = sign * (k + 1);
    tableau[m * ld + k] = reference.weights[k];
  });

  const columns = Block.zeros(rank + 1, Math.min(WIDTH, m));
  const shares = Block.zeros(rank + 1, columns.cols);
  columns.data.fill(1);
  for (let first = 0; first < m; first += WIDTH) {
    const width = Math.min(WIDTH, m - first);
    const part = shares.part(0, 0, rank + 1, width);
    copyInto(equations.part(0, first, rank, width), columns);
    reference.resolve(columns.part(0, 0, rank + 1, width), part);
    part.copyTo(tableau.subarray(first * ld), ld);
  }
}
