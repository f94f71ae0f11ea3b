// Operations on contiguous vectors. A reduction's order depends on the length alone.
import { addProduct, at, get, put, sumLanes } from "./lib/access";

/** x'y. */
export function dot(length: i32, x: usize, y: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let i = 0;
  for (; i + 8 <= length; i += 8) {
    const p = at(x, i);
    const q = at(y, i);
    s0 = addProduct(s0, v128.load(p), v128.load(q));
    s1 = addProduct(s1, v128.load(p, 16), v128.load(q, 16));
    s2 = addProduct(s2, v128.load(p, 32), v128.load(q, 32));
    s3 = addProduct(s3, v128.load(p, 48), v128.load(q, 48));
  }
  let sum = sumLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
  for (; i < length; i++) sum += get(x, i) * get(y, i);
  return sum;
}

/** The sum of (scale x_i)^2. */
export function sumOfSquares(length: i32, scale: f64, x: usize): f64 {
  if (scale == 1) return dot(length, x, x);
  let sum = 0.0;
  for (let i = 0; i < length; i++) {
    const scaled = scale * get(x, i);
    sum += scaled * scaled;
  }
  return sum;
}

/** The sum of |x_i|. */
export function sumAbs(length: i32, x: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    s0 = f64x2.add(s0, f64x2.abs(v128.load(at(x, i))));
    s1 = f64x2.add(s1, f64x2.abs(v128.load(at(x, i), 16)));
  }
  let sum = sumLanes(f64x2.add(s0, s1));
  for (; i < length; i++) sum += abs(get(x, i));
  return sum;
}

/** The largest |x_i|, or NaN if any is NaN. */
export function maxAbs(length: i32, x: usize): f64 {
  let m0 = f64x2.splat(0);
  let m1 = m0;
  // pmax is one instruction but skips NaN; a sum of magnitudes is NaN only if one of them is.
  let witness = m0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = f64x2.abs(v128.load(at(x, i)));
    const b = f64x2.abs(v128.load(at(x, i), 16));
    m0 = f64x2.pmax(m0, a);
    m1 = f64x2.pmax(m1, b);
    witness = f64x2.add(witness, f64x2.add(a, b));
  }
  if (isNaN(sumLanes(witness))) return NaN;
  m0 = f64x2.pmax(m0, m1);
  let largest = max(f64x2.extract_lane(m0, 0), f64x2.extract_lane(m0, 1));
  for (; i < length; i++) largest = max(largest, abs(get(x, i)));
  return largest;
}

/** y += alpha x. */
export function axpy(length: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const p = at(x, i);
    const q = at(y, i);
    v128.store(q, addProduct(v128.load(q), factor, v128.load(p)));
    v128.store(q, addProduct(v128.load(q, 16), factor, v128.load(p, 16)), 16);
  }
  for (; i < length; i++) put(y, i, get(y, i) + alpha * get(x, i));
}

/** x *= alpha; alpha = 0 clears x without reading it. */
export function scale(length: i32, alpha: f64, x: usize): void {
  if (alpha == 1) return;
  if (alpha == 0) {
    memory.fill(x, 0, (length as usize) << 3);
    return;
  }
  const factor = f64x2.splat(alpha);
  let i = 0;
  for (; i + 2 <= length; i += 2) v128.store(at(x, i), f64x2.mul(factor, v128.load(at(x, i))));
  if (i < length) put(x, i, alpha * get(x, i));
}

/** y = x; the two may overlap. */
export function copy(length: i32, x: usize, y: usize): void {
  memory.copy(y, x, (length as usize) << 3);
}

/** Exchanges x and y. */
export function swap(length: i32, x: usize, y: usize): void {
  for (let i = 0; i < length; i++) {
    const held = get(x, i);
    put(x, i, get(y, i));
    put(y, i, held);
  }
}

/** (x, y) = (c x + s y, c y - s x), on elements `step` doubles apart. */
export function rotate(length: i32, c: f64, s: f64, x: usize, y: usize, step: i32): void {
  let i = 0;
  if (step == 1) {
    const cosine = f64x2.splat(c);
    const sine = f64x2.splat(s);
    for (; i + 2 <= length; i += 2) {
      const a = v128.load(at(x, i));
      const b = v128.load(at(y, i));
      v128.store(at(x, i), addProduct(f64x2.mul(cosine, a), sine, b));
      v128.store(at(y, i), f64x2.sub(f64x2.mul(cosine, b), f64x2.mul(sine, a)));
    }
  }
  for (; i < length; i++) {
    const a = get(x, i * step);
    const b = get(y, i * step);
    put(x, i * step, c * a + s * b);
    put(y, i * step, c * b - s * a);
  }
}
