// The vector operations of the Krylov methods. Task t takes doubles t piece to (t + 1) piece of
// each vector. A complex element fills one v128; `width` is 2 for complex vectors and 1 for real.
// A term is three doubles: a vector's address, and the two parts of its coefficient.
import { addProduct, at, get, put, sumLanes } from "./lib/access";
import { dot } from "./vector";

/**
 * Doubles to a cache line. A loop that takes a whole line a turn, with loads of its own for each
 * vector, lets the processor's prefetcher run far enough ahead when the basis outgrows the cache.
 */
const LINE = 8;

function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

/** sum + (re + i im) z, where `across` is (-im, im). */
function addComplexProduct(sum: v128, along: v128, across: v128, z: v128): v128 {
  return addProduct(addProduct(sum, along, z), across, swapped(z));
}

function termVector(terms: usize, j: i32, first: i32): usize {
  return at(get(terms, 3 * j) as u32 as usize, first);
}

/** y = x + (re + i im) z. */
function combine(length: i32, y: usize, x: usize, re: f64, im: f64, z: usize): void {
  const along = f64x2.splat(re);
  let i = 0;
  if (im != 0) {
    const across = f64x2(-im, im);
    for (; i < length; i += 2) {
      const element = v128.load(at(z, i));
      const product = addProduct(f64x2.mul(along, element), across, swapped(element));
      v128.store(at(y, i), f64x2.add(v128.load(at(x, i)), product));
    }
  }
  for (; i + 4 <= length; i += 4) {
    const p = at(x, i);
    const q = at(z, i);
    v128.store(at(y, i), addProduct(v128.load(p), along, v128.load(q)));
    v128.store(at(y, i), addProduct(v128.load(p, 16), along, v128.load(q, 16)), 16);
  }
  for (; i < length; i++) put(y, i, get(x, i) + re * get(z, i));
}

/** y += the sum of four terms with real coefficients, added in order. */
function addFour(length: i32, y: usize, terms: usize, first: i32): void {
  const x0 = termVector(terms, 0, first);
  const x1 = termVector(terms, 1, first);
  const x2 = termVector(terms, 2, first);
  const x3 = termVector(terms, 3, first);
  const a0 = v128.load64_splat(at(terms, 1));
  const a1 = v128.load64_splat(at(terms, 4));
  const a2 = v128.load64_splat(at(terms, 7));
  const a3 = v128.load64_splat(at(terms, 10));
  for (let i = 0; i < length; i += LINE) {
    const target = at(y, i);
    let s0 = v128.load(target);
    let s1 = v128.load(target, 16);
    let s2 = v128.load(target, 32);
    let s3 = v128.load(target, 48);
    let p = at(x0, i);
    s0 = addProduct(s0, a0, v128.load(p));
    s1 = addProduct(s1, a0, v128.load(p, 16));
    s2 = addProduct(s2, a0, v128.load(p, 32));
    s3 = addProduct(s3, a0, v128.load(p, 48));
    p = at(x1, i);
    s0 = addProduct(s0, a1, v128.load(p));
    s1 = addProduct(s1, a1, v128.load(p, 16));
    s2 = addProduct(s2, a1, v128.load(p, 32));
    s3 = addProduct(s3, a1, v128.load(p, 48));
    p = at(x2, i);
    s0 = addProduct(s0, a2, v128.load(p));
    s1 = addProduct(s1, a2, v128.load(p, 16));
    s2 = addProduct(s2, a2, v128.load(p, 32));
    s3 = addProduct(s3, a2, v128.load(p, 48));
    p = at(x3, i);
    s0 = addProduct(s0, a3, v128.load(p));
    s1 = addProduct(s1, a3, v128.load(p, 16));
    s2 = addProduct(s2, a3, v128.load(p, 32));
    s3 = addProduct(s3, a3, v128.load(p, 48));
    v128.store(target, s0);
    v128.store(target, s1, 16);
    v128.store(target, s2, 32);
    v128.store(target, s3, 48);
  }
}

/** The same with complex coefficients. */
function addFourComplex(length: i32, y: usize, terms: usize, first: i32): void {
  const x0 = termVector(terms, 0, first);
  const x1 = termVector(terms, 1, first);
  const x2 = termVector(terms, 2, first);
  const x3 = termVector(terms, 3, first);
  const signs = f64x2(-1, 1);
  for (let i = 0; i < length; i += LINE) {
    const target = at(y, i);
    let s0 = v128.load(target);
    let s1 = v128.load(target, 16);
    let s2 = v128.load(target, 32);
    let s3 = v128.load(target, 48);
    let p = at(x0, i);
    let re = v128.load64_splat(terms, 8);
    let im = f64x2.mul(signs, v128.load64_splat(terms, 16));
    s0 = addComplexProduct(s0, re, im, v128.load(p));
    s1 = addComplexProduct(s1, re, im, v128.load(p, 16));
    s2 = addComplexProduct(s2, re, im, v128.load(p, 32));
    s3 = addComplexProduct(s3, re, im, v128.load(p, 48));
    p = at(x1, i);
    re = v128.load64_splat(terms, 32);
    im = f64x2.mul(signs, v128.load64_splat(terms, 40));
    s0 = addComplexProduct(s0, re, im, v128.load(p));
    s1 = addComplexProduct(s1, re, im, v128.load(p, 16));
    s2 = addComplexProduct(s2, re, im, v128.load(p, 32));
    s3 = addComplexProduct(s3, re, im, v128.load(p, 48));
    p = at(x2, i);
    re = v128.load64_splat(terms, 56);
    im = f64x2.mul(signs, v128.load64_splat(terms, 64));
    s0 = addComplexProduct(s0, re, im, v128.load(p));
    s1 = addComplexProduct(s1, re, im, v128.load(p, 16));
    s2 = addComplexProduct(s2, re, im, v128.load(p, 32));
    s3 = addComplexProduct(s3, re, im, v128.load(p, 48));
    p = at(x3, i);
    re = v128.load64_splat(terms, 80);
    im = f64x2.mul(signs, v128.load64_splat(terms, 88));
    s0 = addComplexProduct(s0, re, im, v128.load(p));
    s1 = addComplexProduct(s1, re, im, v128.load(p, 16));
    s2 = addComplexProduct(s2, re, im, v128.load(p, 32));
    s3 = addComplexProduct(s3, re, im, v128.load(p, 48));
    v128.store(target, s0);
    v128.store(target, s1, 16);
    v128.store(target, s2, 32);
    v128.store(target, s3, 48);
  }
}

/** Stores the sum and the largest of the magnitudes, and the sum of squares. */
function measure(length: i32, width: i32, x: usize, sizes: usize): void {
  let sum = f64x2.splat(0);
  let largest = sum;
  let squares = sum;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = f64x2.abs(v128.load(at(x, i)));
    const b = f64x2.abs(v128.load(at(x, i), 16));
    sum = f64x2.add(sum, f64x2.add(a, b));
    squares = f64x2.add(squares, addProduct(f64x2.mul(a, a), b, b));
    const magnitudes =
      width == 1
        ? f64x2.pmax(a, b)
        : f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
    largest = f64x2.pmax(largest, magnitudes);
  }
  put(sizes, 0, sumLanes(sum));
  put(sizes, 1, max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
  put(sizes, 2, sumLanes(squares));
  for (; i < length; i += width) {
    const re = abs(get(x, i));
    const im = width == 1 ? 0.0 : abs(get(x, i + 1));
    put(sizes, 0, get(sizes, 0) + (re + im));
    if (re + im > get(sizes, 1)) put(sizes, 1, re + im);
    put(sizes, 2, get(sizes, 2) + (re * re + im * im));
  }
}

/** Stores the two parts of the inner product that conjugates x. */
function innerProduct(length: i32, width: i32, x: usize, y: usize, result: usize): void {
  if (width == 1) {
    v128.store(result, f64x2(dot(length, x, y), 0));
    return;
  }
  let along = f64x2.splat(0);
  let across = along;
  for (let i = 0; i < length; i += 2) {
    const a = v128.load(at(x, i));
    const b = v128.load(at(y, i));
    along = addProduct(along, a, b);
    across = addProduct(across, a, swapped(b));
  }
  putComplexSum(result, along, across);
}

function putComplexSum(result: usize, along: v128, across: v128): void {
  put(result, 0, sumLanes(along));
  put(result, 1, f64x2.extract_lane(across, 0) - f64x2.extract_lane(across, 1));
}

/** Stores the complex inner products of v with x and y, in one pass. */
function projectComplex(length: i32, v: usize, x: usize, y: usize, out: usize): void {
  let alongX = f64x2.splat(0);
  let acrossX = alongX;
  let alongY = alongX;
  let acrossY = alongX;
  for (let i = 0; i < length; i += 2) {
    const element = v128.load(at(v, i));
    const a = v128.load(at(x, i));
    const b = v128.load(at(y, i));
    alongX = addProduct(alongX, element, a);
    acrossX = addProduct(acrossX, element, swapped(a));
    alongY = addProduct(alongY, element, b);
    acrossY = addProduct(acrossY, element, swapped(b));
  }
  putComplexSum(out, alongX, acrossX);
  putComplexSum(at(out, 2), alongY, acrossY);
}

/** Stores the real inner products of four terms' vectors with x and y, as `innerProduct` would. */
function projectFour(length: i32, terms: usize, first: i32, x: usize, y: usize, out: usize): void {
  const v0 = termVector(terms, 0, first);
  const v1 = termVector(terms, 1, first);
  const v2 = termVector(terms, 2, first);
  const v3 = termVector(terms, 3, first);
  let x0 = f64x2.splat(0);
  let x1 = x0;
  let x2 = x0;
  let x3 = x0;
  let y0 = x0;
  let y1 = x0;
  let y2 = x0;
  let y3 = x0;
  for (let i = 0; i < length; i += 2) {
    const a = v128.load(at(x, i));
    const b = v128.load(at(y, i));
    let v = v128.load(at(v0, i));
    x0 = addProduct(x0, v, a);
    y0 = addProduct(y0, v, b);
    v = v128.load(at(v1, i));
    x1 = addProduct(x1, v, a);
    y1 = addProduct(y1, v, b);
    v = v128.load(at(v2, i));
    x2 = addProduct(x2, v, a);
    y2 = addProduct(y2, v, b);
    v = v128.load(at(v3, i));
    x3 = addProduct(x3, v, a);
    y3 = addProduct(y3, v, b);
  }
  putPair(out, 0, x0, y0);
  putPair(out, 1, x1, y1);
  putPair(out, 2, x2, y2);
  putPair(out, 3, x3, y3);
}

function putPair(out: usize, j: i32, withX: v128, withY: v128): void {
  v128.store(at(out, 4 * j), f64x2(sumLanes(withX), 0));
  v128.store(at(out, 4 * j + 2), f64x2(sumLanes(withY), 0));
}

/** y = a x. */
export function krylovScaleTask(
  task: i32,
  _lane: i32,
  piece: i32,
  length: i32,
  y: usize,
  a: f64,
  x: usize,
): void {
  const end = min(length, (task + 1) * piece);
  const factor = f64x2.splat(a);
  let i = task * piece;
  for (; i + 2 <= end; i += 2) v128.store(at(y, i), f64x2.mul(factor, v128.load(at(x, i))));
  if (i < end) put(y, i, a * get(x, i));
}

/** y = x + (re + i im) z. */
export function krylovCombineTask(
  task: i32,
  _lane: i32,
  piece: i32,
  length: i32,
  y: usize,
  x: usize,
  re: f64,
  im: f64,
  z: usize,
): void {
  const first = task * piece;
  combine(min(piece, length - first), at(y, first), at(x, first), re, im, at(z, first));
}

/** Adds `count` terms to y, and stores three sizes of the result for each task. */
export function krylovExpandTask(
  task: i32,
  _lane: i32,
  piece: i32,
  length: i32,
  width: i32,
  y: usize,
  count: i32,
  terms: usize,
  partials: usize,
): void {
  const first = task * piece;
  const size = min(piece, length - first);
  const part = at(y, first);
  let j = 0;
  if (size % LINE == 0 && width == 1) {
    for (; j + 4 <= count; j += 4) addFour(size, part, at(terms, 3 * j), first);
  } else if (size % LINE == 0) {
    for (; j + 4 <= count; j += 4) addFourComplex(size, part, at(terms, 3 * j), first);
  }
  for (; j < count; j++) {
    const x = termVector(terms, j, first);
    combine(size, part, part, get(terms, 3 * j + 1), get(terms, 3 * j + 2), x);
  }
  measure(size, width, part, at(partials, 3 * task));
}

/** Stores the two parts of an inner product for each task. */
export function krylovDotTask(
  task: i32,
  _lane: i32,
  piece: i32,
  length: i32,
  width: i32,
  x: usize,
  y: usize,
  partials: usize,
): void {
  const first = task * piece;
  const size = min(piece, length - first);
  innerProduct(size, width, at(x, first), at(y, first), at(partials, 2 * task));
}

/** Stores, for each task, the inner products of each of `count` terms' vectors with x and y. */
export function krylovProjectTask(
  task: i32,
  _lane: i32,
  piece: i32,
  length: i32,
  width: i32,
  count: i32,
  terms: usize,
  x: usize,
  y: usize,
  partials: usize,
): void {
  const first = task * piece;
  const size = min(piece, length - first);
  const out = at(partials, 4 * count * task);
  let j = 0;
  if (width == 1 && size % 2 == 0) {
    for (; j + 4 <= count; j += 4) {
      projectFour(size, at(terms, 3 * j), first, at(x, first), at(y, first), at(out, 4 * j));
    }
  }
  for (; j < count; j++) {
    const vector = termVector(terms, j, first);
    if (width == 2) {
      projectComplex(size, vector, at(x, first), at(y, first), at(out, 4 * j));
      continue;
    }
    innerProduct(size, width, vector, at(x, first), at(out, 4 * j));
    innerProduct(size, width, vector, at(y, first), at(out, 4 * j + 2));
  }
}
