/** Checks the routines from the inside of a job of six ranks, on each of several grids. */
import assert from "node:assert/strict";
import { ref } from "nag-compat";
import { z01aafp, z01abfp } from "nag-compat/parallel";
import type { Grid } from "../../../internal/grid/grid.js";
import { world } from "../../../internal/grid/world.js";
import { membership } from "../../../routines/parallel/membership.js";
import { place } from "./distributed.js";
import { checkErrors } from "./error-checks.js";
import { checkSolvers } from "./solver-checks.js";
import { checkCollectives, checkStorage } from "./storage-checks.js";

const { rank } = world();
const ifail = ref(1);
z01aafp(ref(0), 1, rank === 4 ? 2 : 1, ifail);
assert.equal(ifail.value, -3);

for (const [mp, np] of [
  [2, 3],
  [1, 3],
  [2, 1],
  [1, 1],
]) {
  const context = ref(0);
  z01aafp(context, mp, np, ref(0));
  const icntxt = context.value;
  const { row, col } = place(icntxt);
  if (rank < mp * np) {
    assert.deepEqual([row, col], [Math.floor(rank / np), rank % np]);
    const grid = membership.grid as Grid;
    checkCollectives(grid);
    checkStorage(icntxt, grid);
    checkSolvers(icntxt, grid);
    if (mp * np > 1) checkErrors(icntxt);
  } else {
    assert.deepEqual([icntxt, row, col], [-1, -1, -1]);
  }
  z01abfp(icntxt, "Y", ref(0));
}
console.log(`rank ${rank} passed`);
