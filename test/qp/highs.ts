/** HiGHS, as an independent judge of linear programs. */
import loadHighs from "highs";
import { NONE, type Program } from "../support/qp.js";

const highs = await loadHighs();

/** Minimises c'x or, if `elastic`, the sum of the violations of all bounds and rows. */
export function judge({ n, a, bl, bu, c }: Program, elastic = false) {
  const term = (value: number, name: string) =>
    `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`;
  const variables = Array.from({ length: n }, (_, j) => j);
  const costs = variables.map((j) => term(elastic ? 0 : (c?.[j] ?? 0), `x${j}`));
  const rows: string[] = [];
  for (let k = 0; k < bl.length; k++) {
    const sum = k < n ? `x${k}` : variables.map((j) => term(a[(k - n) * n + j], `x${j}`)).join(" ");
    if (bl[k] > -NONE) rows.push(`${sum} ${elastic ? `+ s${k}` : ""} >= ${bl[k]}`);
    if (bu[k] < NONE) rows.push(`${sum} ${elastic ? `- s${k}` : ""} <= ${bu[k]}`);
    if (elastic) costs.push(`+ s${k}`);
  }
  const bounds = variables.map((j) => `x${j} free`);
  const text = ["Minimize", costs.join(" "), "Subject To", ...rows, "Bounds", ...bounds, "End"];
  const { Status, ObjectiveValue } = highs.solve(text.join("\n"), { presolve: "off" });
  return { status: Status, value: ObjectiveValue };
}
