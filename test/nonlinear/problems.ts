/**
 * Test functions of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software" (1981),
 * with their standard starts and least sums of squares.
 */
const { exp, sin, cos, sqrt, atan, log, abs, PI } = Math;
const list = (length: number, item: (i: number) => number) =>
  Array.from({ length }, (_, i) => item(i + 1));
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export interface Problem {
  start: number[];
  f: (x: number[]) => number[];
  /** The sums of squares at the known local minima. */
  minima: number[];
}

function chebyshev(degree: number, x: number) {
  let [before, now] = [1, 2 * x - 1];
  for (let k = 1; k < degree; k++) [before, now] = [now, 2 * (2 * x - 1) * now - before];
  return now;
}

export const problems: Record<string, Problem> = {
  Rosenbrock: { start: [-1.2, 1], f: ([a, b]) => [10 * (b - a * a), 1 - a], minima: [0] },
  "Freudenstein and Roth": {
    start: [0.5, -2],
    f: ([a, b]) => [-13 + a + ((5 - b) * b - 2) * b, -29 + a + ((b + 1) * b - 14) * b],
    minima: [0, 48.9842],
  },
  "Powell badly scaled": {
    start: [0, 1],
    f: ([a, b]) => [1e4 * a * b - 1, exp(-a) + exp(-b) - 1.0001],
    minima: [0],
  },
  "Brown badly scaled": {
    start: [1, 1],
    f: ([a, b]) => [a - 1e6, b - 2e-6, a * b - 2],
    minima: [0],
  },
  Beale: {
    start: [1, 1],
    f: ([a, b]) => [1.5, 2.25, 2.625].map((y, i) => y - a * (1 - b ** (i + 1))),
    minima: [0],
  },
  "Jennrich and Sampson": {
    start: [0.3, 0.4],
    f: ([a, b]) => list(10, (i) => 2 + 2 * i - exp(i * a) - exp(i * b)),
    minima: [124.362],
  },
  "helical valley": {
    start: [-1, 0, 0],
    f: ([a, b, c]) => [
      10 * (c - 10 * (atan(b / a) / (2 * PI) + (a < 0 ? 0.5 : 0))),
      10 * (sqrt(a * a + b * b) - 1),
      c,
    ],
    minima: [0],
  },
  Gulf: {
    start: [5, 2.5, 0.15],
    f: ([a, b, c]) =>
      list(99, (i) => exp(-(abs(25 + (-50 * log(i / 100)) ** (2 / 3) - b) ** c) / a) - i / 100),
    minima: [0],
  },
  Box: {
    start: [0, 10, 20],
    f: ([a, b, c]) =>
      list(10, (i) => exp(-0.1 * i * a) - exp(-0.1 * i * b) - c * (exp(-0.1 * i) - exp(-i))),
    minima: [0],
  },
  "Powell singular": {
    start: [3, -1, 0, 1],
    f: ([a, b, c, d]) => [a + 10 * b, sqrt(5) * (c - d), (b - 2 * c) ** 2, sqrt(10) * (a - d) ** 2],
    minima: [0],
  },
  Wood: {
    start: [-3, -1, -3, -1],
    f: ([a, b, c, d]) => [
      10 * (b - a * a),
      1 - a,
      sqrt(90) * (d - c * c),
      1 - c,
      sqrt(10) * (b + d - 2),
      (b - d) / sqrt(10),
    ],
    minima: [0],
  },
  "Brown and Dennis": {
    start: [25, 5, -5, -1],
    f: ([a, b, c, d]) =>
      list(20, (i) => (a + (i / 5) * b - exp(i / 5)) ** 2 + (c + d * sin(i / 5) - cos(i / 5)) ** 2),
    minima: [85822.2],
  },
  Biggs: {
    start: [1, 2, 1, 1, 1, 1],
    f: ([a, b, c, d, e, g]) =>
      list(
        13,
        (i) =>
          c * exp(-0.1 * i * a) -
          d * exp(-0.1 * i * b) +
          g * exp(-0.1 * i * e) -
          (exp(-0.1 * i) - 5 * exp(-i) + 3 * exp(-0.4 * i)),
      ),
    minima: [0, 5.65565e-3],
  },
  Watson: {
    start: list(9, () => 0),
    f: (x) => [
      ...list(
        29,
        (i) =>
          sum(x.map((v, j) => j * v * (i / 29) ** (j - 1))) -
          sum(x.map((v, j) => v * (i / 29) ** j)) ** 2 -
          1,
      ),
      x[0],
      x[1] - x[0] ** 2 - 1,
    ],
    minima: [1.39976e-6],
  },
  "penalty I": {
    start: list(10, (j) => j),
    f: (x) => [...x.map((v) => sqrt(1e-5) * (v - 1)), sum(x.map((v) => v * v)) - 0.25],
    minima: [7.08765e-5],
  },
  "variably dimensioned": {
    start: list(10, (j) => 1 - j / 10),
    f: (x) => {
      const weighted = sum(x.map((v, j) => (j + 1) * (v - 1)));
      return [...x.map((v) => v - 1), weighted, weighted ** 2];
    },
    minima: [0],
  },
  trigonometric: {
    start: list(10, () => 0.1),
    f: (x) => x.map((v, i) => 10 - sum(x.map(cos)) + (i + 1) * (1 - cos(v)) - sin(v)),
    minima: [0, 2.79506e-5],
  },
  "Brown almost linear": {
    start: list(10, () => 0.5),
    f: (x) => x.map((v, i) => (i < 9 ? v + sum(x) - 11 : x.reduce((a, b) => a * b) - 1)),
    minima: [0, 1],
  },
  "linear, rank 1": {
    start: list(5, () => 1),
    f: (x) => list(10, (i) => i * sum(x.map((v, j) => (j + 1) * v)) - 1),
    minima: [15 / 7],
  },
  Chebyquad: {
    start: list(8, (j) => j / 9),
    f: (x) =>
      list(8, (i) => sum(x.map((v) => chebyshev(i, v))) / 8 + (i % 2 ? 0 : 1 / (i * i - 1))),
    minima: [3.51687e-3],
  },
};

/** Derivatives by Richardson's extrapolation of central differences, good to about ten digits. */
export function jacobianOf(f: Problem["f"], x: number[]) {
  return x.map((value, j) => {
    const quotient = (h: number) => {
      const [ahead, behind] = [f(x.with(j, value + h)), f(x.with(j, value - h))];
      return ahead.map((v, i) => (v - behind[i]) / (2 * h));
    };
    const h = 2 ** Math.round(Math.log2(1e-4 * Math.max(abs(value), 0.1)));
    const coarse = quotient(2 * h);
    return quotient(h).map((v, i) => (4 * v - coarse[i]) / 3);
  });
}
