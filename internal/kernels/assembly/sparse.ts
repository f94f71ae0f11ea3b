// Kernels on compressed rows. `width` is 1 for real data, and 2 for complex data, which keeps an
// element in the two lanes of a vector. No index is checked.
import { addProduct, at, get, getInteger, put } from "./lib/access";

function getComplex(base: usize, index: i32): v128 {
  return v128.load(at(base, index << 1));
}

function putComplex(base: usize, index: i32, value: v128): void {
  v128.store(at(base, index << 1), value);
}

/** i z. */
function quarterTurn(z: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(z, z, 1, 2), f64x2(-1, 1));
}

/** z times the complex number at `factor`. */
function complexProduct(factor: usize, z: v128): v128 {
  const byReal = f64x2.mul(v128.load64_splat(factor), z);
  return addProduct(byReal, v128.load64_splat(factor, 8), quarterTurn(z));
}

/** The product of x with the complex row held in entries `from` to `to` - 1. */
function complexRowProduct(from: i32, to: i32, columns: usize, values: usize, x: usize): v128 {
  let byReal = f64x2.splat(0);
  let byImaginary = byReal;
  for (let k = from; k < to; k++) {
    const value = at(values, k << 1);
    const z = getComplex(x, getInteger(columns, k));
    byReal = addProduct(byReal, v128.load64_splat(value), z);
    byImaginary = addProduct(byImaginary, v128.load64_splat(value, 8), z);
  }
  return f64x2.add(byReal, quarterTurn(byImaginary));
}

/** The elements of x at the two indices stored at `pair`. */
function gatherPair(x: usize, pair: usize): v128 {
  const first = v128.load64_zero(at(x, load<i32>(pair)));
  return v128.load64_lane(at(x, load<i32>(pair, 4)), first, 1);
}

function realRows(
  first: i32,
  last: i32,
  start: usize,
  columns: usize,
  values: usize,
  x: usize,
  y: usize,
): void {
  let k = getInteger(start, first);
  for (let i = first; i < last; i++) {
    const end = getInteger(start, i + 1);
    let sums = f64x2.splat(0);
    for (; k + 1 < end; k += 2) {
      const pair = gatherPair(x, columns + ((k as usize) << 2));
      sums = addProduct(sums, v128.load(at(values, k)), pair);
    }
    let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
    if (k < end) sum += get(values, k) * get(x, getInteger(columns, k));
    put(y, i, sum);
    k = end;
  }
}

/** `piece` rows of y = A x. */
// prettier-ignore
export function sparseProductTask(
  task: i32, _lane: i32, piece: i32, rows: i32, width: i32,
  start: usize, columns: usize, values: usize, x: usize, y: usize,
): void {
  const first = task * piece;
  const last = min(first + piece, rows);
  if (width == 1) {
    realRows(first, last, start, columns, values, x, y);
    return;
  }
  for (let i = first; i < last; i++) {
    const from = getInteger(start, i);
    putComplex(y, i, complexRowProduct(from, getInteger(start, i + 1), columns, values, x));
  }
}

/** y = A^H x. */
// prettier-ignore
export function sparseAdjointProduct(
  rows: i32, cols: i32, width: i32, start: usize, columns: usize, values: usize, x: usize, y: usize,
): void {
  memory.fill(y, 0, ((width * cols) as usize) << 3);
  for (let i = 0, k = 0; i < rows; i++) {
    const end = getInteger(start, i + 1);
    if (width == 1) {
      const own = get(x, i);
      for (; k < end; k++) {
        const j = getInteger(columns, k);
        put(y, j, get(y, j) + get(values, k) * own);
      }
    } else {
      const own = getComplex(x, i);
      const turned = f64x2.neg(quarterTurn(own));
      for (; k < end; k++) {
        const j = getInteger(columns, k);
        const value = at(values, k << 1);
        const partial = addProduct(getComplex(y, j), v128.load64_splat(value), own);
        putComplex(y, j, addProduct(partial, v128.load64_splat(value, 8), turned));
      }
    }
  }
}

/** For each row i in turn, y[target_i] = scales_i x[source_i] - row . y; no scales if that is 0. */
// prettier-ignore
export function sparseSweep(
  rows: i32, width: i32, start: usize, columns: usize, values: usize,
  source: usize, target: usize, scales: usize, x: usize, y: usize,
): void {
  if (width == 1) {
    for (let i = 0, k = 0; i < rows; i++) {
      let sum = get(x, getInteger(source, i));
      if (scales != 0) sum *= get(scales, i);
      for (const end = getInteger(start, i + 1); k < end; k++) {
        sum -= get(values, k) * get(y, getInteger(columns, k));
      }
      put(y, getInteger(target, i), sum);
    }
    return;
  }
  for (let i = 0; i < rows; i++) {
    let own = getComplex(x, getInteger(source, i));
    if (scales != 0) own = complexProduct(at(scales, i << 1), own);
    const known = complexRowProduct(getInteger(start, i), getInteger(start, i + 1), columns, values, y);
    putComplex(y, getInteger(target, i), f64x2.sub(own, known));
  }
}

/** `piece` elements of y = D x, for a diagonal D. */
// prettier-ignore
export function diagonalProductTask(
  task: i32, _lane: i32, piece: i32, length: i32, width: i32, diagonal: usize, x: usize, y: usize,
): void {
  const last = min((task + 1) * piece, length);
  for (let i = task * piece; i < last; i++) {
    if (width == 1) put(y, i, get(diagonal, i) * get(x, i));
    else putComplex(y, i, complexProduct(at(diagonal, i << 1), getComplex(x, i)));
  }
}
