/** Checks that a fault on the last rank alone has the same outcome on every rank. */
import assert from "node:assert/strict";
import { ref } from "nag-compat";
import { f11xbfp, f11zafp, z01aafp, z01abfp } from "nag-compat/parallel";
import { captured } from "../../support/output.js";
import type { NamedArguments } from "../../support/specimen.js";
import { Distributed, place, randomMatrix } from "./distributed.js";

/** Calls `routine` with `args`, changed on the last rank, and returns its code. */
export function codeWith(
  routine: (...args: never[]) => void,
  args: NamedArguments,
  change: NamedArguments,
) {
  const { rank, size } = place(args.icntxt);
  const ifail = ref(1);
  routine(...(Object.values({ ...args, ...(rank === size - 1 && change), ifail }) as never[]));
  return ifail.value;
}

function checkSetUp(icntxt: number) {
  const whole = { n: 12, entries: Array.from({ length: 12 }, (_, i) => [i + 1, i + 1, 1]) };
  const { n, nnz, a, irow, icol } = new Distributed(icntxt, whole as never, 1, true);
  const iainfo = new Int32Array(99);
  const args = { icntxt, n, mb: 1, nnz, a, irow, icol, dup: "F", zero: "F", iainfo, lia: 99 };
  const first = new Int32Array(12).fill(irow[0]);
  const before = irow.slice();
  const cases: [number, NamedArguments][] = [
    [-2000, { icntxt: icntxt + 1, n: 0 }],
    [-2, { n: 13 }],
    [-2, { n: 13, dup: "?" }],
    [-3, { mb: 2 }],
    [-4, { nnz: ref(-1), zero: "K" }],
    [-8, { dup: "S" }],
    [1, { irow: irow.map((i) => i - 1) }],
    [1, { a: a.map(() => NaN) }],
    [2, { irow: first, icol: first }],
    [3, { a: a.map(() => 0) }],
    [4, { lia: 3 }],
  ];
  for (const [code, change] of cases) assert.equal(codeWith(f11zafp, args, change), code);
  assert.throws(() => codeWith(f11zafp, args, { a: new Float64Array(1) }), RangeError);
  assert.throws(() => codeWith(f11zafp, args, { icol: "none" }), /^TypeError: f11zafp: icol/);
  assert.deepEqual(irow, before);
  assert.equal(codeWith(f11zafp, args, { dup: "fail" }), 0);
}

function checkProduct(icntxt: number) {
  const matrix = new Distributed(icntxt, randomMatrix(12, 4), 1);
  const { n, nnz, a, irow, icol, iainfo } = matrix;
  const [x, y, work] = [1, 2, 3].map(() => new Float64Array(n));
  const storage = { n, nnz: nnz.value, a, irow, icol };
  const args = { icntxt, trans: "N", ...storage, check: "C", x, y, iainfo, work };
  assert.equal(codeWith(f11xbfp, args, { trans: "T" }), -2);
  assert.equal(codeWith(f11xbfp, args, { iainfo: iainfo.map(() => 0) }), 1);
  assert.equal(codeWith(f11xbfp, args, { icol: icol.map(() => 99) }), 2);

  const { rank, size } = place(icntxt);
  if (rank === size - 1) irow[0] = 0;
  const printed = captured(0, () => matrix.multiply("N", x, y, ref(-1)));
  if (rank > 0) assert.equal(printed, "");
  else assert.match(printed, new RegExp(`irow\\(1\\) = 0.*Reported by rank ${size - 1}`, "s"));
}

/** The grid must have at least two ranks, and at most six. */
export function checkErrors(icntxt: number) {
  checkSetUp(icntxt);
  checkProduct(icntxt);
  assert.equal(codeWith(z01abfp, { icntxt, cont: "Y" }, { cont: "N" }), -2);
  const ifail = ref(1);
  z01aafp(ref(0), 1, 1, ifail);
  assert.equal(ifail.value, 1);
}
