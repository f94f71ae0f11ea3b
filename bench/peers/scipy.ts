/** Times a piece of Python that uses Debian's SciPy. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUDGET_MS, LEAST_RUNS } from "../job.js";

const PYTHON = "/usr/bin/python3";

const TIMING = `
import time as _time
_deadline, _times = _time.perf_counter() + ${BUDGET_MS / 1000}, []
while len(_times) < ${LEAST_RUNS} or _time.perf_counter() < _deadline:
    _start = _time.perf_counter()
    _answer = run()
    _times.append(_time.perf_counter() - _start)
np.ascontiguousarray(_answer, dtype=np.float64).tofile("answer")
print(1000 * min(_times))`;

/**
 * Runs `program`, which sees NumPy as `np` and each of `data` under its name, and must define
 * `run()`, returning real numbers. Gives the best time of `run()` in milliseconds and its answer,
 * or `undefined` if python3-scipy is not installed.
 */
export function scipy(
  program: string,
  data: Record<string, number | Float64Array | Int32Array>,
): { time: number; answer: Float64Array } | undefined {
  if (spawnSync(PYTHON, ["-c", "import scipy"]).status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "nag-compat-"));
  try {
    const bindings = Object.entries(data).map(([name, value]) => {
      if (typeof value === "number") return `${name} = ${value}`;
      writeFileSync(join(folder, `${name}.bin`), value);
      const type = value instanceof Int32Array ? "int32" : "float64";
      return `${name} = np.fromfile("${name}.bin", dtype=np.${type})`;
    });
    const source = ["import numpy as np", ...bindings, program, TIMING].join("\n");
    const printed = execFileSync(PYTHON, ["-c", source], { cwd: folder, encoding: "utf8" });
    const answer = new Float64Array(new Uint8Array(readFileSync(join(folder, "answer"))).buffer);
    return { time: Number(printed), answer };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
