/** What the solvers f11bbfp and f11gbfp share, and their diagnostic routines. */
import type { Call } from "../../internal/calling/call.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";
import { entryIfail, failureMode } from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { Session, type Arrays } from "../../internal/krylov/session.js";
import type { Settings } from "../../internal/krylov/settings.js";
import { valuesOut } from "../f11/matrix-arguments.js";
import { describeOutcome } from "../f11/outcome-message.js";
import {
  codeOf,
  commandOf,
  IREVCM,
  reportProgress,
  type DiagnosticArguments,
} from "../f11/suite-call.js";
import { attemptTogether, callers, gridCall, gridOf, settleTogether } from "./grid-call.js";
import { gridErrors, type GridErrorTable } from "./grid-errors.js";
import { membership } from "./membership.js";
import { weightsLength, workLength, type Solve, type Suite } from "./suite-state.js";

/** A solver's table. Its codes 1 to 8 are among those of its serial twin. */
export function solverErrors(routine: string, serial: Record<number, ErrorEntry>): GridErrorTable {
  const own = Object.entries(serial).filter(([code]) => Number(code) > 0 && Number(code) <= 8);
  const positions = { irevcm: -2, u: -3, v: -4, work: -5, lwork: -6 };
  return gridErrors(routine, positions, Object.fromEntries(own));
}

interface SolverArguments {
  readonly icntxt: number;
  readonly irevcm: Ref<number>;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly work: Float64Array;
  readonly lwork: number;
}

function arraysOf(call: Call, solve: Solve, settings: Settings, given: SolverArguments): Arrays {
  const { lwork } = given;
  const lwreq = workLength(settings);
  call.integers({ lwork });
  if (lwork < lwreq) throw call.illegal(-6, { lwork }, `lwork >= ${lwreq}`);
  const u = valuesOut(call, 1, "u", given.u, settings.localLength);
  const v = valuesOut(call, 1, "v", given.v, settings.localLength);
  const work = call.realArray("work", given.work, lwork);
  const weights = settings.weighted ? work.subarray(0, settings.localLength) : undefined;
  const storage = work.subarray(weightsLength(settings), lwreq);
  return { width: 1, u, v, storage, weights, distribution: solve.distribution };
}

/** On first entry, the data of the first column or row go to the ranks that hold copies. */
function takeData(call: Call, { copies, distribution }: Solve, { u, v, weights }: Arrays): void {
  for (const vector of [u, v, weights]) if (vector) copies?.broadcast(0, vector);
  const weighs = !weights || distribution.max(Number(weights.some((weight) => weight !== 0))) > 0;
  call.finite(-3, "u", u, u.length);
  call.finite(-4, "v", v, v.length);
  if (weights) call.finite(-5, "work", weights, weights.length);
  if (!weighs) throw call.error(-5, "On entry, every weight is zero.");
}

/** IFAIL is read on first entry, and written at the last exit. */
export function solverCall(
  table: GridErrorTable,
  suite: Suite,
  given: SolverArguments,
  ifail: Ref<number>,
): void {
  const { icntxt, irevcm } = given;
  const solve = membership.grid && suite.get(membership.grid);
  const session = solve && Session.open(solve.header);
  const underWay =
    session && session.status.request !== "start" && session.status.request !== "done";
  const globals = { irevcm: irevcm?.value };
  const exit = attemptTogether(table, callers(), globals, (call, agree) => {
    const mode = entryIfail(table.routine, ifail);
    const entry = call.integerRef("irevcm", irevcm);
    gridOf(call, icntxt);
    if (!session) throw call.error(3);
    const { status, settings } = session;
    if (status.request === "done") throw call.error(1);
    const command = commandOf(call, -2, entry, status.request);
    const arrays = arraysOf(call, solve, settings, given);
    agree();
    if (status.request === "start") {
      status.note = mode;
      takeData(call, solve, arrays);
      agree();
    }

    const request = session.advance(arrays, command);
    // Copies are reduced apart, so they part ways if the caller's products for them differ.
    globals.irevcm = request === "corrupted" ? IREVCM.done : IREVCM[request];
    if (request === "corrupted") throw call.error(3);
    if (request === "done" && status.outcome !== "converged") {
      const detail = describeOutcome(status.outcome, session.diagnostics);
      throw call.error(codeOf(status.outcome, settings), detail);
    }
    if (solve.copies) agree();
    irevcm.value = globals.irevcm;
  });

  if (exit) irevcm.value = IREVCM.done;
  if (solve) solve.ended = irevcm.value === IREVCM.done;
  if (irevcm.value !== IREVCM.done) return;
  const mode = failureMode(underWay ? session.status.note : ifail.value);
  settleTogether(table.routine, callers(), exit, ifail, mode);
}

export function diagnosticCall(
  table: GridErrorTable,
  suite: Suite,
  icntxt: number,
  outputs: DiagnosticArguments,
  ifail: Ref<number>,
): void {
  gridCall(table, icntxt, ifail, {}, (call, grid, agree) => {
    const solve = suite.get(grid);
    call.refs({ ...outputs });
    agree();
    reportProgress(call, solve && Session.open(solve.header), outputs);
  });
}
