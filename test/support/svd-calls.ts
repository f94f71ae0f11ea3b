/** The LAPACK singular value routines, called on padded arrays whose padding is then checked. */
import { f08kbf, f08khf, f08kjf, ref } from "nag-compat";
import { expect } from "vitest";
import { adjoint, type Dense } from "../../internal/dense/dense.js";
import { Block } from "../../internal/kernels/block.js";

const SENTINEL = -987654;

/** A matrix, or a vector, with sentinels below each column and after the last. */
function padded(rows: number, cols = 1, contents?: Dense) {
  const ld = rows + 2;
  const data = new Float64Array(ld * (cols + 1)).fill(SENTINEL);
  contents?.copyTo(data, ld);
  const read = () => {
    const outside = data.filter((_, at) => at % ld >= rows || at >= ld * cols);
    expect(
      outside.every((value) => value === SENTINEL),
      "the padding is intact",
    ).toBe(true);
    return Block.from(rows, cols, data, ld);
  };
  return { data, ld, read };
}

export function fromRows(rows: number[][]): Block {
  return adjoint(
    Block.from(rows[0].length, rows.length, Float64Array.from(rows.flat()), rows[0].length),
  );
}

/** The least `lwork` that the page of f08khf allows. */
export function leastJacobiWork([joba, jobu, jobv]: string, m: number, n: number) {
  const [left, right] = ["UF".includes(jobu), "VJ".includes(jobv)];
  if (left && jobv === "V") return Math.max(2 * n * (n + 3), 2 * m + n, 7);
  if (left && jobv === "J") return Math.max(n * (n + 4), 2 * m + n, n * (n + 2) + 6, 7);
  if (!left && !right && "EG".includes(joba)) return Math.max(2 * m + n, n * (n + 4), 7);
  return Math.max(2 * m + n, 4 * n + 1, 7);
}

/** f08khf, with its six options as one word. */
export function gejsv(
  jobs: string,
  matrix: Dense,
  lwork = leastJacobiWork(jobs, matrix.rows, matrix.cols),
) {
  const { rows: m, cols: n } = matrix;
  const [joba, jobu, jobv, jobr, jobt, jobp] = jobs;
  const u = padded(m, { U: n, F: m }[jobu] ?? 0);
  const v = padded(n, "VJ".includes(jobv) ? n : 0);
  const [a, sva, work] = [padded(m, n, matrix), padded(n), padded(lwork)];
  const [iwork, info] = [new Int32Array(m + 3 * n + 3).fill(SENTINEL), ref(9)];
  // prettier-ignore
  f08khf(
    joba, jobu, jobv, jobr, jobt, jobp, m, n, a.data, a.ld, sva.data,
    u.data, u.ld, v.data, v.ld, work.data, lwork, iwork, info,
  );
  expect([info.value, ...iwork.subarray(-3)]).toEqual([0, SENTINEL, SENTINEL, SENTINEL]);
  a.read();
  const [values, report] = [sva.read().column(0), work.read().column(0)];
  const sigma = values.map((value) => value * (report[0] / report[1]));
  return {
    sigma,
    sva: values,
    u: u.read(),
    v: v.read(),
    work: report,
    iwork: [...iwork.subarray(0, 3)],
  };
}

/** f08kjf, with its three options as one word. */
export function gesvj(
  [joba, jobu, jobv]: string,
  matrix: Dense,
  given: { v?: Dense; ctol?: number } = {},
) {
  const { rows: m, cols: n } = matrix;
  const mv = given.v?.rows ?? n;
  const lwork = Math.max(6, m + n);
  const v = padded(mv, jobv === "N" ? 0 : n, given.v);
  const [a, sva, work, info] = [padded(m, n, matrix), padded(n), padded(lwork), ref(9)];
  work.data[0] = given.ctol ?? NaN;
  f08kjf(joba, jobu, jobv, m, n, a.data, a.ld, sva.data, mv, v.data, v.ld, work.data, lwork, info);
  expect(info.value).toBe(0);
  const [values, report] = [sva.read().column(0), work.read().column(0)];
  const sigma = values.map((value) => value * report[0]);
  return { sigma, sva: values, u: a.read(), v: v.read(), work: report };
}

/** f08kbf, with its two options as one word, and the workspace that a query gives. */
export function gesvd([jobu, jobvt]: string, matrix: Dense) {
  const { rows: m, cols: n } = matrix;
  const k = Math.min(m, n);
  const u = padded(m, { A: m, S: k }[jobu] ?? 0);
  const vt = padded({ A: n, S: k }[jobvt] ?? 0, n);
  const [a, s, size, info] = [padded(m, n, matrix), padded(k), new Float64Array(1), ref(9)];
  const call = (work: Float64Array, lwork: number) =>
    f08kbf(
      jobu,
      jobvt,
      m,
      n,
      a.data,
      a.ld,
      s.data,
      u.data,
      u.ld,
      vt.data,
      vt.ld,
      work,
      lwork,
      info,
    );
  call(size, -1);
  const work = padded(size[0]);
  call(work.data, size[0]);
  expect([info.value, work.read().get(0, 0)]).toEqual([0, size[0]]);
  return {
    sigma: s.read().column(0),
    u: jobu === "O" ? a.read().part(0, 0, m, k) : u.read(),
    v: adjoint(jobvt === "O" ? a.read().part(0, 0, k, n) : vt.read()),
  };
}
