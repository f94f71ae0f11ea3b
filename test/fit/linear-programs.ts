/** The l1 and minimax optima, from HiGHS. */
import loadHighs from "highs";
import { list, type System } from "./linear-problems.js";

const highs = await loadHighs();

const form = (row: number[]) =>
  row.map((v, j) => `${v < 0 ? "-" : "+"} ${Math.abs(v)} x${j}`).join(" ");

/** The least value, or `undefined` if there is no feasible point. */
function minimum(objective: string, rows: string[], n: number) {
  const free = list(n, (j) => `x${j} free`);
  const text = ["Minimize", objective, "Subject To", ...rows, "Bounds", ...free, "End"].join("\n");
  const { Status, ObjectiveValue } = highs.solve(text, { output_flag: false });
  if (Status === "Infeasible") return undefined;
  if (Status !== "Optimal") throw new Error(`HiGHS ended with ${Status}`);
  return ObjectiveValue;
}

export function minimaxOptimum({ a, b }: System) {
  const rows = a.flatMap((row, i) => [
    `${form(row)} + h >= ${b[i]}`,
    `${form(row)} - h <= ${b[i]}`,
  ]);
  return minimum("h", rows, a[0].length) as number;
}

export function l1Optimum({ a, b }: System, constraints: System) {
  const rows = [
    ...a.map((row, i) => `${form(row)} + p${i} - q${i} = ${b[i]}`),
    ...constraints.a.map((row, i) => `${form(row)} >= ${constraints.b[i]}`),
  ];
  return minimum(b.map((_, i) => `p${i} + q${i}`).join(" + "), rows, a[0].length);
}
