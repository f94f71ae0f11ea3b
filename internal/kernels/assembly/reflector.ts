// One Householder reflector, applied from the left a column at a time, so that each column is
// updated while it is still in cache. The first element of v is taken as 1, and is not read.
import { at, get, put } from "./lib/access";
import { axpy, dot } from "./vector";

/** C = (I - tau v v') C. */
export function reflectColumns(rows: i32, cols: i32, tau: f64, v: usize, c: usize, ld: i32): void {
  for (let j = 0; j < cols; j++, c = at(c, ld)) {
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
