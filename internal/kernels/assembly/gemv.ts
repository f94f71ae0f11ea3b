// Matrix-vector products, four columns at a time. Each task owns `piece` elements of y, a multiple
// of four, so the grouping of terms is the same however y is cut.
import { addProduct, at, get, put, sumLanes } from "./lib/access";
import { axpy, dot, scale } from "./vector";

/** y += A w for four columns, with w = alpha x. */
function addFourColumns(rows: i32, alpha: f64, a0: usize, ld: i32, x: usize, y: usize): void {
  const a1 = at(a0, ld);
  const a2 = at(a1, ld);
  const a3 = at(a2, ld);
  const w0 = f64x2.splat(alpha * get(x, 0));
  const w1 = f64x2.splat(alpha * get(x, 1));
  const w2 = f64x2.splat(alpha * get(x, 2));
  const w3 = f64x2.splat(alpha * get(x, 3));
  let i = 0;
  for (; i + 4 <= rows; i += 4) {
    let top = addProduct(v128.load(at(y, i)), w0, v128.load(at(a0, i)));
    let bottom = addProduct(v128.load(at(y, i), 16), w0, v128.load(at(a0, i), 16));
    top = addProduct(top, w1, v128.load(at(a1, i)));
    bottom = addProduct(bottom, w1, v128.load(at(a1, i), 16));
    top = addProduct(top, w2, v128.load(at(a2, i)));
    bottom = addProduct(bottom, w2, v128.load(at(a2, i), 16));
    top = addProduct(top, w3, v128.load(at(a3, i)));
    bottom = addProduct(bottom, w3, v128.load(at(a3, i), 16));
    v128.store(at(y, i), top);
    v128.store(at(y, i), bottom, 16);
  }
  for (; i < rows; i++) {
    for (let j = 0; j < 4; j++) put(y, i, get(y, i) + alpha * get(x, j) * get(a0, i + j * ld));
  }
}

/** y = alpha A x + beta y. */
export function gemvTask(
  task: i32,
  _lane: i32,
  piece: i32,
  rows: i32,
  cols: i32,
  alpha: f64,
  a: usize,
  ld: i32,
  x: usize,
  beta: f64,
  y: usize,
): void {
  const first = task * piece;
  const count = min(piece, rows - first);
  const target = at(y, first);
  scale(count, beta, target);
  let j = 0;
  for (; j + 4 <= cols; j += 4) {
    addFourColumns(count, alpha, at(a, first + j * ld), ld, at(x, j), target);
  }
  for (; j < cols; j++) axpy(count, alpha * get(x, j), at(a, first + j * ld), target);
}

/** y += alpha A'x for four columns. */
function addFourDots(rows: i32, alpha: f64, a0: usize, ld: i32, x: usize, y: usize): void {
  const a1 = at(a0, ld);
  const a2 = at(a1, ld);
  const a3 = at(a2, ld);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let i = 0;
  for (; i + 2 <= rows; i += 2) {
    const pair = v128.load(at(x, i));
    s0 = addProduct(s0, pair, v128.load(at(a0, i)));
    s1 = addProduct(s1, pair, v128.load(at(a1, i)));
    s2 = addProduct(s2, pair, v128.load(at(a2, i)));
    s3 = addProduct(s3, pair, v128.load(at(a3, i)));
  }
  if (i < rows) {
    const last = v128.load64_zero(at(x, i));
    s0 = addProduct(s0, last, v128.load64_zero(at(a0, i)));
    s1 = addProduct(s1, last, v128.load64_zero(at(a1, i)));
    s2 = addProduct(s2, last, v128.load64_zero(at(a2, i)));
    s3 = addProduct(s3, last, v128.load64_zero(at(a3, i)));
  }
  put(y, 0, get(y, 0) + alpha * sumLanes(s0));
  put(y, 1, get(y, 1) + alpha * sumLanes(s1));
  put(y, 2, get(y, 2) + alpha * sumLanes(s2));
  put(y, 3, get(y, 3) + alpha * sumLanes(s3));
}

/** y = alpha A'x + beta y. */
export function gemvTransposedTask(
  task: i32,
  _lane: i32,
  piece: i32,
  rows: i32,
  cols: i32,
  alpha: f64,
  a: usize,
  ld: i32,
  x: usize,
  beta: f64,
  y: usize,
): void {
  let j = task * piece;
  const end = min(j + piece, cols);
  scale(end - j, beta, at(y, j));
  for (; j + 4 <= end; j += 4) addFourDots(rows, alpha, at(a, j * ld), ld, x, at(y, j));
  for (; j < end; j++) put(y, j, get(y, j) + alpha * dot(rows, at(a, j * ld), x));
}
