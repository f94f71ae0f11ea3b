/** The IFAIL mechanism across ranks: a routine succeeds on all of them, or fails alike on all. */
import { attempt, type Call } from "../../internal/calling/call.js";
import { DocumentedExit } from "../../internal/calling/errors.js";
import {
  ALLOCATION_FAILED,
  entryIfail,
  failureMode,
  settle,
  type FailureMode,
} from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import type { Grid } from "../../internal/grid/grid.js";
import { Group } from "../../internal/grid/group.js";
import { Solitary, TOPICS } from "../../internal/grid/transport.js";
import { commonFault, hashOf, type Fault, type Globals } from "./agreement.js";
import { BAD_CONTEXT, NO_GRID, type GridErrorTable } from "./grid-errors.js";
import { membership } from "./membership.js";

/**
 * Returns if no rank has failed and the global arguments match; otherwise every rank leaves. A rank
 * that throws meets the others here, so a body calls it after anything that may fail on one rank
 * alone, and before it next communicates, writes its results or returns.
 */
export type Agree = () => void;

/** The group of a rank that has no other to agree with. */
export const alone = (): Group => new Group(new Solitary(), 1);

/** Runs `body` on every member, and returns their common exit. Other exceptions reach them all. */
export function attemptTogether(
  table: GridErrorTable,
  group: Group,
  globals: Globals,
  body: (call: Call, agree: Agree) => void,
): DocumentedExit<number> | undefined {
  group.transport.topic = hashOf(table.routine) % TOPICS;
  let common: Fault | undefined;
  const agree = (): void => {
    common = commonFault(group, table, globals, undefined);
    if (common) throw common;
  };
  let own: Fault | undefined;
  try {
    own = attempt(table, ALLOCATION_FAILED, (call) => body(call, agree));
  } catch (thrown) {
    own = thrown as Error;
  }
  if (own) common ??= commonFault(group, table, globals, own);
  if (common === undefined || common instanceof DocumentedExit) return common;
  throw common;
}

/** Ends a call. One member prints for all, and none goes on, to end the job perhaps, until it has. */
export function settleTogether(
  routine: string,
  group: Group,
  exit: DocumentedExit<number> | undefined,
  ifail: Ref<number>,
  mode: FailureMode,
): void {
  if (exit) {
    const prints = group.firstWhere(mode.prints) === group.index;
    try {
      return settle(routine, exit, ifail, { prints, halts: mode.halts });
    } finally {
      group.barrier();
    }
  }
  settle(routine, exit, ifail, mode);
}

/** Runs the body of a routine that every member of `group` calls. */
export function groupCall(
  table: GridErrorTable,
  group: Group,
  ifail: Ref<number>,
  globals: Globals,
  body: (call: Call, agree: Agree) => void,
): void {
  const exit = attemptTogether(table, group, globals, (call, agree) => {
    entryIfail(table.routine, ifail);
    body(call, agree);
  });
  settleTogether(table.routine, group, exit, ifail, failureMode(entryIfail(table.routine, ifail)));
}

/** The ranks that call a routine together. There is one grid, so a bad context cannot hide it. */
export const callers = (): Group => membership.grid?.all ?? alone();

/** The grid of context `icntxt`. */
export function gridOf(call: Call, icntxt: number): Grid {
  const { stage, context, grid } = membership;
  if (stage === "unused") throw call.error(NO_GRID);
  call.integers({ icntxt });
  if (grid && icntxt === context) return grid;
  const constraint = grid ? `icntxt = ${context}` : "this rank is in a grid";
  throw call.illegal(BAD_CONTEXT, { icntxt }, constraint);
}

/** Runs the body of a routine that every rank of the grid calls. */
export function gridCall(
  table: GridErrorTable,
  icntxt: number,
  ifail: Ref<number>,
  globals: Globals,
  body: (call: Call, grid: Grid, agree: Agree) => void,
): void {
  groupCall(table, callers(), ifail, globals, (call, agree) =>
    body(call, gridOf(call, icntxt), agree),
  );
}
