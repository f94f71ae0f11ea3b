/** What f11bafp and f11gafp share. */
import { Call } from "../../internal/calling/call.js";
import { DocumentedExit } from "../../internal/calling/errors.js";
import type { Ref } from "../../internal/calling/ref.js";
import { distributionOver } from "../../internal/grid/distributed-system.js";
import type { Grid } from "../../internal/grid/grid.js";
import { Header, HEADER_LENGTH } from "../../internal/krylov/header.js";
import { Session } from "../../internal/krylov/session.js";
import type { Settings } from "../../internal/krylov/settings.js";
import { gridCall } from "./grid-call.js";
import type { GridErrorTable } from "./grid-errors.js";
import { workLength, type Solve, type Suite } from "./suite-state.js";

/** The methods for unsymmetric systems. */
export const PARALLEL_METHODS = ["RGMRES", "CGS", "BICGSTAB"] as const;

/** Lets the checks of a serial routine, which give -i for its argument i, give a parallel one's codes. */
class Renumbered extends Call {
  readonly #codes: number[];

  constructor(table: GridErrorTable) {
    super(table);
    const { distr, nloc } = table.arguments;
    this.#codes = Object.values(table.arguments).filter((code) => code !== distr && code !== nloc);
  }

  override error(code: number, detail?: string): DocumentedExit<number> {
    return super.error(this.#codes[-code - 1], detail);
  }
}

interface SetupArguments {
  readonly icntxt: number;
  readonly nloc: number;
  readonly lwreq: Ref<number>;
  readonly ifail: Ref<number>;
  /** The global arguments: those of the serial routine, and DISTR. */
  readonly globals: { readonly distr: string; readonly n: number };
}

type Spread = "A" | "C" | "R";

/** The serial checks, with those of DISTR and NLOC in their places among them. */
function checkArguments(
  call: Call,
  table: GridErrorTable,
  { nloc, globals: { distr } }: SetupArguments,
  serialChecks: (call: Call) => Settings,
): { settings: Settings; spread: Spread } {
  const codes = table.arguments;
  const checkSpread = (): Spread => call.letter(codes.distr, "distr", distr, ["A", "C", "R"]);
  const checkLength = (): void => {
    if (nloc < 0) throw call.illegal(codes.nloc, { nloc }, "nloc >= 0");
    call.integers({ nloc });
  };
  let settings: Settings;
  try {
    settings = serialChecks(new Renumbered(table));
  } catch (thrown) {
    const code = thrown instanceof DocumentedExit ? thrown.code : 0;
    if (code < codes.distr) checkSpread();
    if (code < codes.nloc) checkLength();
    throw thrown;
  }
  const spread = checkSpread();
  checkLength();
  return { settings: { ...settings, localLength: nloc }, spread };
}

/** Finds where this rank's elements lie in the vectors; leaves with `code` unless the parts fit. */
function newSolve(call: Call, code: number, grid: Grid, spread: Spread, settings: Settings): Solve {
  const { order: n, localLength: nloc } = settings;
  const group = { A: grid.all, C: grid.ownColumn, R: grid.ownRow }[spread];
  const copies = { A: undefined, C: grid.ownRow, R: grid.ownColumn }[spread];
  const lengths = group.gather(Float64Array.of(nloc));
  const longest = copies?.max(nloc) ?? nloc;
  const before = (member: number): number => lengths.subarray(0, member).reduce((a, b) => a + b, 0);
  if (before(group.size) !== n) {
    throw call.error(code, `On entry, nloc sums to ${before(group.size)}, but n = ${n}.`);
  }
  if (nloc < longest) {
    throw call.illegal(code, { nloc }, `nloc = ${longest}, as on another rank with these elements`);
  }
  const offset = before(group.index);
  return {
    header: new Header(new Float64Array(HEADER_LENGTH), 1, 0),
    distribution: distributionOver(group, (index) => offset + index),
    copies,
    ended: false,
  };
}

export function setupCall(
  table: GridErrorTable,
  suite: Suite,
  given: SetupArguments,
  serialChecks: (call: Call) => Settings,
): void {
  const { icntxt, lwreq, ifail, globals } = given;
  gridCall(table, icntxt, ifail, globals, (call, grid, agree) => {
    const { settings, spread } = checkArguments(call, table, given, serialChecks);
    call.refs({ lwreq });
    agree();
    const solve = newSolve(call, table.arguments.nloc, grid, spread, settings);
    agree();

    const unfinished = suite.get(grid)?.ended === false;
    suite.delete(grid);
    if (unfinished) throw call.error(1);
    Session.create(solve.header, settings);
    suite.set(grid, solve);
    lwreq.value = workLength(settings);
  });
}
