import { Arguments } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { membership } from "./membership.js";

/**
 * Gives the shape of the grid and the caller's place in it, without communication. All four results
 * are -1 if the context is invalid, as it is on a rank outside the grid.
 *
 * @param icntxt - The context from z01aafp.
 * @param mp - On exit, the number of rows of the grid.
 * @param np - On exit, the number of columns.
 * @param myrow - On exit, the caller's row, from 0.
 * @param mycol - On exit, its column, from 0. Its rank is `myrow * np + mycol`.
 * @remarks Inferred: the argument list is NAG's; the -1 is confirmed only for `mp`.
 */
export function z01zafp(
  icntxt: number,
  mp: Ref<number>,
  np: Ref<number>,
  myrow: Ref<number>,
  mycol: Ref<number>,
): void {
  const call = new Arguments("z01zafp");
  call.integers({ icntxt });
  call.refs({ mp, np, myrow, mycol });
  const grid = icntxt === membership.context ? membership.grid : undefined;
  mp.value = grid?.rows ?? -1;
  np.value = grid?.cols ?? -1;
  myrow.value = grid?.row ?? -1;
  mycol.value = grid?.col ?? -1;
}
