/** The published examples of the sparse utilities and factorizations. */
import { readFileSync } from "node:fs";
import {
  ComplexArray,
  f11brf,
  f11bsf,
  f11btf,
  f11gdf,
  f11gef,
  f11gff,
  ref,
  type Ref,
} from "nag-compat";
import { expect, test } from "vitest";
import { multiplied, relaxed, sorted } from "./calls.js";
import { factorize, type Kind, type Sparse } from "./support.js";

function published(routine: string, kind: Kind) {
  const file = new URL(`../fixtures/cases/${routine}.json`, import.meta.url);
  const { input, expected, digits } = JSON.parse(readFileSync(file, "utf8"));
  const printed = (values: ArrayLike<number>) =>
    Array.from(values, (v) => Number(v.toPrecision(digits)) + 0);
  return { input, matrix: { kind, ...input }, expected, printed };
}

test.each([
  ["f11xaf", "real"],
  ["f11xef", "symmetric"],
] as const)("%s", (routine, kind) => {
  const { input, matrix, expected, printed } = published(routine, kind);
  expect(printed(multiplied(matrix, input.x))).toEqual(expected.y);
  expect(printed(multiplied(matrix, input.x, "T"))).toEqual(expected.y_t ?? expected.y);
});

test.each([
  ["f11zaf", "real"],
  ["f11znf", "complex"],
] as const)("%s", (routine, kind) => {
  const { input, matrix, expected } = published(routine, kind);
  const { a, irow, icol } = sorted(matrix, input.dup, input.zer);
  expect({ nnz: irow.length, a, irow, icol }).toEqual(expected);
});

test.each([
  ["f11daf", "real"],
  ["f11dnf", "complex"],
  ["f11jaf", "symmetric"],
] as const)("%s", (routine, kind) => {
  const { input, matrix, expected, printed } = published(routine, kind);
  const { c, npivm, rowOrder, colOrder } = factorize(matrix, input);
  const [irow, icol, ipivp, ipivq] = [c.irow, c.icol, rowOrder, colOrder].map((v) => Array.from(v));
  const factor = { nnzc: irow.length, npivm, a: printed(c.a), irow, icol };
  expect({ ...factor, ipiv: ipivp, ipivp, ipivq }).toMatchObject(expected);
});

test.each([
  ["f11dpf", "complex", "C"],
  ["f11jbf", "symmetric", "M"],
] as const)("%s", (routine, kind, pstrat) => {
  const { input, matrix, expected, printed } = published(routine, kind);
  expect(printed(factorize(matrix, { ...input, pstrat }).solve(input.y))).toEqual(expected.x);
});

/** Serves a solver's requests, with SSOR as the preconditioner. */
function serve(
  matrix: Sparse,
  omega: number,
  u: Float64Array,
  v: Float64Array,
  step: (irevcm: Ref<number>) => void,
) {
  const irevcm = ref(0);
  for (step(irevcm); irevcm.value !== 4; step(irevcm)) {
    if (irevcm.value === 2) v.set(relaxed(matrix, omega, u));
    else v.set(multiplied(matrix, u, irevcm.value === 1 ? "N" : "T"));
  }
}

test("f11drf", () => {
  const { input, matrix, expected, printed } = published("f11drf", "complex");
  const { method, precon, norm, iterm, n, m, tol, maxitn } = input;
  const [u, v, work] = [input.x, input.b, 200].map((source) => new ComplexArray(source));
  const [lwreq, itn, stplhs, anorm, ifail] = [ref(0), ref(0), ref(0), ref(0), ref(0)];
  f11brf(method, precon, norm, "N", iterm, n, m, tol, maxitn, 0, 0, 0, lwreq, work, 200, ifail);
  serve(matrix, input.omega, u.data, v.data, (irevcm) =>
    f11bsf(irevcm, u, v, null, work, 200, ifail),
  );
  f11btf(itn, stplhs, ref(0), anorm, ref(0), work, 200, ifail);
  expect([itn.value, ...printed([anorm.value, ...u.data])]).toEqual([
    expected.itn,
    expected.anorm,
    ...expected.x,
  ]);
  expect(stplhs.value).toBeLessThan(1e-12);
});

test("f11jdf", () => {
  const { input, matrix, expected, printed } = published("f11jdf", "symmetric");
  const { method, precon, sigcmp, norm, weight, iterm, n, tol, maxitn, maxits } = input;
  const [u, v, work] = [input.x, input.b, 200].map((source) => new Float64Array(source));
  const [itn, stplhs, unused, ifail] = [ref(0), ref(0), ref(0), ref(0)];
  // prettier-ignore
  f11gdf(
    method, precon, sigcmp, norm, weight, iterm, n, tol, maxitn, 0, 0, 0, maxits, 0,
    unused, work, 200, ifail,
  );
  serve(matrix, input.omega, u, v, (irevcm) => f11gef(irevcm, u, v, null, work, 200, ifail));
  f11gff(itn, stplhs, unused, unused, unused, unused, unused, work, 200, ifail);
  expect([itn.value, ...printed(u)]).toEqual([expected.itn, ...expected.x]);
  expect(stplhs.value).toBeLessThan(1e-12);
});
