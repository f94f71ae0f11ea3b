/** The second half of the page: a solver's requests one at a time, and its residuals. */
import { format, impliedDo } from "nag-compat/port";
import { Dialogue, gridSystem, METHODS, type Method } from "./dialogue.js";
import { element, onClick, show } from "./dom.js";
import { explain } from "./explanations.js";
import { plotOn, type Series } from "./plot.js";

/** While it runs, each frame serves at most this many requests, and takes at most this long. */
const REQUESTS_PER_FRAME = 25;
const FRAME_MS = 8;
const ROWS_SHOWN = 6;

export function startDialogue(): void {
  const [method, side] = ["method", "side"].map((id) => element(id, HTMLSelectElement));
  const [ssor, wind] = ["ssor", "wind"].map((id) => element(id, HTMLInputElement));
  const draw = plotOn("residual-plot", "residual norm", "logarithmic");
  const curves = new Map<string, Series>();
  let dialogue: Dialogue;
  let frame: number | undefined;

  function render(): void {
    const { title, text, code } = explain(dialogue);
    const { u, v } = dialogue;
    // A screen reader should hear where a run ends, and not every request on the way.
    element("request", HTMLElement).ariaBusy = String(frame !== undefined);
    show("request-title", title);
    show("request-text", text);
    show("request-code", code);
    const rows = impliedDo(1, ROWS_SHOWN, (i) => [i, u[i - 1], v[i - 1]]);
    show("vectors", format("(3X,'i',10X,'U(i)',10X,'V(i)'/(I4,2ES14.4))", rows));
    play.textContent = frame === undefined ? "Run to the end" : "Pause";
    draw("matrix products", [...curves.values()]);
  }

  function pause(): void {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
  }

  function restart(): void {
    pause();
    const system = gridSystem(Number(side.value), wind.checked ? 1 : 0);
    dialogue = new Dialogue(system, method.value as Method, ssor.checked);
    for (const [label, { points }] of curves) if (points.length === 1) curves.delete(label);
    const label = method.value + (ssor.checked ? " with SSOR" : "");
    curves.set(label, { label, points: dialogue.history, style: "line" });
    render();
  }

  function runFrame(): void {
    const deadline = performance.now() + FRAME_MS;
    for (let served = 0; served < REQUESTS_PER_FRAME && performance.now() < deadline; served++) {
      if (!dialogue.finished) dialogue.advance();
    }
    frame = dialogue.finished ? undefined : requestAnimationFrame(runFrame);
    render();
  }

  function step(): void {
    pause();
    if (dialogue.finished) return;
    dialogue.advance();
    render();
  }

  /** Curves of different systems are not comparable, and CG and SYMMLQ need a symmetric one. */
  function changeSystem(): void {
    curves.clear();
    for (const option of method.options)
      option.disabled = wind.checked && METHODS[option.value as Method] === 0;
    if (method.selectedOptions[0].disabled) method.selectedIndex = 0;
    restart();
  }

  const play = onClick("play", () => {
    if (frame !== undefined) {
      pause();
      return render();
    }
    if (dialogue.finished) restart();
    runFrame();
  });
  onClick("step", step);
  onClick("restart", restart);
  onClick("tidy", () => {
    dialogue.requestStop();
    if (frame === undefined) step();
  });
  method.append(...Object.keys(METHODS).map((name) => new Option(name)));
  for (const control of [method, ssor]) control.addEventListener("change", restart);
  for (const control of [side, wind]) control.addEventListener("change", changeSystem);
  changeSystem();
}
