// The product with a matrix stored by diagonals. A term is two integers: a diagonal's column less
// its row, and the address of its row 0. Every row adds its terms in order.
import { addProduct, at, get, getInteger, put } from "./lib/access";

function offsetOf(terms: usize, d: i32): i32 {
  return getInteger(terms, 2 * d);
}

function entriesOf(terms: usize, d: i32): usize {
  return getInteger(terms, 2 * d + 1) as usize;
}

/** sum plus the product of the complex numbers at `entry` and `element`. */
function addComplex(sum: v128, entry: usize, element: usize): v128 {
  const z = v128.load(element);
  const turned = f64x2.mul(v128.shuffle<f64>(z, z, 1, 0), f64x2(-1, 1));
  const along = addProduct(sum, v128.load64_splat(entry), z);
  return addProduct(along, v128.load64_splat(entry, 8), turned);
}

/** Sets rows `first` to `last` - 1, a diagonal at a time, minding where each leaves the matrix. */
// prettier-ignore
function clippedRows(
  first: i32, last: i32, order: i32, width: i32, count: i32, terms: usize, x: usize, y: usize,
): void {
  memory.fill(at(y, width * first), 0, ((width * (last - first)) as usize) << 3);
  for (let d = 0; d < count; d++) {
    const offset = offsetOf(terms, d);
    const entries = entriesOf(terms, d);
    const end = min(last, order - offset);
    let i = max(first, -offset);
    if (width == 1) {
      for (; i < end; i++) put(y, i, get(y, i) + get(entries, i) * get(x, i + offset));
    }
    for (; i < end; i++) {
      const sum = v128.load(at(y, 2 * i));
      v128.store(at(y, 2 * i), addComplex(sum, at(entries, 2 * i), at(x, 2 * (i + offset))));
    }
  }
}

/** Sets real rows that every diagonal crosses, eight at a time. */
function innerRows(first: i32, last: i32, count: i32, terms: usize, x: usize, y: usize): void {
  for (let i = first; i < last; i += 8) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let d = 0; d < count; d++) {
      const p = at(entriesOf(terms, d), i);
      const q = at(x, i + offsetOf(terms, d));
      s0 = addProduct(s0, v128.load(p), v128.load(q));
      s1 = addProduct(s1, v128.load(p, 16), v128.load(q, 16));
      s2 = addProduct(s2, v128.load(p, 32), v128.load(q, 32));
      s3 = addProduct(s3, v128.load(p, 48), v128.load(q, 48));
    }
    v128.store(at(y, i), s0);
    v128.store(at(y, i), s1, 16);
    v128.store(at(y, i), s2, 32);
    v128.store(at(y, i), s3, 48);
  }
}

/** The same for complex rows, two at a time. */
function innerComplexRows(
  first: i32,
  last: i32,
  count: i32,
  terms: usize,
  x: usize,
  y: usize,
): void {
  for (let i = first; i < last; i += 2) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    for (let d = 0; d < count; d++) {
      const p = at(entriesOf(terms, d), 2 * i);
      const q = at(x, 2 * (i + offsetOf(terms, d)));
      s0 = addComplex(s0, p, q);
      s1 = addComplex(s1, p + 16, q + 16);
    }
    v128.store(at(y, 2 * i), s0);
    v128.store(at(y, 2 * i), s1, 16);
  }
}

/** `piece` rows of y = A x. */
// prettier-ignore
export function diagonalsProductTask(
  task: i32, _lane: i32, piece: i32, order: i32, width: i32,
  count: i32, terms: usize, x: usize, y: usize,
): void {
  const first = task * piece;
  const last = min(first + piece, order);
  let inner = (last - first) % 8 == 0;
  for (let d = 0; d < count; d++) {
    if (first + offsetOf(terms, d) < 0 || last + offsetOf(terms, d) > order) inner = false;
  }
  if (!inner) clippedRows(first, last, order, width, count, terms, x, y);
  else if (width == 1) innerRows(first, last, count, terms, x, y);
  else innerComplexRows(first, last, count, terms, x, y);
}
