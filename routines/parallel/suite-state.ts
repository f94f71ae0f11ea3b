/** What a reverse-communication suite keeps, out of the caller's sight, from call to call. */
import type { Grid } from "../../internal/grid/grid.js";
import type { Group } from "../../internal/grid/group.js";
import type { Distribution } from "../../internal/krylov/distribution.js";
import type { Header } from "../../internal/krylov/header.js";
import { storageLength } from "../../internal/krylov/methods.js";
import type { Settings } from "../../internal/krylov/settings.js";

export interface Solve {
  readonly header: Header;
  readonly distribution: Distribution;
  /** The ranks that hold the same elements as this one, unless the vectors span the whole grid. */
  readonly copies: Group | undefined;
  /** Whether the solver last returned IREVCM = 4, after which a program may start afresh. */
  ended: boolean;
}

/** A suite's latest solve, which goes with its grid. */
export type Suite = WeakMap<Grid, Solve>;

export const GENERAL_SUITE: Suite = /* @__PURE__ */ new WeakMap();
export const SYMMETRIC_SUITE: Suite = /* @__PURE__ */ new WeakMap();

/** WORK holds the weights, if there are any, and then the solver's vectors. */
export function weightsLength({ weighted, localLength }: Settings): number {
  return weighted ? localLength : 0;
}

export function workLength(settings: Settings): number {
  return weightsLength(settings) + storageLength(settings);
}
