/** Runs a solver to its end, serving its requests by calling functions. */
import { reserve, uninitialised, withScratch } from "../kernels/memory.js";
import { ArrayOperations } from "./array-operations.js";
import { UNDIVIDED, type Distribution } from "./distribution.js";
import { createSolver } from "./methods.js";
import { ResidentOperations } from "./resident-operations.js";
import type { Diagnostics, Outcome, Settings } from "./settings.js";
import type { Solver } from "./solver.js";
import type { Vector } from "./vector-operations.js";
import { VectorSpace } from "./vector-space.js";

/** Sets y from x, which is a different vector and must be left alone. */
export type Operator = (x: Vector, y: Vector) => void;

export interface LinearSystem {
  /** Doubles per element: 1 if real, 2 if complex. */
  readonly width: number;
  /** Whether the operators need their vectors in the kernels' memory, which is also faster. */
  readonly resident: boolean;
  readonly multiply: Operator;
  /** Needed only to estimate the norm of a matrix that is not symmetric. */
  readonly adjoint?: Operator;
  readonly precondition?: Operator;
  readonly weights?: Float64Array;
  readonly distribution?: Distribution;
  readonly monitor?: (diagnostics: Diagnostics, x: Vector, residual: Vector) => void;
}

export interface Solution extends Diagnostics {
  readonly outcome: Outcome;
}

/** Solves Ax = b from the guess in x; b − Ax goes to `residual`, if that is given. */
export function solveSystem(
  settings: Settings,
  system: LinearSystem,
  b: Vector,
  x: Vector,
  residual?: Vector,
): Solution {
  return withScratch(() => {
    const { width, resident, distribution = UNDIVIDED, weights } = system;
    const length = width * settings.localLength;
    const allocate = resident ? staggered : (count: number) => new Float64Array(count);
    const operations = resident
      ? new ResidentOperations(width, length)
      : new ArrayOperations(width);
    const space = new VectorSpace(operations, distribution, weights);
    const [u, v] = [allocate(length), allocate(length)];
    u.set(x.subarray(0, length));
    v.set(b.subarray(0, length));
    const solver = createSolver(settings, { space, u, v, allocate });
    serve(solver, system);
    x.set(solver.u);
    residual?.set(solver.v);
    return { ...solver.diagnostics(), outcome: solver.outcome };
  });
}

/** Long vectors a power of two apart would compete for the same few cache lines. */
function staggered(length: number): Float64Array {
  if (length >= 512) reserve(576);
  return uninitialised(length);
}

function serve(solver: Solver, system: LinearSystem): void {
  for (let request; (request = solver.resume()) !== "done";) {
    if (request === "monitor") {
      system.monitor?.(solver.diagnostics(), solver.u, solver.v);
      continue;
    }
    if (solver.operand === solver.v) [solver.u, solver.v] = [solver.v, solver.u];
    (system[request] as Operator)(solver.operand, solver.v);
  }
}
