/**
 * A solve by reverse communication. Between requests it lives entirely in the caller's arrays: its
 * scalars in a header, and its vectors in `storage`, of `storageLength(settings)` elements.
 */
import { ArrayOperations } from "./array-operations.js";
import type { Distribution } from "./distribution.js";
import type { Request } from "./machine.js";
import { createSolver } from "./methods.js";
import type { Header } from "./header.js";
import { settingsOf, type Diagnostics, type Outcome, type Settings } from "./settings.js";
import type { Vector } from "./vector-operations.js";
import { VectorSpace } from "./vector-space.js";

/** The caller's arrays, cut to length. At the start u holds x₀ and v holds b. */
export interface Arrays {
  /** Doubles per element: 1 if real, 2 if complex. */
  readonly width: number;
  readonly u: Vector;
  readonly v: Vector;
  readonly storage: Float64Array;
  readonly weights?: Float64Array;
  readonly distribution?: Distribution;
}

/** What the caller wants: to go on, to stop once this iteration is over, or to stop now. */
export type Command = "continue" | "stop" | "abort";

export class Session {
  readonly status = {
    /** The request last made, or "start" before the first. */
    request: "start" as Request | "start",
    /** Meaningful once the request is "done". */
    outcome: "converged" as Outcome,
    /** Kept for the caller from one request to the next. */
    note: 0,
    step: 0,
  };
  readonly diagnostics: Diagnostics = {
    iterations: 0,
    lhs: 0,
    rhs: 0,
    matrixNorm: 0,
    singularValue: 0,
    bisections: 0,
    bisectionError: 0,
  };

  private constructor(
    private readonly header: Header,
    readonly settings: Settings,
  ) {}

  /** Records in `header` a solve that is ready to start. */
  static create(header: Header, settings: Settings): void {
    const { status, diagnostics } = new Session(header, settings);
    header.write([settingsOf(settings), status, diagnostics]);
  }

  /** The solve that `header` records, if any. It is good for one `advance`. */
  static open(header: Header): Session | undefined {
    if (!header.isValid) return undefined;
    const settings = settingsOf({ method: "CG", order: 0, tolerance: 0, maxIterations: 0 });
    const session = new Session(header, settings);
    header.rewind();
    for (const record of [settings, session.status, session.diagnostics]) header.read(record);
    return session;
  }

  /**
   * Takes the answer to the last request from v, and runs to the next, whose operand it leaves in
   * u. If the stored right-hand side turns out to have been altered, it forgets the solve.
   */
  advance(arrays: Arrays, command: Command): Request | "corrupted" {
    const { header, settings, status } = this;
    const { width, u, v, storage } = arrays;
    const space = new VectorSpace(new ArrayOperations(width), arrays.distribution, arrays.weights);
    let used = 0;
    const allocate = (length: number): Float64Array => storage.subarray(used, (used += length));
    const solver = createSolver(settings, { space, u, v, allocate });
    const registers = solver.registers();
    const steps = solver.steps();
    if (status.request !== "start") {
      for (const record of registers) header.read(record);
      solver.next = steps[status.step];
    }

    if (command === "stop") solver.progress.stopRequested = true;
    const request = command === "abort" ? solver.abort() : solver.resume();
    if (request !== "done") {
      if (solver.operand !== u) u.set(solver.operand);
    } else if (solver.outcome === "converged" && !solver.isIntact) {
      header.clear();
      return "corrupted";
    } else status.outcome = solver.outcome;
    status.request = request;
    status.step = steps.indexOf(solver.next);
    Object.assign(this.diagnostics, solver.diagnostics());
    header.write([settings, status, this.diagnostics, ...registers]);
    return request;
  }
}
