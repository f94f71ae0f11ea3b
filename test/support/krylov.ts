/** Small dense systems, and the loop that drives any of the reverse-communication suites on them. */
import * as nag from "nag-compat";
import { ComplexArray, ref } from "nag-compat";

export const GENERAL = ["RGMRES", "CGS", "BICGSTAB", "TFQMR"];
export const SUITES = {
  f11bdf: { solver: "f11bef", report: "f11bff", methods: GENERAL },
  f11brf: { solver: "f11bsf", report: "f11btf", methods: GENERAL },
  f11gaf: { solver: "f11gbf", report: "f11gcf", methods: ["CG", "SYMMLQ"] },
  f11gdf: { solver: "f11gef", report: "f11gff", methods: ["CG", "SYMMLQ", "MINRES"] },
};
export type SuiteName = keyof typeof SUITES;
export type Apply = (x: Float64Array, adjoint?: boolean) => ArrayLike<number>;

export interface Problem {
  /** Vectors are interleaved for f11brf. */
  b: ArrayLike<number>;
  x0?: ArrayLike<number>;
  multiply: Apply;
  solve?: Apply;
  wgt?: Float64Array;
  /** Arguments of the set-up routine, by name. */
  options?: Record<string, string | number>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
const library = nag as Record<string, any>;

/** The product with re + i im, given by rows, on vectors of `width` doubles to an element. */
export function dense(re: number[][], width = 1, im?: number[][]): Apply {
  return (x, adjoint) => {
    const y = new Float64Array(x.length);
    for (let i = 0; i < re.length; i++) {
      for (let j = 0; j < re.length; j++) {
        const a = adjoint ? re[j][i] : re[i][j];
        const b = im ? (adjoint ? -im[j][i] : im[i][j]) : 0;
        if (width === 1) y[i] += a * x[j];
        else {
          y[2 * i] += a * x[2 * j] - b * x[2 * j + 1];
          y[2 * i + 1] += a * x[2 * j + 1] + b * x[2 * j];
        }
      }
    }
    return y;
  };
}

export const diagonal = (entries: number[]) =>
  entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));

/** A solve, set up with a WORK of exactly LWREQ elements that is junk beyond its header. */
export class Solve {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly work: Float64Array;
  readonly irevcm = ref(0);
  readonly ifail = ref(1);
  readonly width: number;
  readonly monitored: (ReturnType<Solve["report"]> & { x: number[]; r: number[] })[] = [];

  constructor(
    readonly suite: SuiteName,
    method: string,
    readonly problem: Problem,
  ) {
    this.width = suite === "f11brf" ? 2 : 1;
    this.v = Float64Array.from(problem.b);
    this.u = problem.x0 ? Float64Array.from(problem.x0) : new Float64Array(this.v.length);
    const n = this.v.length / this.width;
    const o = {
      ...{ norm: "I", iterm: method === "MINRES" ? 3 : 1, m: Math.min(n, 2), tol: 1e-12 },
      ...{ maxitn: 500, anorm: 0, sigmax: 0, monit: 0, sigcmp: "N", sigtol: 0, maxits: 1 },
      ...problem.options,
    };
    const [precon, weight] = [problem.solve ? "P" : "N", problem.wgt ? "W" : "N"];
    const limits = [o.tol, o.maxitn, o.anorm, o.sigmax];
    const leading = GENERAL.includes(method)
      ? [o.norm, weight, o.iterm, n, o.m, ...limits]
      : [o.sigcmp, o.norm, weight, o.iterm, n, ...limits, o.sigtol, o.maxits];
    const header = new Float64Array(this.width * 120).fill(NaN);
    const workspace = suite === "f11gaf" ? [] : [this.wrap(header), 120];
    const lwreq = ref(0);
    library[suite](method, precon, ...leading, o.monit, lwreq, ...workspace, ref(0));
    this.work = new Float64Array(this.width * lwreq.value).fill(NaN);
    if (suite !== "f11gaf") this.work.set(header.subarray(0, this.work.length));
    else if (problem.wgt) this.work.set(problem.wgt);
  }

  wrap(array: Float64Array) {
    return this.width === 2 ? new ComplexArray(array) : array;
  }

  get workspace() {
    return [this.wrap(this.work), this.work.length / this.width] as const;
  }

  /** Calls the solver once, and serves its request. Returns whether there is more to do. */
  step() {
    const { u, v, irevcm, problem } = this;
    const wgt = this.suite === "f11gaf" ? [] : [problem.wgt ?? null];
    const vectors = [this.wrap(u), this.wrap(v), ...wgt];
    library[SUITES[this.suite].solver](irevcm, ...vectors, ...this.workspace, this.ifail);
    if (Math.abs(irevcm.value) === 1) v.set(problem.multiply(u, irevcm.value < 0));
    if (irevcm.value === 2) v.set((problem.solve as Apply)(u));
    if (irevcm.value === 3) this.monitored.push({ ...this.report(), x: [...u], r: [...v] });
    return irevcm.value !== 4;
  }

  report() {
    const outputs = Array.from({ length: 7 }, () => ref(0));
    const used = this.suite.startsWith("f11g") ? outputs : outputs.slice(0, 5);
    const workspace = this.suite === "f11gaf" ? [] : this.workspace;
    library[SUITES[this.suite].report](...used, ...workspace, ref(0));
    const [itn, stplhs, stprhs, anorm, sigmax, its, sigerr] = outputs.map((out) => out.value);
    return { itn, stplhs, stprhs, anorm, sigmax, its, sigerr };
  }

  finish() {
    while (this.step());
    const { monitored, ifail } = this;
    return { code: ifail.value, x: [...this.u], r: [...this.v], monitored, ...this.report() };
  }
}

export const solve = (suite: SuiteName, method: string, problem: Problem) =>
  new Solve(suite, method, problem).finish();

/** Every suite with each of its methods. */
export const EVERY_METHOD = Object.entries(SUITES).flatMap(([suite, { methods }]) =>
  methods.map((method) => [suite as SuiteName, method] as const),
);

export const residualOf = ({ b, multiply }: Problem, x: ArrayLike<number>) =>
  Array.from(multiply(Float64Array.from(x)), (ax, i) => b[i] - ax);
