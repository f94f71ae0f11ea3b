/** What the l1 and minimax fits ask of a solution before they call it one. */

/** Whether a misfit is so small, beside data of this size, that no other is usefully smaller. */
export function isNegligible(misfit: number, size: number): boolean {
  return misfit <= 1e-12 * size;
}

/** Whether rounding x has lifted the misfit well above the `least` that the method believes in. */
export function isBlurred(misfit: number, least: number, size: number): boolean {
  return misfit > 1.02 * least + 1e-8 * size;
}
