/** The set-up, solver and diagnostic calls of the four reverse-communication suites. */
import { attempt, type Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import { DocumentedExit, type ErrorTable } from "../../internal/calling/errors.js";
import {
  ALLOCATION_FAILED,
  entryIfail,
  failureMode,
  settle,
} from "../../internal/calling/fortran.js";
import type { Ref } from "../../internal/calling/ref.js";
import { Header, HEADER_LENGTH } from "../../internal/krylov/header.js";
import { storageLength } from "../../internal/krylov/methods.js";
import { Session, type Arrays, type Command } from "../../internal/krylov/session.js";
import { isSymmetric, type Outcome, type Settings } from "../../internal/krylov/settings.js";
import type { Width } from "../../internal/sparse/arithmetic.js";
import { valuesIn, valuesOut } from "./matrix-arguments.js";
import { describeOutcome } from "./outcome-message.js";

export interface Suite {
  /** Tells this suite's WORK from the others'. */
  readonly id: number;
  readonly width: Width;
  /** The elements at the front of WORK that are set aside for the header; 0 if it is hidden. */
  readonly reserved: number;
}

export const REAL_SUITE: Suite = { id: 1, width: 1, reserved: 100 };
export const COMPLEX_SUITE: Suite = { id: 2, width: 2, reserved: 120 };
export const SYMMETRIC_SUITE: Suite = { id: 3, width: 1, reserved: 120 };
export const HIDDEN_SUITE: Suite = { id: 4, width: 1, reserved: 0 };

export const IREVCM = { start: 0, adjoint: -1, multiply: 1, precondition: 2, monitor: 3, done: 4 };
const TIDY_STOP = 5;
const IMMEDIATE_STOP = 6;

/** The header of f11gaf's suite. */
let hidden: Float64Array | undefined;

interface Workspace {
  readonly work?: unknown;
  readonly lwork?: number;
}

/** The suite's header, if the arguments are fit to hold one. */
function headerIn(
  { id, width, reserved }: Suite,
  { work, lwork = 0 }: Workspace,
): Header | undefined {
  if (reserved === 0) return new Header((hidden ??= new Float64Array(HEADER_LENGTH)), width, id);
  const store = work instanceof ComplexArray ? work.data : work;
  const fits = store instanceof Float64Array && store.length >= width * reserved;
  return fits && lwork >= reserved ? new Header(store, width, id) : undefined;
}

/** The same, with checks; `code` is for an LWORK too small to hold it. */
function headerOf(call: Call, suite: Suite, code: number, given: Workspace, writes = true): Header {
  const { id, width, reserved } = suite;
  if (reserved === 0) return headerIn(suite, given) as Header;
  const lwork = given.lwork as number;
  call.reals({ lwork });
  if (lwork < reserved) throw call.illegal(code, { lwork }, `lwork >= ${reserved}`);
  call.integers({ lwork });
  const store = (writes ? valuesOut : valuesIn)(call, width, "work", given.work, lwork);
  return new Header(store, width, id);
}

/** Where the solver's vectors start in WORK. The weights of f11gbf come before them. */
function storageStart(suite: Suite, settings: Settings): number {
  return suite === HIDDEN_SUITE && settings.weighted ? settings.order : suite.reserved;
}

function requiredLength(suite: Suite, settings: Settings): number {
  return storageStart(suite, settings) + storageLength(settings);
}

/** `checks` gives the settings. A set-up that fails with a code leaves no solve to go on with. */
export function setupCall(
  call: Call,
  suite: Suite,
  checks: () => Settings,
  given: Workspace & { readonly lwreq: Ref<number> },
): void {
  const { lwreq } = given;
  try {
    const settings = checks();
    const header = headerOf(call, suite, isSymmetric(settings.method) ? -17 : -15, given);
    call.refs({ lwreq });
    const earlier = Session.open(header)?.status.request ?? "done";
    if (earlier !== "done" && !header.isReleased) throw call.error(1);
    Session.create(header, settings);
    lwreq.value = requiredLength(suite, settings);
  } catch (thrown) {
    const header = headerIn(suite, given);
    if (thrown instanceof DocumentedExit && header?.isValid) header.clear();
    throw thrown;
  }
}

interface SolverArguments extends Workspace {
  readonly irevcm: Ref<number>;
  readonly u: unknown;
  readonly v: unknown;
  readonly wgt?: unknown;
  readonly lwork: number;
}

/** IFAIL is read on first entry, and written at the last exit. */
export function solverCall(
  table: ErrorTable<number>,
  suite: Suite,
  given: SolverArguments,
  ifail: Ref<number>,
): void {
  const { irevcm } = given;
  let mode = entryIfail(table.routine, ifail);
  const exit = attempt(table, ALLOCATION_FAILED, (call) => {
    const entry = call.integerRef("irevcm", irevcm);
    const lworkCode = suite === HIDDEN_SUITE ? -5 : -6;
    const session = Session.open(headerOf(call, suite, lworkCode, given));
    if (!session) throw call.error(3);
    const { status, settings } = session;
    if (status.request === "done") throw call.error(1);
    if (status.request === "start") status.note = mode;
    mode = status.note;

    const command = commandOf(call, -1, entry, status.request);
    const arrays = arraysOf(call, suite, lworkCode, settings, given);
    if (entry === IREVCM.start) checkData(call, arrays);

    const request = session.advance(arrays, command);
    if (request === "corrupted") throw call.error(3);
    irevcm.value = IREVCM[request];
    if (request !== "done" || status.outcome === "converged") return;
    const detail = describeOutcome(status.outcome, session.diagnostics);
    throw call.error(codeOf(status.outcome, settings), detail);
  });
  if (exit) {
    irevcm.value = IREVCM.done;
    // After a refused call the program may either correct it or set up afresh.
    const header = headerIn(suite, given);
    if (header && (Session.open(header)?.status.request ?? "done") !== "done") header.release();
  }
  if (irevcm.value === IREVCM.done) settle(table.routine, exit, ifail, failureMode(mode));
}

/** What `irevcm` asks for after the request `last`; leaves with `code` if it is out of place. */
export function commandOf(
  call: Call,
  code: number,
  irevcm: number,
  last: keyof typeof IREVCM,
): Command {
  if (irevcm === IREVCM[last]) return "continue";
  if (last === "start") throw call.illegal(code, { irevcm }, "irevcm = 0 on first entry");
  if (irevcm === TIDY_STOP) return "stop";
  if (irevcm === IMMEDIATE_STOP) return "abort";
  throw call.illegal(code, { irevcm }, `irevcm = ${IREVCM[last]}, 5 or 6`);
}

function arraysOf(
  call: Call,
  suite: Suite,
  lworkCode: number,
  settings: Settings,
  given: SolverArguments,
): Arrays {
  const { width } = suite;
  const { lwork } = given;
  const n = settings.order;
  const lwreq = requiredLength(suite, settings);
  call.reals({ lwork });
  if (lwork < lwreq) throw call.illegal(lworkCode, { lwork }, `lwork >= ${lwreq}`);
  call.integers({ lwork });
  const u = valuesOut(call, width, "u", given.u, n);
  const v = valuesOut(call, width, "v", given.v, n);
  const work = valuesOut(call, width, "work", given.work, lwork);
  const source = suite === HIDDEN_SUITE ? work : given.wgt;
  const weights = settings.weighted ? valuesIn(call, 1, "wgt", source, n) : undefined;
  const storage = work.subarray(width * storageStart(suite, settings), width * lwreq);
  return { width, u, v, storage, weights };
}

function checkData(call: Call, { u, v, weights }: Arrays): void {
  call.finite(-2, "u", u, u.length);
  call.finite(-3, "v", v, v.length);
  if (weights) call.finite(-4, "the vector of weights", weights, weights.length);
  if (weights?.every((weight) => weight === 0)) throw call.error(10);
}

export function codeOf(outcome: Outcome, { method }: Settings): number {
  if (outcome === "stalled") return 2;
  if (outcome === "stopped") return 4;
  if (outcome === "iterationLimit") return 5;
  if (outcome === "aborted") return 8;
  if (!isSymmetric(method) || outcome === "indefinitePreconditioner") return 6;
  return outcome === "singular" && method === "MINRES" ? 9 : 7;
}

export interface DiagnosticArguments {
  readonly itn: Ref<number>;
  readonly stplhs: Ref<number>;
  readonly stprhs: Ref<number>;
  readonly anorm: Ref<number>;
  readonly sigmax: Ref<number>;
  readonly its?: Ref<number>;
  readonly sigerr?: Ref<number>;
}

export function diagnosticCall(
  call: Call,
  suite: Suite,
  outputs: DiagnosticArguments,
  workspace: Workspace = {},
): void {
  const code = suite === SYMMETRIC_SUITE ? -9 : -7;
  reportProgress(call, Session.open(headerOf(call, suite, code, workspace, false)), outputs);
}

export function reportProgress(
  call: Call,
  session: Session | undefined,
  outputs: DiagnosticArguments,
): void {
  const request = session?.status.request;
  if (!session || (request !== "monitor" && request !== "done")) throw call.error(1);
  call.refs({ ...outputs });
  const { diagnostics } = session;
  outputs.itn.value = diagnostics.iterations;
  outputs.stplhs.value = diagnostics.lhs;
  outputs.stprhs.value = diagnostics.rhs;
  outputs.anorm.value = diagnostics.matrixNorm;
  outputs.sigmax.value = diagnostics.singularValue;
  if (outputs.its) outputs.its.value = diagnostics.bisections;
  if (outputs.sigerr) outputs.sigerr.value = diagnostics.bisectionError;
}
