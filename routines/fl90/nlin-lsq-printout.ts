/** What `nag_nlin_lsq_sol` prints. */
import { print } from "../../internal/calling/units.js";
import type { Iterate } from "../../internal/fit/nonlinear/minimize.js";
import type { Point } from "../../internal/fit/nonlinear/point.js";
import { length } from "../../internal/fit/nonlinear/small.js";
import { formatted } from "../../internal/text/formatted-output.js";
import type { nag_nlin_lsq_cntrl_wp } from "./nag_nlin_lsq_cntrl_init.js";

const LABEL_WIDTH = 23;

function setting([name, value]: [string, number | boolean]): string {
  const label = name.padEnd(LABEL_WIDTH, ".");
  if (typeof value === "boolean") return label + `.${value}.`.padStart(10);
  const real = /_(tol|max)$/.test(name);
  return label + (real ? formatted("(1P,E10.2)", [value]).trimEnd() : String(value).padStart(10));
}

export class Printout {
  constructor(private readonly control: nag_nlin_lsq_cntrl_wp) {}

  /** Whether there is a line for each iteration. */
  get logs(): boolean {
    return this.control.print_level >= 5;
  }

  /** Whether the result includes x, g and the singular values. */
  get tabulates(): boolean {
    return this.control.print_level > 0 && (!this.logs || this.control.print_level >= 10);
  }

  parameters(m: number, n: number, deriv: boolean): void {
    const {
      list,
      print_level,
      lin_deriv,
      linesearch_tol,
      step_max,
      optim_tol,
      verify,
      max_iter,
      unit,
    } = this.control;
    if (!list) return;
    const pairs = [
      { "number of residuals (m)": m, "number of variables (n)": n },
      { list, print_level },
      { lin_deriv, linesearch_tol },
      { step_max, optim_tol },
      { deriv, verify },
      { max_iter, unit },
    ];
    this.heading("Parameters");
    for (const pair of pairs) this.write("(1X,A,5X,A)", ...Object.entries(pair).map(setting));
  }

  verification(agrees: boolean): void {
    if (this.control.print_level <= 0) return;
    this.heading("Verification of the Jacobian matrix");
    this.write("(1X,A)", `The Jacobian matrix seems to be ${agrees ? "ok" : "incorrect"}.`);
  }

  iteration(number: number, calls: number, { point, model, alpha, grade }: Iterate): void {
    const detailed = this.control.print_level >= 20;
    if (number === 0) this.heading("Intermediate Results");
    if (number === 0 || detailed) {
      if (number > 0) this.write("()");
      this.write("(A)", "  Itn      Step   Nfun      Objective    Norm g  Grade");
    }
    const figures = [calls, point.sumOfSquares, length(point.gradient), grade];
    if (alpha === undefined) this.write("(I5,10X,I7,1P,E15.6,E10.1,I7)", number, ...figures);
    else this.write("(I5,1P,E10.1,I7,E15.6,E10.1,I7)", number, alpha, ...figures);
    if (!detailed) return;
    this.write("()");
    this.table(point, model.spectrum().sigma);
  }

  result(iterations: number, point: Point, sigma: Float64Array | undefined): void {
    if (this.control.print_level <= 0) return;
    if (this.tabulates && sigma) {
      this.heading("Final Result");
      this.table(point, sigma);
    }
    this.write("(/' exit from nag_nlin_lsq after',I7,' iterations.')", iterations);
    this.write("(' final objective value =',E17.7)", point.sumOfSquares);
    this.write("(' final residual norm =',1P,E11.1)", Math.sqrt(point.sumOfSquares));
    this.write("(' final gradient norm =',1P,E11.1)", length(point.gradient));
  }

  private table({ x, gradient }: Point, sigma: Float64Array): void {
    this.write("(13X,'x',11X,'g',3X,'Singular values')");
    x.forEach((value, j) => this.write("(1P,E14.5,E12.1,E18.1)", value, gradient[j], sigma[j]));
  }

  private heading(title: string): void {
    print(this.control.unit, `\n ${title}\n ${"-".repeat(title.length)}\n\n`);
  }

  private write(layout: string, ...values: (number | string)[]): void {
    print(this.control.unit, formatted(layout, values));
  }
}
