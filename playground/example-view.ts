/** The first half of the page: an example's data, its output, and the published results. */
import { compareOutput } from "nag-compat/port";
import { element, onClick, show } from "./dom.js";
import { GOLDENS, type Golden } from "./goldens.js";
import { plotOn } from "./plot.js";
import type { RunRequest, RunResult } from "./worker.js";

type Tone = "" | "good" | "bad";

function announce(text: string, tone: Tone = ""): void {
  show("verdict", text);
  element("verdict", HTMLElement).className = tone;
}

function verdictOn(golden: Golden, data: string, { output, failure }: RunResult): [string, Tone] {
  if (failure) return [`Stopped: ${failure}`, "bad"];
  const difference = compareOutput(golden.expected, output, golden.comparison);
  if (!difference) return ["Matches the published results.", "good"];
  const where = `line ${difference.actual.line}: ${difference.message}`;
  const edited = data !== (golden.data ?? "");
  return edited
    ? [`With your data, the output first differs at ${where}`, ""]
    : [`Differs at ${where}`, "bad"];
}

export function startExamples(): void {
  const choice = element("example", HTMLSelectElement);
  const data = element("data", HTMLTextAreaElement);
  const fitPane = element("fit", HTMLElement);
  const drawFit = plotOn("fit-plot", "y", "linear");
  const current = (): Golden => GOLDENS[choice.selectedIndex];
  let worker: Worker | undefined;

  function endRun(): void {
    worker?.terminate();
    worker = undefined;
    stop.disabled = true;
  }

  function present(request: RunRequest, result: RunResult): void {
    endRun();
    show("output", result.output);
    announce(...verdictOn(current(), request.data, result));
    const { fit } = result;
    fitPane.hidden = !fit;
    if (!fit) return;
    drawFit(fit.variable, [
      { label: "data", points: fit.data, style: "markers" },
      { label: fit.model, points: fit.curve, style: "line" },
    ]);
  }

  /** Each run has a new worker, as each run of a program is a new process. */
  function run(): void {
    endRun();
    const request: RunRequest = { name: current().name, data: data.value };
    worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = (event: MessageEvent<RunResult>) => present(request, event.data);
    worker.onerror = (event) =>
      present(request, { output: "", failure: event.message ?? "the worker did not start" });
    worker.postMessage(request);
    stop.disabled = false;
    show("output", "");
    announce("Running…");
  }

  function load(): void {
    const golden = current();
    data.value = golden.data ?? "";
    data.scrollTo(0, 0);
    data.disabled = golden.data === undefined;
    data.placeholder = data.disabled ? "This example's data are in its program, below." : "";
    show("published", golden.expected);
    show("program", golden.program);
    run();
  }

  const stop = onClick("stop", () => {
    endRun();
    announce("Stopped.");
    runButton.focus();
  });
  const runButton = onClick("run", run);
  onClick("restore", load);
  choice.append(...GOLDENS.map(({ name, title }) => new Option(`${name}: ${title}`, name)));
  choice.addEventListener("change", load);
  data.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  });
  choice.value = "e02gbf";
  load();
}
