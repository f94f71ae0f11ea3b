/** The data and the fitted curve of the examples that fit one, from their input and their output. */
import { read, setInput } from "nag-compat/port";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Fit {
  readonly model: string;
  readonly variable: string;
  readonly data: Point[];
  readonly curve: Point[];
}

interface Model {
  readonly formula: string;
  /** The predictors on each line of data. With more than one, the response comes first. */
  readonly predictors: number;
  /** Its groups are the printed parameters. */
  readonly printed: RegExp;
  value(parameters: number[], t: number[]): number;
}

const RATIONAL: Model = {
  formula: "x1 + t1 / (x2 t2 + x3 t3)",
  predictors: 3,
  printed: /Singular values\n *(\S+).*\n *(\S+).*\n *(\S+)/,
  value: ([a, b, c], [t1, t2, t3]) => a + t1 / (b * t2 + c * t3),
};

const MODELS: Partial<Record<string, Model>> = {
  e02gbf: {
    formula: "the monotonic cubic of least absolute error",
    predictors: 1,
    printed: /X-values\s+(\S+) +(\S+) +(\S+) +(\S+)/,
    value: ([a, b, c, d], [t]) => a + t * (b + t * (c + t * d)),
  },
  e02gcf: {
    formula: "K exp(t) + L exp(-t) + M, of least maximum error",
    predictors: 1,
    printed: /Solution\s+(\S+) +(\S+) +(\S+)/,
    value: ([k, l, m], [t]) => k * Math.exp(t) + l * Math.exp(-t) + m,
  },
  nag_nlin_lsq_ex01: RATIONAL,
  nag_nlin_lsq_ex02: RATIONAL,
};

/** Points of the curve between each observation and the next. */
const SUBDIVISIONS = 12;

function observations(data: string, predictors: number): { t: number[]; y: number }[] {
  setInput(5, data);
  read(5);
  const [count] = read(5, "integer");
  const rows = Array.from({ length: count }, () => {
    const row = new Float64Array(predictors + 1);
    read(5, row);
    return predictors === 1 ? { t: [row[0]], y: row[1] } : { t: [...row.subarray(1)], y: row[0] };
  });
  return rows.sort((a, b) => a.t[0] - b.t[0]);
}

/** The fit that example `name` printed, against its first predictor; the others are interpolated. */
export function fitOf(name: string, data: string, output: string): Fit | undefined {
  const model = MODELS[name];
  const parameters = model?.printed.exec(output)?.slice(1).map(Number);
  if (!model || !parameters) return undefined;
  const rows = observations(data, model.predictors);
  const curve = Array.from({ length: SUBDIVISIONS * (rows.length - 1) + 1 }, (_, k) => {
    const [from, to] = [Math.floor, Math.ceil].map((round) => rows[round(k / SUBDIVISIONS)].t);
    const t = from.map((value, j) => value + ((k / SUBDIVISIONS) % 1) * (to[j] - value));
    return { x: t[0], y: model.value(parameters, t) };
  });
  const variable = model.predictors === 1 ? "t" : "t1";
  return { model: model.formula, variable, data: rows.map(({ t, y }) => ({ x: t[0], y })), curve };
}
