import * as nag from "nag-compat";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { mark, release, reserve, uninitialised } from "../../internal/kernels/memory.js";
import { denseCalls, type DenseCall } from "../support/dense-calls.js";

const CAPACITY = 65535 * 65536;
/** The packed operands of a product, and the strips of a blocked update. */
const CONSTANT = 6e5;
const PAINT = 1.234e-56;

/** Runs `action` with only `room` bytes left, and returns how many of them it wrote to. */
function bytesUsed(room: number, action: () => void): number {
  const base = mark();
  const length = 8 * Math.ceil(room / 64);
  reserve(CAPACITY - 8 * length - base);
  const start = mark();
  const free = uninitialised(length).fill(PAINT);
  release(start);
  try {
    action();
  } finally {
    release(base);
  }
  let used = length;
  while (used > 0 && free[used - 1] === PAINT) used--;
  return 8 * used;
}

const sizeOf = ({ arrays }: DenseCall) => arrays.reduce((sum, a) => sum + a.byteLength, 0);
const bytesOf = ({ arrays }: DenseCall) =>
  Buffer.concat(arrays.map((a) => new Uint8Array(a.buffer)));

function codeOf({ run }: DenseCall): number {
  try {
    run();
    return 0;
  } catch (thrown) {
    return (thrown as nag.NagFailure).code;
  }
}

beforeAll(() => nag.x06aaf(1, nag.ref(0)));
afterEach(() => nag.setUnit(0, null));

// prettier-ignore
describe.each([[160, 160], [224, 140], [140, 224], [6000, 12], [12, 6000]])("%i by %i", (m, n) => {
  test.each(Object.entries(denseCalls(m, n)))("%s", (name, prepare) => {
    const call = prepare();
    const used = bytesUsed(4 * sizeOf(call) + CONSTANT, call.run);
    expect(used).toBeLessThan(3 * sizeOf(call) + CONSTANT);

    nag.setUnit(0, () => {});
    for (const share of [0.5, 0.99]) {
      const refused = prepare();
      const before = bytesOf(refused);
      const code = name.startsWith("nag") ? 320 : -999;
      bytesUsed(share * used, () => expect(codeOf(refused)).toBe(code));
      expect(bytesOf(refused).equals(before)).toBe(true);
    }
  });
});

test.each(Object.entries(denseCalls(200, 200)))("%s refuses before it copies", (_, prepare) => {
  nag.setUnit(0, () => {});
  const call = prepare();
  expect(bytesUsed(8 * 200 * 201, () => expect(codeOf(call)).not.toBe(0))).toBe(0);
});
