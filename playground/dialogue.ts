/** A reverse-communication solve that can be paused at every request. */
import { f11bdf, f11bef, f11bff, f11ddf, f11gdf, f11gef, f11gff, f11xaf, ref } from "nag-compat";
import type { Point } from "./fits.js";

/** Each method's restart length or polynomial degree; 0 marks those of the symmetric suite. */
export const METHODS = { RGMRES: 9, CGS: 1, BICGSTAB: 2, TFQMR: 1, CG: 0, SYMMLQ: 0 } as const;
export type Method = keyof typeof METHODS;

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 2000;

export interface GridSystem {
  readonly n: number;
  readonly a: Float64Array;
  readonly irow: Int32Array;
  readonly icol: Int32Array;
}

/** Five-point diffusion on a square of `side` by `side` unknowns, with upwind convection. */
export function gridSystem(side: number, wind: number): GridSystem {
  const entries: number[][] = [];
  for (let row = 1; row <= side * side; row++) {
    if (row > side) entries.push([-1, row, row - side]);
    if (row % side !== 1) entries.push([-1 - wind, row, row - 1]);
    entries.push([4 + wind, row, row]);
    if (row % side !== 0) entries.push([-1, row, row + 1]);
    if (row + side <= side * side) entries.push([-1, row, row + side]);
  }
  const [a, irow, icol] = [0, 1, 2].map((part) => entries.map((entry) => entry[part]));
  return {
    n: side * side,
    a: Float64Array.from(a),
    irow: Int32Array.from(irow),
    icol: Int32Array.from(icol),
  };
}

export class Dialogue {
  readonly irevcm = ref(0);
  readonly ifail = ref(1);
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly symmetric: boolean;
  /** What the diagnostic routine last returned. */
  readonly progress = { itn: ref(0), stplhs: ref(0), stprhs: ref(0) };
  /** The residual norm against the number of products so far. It starts at that of b, all ones. */
  readonly history: Point[] = [{ x: 0, y: 1 }];
  private products = 0;
  private stopping = false;
  private readonly work: Float64Array;
  private readonly reciprocals: Float64Array;
  private readonly iwork: Int32Array;

  constructor(
    private readonly system: GridSystem,
    method: Method,
    preconditioned: boolean,
  ) {
    const { n, a, irow, icol } = system;
    this.u = new Float64Array(n);
    this.v = new Float64Array(n).fill(1);
    this.symmetric = METHODS[method] === 0;
    this.work = new Float64Array(13 * n + 300);
    this.reciprocals = a.filter((_, k) => irow[k] === icol[k]).map((value) => 1 / value);
    this.iwork = new Int32Array(2 * n + 1);
    const precon = preconditioned ? "P" : "N";
    const last = [1, ref(0), this.work, this.work.length, ref(0)] as const;
    if (this.symmetric)
      f11gdf(method, precon, "N", "I", "N", 1, n, TOLERANCE, MOST_ITERATIONS, 0, 0, 0, 1, ...last);
    else
      f11bdf(
        method,
        precon,
        "I",
        "N",
        1,
        n,
        METHODS[method],
        TOLERANCE,
        MOST_ITERATIONS,
        0,
        0,
        ...last,
      );
  }

  get finished(): boolean {
    return this.irevcm.value === 4;
  }

  /** Makes the next call one with IREVCM = 5, once the solve has begun. */
  requestStop(): void {
    this.stopping = this.irevcm.value !== 0;
  }

  /** Serves the pending request, and calls the solver for the next. */
  advance(): void {
    this.serve();
    if (this.stopping) this.irevcm.value = 5;
    this.stopping = false;
    const solver = this.symmetric ? f11gef : f11bef;
    solver(this.irevcm, this.u, this.v, null, this.work, this.work.length, this.ifail);
    if (this.irevcm.value >= 3) this.diagnose();
  }

  private serve(): void {
    const { n, a, irow, icol } = this.system;
    const request = this.irevcm.value;
    if (Math.abs(request) === 1) {
      f11xaf(request === 1 ? "N" : "T", n, a.length, a, irow, icol, "N", this.u, this.v, ref(0));
      this.products++;
    } else if (request === 2) {
      f11ddf(
        "N",
        n,
        a.length,
        a,
        irow,
        icol,
        this.reciprocals,
        1.5,
        "N",
        this.u,
        this.v,
        this.iwork,
        ref(0),
      );
    }
  }

  private diagnose(): void {
    const { itn, stplhs, stprhs } = this.progress;
    const last = [this.work, this.work.length, ref(0)] as const;
    if (this.symmetric) f11gff(itn, stplhs, stprhs, ref(0), ref(0), ref(0), ref(0), ...last);
    else f11bff(itn, stplhs, stprhs, ref(0), ref(0), ...last);
    if (stplhs.value > 0) this.history.push({ x: this.products, y: stplhs.value });
  }
}
