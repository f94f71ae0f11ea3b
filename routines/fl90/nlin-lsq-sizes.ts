/** The sizes that both procedures of nag_nlin_lsq read from their arrays. */
import type { Call } from "../../internal/calling/call.js";
import type { ErrorEntry } from "../../internal/calling/errors.js";

export const NO_VARIABLES: ErrorEntry = {
  meaning: "An array argument has an invalid shape.",
  remedy: "Give at least one variable.",
};

/** Checks that m >= n >= 1, where m is the length of `f_vec` and n that of the array `name`. */
export function checkSizes<Code extends number>(
  call: Call<Code | 302 | 303>,
  m: number,
  name: string,
  n: number,
): void {
  if (n < 1) throw call.error(302, `${name} is empty.`);
  if (m < n) throw call.error(303, `f_vec has shape (${m}), which is less than (${n}) of ${name}.`);
}
