// One Householder reflector, applied from the left a few columns at a time, so that each is
// updated while it is still in cache. The first element of v is taken as 1, and is not read.
import { addProduct, at, get, put, sumLanes } from "./lib/access";
import { axpy, dot } from "./vector";

/** The weight tau v'c of a column, given the sum over the pairs between its ends. Updates the ends. */
function reflectEnds(rows: i32, tau: f64, pairs: v128, v: usize, c: usize): v128 {
  const unpaired = rows % 2 == 0;
  let sum = get(c, 0) + sumLanes(pairs);
  if (unpaired) sum += get(v, rows - 1) * get(c, rows - 1);
  const weight = tau * sum;
  put(c, 0, get(c, 0) - weight);
  if (unpaired) put(c, rows - 1, get(c, rows - 1) - weight * get(v, rows - 1));
  return f64x2.splat(-weight);
}

function reflectFourColumns(rows: i32, tau: f64, v: usize, c0: usize, ld: i32): void {
  const c1 = at(c0, ld);
  const c2 = at(c1, ld);
  const c3 = at(c2, ld);
  const end = at(0, rows - 1);
  let w0 = f64x2.splat(0);
  let w1 = w0;
  let w2 = w0;
  let w3 = w0;
  for (let offset: usize = 8; offset < end; offset += 16) {
    const pair = v128.load(v + offset);
    w0 = addProduct(w0, pair, v128.load(c0 + offset));
    w1 = addProduct(w1, pair, v128.load(c1 + offset));
    w2 = addProduct(w2, pair, v128.load(c2 + offset));
    w3 = addProduct(w3, pair, v128.load(c3 + offset));
  }
  w0 = reflectEnds(rows, tau, w0, v, c0);
  w1 = reflectEnds(rows, tau, w1, v, c1);
  w2 = reflectEnds(rows, tau, w2, v, c2);
  w3 = reflectEnds(rows, tau, w3, v, c3);
  for (let offset: usize = 8; offset < end; offset += 16) {
    const pair = v128.load(v + offset);
    const new0 = addProduct(v128.load(c0 + offset), w0, pair);
    const new1 = addProduct(v128.load(c1 + offset), w1, pair);
    const new2 = addProduct(v128.load(c2 + offset), w2, pair);
    const new3 = addProduct(v128.load(c3 + offset), w3, pair);
    v128.store(c0 + offset, new0);
    v128.store(c1 + offset, new1);
    v128.store(c2 + offset, new2);
    v128.store(c3 + offset, new3);
  }
}

/** C = (I - tau v v') C. */
export function reflectColumns(rows: i32, cols: i32, tau: f64, v: usize, c: usize, ld: i32): void {
  for (; cols >= 4; cols -= 4, c = at(c, 4 * ld)) reflectFourColumns(rows, tau, v, c, ld);
  for (; cols > 0; cols--, c = at(c, ld)) {
    const weight = tau * (get(c, 0) + dot(rows - 1, at(v, 1), at(c, 1)));
    put(c, 0, get(c, 0) - weight);
    axpy(rows - 1, -weight, at(v, 1), at(c, 1));
  }
}

/** C = (I - tau v v^H) C, on separate real and imaginary planes. */
export function reflectComplexColumns(
  rows: i32,
  cols: i32,
  tauRe: f64,
  tauIm: f64,
  vRe: usize,
  vIm: usize,
  cRe: usize,
  cIm: usize,
  ld: i32,
): void {
  const tail = rows - 1;
  const p = at(vRe, 1);
  const q = at(vIm, 1);
  for (let j = 0; j < cols; j++, cRe = at(cRe, ld), cIm = at(cIm, ld)) {
    const x = at(cRe, 1);
    const y = at(cIm, 1);
    const productRe = get(cRe, 0) + (dot(tail, p, x) + dot(tail, q, y));
    const productIm = get(cIm, 0) + (dot(tail, p, y) - dot(tail, q, x));
    const weightRe = tauRe * productRe - tauIm * productIm;
    const weightIm = tauRe * productIm + tauIm * productRe;
    put(cRe, 0, get(cRe, 0) - weightRe);
    put(cIm, 0, get(cIm, 0) - weightIm);
    axpy(tail, -weightRe, p, x);
    axpy(tail, weightIm, q, x);
    axpy(tail, -weightIm, p, y);
    axpy(tail, -weightRe, q, y);
  }
}
