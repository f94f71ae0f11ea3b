/// <reference types="vite/client" />
/** Runs one example off the page's thread, so that the page stays responsive and can stop it. */
import { NagFailure, setUnit } from "nag-compat";
import { setInput } from "nag-compat/port";
import { fitOf, type Fit } from "./fits.js";

export interface RunRequest {
  readonly name: string;
  readonly data: string;
}

export interface RunResult {
  readonly output: string;
  /** Why the program did not reach its end, if it did not. */
  readonly failure?: string;
  readonly fit?: Fit;
}

const LONGEST_OUTPUT = 1_000_000;
const programs = import.meta.glob<{ main(): void }>("../examples/*.ts", { eager: true });

function run({ name, data }: RunRequest): RunResult {
  let output = "";
  const collect = (text: string): void => {
    output += text;
    if (output.length > LONGEST_OUTPUT) throw new Error("the output is too long to show");
  };
  setUnit(0, collect);
  setUnit(6, collect);
  try {
    setInput(5, data);
    programs[`../examples/${name}.ts`].main();
    return { output, fit: fitOf(name, data, output) };
  } catch (thrown) {
    const halted =
      thrown instanceof NagFailure && `${thrown.routine} halted with code ${thrown.code}`;
    return { output, failure: halted || (thrown as Error).message };
  }
}

addEventListener("message", ({ data }: MessageEvent<RunRequest>) => postMessage(run(data)));
