// The packed matrix product (Goto and van de Geijn, 2008). Operands are copied into strips four
// wide, and a 4 x 4 tile of C is summed in registers.
import { addProduct, at, get, put } from "./lib/access";
import { scale } from "./vector";

/**
 * Packs `count` lines of `depth` elements into strips of four lines, interleaved and padded with
 * zeros. Element k of line i is at source[i lineStep + k depthStep].
 */
function pack(
  count: i32,
  depth: i32,
  source: usize,
  lineStep: i32,
  depthStep: i32,
  to: usize,
): void {
  for (let line = 0; line < count; line += 4) {
    let from = at(source, line * lineStep);
    const end = at(to, 4 * depth);
    if (line + 4 > count) {
      for (; to < end; to += 32, from = at(from, depthStep)) {
        for (let i = 0; i < 4; i++) put(to, i, line + i < count ? get(from, i * lineStep) : 0);
      }
    } else if (lineStep == 1) {
      for (; to < end; to += 32, from = at(from, depthStep)) {
        v128.store(to, v128.load(from));
        v128.store(to, v128.load(from, 16), 16);
      }
    } else {
      for (; to < end; to += 32, from = at(from, depthStep)) {
        put(to, 0, get(from, 0));
        put(to, 1, get(from, lineStep));
        put(to, 2, get(from, 2 * lineStep));
        put(to, 3, get(from, 3 * lineStep));
      }
    }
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

/** Adds alpha times the product of two strips to the `rows` x `cols` corner of a tile. */
function addTile(
  rows: i32,
  cols: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  c: usize,
  ld: i32,
): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  for (const end = at(a, 4 * depth); a < end; a += 32, b += 32) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = addProduct(top0, top, factor);
    bottom0 = addProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(b, 8);
    top1 = addProduct(top1, top, factor);
    bottom1 = addProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(b, 16);
    top2 = addProduct(top2, top, factor);
    bottom2 = addProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(b, 24);
    top3 = addProduct(top3, top, factor);
    bottom3 = addProduct(bottom3, bottom, factor);
  }
  const weight = f64x2.splat(alpha);
  addToColumn(rows, weight, top0, bottom0, c);
  if (cols > 1) addToColumn(rows, weight, top1, bottom1, at(c, ld));
  if (cols > 2) addToColumn(rows, weight, top2, bottom2, at(c, 2 * ld));
  if (cols > 3) addToColumn(rows, weight, top3, bottom3, at(c, 3 * ld));
}

/** C += alpha A B for packed A and B. */
function addPackedProduct(
  rows: i32,
  cols: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  c: usize,
  ld: i32,
): void {
  for (let j = 0; j < cols; j += 4) {
    for (let i = 0; i < rows; i += 4) {
      addTile(
        rows - i,
        cols - j,
        depth,
        alpha,
        at(a, i * depth),
        at(b, j * depth),
        at(c, i + j * ld),
        ld,
      );
    }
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
  packedRows: i32,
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
  const endRow = min(firstRow + height, rows);
  const firstCol = (task / down) * width;
  const colCount = min(width, cols - firstCol);
  const packedB = scratch + ((lane * laneBytes) as usize);
  const packedA = at(packedB, width * min(depth, packedDepth));

  for (let j = 0; j < colCount; j++)
    scale(endRow - firstRow, beta, at(c, firstRow + (firstCol + j) * ld));
  for (let k = 0; k < depth; k += packedDepth) {
    const slice = min(packedDepth, depth - k);
    pack(
      colCount,
      slice,
      at(b, firstCol * bColStep + k * bDepthStep),
      bColStep,
      bDepthStep,
      packedB,
    );
    for (let i = firstRow; i < endRow; i += packedRows) {
      const rowCount = min(packedRows, endRow - i);
      pack(rowCount, slice, at(a, i * aRowStep + k * aDepthStep), aRowStep, aDepthStep, packedA);
      addPackedProduct(
        rowCount,
        colCount,
        slice,
        alpha,
        packedA,
        packedB,
        at(c, i + firstCol * ld),
        ld,
      );
    }
  }
}
