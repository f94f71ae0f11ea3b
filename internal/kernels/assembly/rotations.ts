// A list of plane rotations applied to the columns of a matrix. Eight rows at a time go through the
// whole list, so that they stay in cache. The QR iteration makes chains, in which each rotation starts
// from the column that the last one ended in, and that column stays in registers.
import { addProduct, at, get, getInteger } from "./lib/access";
import { rotate } from "./vector";

const STRIP = 8;

/** Stores c x + s y at `finished`, and returns c y - s x, for the y at `incoming`. */
function passAlong(c: v128, s: v128, x: v128, incoming: usize, finished: usize): v128 {
  const y = v128.load(incoming);
  v128.store(finished, addProduct(f64x2.mul(c, x), s, y));
  return f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x));
}

function rotateStrip(count: i32, pairs: usize, angles: usize, strip: usize, ld: i32): void {
  for (let k = 0; k < 2 * count;) {
    let column = getInteger(pairs, k);
    let x = at(strip, column * ld);
    let x0 = v128.load(x);
    let x1 = v128.load(x, 16);
    let x2 = v128.load(x, 32);
    let x3 = v128.load(x, 48);
    do {
      column = getInteger(pairs, k + 1);
      const y = at(strip, column * ld);
      const c = v128.load64_splat(at(angles, k));
      const s = v128.load64_splat(at(angles, k), 8);
      x0 = passAlong(c, s, x0, y, x);
      x1 = passAlong(c, s, x1, y + 16, x + 16);
      x2 = passAlong(c, s, x2, y + 32, x + 32);
      x3 = passAlong(c, s, x3, y + 48, x + 48);
      x = y;
      k += 2;
    } while (k < 2 * count && getInteger(pairs, k) == column);
    v128.store(x, x0);
    v128.store(x, x1, 16);
    v128.store(x, x2, 32);
    v128.store(x, x3, 48);
  }
}

/**
 * For each k, turns columns pairs[2k] and pairs[2k + 1] by the cosine angles[2k] and the sine
 * angles[2k + 1]. Each task takes `height` rows.
 */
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
  let row = task * height;
  const end = min(row + height, rows);
  for (; row + STRIP <= end; row += STRIP) rotateStrip(count, pairs, angles, at(a, row), ld);
  for (let k = 0; row < end && k < 2 * count; k += 2) {
    const x = at(a, row + getInteger(pairs, k) * ld);
    const y = at(a, row + getInteger(pairs, k + 1) * ld);
    rotate(end - row, get(angles, k), get(angles, k + 1), x, y, 1);
  }
}
