/** What `nag_sparse_gen_lin_sol` prints. */
import { print } from "../../internal/calling/units.js";
import type { Diagnostics } from "../../internal/krylov/settings.js";
import type { Width } from "../../internal/sparse/arithmetic.js";
import { formatted } from "../../internal/text/formatted-output.js";

/** The heading of the table of x and r, and the format of a row, by the width of an element. */
const TABLES = {
  1: { heading: "(/2(3X,A))", row: "(1P,2E18.4)" },
  2: { heading: "(/2(13X,A))", row: "(1P,2(3X,'(',E11.4,',',E11.4,')'))" },
};

const ROWS_TO_A_WRITE = 1024;

export class SolverPrintout {
  constructor(
    private readonly unit: number,
    private readonly width: Width,
  ) {}

  progress({ iterations, lhs }: Diagnostics, x: Float64Array, residual: Float64Array): void {
    this.write("(/1X,A,1X,I0)", ["Monitoring at iteration no.", iterations]);
    this.write("(1X,A,1P,E14.4)", ["Residual norm:", lhs]);
    this.table(x, residual);
  }

  result(final: Diagnostics, x: Float64Array, residual: Float64Array): void {
    const figure = "(1X,A,T43,1P,E14.4)";
    this.write("(/1X,A)", ["Final Results"]);
    this.write("(1X,A,T43,I14)", ["Number of iterations for convergence:", final.iterations]);
    this.write(figure, ["Residual norm:", final.lhs]);
    this.write(figure, ["Right hand side of termination criterion:", final.rhs]);
    if (final.matrixNorm > 0) this.write(figure, ["1-norm of matrix A:", final.matrixNorm]);
    this.table(x, residual);
  }

  private table(x: Float64Array, residual: Float64Array): void {
    const { width } = this;
    const { heading, row } = TABLES[width];
    this.write(heading, ["Solution vector", "Residual vector"]);
    for (let at = 0; at < x.length;) {
      const figures: number[] = [];
      for (const end = Math.min(x.length, at + width * ROWS_TO_A_WRITE); at < end; at += width) {
        figures.push(...x.subarray(at, at + width), ...residual.subarray(at, at + width));
      }
      this.write(row, figures);
    }
  }

  private write(layout: string, values: readonly (number | string)[]): void {
    print(this.unit, formatted(layout, values));
  }
}
