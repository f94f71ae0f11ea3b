/** Calls e04ncc on a problem held as one object, and checks answers without its help. */
import * as nag from "nag-compat";
import type { generator } from "./random.js";

export const TYPES = ["FP", "LP", "QP1", "QP2", "QP3", "QP4", "LS1", "LS2", "LS3", "LS4"] as const;
export const NONE = 1e20;

/** Matrices are held by rows of length n, with every element present. */
export interface Program {
  type: (typeof TYPES)[number];
  n: number;
  a: ArrayLike<number>;
  bl: ArrayLike<number>;
  bu: ArrayLike<number>;
  c?: ArrayLike<number>;
  h?: ArrayLike<number>;
  b?: ArrayLike<number>;
  kx?: ArrayLike<number>;
  x?: ArrayLike<number>;
}

/** An options structure that prints nothing unless `settings` say so. */
export function quietOptions(settings: Partial<nag.Nag_E04_Opt> = {}) {
  const options = new nag.Nag_E04_Opt();
  nag.e04xxc(options);
  return Object.assign(options, { list: false, print_level: nag.Nag_NoPrint }, settings);
}

export function solve(
  program: Program,
  settings: Partial<nag.Nag_E04_Opt> = {},
  comm: nag.Nag_Comm | null = null,
) {
  const { n } = program;
  const copy = (array?: ArrayLike<number>) => (array ? new Float64Array(array) : null);
  const [a, bl, bu, c, b, h] = (["a", "bl", "bu", "c", "b", "h"] as const).map((name) =>
    copy(program[name]),
  ) as Float64Array[];
  const x = copy(program.x) ?? new Float64Array(n);
  const kx = program.kx ? new Int32Array(program.kx) : new Int32Array(n);
  const options = quietOptions({ prob: nag[`Nag_${program.type}`], ...settings });
  const [m, nclin, objf, fail] = [
    (h?.length ?? 0) / n,
    a.length / n,
    nag.ref(0),
    new nag.NagError(),
  ];
  nag.e04ncc(m, n, nclin, a, n, bl, bu, c, b, h, n, kx, x, objf, options, comm, fail);
  const { code, message } = fail;
  const solved = code === nag.NE_NOERROR || code === nag.NW_SOLN_NOT_UNIQUE;
  const [state, lambda, ax] = [options.state, options.lambda, options.ax] as [
    Int32Array,
    Float64Array,
    Float64Array,
  ];
  return {
    code,
    message,
    solved,
    objf: objf.value,
    x,
    kx,
    h,
    b,
    state,
    lambda,
    ax,
    iter: options.iter,
  };
}

export type Result = ReturnType<typeof solve>;

/** The objective at x, its gradient, and the size of the terms of the gradient. */
export function objectiveAt({ type, n, c, h = [], b, kx }: Program, x: ArrayLike<number>) {
  const gradient = c ? Array.from(c) : Array<number>(n).fill(0);
  const sizes = gradient.map(Math.abs);
  let value = gradient.reduce((sum, cost, j) => sum + cost * x[j], 0);
  const variable = (j: number) => (kx ? kx[j] - 1 : j);
  for (let i = 0; i < h.length / n; i++) {
    let product = -(b?.[i] ?? 0);
    let size = Math.abs(product);
    for (let j = 0; j < n; j++) {
      product += h[i * n + j] * x[variable(j)];
      size += Math.abs(h[i * n + j] * x[variable(j)]);
    }
    if (type === "QP1" || type === "QP2") {
      value += (x[i] * product) / 2;
      gradient[i] += product;
      sizes[i] += size;
      continue;
    }
    value += (product * product) / 2;
    for (let j = 0; j < n; j++) {
      gradient[variable(j)] += h[i * n + j] * product;
      sizes[variable(j)] += Math.abs(h[i * n + j]) * size;
    }
  }
  return { value, gradient, size: Math.max(...sizes) };
}

/** x, then Ax. */
export function valuesAt({ n, a }: Program, x: ArrayLike<number>) {
  const values = Array.from(x);
  for (let at = 0; at < a.length; at += n) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += a[at + j] * x[j];
    values.push(sum);
  }
  return values;
}

/** How far a result is from the conditions that prove a convex problem solved. */
export function optimalityErrors(program: Program, { x, lambda }: Result) {
  const { n, a, bl, bu } = program;
  const { gradient, size } = objectiveAt(program, x);
  let [violation, slackness] = [0, 0];
  valuesAt(program, x).forEach((value, k) => {
    violation = Math.max(violation, bl[k] - value, value - bu[k]);
    // A multiplier of the wrong sign is measured from the wrong bound.
    const bound = lambda[k] > 0 ? bl[k] : bu[k];
    if (lambda[k] !== 0) slackness = Math.max(slackness, Math.abs(value - bound));
    if (k < n) gradient[k] -= lambda[k];
    else for (let j = 0; j < n; j++) gradient[j] -= lambda[k] * a[(k - n) * n + j];
  });
  const stationarity = Math.max(...gradient.map(Math.abs)) / Math.max(size, 1);
  return { violation, slackness, stationarity };
}

/** H'H, for H with rows of length n. */
export function gram(h: ArrayLike<number>, n: number) {
  const product = new Float64Array(n * n);
  for (let at = 0; at < h.length; at += n) {
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) product[i * n + j] += h[at + i] * h[at + j];
  }
  return product;
}

type Random = ReturnType<typeof generator>;

/** 1 to n, in a random order. */
export function shuffled(random: Random, n: number) {
  const order = Array.from({ length: n }, (_, j) => j + 1);
  for (let i = n - 1; i > 0; i--) {
    const j = random.integer(0, i);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/**
 * A feasible problem in small integers, so that degenerate vertices, dependent rows and singular
 * Hessians are common. It has a minimum if `boxed`.
 */
export function randomProgram(random: Random, type: Program["type"], most: number, boxed = true) {
  const [n, nclin] = [random.integer(1, most), random.integer(0, most)];
  const density = 0.2 + 0.8 * random.next();
  const sparse = (length: number) =>
    Array.from({ length }, () => (random.next() < density ? random.integer(-3, 3) : 0));
  const withDependentRows = (rows: number) => {
    const matrix = sparse(rows * n);
    for (let i = 2; i < rows; i++) {
      if (random.next() > 0.25) continue;
      const [p, q] = [random.integer(0, i - 1), random.integer(0, i - 1)];
      for (let j = 0; j < n; j++) matrix[i * n + j] = matrix[p * n + j] - matrix[q * n + j];
    }
    return matrix;
  };
  const program: Program = { type, n, a: withDependentRows(nclin), bl: [], bu: [] };
  const values = valuesAt(program, sparse(n));
  const gap = (k: number) => [0, 0, 1, 4, boxed && k < n ? 9 : Infinity][random.integer(0, 4)];
  const open = (k: number) => (!boxed && random.next() < 0.4 ? Infinity : gap(k));
  program.bl = values.map((value, k) => Math.max(value - open(k), -NONE));
  program.bu = values.map((value, k) => Math.min(value + open(k), NONE));
  program.x = random.next() < 0.3 ? sparse(n) : random.uniform(n).map((value) => 10 * value);
  if (/LP|[24]/.test(type)) program.c = sparse(n);
  if (type === "FP" || type === "LP") return program;

  const m = random.integer(1, type.startsWith("LS") ? 3 * n : n);
  const h = withDependentRows(m);
  program.h = /QP[12]/.test(type) ? gram(h, n) : h;
  if (/[34]/.test(type)) {
    program.h = h.map((value, at) => (at % n < Math.floor(at / n) ? 0 : value));
    program.kx = shuffled(random, n);
  }
  if (type.startsWith("LS")) program.b = sparse(m);
  return program;
}
