// Element access by index. The optimiser inlines all of these.

/** The address of double number `index` after `base`. */
export function at(base: usize, index: i32): usize {
  return base + ((index as usize) << 3);
}

export function get(base: usize, index: i32): f64 {
  return load<f64>(at(base, index));
}

export function put(base: usize, index: i32, value: f64): void {
  store<f64>(at(base, index), value);
}

/** 32-bit integer number `index` after `base`. */
export function getInteger(base: usize, index: i32): i32 {
  return load<i32>(base + ((index as usize) << 2));
}

/** sum + a b, in each lane, with two roundings. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
