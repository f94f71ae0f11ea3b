/** Draws docs/svd-times.svg: the time of a full singular value decomposition against its order. */
import { writeFileSync } from "node:fs";
import { openBlas } from "./peers/fortran.js";
import {
  bidiagonal,
  jacobi,
  measure,
  mlMatrix,
  nativeMethods,
  type Method,
} from "./svd-methods.js";

const ORDERS = [10, 20, 50, 100, 200, 500, 1000];
const TIMES = [0.01, 0.1, 1, 10, 100, 1000, 10000, 100000];
const FRAME = { left: 70, right: 560, top: 20, bottom: 360 };

/** Maps `range` logarithmically on to the pixels `from` to `to`. */
const axis =
  (range: number[], from: number, to: number) =>
  (value: number): number =>
    Math.round(
      from +
        ((to - from) * Math.log(value / range[0])) / Math.log(range[range.length - 1] / range[0]),
    );
const x = axis(ORDERS, FRAME.left, FRAME.right);
const y = axis(TIMES, FRAME.bottom, FRAME.top);

const label = (left: number, top: number, anchor: string, text: string | number): string =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}">${text}</text>`;

function curve([name, method, style]: [string, Method, string], k: number): string[] {
  const points = ORDERS.map((n) => `${x(n)},${y(measure(method, n).time)}`);
  const top = 40 + 22 * k;
  return [
    `<path d="M${points.join(" ")} M${FRAME.right + 15},${top}h28" fill="none" stroke-width="2" ${style}/>`,
    label(FRAME.right + 50, top + 4, "start", name),
  ];
}

export function plot(): void {
  const blas = openBlas();
  if (!blas) throw new Error("the plot needs Debian's libopenblas0-pthread");
  const { dgejsv, dgesvd } = nativeMethods(blas);
  const series: [string, Method, string][] = [
    ["ml-matrix", mlMatrix, 'stroke="#555"'],
    ["f08khf", jacobi, 'stroke="#0072b2"'],
    ["OpenBLAS dgejsv", dgejsv, 'stroke="#0072b2" stroke-dasharray="5 4"'],
    ["f08kbf", bidiagonal, 'stroke="#d55e00"'],
    ["OpenBLAS dgesvd", dgesvd, 'stroke="#d55e00" stroke-dasharray="5 4"'],
  ];
  const lines = [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 410" font-family="sans-serif" font-size="13">',
    '<rect width="740" height="410" fill="white"/>',
    ...ORDERS.map(
      (n) =>
        `<path d="M${x(n)},${FRAME.top}V${FRAME.bottom}" stroke="#ddd"/>${label(x(n), FRAME.bottom + 18, "middle", n)}`,
    ),
    ...TIMES.map(
      (t) =>
        `<path d="M${FRAME.left},${y(t)}H${FRAME.right}" stroke="#ddd"/>${label(FRAME.left - 6, y(t) + 4, "end", t < 1000 ? `${t} ms` : `${t / 1000} s`)}`,
    ),
    label(
      (FRAME.left + FRAME.right) / 2,
      FRAME.bottom + 40,
      "middle",
      "Order of the matrix (U and V computed, one thread)",
    ),
    ...series.flatMap(curve),
    "</svg>",
  ];
  writeFileSync(new URL("../docs/svd-times.svg", import.meta.url), lines.join("\n") + "\n");
}
