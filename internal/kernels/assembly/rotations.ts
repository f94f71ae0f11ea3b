// A list of plane rotations applied to the columns of a matrix, a strip of rows at a time, so that
// the strip stays in cache from one rotation to the next.
import { at, get, getInteger } from "./lib/access";
import { rotate } from "./vector";

/** For each k: columns pairs[2k] and pairs[2k + 1] turn by cosine angles[2k] and sine angles[2k + 1]. */
export function rotationListTask(
  task: i32,
  _lane: i32,
  height: i32,
  count: i32,
  pairs: usize,
  angles: usize,
  rows: i32,
  a: usize,
  ld: i32,
): void {
  const strip = at(a, task * height);
  const length = min(height, rows - task * height);
  for (let k = 0; k < 2 * count; k += 2) {
    const x = at(strip, getInteger(pairs, k) * ld);
    const y = at(strip, getInteger(pairs, k + 1) * ld);
    rotate(length, get(angles, k), get(angles, k + 1), x, y, 1);
  }
}
