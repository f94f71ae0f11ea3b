// The packed matrix product (Goto and van de Geijn, 2008). A block of A is copied into strips four
// rows high, which stay in the second-level cache; B is copied four columns at a time, which stay
// in the first; and a 4 x 4 tile of C is summed in registers.
import { addProduct, at, get, put } from "./lib/access";
import { scale } from "./vector";

/** Packs a strip of up to four rows, interleaved and padded with zeros. */
function packRows(count: i32, depth: i32, a: usize, rowStep: i32, depthStep: i32, to: usize): void {
  const end = at(to, 4 * depth);
  if (count >= 4 && rowStep == 1) {
    for (; to < end; to += 32, a = at(a, depthStep)) {
      v128.store(to, v128.load(a));
      v128.store(to, v128.load(a, 16), 16);
    }
  } else if (count >= 4 && depthStep == 1) {
    for (; to + 32 < end; to += 64, a += 16) {
      storeTransposed(v128.load(a), v128.load(at(a, rowStep)), to);
      storeTransposed(v128.load(at(a, 2 * rowStep)), v128.load(at(a, 3 * rowStep)), to + 16);
    }
  }
  for (; to < end; to += 32, a = at(a, depthStep)) {
    for (let i = 0; i < 4; i++) put(to, i, i < count ? get(a, i * rowStep) : 0);
  }
}

/** Stores two consecutive elements of each of two rows in their places in a strip. */
function storeTransposed(upper: v128, lower: v128, to: usize): void {
  v128.store(to, v128.shuffle<f64>(upper, lower, 0, 2));
  v128.store(to, v128.shuffle<f64>(upper, lower, 1, 3), 32);
}

/**
 * Packs up to four columns, interleaved and padded with the last. Each element fills both lanes,
 * because doing so in the innermost loop would take a share of the floating-point units.
 */
function packColumns(
  count: i32,
  depth: i32,
  b: usize,
  colStep: i32,
  depthStep: i32,
  to: usize,
): void {
  const second = min(1, count - 1) * colStep;
  const third = min(2, count - 1) * colStep;
  const fourth = min(3, count - 1) * colStep;
  for (const end = at(to, 8 * depth); to < end; to += 64, b = at(b, depthStep)) {
    v128.store(to, v128.load64_splat(b));
    v128.store(to, v128.load64_splat(at(b, second)), 16);
    v128.store(to, v128.load64_splat(at(b, third)), 32);
    v128.store(to, v128.load64_splat(at(b, fourth)), 48);
  }
}

/** Adds alpha (top, bottom) to the first `rows` elements, at most four, of a column. */
function addToColumn(rows: i32, alpha: v128, top: v128, bottom: v128, c: usize): void {
  if (rows >= 2) v128.store(c, addProduct(v128.load(c), alpha, top));
  if (rows >= 4) {
    v128.store(c, addProduct(v128.load(c, 16), alpha, bottom), 16);
  } else if (rows != 2) {
    const odd = f64x2.mul(alpha, rows == 1 ? top : bottom);
    put(c, rows - 1, get(c, rows - 1) + f64x2.extract_lane(odd, 0));
  }
}

/**
 * C += alpha A B for packed A and up to four packed columns B. The innermost loop just fits in
 * sixteen registers: unrolled, or with a larger tile, it spills and is slower.
 */
function addStripProducts(
  rows: i32,
  cols: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  strip: usize,
  c: usize,
  ld: i32,
): void {
  for (; rows > 0; rows -= 4, c += 32) {
    let top0 = f64x2.splat(0);
    let top1 = top0;
    let top2 = top0;
    let top3 = top0;
    let bottom0 = top0;
    let bottom1 = top0;
    let bottom2 = top0;
    let bottom3 = top0;
    let b = strip;
    for (const end = at(a, 4 * depth); a < end; a += 32, b += 64) {
      const top = v128.load(a);
      const bottom = v128.load(a, 16);
      let factor = v128.load(b);
      top0 = addProduct(top0, top, factor);
      bottom0 = addProduct(bottom0, bottom, factor);
      factor = v128.load(b, 16);
      top1 = addProduct(top1, top, factor);
      bottom1 = addProduct(bottom1, bottom, factor);
      factor = v128.load(b, 32);
      top2 = addProduct(top2, top, factor);
      bottom2 = addProduct(bottom2, bottom, factor);
      factor = v128.load(b, 48);
      top3 = addProduct(top3, top, factor);
      bottom3 = addProduct(bottom3, bottom, factor);
    }
    const weight = f64x2.splat(alpha);
    addToColumn(rows, weight, top0, bottom0, c);
    if (cols > 1) addToColumn(rows, weight, top1, bottom1, at(c, ld));
    if (cols > 2) addToColumn(rows, weight, top2, bottom2, at(c, 2 * ld));
    if (cols > 3) addToColumn(rows, weight, top3, bottom3, at(c, 3 * ld));
  }
}

/** C = alpha A B + beta C on one `height` x `width` piece of C; pieces are numbered down, then across. */
export function gemmTask(
  task: i32,
  lane: i32,
  rows: i32,
  cols: i32,
  depth: i32,
  height: i32,
  width: i32,
  packedDepth: i32,
  alpha: f64,
  a: usize,
  aRowStep: i32,
  aDepthStep: i32,
  b: usize,
  bColStep: i32,
  bDepthStep: i32,
  beta: f64,
  c: usize,
  ld: i32,
  scratch: usize,
  laneBytes: i32,
): void {
  const down = (rows + height - 1) / height;
  const firstRow = (task % down) * height;
  const rowCount = min(height, rows - firstRow);
  const firstCol = (task / down) * width;
  const endCol = min(firstCol + width, cols);
  const strip = scratch + ((lane * laneBytes) as usize);
  const block = at(strip, 8 * packedDepth);

  for (let j = firstCol; j < endCol; j++) scale(rowCount, beta, at(c, firstRow + j * ld));
  for (let k = 0; k < depth; k += packedDepth) {
    const slice = min(packedDepth, depth - k);
    for (let i = 0; i < rowCount; i += 4) {
      const source = at(a, (firstRow + i) * aRowStep + k * aDepthStep);
      packRows(rowCount - i, slice, source, aRowStep, aDepthStep, at(block, i * slice));
    }
    for (let j = firstCol; j < endCol; j += 4) {
      const source = at(b, j * bColStep + k * bDepthStep);
      packColumns(endCol - j, slice, source, bColStep, bDepthStep, strip);
      addStripProducts(
        rowCount,
        endCol - j,
        slice,
        alpha,
        block,
        strip,
        at(c, firstRow + j * ld),
        ld,
      );
    }
  }
}
