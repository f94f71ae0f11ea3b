import {
  Chart,
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";
import { element } from "./dom.js";
import type { Point } from "./fits.js";

Chart.register(
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
);

/** Okabe and Ito's palette, which stays distinct under colour blindness. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

export interface Series {
  readonly label: string;
  readonly points: Point[];
  readonly style: "line" | "markers";
}

const powerOfTen = (value: string | number): string | undefined => {
  const text = Number(value).toExponential(0);
  return text.startsWith("1e") ? text : undefined;
};

/** Makes a plot on the canvas `id`, and returns the function that draws in it. */
export function plotOn(
  id: string,
  yTitle: string,
  yScale: "linear" | "logarithmic",
): (xTitle: string, series: Series[]) => void {
  const ticks = yScale === "linear" ? {} : { callback: powerOfTen };
  const chart = new Chart<"scatter", Point[]>(element(id, HTMLCanvasElement), {
    type: "scatter",
    data: { datasets: [] },
    options: {
      animation: false,
      maintainAspectRatio: false,
      plugins: { legend: { reverse: true } },
      scales: {
        x: { title: { display: true } },
        y: { type: yScale, title: { display: true, text: yTitle }, ticks },
      },
    },
  });
  return (xTitle, series) => {
    Object.assign(chart.options.scales?.x?.title ?? {}, { text: xTitle });
    chart.data.datasets = series.map(({ label, points, style }, k) => ({
      label,
      data: [...points],
      showLine: style === "line",
      pointRadius: style === "markers" || points.length === 1 ? 4 : 0,
      borderWidth: 2,
      borderColor: COLOURS[k % COLOURS.length],
      backgroundColor: COLOURS[k % COLOURS.length],
      // Later curves are dashed and on top, since two methods can follow the same path.
      borderDash: k < 5 ? [] : [6, 6],
      order: -k,
    }));
    chart.update();
  };
}
