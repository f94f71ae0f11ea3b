import type { Block } from "../../kernels/block.js";
import { approximateJacobian } from "./differences.js";
import { Point, type Residuals } from "./point.js";
import { wrongColumn } from "./verification.js";

/** Where derivatives come from: with every evaluation, only when asked for, or from differences. */
export type Derivatives = "always" | "on request" | "differences";

/** Evaluates the sum of squares at points, which it recycles, and counts the calls. */
export class Objective {
  calls = 0;
  private central = false;
  private readonly points: Point[];

  constructor(
    private readonly residuals: Residuals,
    private readonly derivatives: Derivatives,
    m: number,
    n: number,
  ) {
    this.points = [new Point(m, n), new Point(m, n), new Point(m, n)];
  }

  /** Evaluates at `x`, in storage other than that of the two points named. */
  at(x: Float64Array, kept?: Point, alsoKept?: Point): Point {
    const point = this.points.find((spare) => spare !== kept && spare !== alsoKept) as Point;
    point.x.set(x);
    this.evaluate(point, this.derivatives === "always");
    return point;
  }

  /** Supplies the Jacobian at `point` if it lacks one. False if that is not finite. */
  differentiate(point: Point, nearby?: Point): boolean {
    if (!point.differentiated && point.sumOfSquares < Infinity) {
      if (this.derivatives === "differences") {
        if (nearby) point.columnNorms.set(nearby.columnNorms);
        approximateJacobian((x, f) => this.call(x, f), point, this.central);
        point.summariseJacobian();
      } else {
        this.evaluate(point, true);
      }
    }
    return point.sumOfSquares < Infinity;
  }

  /** Whether the Jacobian comes from forward differences, which are good to half precision only. */
  get rough(): boolean {
    return this.derivatives === "differences" && !this.central;
  }

  /** Changes to central differences for good, and returns `point` with its Jacobian made afresh. */
  sharpen(point: Point): Point {
    this.central = true;
    const again = this.at(point.x, point);
    return this.differentiate(again, point) ? again : point;
  }

  /** The first variable whose supplied derivatives look wrong. These calls are not counted. */
  suspectColumn(point: Point): number | undefined {
    const { jacobian } = this.points.find((spare) => spare !== point) as Point;
    const unread = this.derivatives === "always" ? jacobian : undefined;
    return wrongColumn((x, f) => this.residuals(x, f, unread), point);
  }

  private evaluate(point: Point, withJacobian: boolean): void {
    this.call(point.x, point.f, withJacobian ? point.jacobian : undefined);
    point.summariseResiduals();
    if (withJacobian) point.summariseJacobian();
  }

  private call(x: Float64Array, f: Float64Array, jacobian?: Block): void {
    this.calls++;
    this.residuals(x, f, jacobian);
  }
}
