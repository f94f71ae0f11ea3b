import type { Ref } from "../../internal/calling/ref.js";
import { Grid } from "../../internal/grid/grid.js";
import { Group } from "../../internal/grid/group.js";
import { world } from "../../internal/grid/world.js";
import { alone, callers, groupCall } from "./grid-call.js";
import { parallelErrors } from "./grid-errors.js";
import { membership, OUTSIDE } from "./membership.js";

export const z01aafpErrors = /* @__PURE__ */ parallelErrors(
  "z01aafp",
  { mp: -2, np: -3 },
  {
    1: { meaning: "A grid exists already.", remedy: "Dissolve it first, by z01abfp with 'Y'." },
    2: {
      meaning: "The grid has more ranks than are available.",
      remedy: "Start the job with more ranks, and make the largest grid first.",
    },
    3: {
      meaning: "The library has been shut down.",
      remedy: "Give z01abfp cont = 'Y' if another grid is to follow.",
    },
  },
);

/** The ranks that a new grid could take in. Those that the first one left out may have ended. */
function candidates(): Group {
  const { stage, limit } = membership;
  if (stage === "open" || stage === "closed") return callers();
  const transport = world();
  const size = stage === "unused" ? transport.size : limit;
  return transport.rank < size ? new Group(transport, size) : alone();
}

/**
 * Arranges the first `mp * np` ranks of the job as a grid, row by row. Every rank calls it.
 *
 * @param icntxt - On exit, the context to pass to the other routines; -1 on a rank that the grid
 * leaves out, which may then call only z01zafp and z01abfp, or end.
 * @param mp - The number of rows of the grid, at least 1. Global.
 * @param np - The number of columns, at least 1. Global. `mp * np` may exceed neither
 * `rankCount()` nor the size of the program's first grid.
 * @param ifail - On exit 0, or: -2, -3 for that argument; 1 if a grid exists; 2 if there are too
 * few ranks; 3 after z01abfp has shut the library down.
 * @remarks Inferred: the argument list is recalled, not confirmed. The codes, and what happens to
 * ranks outside the grid, are ours.
 */
export function z01aafp(icntxt: Ref<number>, mp: number, np: number, ifail: Ref<number>): void {
  groupCall(z01aafpErrors, candidates(), ifail, { mp, np }, (call, agree) => {
    const { stage } = membership;
    if (mp < 1) throw call.illegal(-2, { mp }, "mp >= 1");
    if (np < 1) throw call.illegal(-3, { np }, "np >= 1");
    if (stage === "open") throw call.error(1);
    if (stage === "closed") throw call.error(3);
    call.integers({ mp, np });
    const transport = world();
    const limit = stage === "unused" ? transport.size : membership.limit;
    if (mp * np > limit) {
      const source = stage === "unused" ? "the job" : "the first grid";
      throw call.illegal(2, { mp, np }, `mp*np <= ${limit}, the size of ${source}`);
    }
    call.refs({ icntxt });
    agree();

    if (stage === "unused") membership.limit = mp * np;
    membership.stage = "open";
    membership.context++;
    membership.grid = transport.rank < mp * np ? new Grid(transport, mp, np) : undefined;
    icntxt.value = membership.grid ? membership.context : OUTSIDE;
  });
}
