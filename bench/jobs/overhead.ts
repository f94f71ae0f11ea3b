/** What the package costs a small program: its import, one small call, and a million of them. */
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import * as nag from "nag-compat";
import { ref } from "nag-compat";
import { generator } from "../../test/support/random.js";
import { bestTime, type Comparison } from "../job.js";

const BATCH = 100;
const vector = (length: number): Float64Array => new Float64Array(length);

/** Calls of about the examples' size, each with the copying that restores its inputs. */
function smallCalls(): Record<string, () => void> {
  const [m, n] = [6, 4];
  const random = generator(1);
  const [data, rhs] = [random.uniform(m * n), random.uniform(m)];
  const [a, b, x, s, u, v, work] = [m * n, m, n, n, m * n, n * n, 400].map(vector);
  const [iwork, tableau] = [new Int32Array(40), vector((n + 3) * (m + 1))];
  const [irow, icol] = [
    [1, 1, 2, 2, 3, 3, 4, 4],
    [1, 2, 2, 3, 3, 4, 1, 4],
  ].map((list) => Int32Array.from(list));
  const sparse = Float64Array.of(4, 1, 5, -2, 3, 1, -1, 6);
  const [low, high] = [vector(n).fill(-0.5), vector(n).fill(0.5)];
  const options = new nag.Nag_E04_Opt();
  nag.e04xxc(options);
  Object.assign(options, { list: false, print_level: nag.Nag_NoPrint });
  const control = new nag.nag_nlin_lsq_cntrl_wp();
  nag.nag_nlin_lsq_cntrl_init(control);
  Object.assign(control, { list: false, print_level: 0 });
  const decay: nag.nag_nlin_lsq_fun = (at, _finish, f_vec, f_jac) => {
    for (let i = 0; i < m; i++) {
      const value = 1 / (1 + at[1] * i);
      f_vec[i] = at[0] * value - 2 / (1 + i) - 0.01 * rhs[i];
      f_jac?.set(i + 1, 1, value);
      f_jac?.set(i + 1, 2, -at[0] * i * value * value);
    }
  };
  const fresh = (call: () => void) => (): void => {
    a.set(data);
    b.set(rhs);
    x.fill(0);
    call();
  };
  // prettier-ignore
  return {
    f11def: fresh(() => nag.f11def("RGMRES", "S", n, 8, sparse, irow, icol, 1, b, n, 1e-10, 50, x,
      ref(0), ref(0), work, 400, iwork, ref(0))),
    f08khf: fresh(() => nag.f08khf("E", "U", "V", "R", "N", "N", m, n, a, m, s, u, m, v, n, work, 400,
      iwork, ref(0))),
    nag_lin_lsq_sol: fresh(() => nag.nag_lin_lsq_sol(new nag.Matrix(m, n, a), b, x)),
    e04pcc: fresh(() => nag.e04pcc(nag.Nag_NotRegularized, m, n, a, m, b, low, high, 0, x, ref(0),
      ref(0), s, iwork, null)),
    e02gcf: fresh(() => {
      for (let i = 0; i < m; i++) tableau.set(data.subarray(i * n, i * n + n), i * (n + 3));
      nag.e02gcf(m, n, m + 1, n + 3, tableau, b, 0, ref(0), x, ref(0), ref(0), ref(0), ref(0));
    }),
    e04ncc: fresh(() => nag.e04ncc(m, n, 0, null, n, low, high, null, b, a, n, iwork, x, ref(0),
      options, null, null)),
    nag_nlin_lsq_sol: fresh(() => nag.nag_nlin_lsq_sol(decay, x.fill(1.5).subarray(0, 2), ref(0), b,
      { control })),
  };
}

function allowance(job: string, ours: number, theirs: number, unit: string): Comparison {
  return { job, peer: "allowance", ours, theirs, unit, limit: 1, agrees: true };
}

export default async function* overhead(): AsyncIterable<Comparison> {
  const [bare, importing] = ["", 'import "nag-compat";'].map((program) =>
    bestTime(() => execFileSync(process.execPath, ["--input-type=module", "--eval", program])),
  );
  yield allowance("importing the package, beyond Node's start", importing - bare, 50, "ms");

  let workers = 0;
  process.on("worker", () => workers++);
  nag.x06aaf(availableParallelism(), ref(0));
  const calls = smallCalls();
  for (const [name, call] of Object.entries(calls)) {
    const time = bestTime(() => {
      for (let k = 0; k < BATCH; k++) call();
    });
    yield allowance(`${name}, example-sized`, (1000 * time) / BATCH, 100, "µs");
  }

  const all = Object.values(calls);
  const before = process.memoryUsage.rss();
  for (let k = 0; k < 1e6; k++) all[k % all.length]();
  const [ours, theirs] = [process.memoryUsage.rss() / 1e6, before / 1e6];
  const job = `memory after a million such calls, which started ${workers} workers`;
  yield { job, peer: "before them", ours, theirs, unit: "MB", agrees: workers === 0 };
}
