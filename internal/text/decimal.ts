/** Exact decimal expansions of doubles, and their rounding. All printed numbers come from these. */

/** The magnitude 0.DIGITS × 10^exponent. There is no leading or trailing 0, so zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

/** How a magnitude is rounded: to nearest with either rule for ties, or in one direction. */
export type Rounding = "tiesToEven" | "tiesAway" | "towardZero" | "awayFromZero";

const ZERO: Decimal = { digits: "", exponent: 0 };
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Whether `x` is printed with a minus sign, as negative zero is. */
export function isNegative(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

function withoutTrailing(digits: string, digit: string): string {
  let end = digits.length;
  while (digits[end - 1] === digit) end--;
  return digits.slice(0, end);
}

/** Every digit of the finite |x|, from m 2^-k = m 5^k / 10^k. */
export function decimalOf(x: number): Decimal {
  if (x === 0) return ZERO;
  bits.setFloat64(0, Math.abs(x));
  const biased = bits.getUint16(0) >>> 4;
  const significand = BigInt.asUintN(52, bits.getBigUint64(0)) | (biased > 0 ? 1n << 52n : 0n);
  const power = Math.max(biased, 1) - 1075;
  const all = String(power < 0 ? significand * 5n ** BigInt(-power) : significand << BigInt(power));
  return { digits: withoutTrailing(all, "0"), exponent: all.length + Math.min(power, 0) };
}

/** `value` × 10^power. */
export function shifted(value: Decimal, power: number): Decimal {
  return value.digits === "" ? ZERO : { digits: value.digits, exponent: value.exponent + power };
}

function roundsUp(digits: string, count: number, rounding: Rounding): boolean {
  if (rounding === "towardZero" || rounding === "awayFromZero") return rounding === "awayFromZero";
  if (count < 0) return false;
  const isTie = digits[count] === "5" && digits.length === count + 1;
  if (isTie && rounding === "tiesToEven") return count > 0 && Number(digits[count - 1]) % 2 === 1;
  return digits[count] >= "5";
}

/** `value` rounded to `count` significant digits. A count below 1 rounds to a place further left. */
export function rounded(value: Decimal, count: number, rounding: Rounding = "tiesToEven"): Decimal {
  const { digits, exponent } = value;
  if (digits === "" || digits.length <= count) return value;
  const kept = digits.slice(0, Math.max(count, 0));
  if (!roundsUp(digits, count, rounding)) {
    return kept === "" ? ZERO : { digits: withoutTrailing(kept, "0"), exponent };
  }
  const stem = withoutTrailing(kept, "9");
  if (stem === "") return { digits: "1", exponent: exponent + 1 - Math.min(count, 0) };
  return { digits: stem.slice(0, -1) + (Number(stem.at(-1)) + 1), exponent };
}

/** The digits on each side of the point, to `places` places. Below 1 there are none before it. */
export function fixedDigits(
  value: Decimal,
  places: number,
  rounding?: Rounding,
): { whole: string; fraction: string } {
  const { digits, exponent } = rounded(value, value.exponent + places, rounding);
  const point = Math.max(exponent, 0);
  return {
    whole: digits.slice(0, point).padEnd(point, "0"),
    fraction: ("0".repeat(point - exponent) + digits.slice(point)).padEnd(places, "0"),
  };
}
