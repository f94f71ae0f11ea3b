/** The singular value routines beside Debian's reference LAPACK. */
import { ddisna, ref } from "nag-compat";
import { describe, expect, test } from "vitest";
import { adjoint, realPart, type Dense } from "../../internal/dense/dense.js";
import { Block } from "../../internal/kernels/block.js";
import { distance, randomDense } from "../support/dense.js";
import { lapack } from "../support/lapack.js";
import { gejsv, gesvd, gesvj } from "../support/svd-calls.js";
import { expectSvd, gradedMatrix, worstRelativeError } from "../support/svd.js";

const LWORK = 200000;

/** A copy of A, and room for all that LAPACK returns. */
function arraysFor(matrix: Dense) {
  const { rows: m, cols: n } = matrix;
  const [a, s, work] = [
    realPart(matrix).clone(),
    new Float64Array(Math.min(m, n)),
    new Float64Array(LWORK),
  ];
  return { m, n, a, s, work, u: Block.zeros(m, m), v: Block.zeros(n, n), info: new Int32Array(1) };
}

function theirGejsv(jobs: string, matrix: Dense) {
  const { m, n, a, s, u, v, work, info } = arraysFor(matrix);
  const iwork = new Int32Array(m + 3 * n);
  // prettier-ignore
  lapack("dgejsv", ...jobs, m, n, a.data, a.ld, s, u.data, u.ld, v.data, v.ld, work, LWORK, iwork, info);
  expect([info[0], work[0] / work[1]]).toEqual([0, 1]);
  return { sigma: s, u: u.part(0, 0, m, n), v, work, iwork: [...iwork.subarray(0, 3)] };
}

describe("dgejsv", () => {
  test.each([
    ["CUVRNN", 0, 80],
    ["EFJNNN", 0, 250],
    ["FUVRNN", 80, 0],
    ["GUVRNN", 40, 40],
  ])("%s agrees on rows graded over %i decades and columns over %i", (jobs, rows, columns) => {
    // prettier-ignore
    for (const [m, n] of [[12, 5], [90, 40], [260, 130]]) {
      const a = gradedMatrix(m, n, rows, columns, m);
      const [ours, theirs] = [gejsv(jobs, a), theirGejsv(jobs, a)];
      expect(worstRelativeError(ours.sigma, theirs.sigma)).toBeLessThan(1e-12);
      expect(ours.iwork).toEqual(theirs.iwork);
      expectSvd(a, ours.sigma, ours.u, ours.v);
    }
  });

  test("gives the same condition estimates, and nearly always the same signs", () => {
    let same = 0;
    for (let seed = 0; seed < 100; seed++) {
      const a = randomDense(false, 6, 4, seed);
      const [ours, theirs] = [gejsv("EUVRNN", a), theirGejsv("EUVRNN", a)];
      expect(
        worstRelativeError(
          ours.work,
          theirs.work.subarray(0, 4).map((x, i) => (i < 2 ? 1 : x)),
        ),
      ).toBeLessThan(1e-12);
      if (distance(ours.u, theirs.u) < 1e-12 && distance(ours.v, theirs.v) < 1e-12) same++;
    }
    expect(same).toBeGreaterThanOrEqual(95);
  });
});

test.each([0, 80, 500])("dgesvj agrees on columns graded over %i decades", (decades) => {
  const matrix = gradedMatrix(70, 50, 1, decades, 1);
  const { m, n, a, s, v, work, info } = arraysFor(matrix);
  lapack("dgesvj", "G", "U", "V", m, n, a.data, a.ld, s, 0, v.data, v.ld, work, LWORK, info);
  const ours = gesvj("GUV", matrix);
  expect(
    worstRelativeError(
      ours.sigma,
      s.map((value) => value * work[0]),
    ),
  ).toBeLessThan(1e-13);
  expect([0, ours.work[1], ours.work[2]]).toEqual([info[0], work[1], work[2]]);
});

// prettier-ignore
test.each([[1, 1], [6, 4], [4, 6], [30, 30], [200, 60], [60, 200], [220, 180]])("dgesvd agrees on a %i by %i matrix", (rows, cols) => {
  const matrix = randomDense(false, rows, cols, 1);
  const { m, n, a, s, u, v, work, info } = arraysFor(matrix);
  lapack("dgesvd", "A", "A", m, n, a.data, a.ld, s, u.data, u.ld, v.data, v.ld, work, LWORK, info);
  const ours = gesvd("AA", matrix);
  const right = adjoint(v);
  s.forEach((value, j) => {
    expect(Math.abs(ours.sigma[j] - value)).toBeLessThan(1e-14 * s[0]);
    const cosines = [[ours.u, u], [ours.v, right]].map(([x, y]) =>
      x.column(j).reduce((sum, element, i) => sum + element * y.get(i, j), 0),
    );
    expect(cosines[0] * cosines[1]).toBeCloseTo(1, 12);
  });
});

test.each([..."ELR"])("ddisna agrees for job %s", (job) => {
  for (const d of [[3], [0, 0], [1, 2, 2, 7], [9, 5, 4.5, 0.25], [1e-300, 0]]) {
    for (const [m, n] of [
      [0, 0],
      [1, 0],
      [0, 1],
    ].map((extra) => extra.map((x) => x + d.length))) {
      if (job === "E" && m > d.length) continue;
      const [ours, theirs] = [new Float64Array(d.length), new Float64Array(d.length)];
      ddisna(job, m, n, d, ours, ref(0));
      lapack("ddisna", job, m, n, Float64Array.from(d), theirs, new Int32Array(1));
      expect(ours).toEqual(theirs);
    }
  }
});
