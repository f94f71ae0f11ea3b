/** A seeded generator of numbers in [0, 1): Marsaglia's xorshift on 32 bits, two draws a number. */
export function generator(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const draw = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  const next = () => ((draw() >>> 5) * 67108864 + (draw() >>> 6)) / 9007199254740992;
  return {
    next,
    /** An integer from `low` to `high`, inclusive. */
    integer: (low: number, high: number) => low + Math.floor(next() * (high - low + 1)),
    /** `length` numbers, uniform in (-1, 1). */
    uniform: (length: number) => Float64Array.from({ length }, () => 2 * next() - 1),
  };
}
