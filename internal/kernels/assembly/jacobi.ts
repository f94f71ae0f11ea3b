// Sweeps of the one-sided Jacobi method. A column is stored with a norm near 1 and a separate scale.
// So no inner product overflows or underflows, and the cosine of a rotation goes into the scale,
// which leaves two multiplications for each pair of elements (Anda and Park, 1994).
import { addProduct, at, get, getInteger, put, sumLanes } from "./lib/access";
import {
  CHANGE,
  COSINE,
  RECORD_LENGTH,
  ROTATED_IN,
  SCALE,
  SINE,
  SQUARES,
} from "./lib/jacobi-record";
import { dot, maxAbs, rotate, scale } from "./vector";

/** A sum of squares that moves further than this factor from 1 is measured afresh. */
const DRIFT: f64 = 4096;

function hasDrifted(squares: f64): bool {
  return squares < 1 / DRIFT || squares > DRIFT;
}

/** Moves the power of two in `magnitude` from a stored column to its scale. */
function rebalance(rows: i32, x: usize, record: usize, magnitude: f64): void {
  const power = reinterpret<f64>(reinterpret<u64>(magnitude) & 0x7ff0000000000000);
  const divisor = max(power, f64.MIN_NORMAL_VALUE);
  scale(rows, 1 / divisor, x);
  put(record, SCALE, magnitude == 0 ? 0 : get(record, SCALE) * divisor);
  put(record, SQUARES, dot(rows, x, x));
}

/** Records a column's sum of squares, and brings that near 1 if it has drifted. */
export function measureJacobiColumn(rows: i32, x: usize, record: usize): void {
  put(record, SQUARES, dot(rows, x, x));
  if (!hasDrifted(get(record, SQUARES))) return;
  rebalance(rows, x, record, maxAbs(rows, x));
  rebalance(rows, x, record, sqrt(get(record, SQUARES)));
}

/** (x, y) = (x + a y, y + b x) on two rows, and the products of the new x with z there. */
function shearPair(a: v128, b: v128, x: usize, y: usize, z: usize, offset: usize): v128 {
  const oldX = v128.load(x + offset);
  const oldY = v128.load(y + offset);
  const newX = addProduct(oldX, a, oldY);
  v128.store(x + offset, newX);
  v128.store(y + offset, addProduct(oldY, b, oldX));
  return f64x2.mul(newX, v128.load(z + offset));
}

/** (x, y) = (x + a y, y + b x). Returns the new x'z, which the next rotation needs. */
function shearAndDot(rows: i32, a: f64, b: f64, x: usize, y: usize, z: usize): f64 {
  const pairA = f64x2.splat(a);
  const pairB = f64x2.splat(b);
  let even = f64x2.splat(0);
  let odd = even;
  for (const end = at(x, rows & ~7); x < end; x += 64, y += 64, z += 64) {
    even = f64x2.add(even, shearPair(pairA, pairB, x, y, z, 0));
    odd = f64x2.add(odd, shearPair(pairA, pairB, x, y, z, 16));
    even = f64x2.add(even, shearPair(pairA, pairB, x, y, z, 32));
    odd = f64x2.add(odd, shearPair(pairA, pairB, x, y, z, 48));
  }
  let sum = sumLanes(f64x2.add(even, odd));
  for (let i = 0; i < (rows & 7); i++) {
    const oldX = get(x, i);
    put(x, i, oldX + a * get(y, i));
    put(y, i, get(y, i) + b * oldX);
    sum += get(x, i) * get(z, i);
  }
  return sum;
}

function raise(record: usize, field: i32, value: f64): void {
  if (value > get(record, field)) put(record, field, value);
}

/**
 * Records a column's part in a rotation, which would leave it `squares` if the cosine were applied.
 */
function noteRotation(record: usize, squares: f64, tangent: f64, loss: f64, sweep: f64): void {
  put(record, SQUARES, squares * (1 + tangent * tangent));
  put(record, SCALE, get(record, SCALE) - get(record, SCALE) * loss);
  put(record, ROTATED_IN, sweep);
}

/**
 * Makes column p orthogonal to each of the `count` columns listed at `others`, in turn, by the
 * smaller of the two possible angles.
 */
function rotateAgainst(
  p: i32,
  others: usize,
  count: i32,
  rows: i32,
  a: usize,
  ld: i32,
  vRows: i32,
  v: usize,
  vLd: i32,
  records: usize,
  tolerance: f64,
  sweep: f64,
): void {
  const x = at(a, p * ld);
  const xRecord = at(records, p * RECORD_LENGTH);
  let nextProduct: f64 = NaN;
  for (let k = 0; k < count; k++) {
    const q = getInteger(others, k);
    const y = at(a, q * ld);
    const yRecord = at(records, q * RECORD_LENGTH);
    let product = nextProduct;
    nextProduct = NaN;
    if (get(xRecord, SCALE) == 0 || get(yRecord, SCALE) == 0) continue;
    // Two columns that have not moved since the last sweep compared them are still orthogonal.
    if (get(xRecord, ROTATED_IN) < sweep - 1 && get(yRecord, ROTATED_IN) < sweep - 1) continue;
    if (isNaN(product)) product = dot(rows, x, y);

    const cosineSquared = (product * product) / (get(xRecord, SQUARES) * get(yRecord, SQUARES));
    raise(xRecord, COSINE, cosineSquared);
    if (cosineSquared <= tolerance * tolerance) continue;

    // The tangent is `pull` times the ratio of the scales. Only negligible terms vanish if that ratio
    // underflows, and the rotation becomes a step of Gram-Schmidt.
    const yOverX = get(yRecord, SCALE) / get(xRecord, SCALE);
    const xLeads = get(xRecord, SQUARES) >= yOverX * yOverX * get(yRecord, SQUARES);
    const long = xLeads ? xRecord : yRecord;
    const short = xLeads ? yRecord : xRecord;
    const ratio = xLeads ? yOverX : 1 / yOverX;
    const longSquares = get(long, SQUARES);
    const shortSquares = get(short, SQUARES);
    const halfGap = 0.5 * (longSquares - ratio * ratio * shortSquares);
    const coupling = ratio * product;
    const pull = product / (halfGap + sqrt(halfGap * halfGap + coupling * coupling));
    const tangent = pull * ratio;
    const push = tangent * ratio;

    // 1 - cosine, without cancellation.
    const secantSquared = 1 + tangent * tangent;
    const loss = (tangent * tangent) / (sqrt(secantSquared) + secantSquared);
    const sine = (xLeads ? tangent : -tangent) * (1 - loss);
    noteRotation(long, longSquares + push * product, tangent, loss, sweep);
    noteRotation(short, shortSquares - pull * product, tangent, loss, sweep);
    raise(xRecord, SINE, sine * sine);
    raise(xRecord, CHANGE, (pull * pull * longSquares) / shortSquares);

    const z = k + 1 < count ? at(a, getInteger(others, k + 1) * ld) : y;
    nextProduct = shearAndDot(rows, xLeads ? push : -pull, xLeads ? -pull : push, x, y, z);
    if (vRows > 0) rotate(vRows, 1 - loss, sine, at(v, p * vLd), at(v, q * vLd), 1);

    if (hasDrifted(get(yRecord, SQUARES))) measureJacobiColumn(rows, y, yRecord);
    if (hasDrifted(get(xRecord, SQUARES))) {
      measureJacobiColumn(rows, x, xRecord);
      nextProduct = NaN;
    }
  }
}

/**
 * Rotates every column of one group against every column of another, or those of a group among
 * themselves. Groups are `width` consecutive entries of `order`; task t takes groups
 * `firstGroup` + t and `groupSum` - `firstGroup` - t. The same rotations go to the columns of V.
 */
export function jacobiTask(
  task: i32,
  _lane: i32,
  firstGroup: i32,
  groupSum: i32,
  width: i32,
  order: usize,
  rows: i32,
  cols: i32,
  a: usize,
  ld: i32,
  vRows: i32,
  v: usize,
  vLd: i32,
  records: usize,
  tolerance: f64,
  sweep: f64,
): void {
  const left = (firstGroup + task) * width;
  const right = groupSum * width - left;
  const end = min(right + width, cols);
  for (let i = left; i < min(left + width, cols); i++) {
    const first = max(right, i + 1);
    const others = order + ((first as usize) << 2);
    const p = getInteger(order, i);
    rotateAgainst(p, others, end - first, rows, a, ld, vRows, v, vLd, records, tolerance, sweep);
  }
}
