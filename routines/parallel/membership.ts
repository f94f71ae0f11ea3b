/** This rank's standing with the library's one grid. */
import type { Grid } from "../../internal/grid/grid.js";

/** The context of a rank that the grid leaves out. */
export const OUTSIDE = -1;

interface Membership {
  /** "closed" is for good. */
  stage: "unused" | "open" | "between grids" | "closed";
  /** The size of the first grid, which no later one may exceed. */
  limit: number;
  /** The number of grids so far, which is the context of the latest. */
  context: number;
  /** The open grid, if this rank is in it. */
  grid: Grid | undefined;
}

export const membership: Membership = { stage: "unused", limit: 0, context: 0, grid: undefined };
