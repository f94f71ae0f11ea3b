/** Bounded least squares beside SciPy's BVLS, and the l1 and minimax fits beside HiGHS. */
import { e02gbf, e02gcf, e04pcc, Nag_NotRegularized, ref } from "nag-compat";
import { generator } from "../../test/support/random.js";
import { bestTime, relativeDifference, type Comparison } from "../job.js";
import { scipy } from "../peers/scipy.js";

function compared(
  line: Pick<Comparison, "job" | "peer" | "ours" | "limit">,
  answer: ArrayLike<number>,
  peer: ReturnType<typeof scipy>,
): Comparison {
  const agrees = !peer || relativeDifference(answer, peer.answer) < 1e-7;
  return { ...line, theirs: peer?.time, agrees };
}

function boundedFit(m: number, n: number, bound: number): Comparison {
  const random = generator(1);
  const [a, b] = [random.uniform(m * n), random.uniform(m)];
  const [qa, qb] = [a.slice(), b.slice()];
  const [bl, bu] = [new Float64Array(n).fill(-bound), new Float64Array(n).fill(bound)];
  const [x, w, indx] = [new Float64Array(n), new Float64Array(n), new Int32Array(n)];
  const ours = bestTime(
    () => e04pcc(Nag_NotRegularized, m, n, qa, m, qb, bl, bu, 0, x, ref(0), ref(0), w, indx, null),
    () => {
      qa.set(a);
      qb.set(b);
    },
  );
  const program = `
from scipy.optimize import lsq_linear
A = a.reshape(n, m).T
def run(): return lsq_linear(A, b, (-bound, bound), method="bvls").x`;
  const line = { job: `e04pcc, ${m} x ${n}`, peer: "SciPy lsq_linear (bvls)", ours, limit: 0.33 };
  return compared(line, x, scipy(program, { m, n, a, b, bound }));
}

function l1Fit(m: number, n: number): Comparison {
  const random = generator(2);
  const [e, f] = [random.uniform(n * m), random.uniform(m)];
  const iw = 3 * m + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
  const [x, w, indx, el1n] = [new Float64Array(n), new Float64Array(iw), new Int32Array(m), ref(0)];
  const ours = bestTime(
    () => e02gbf(m, n, m, e, n, f, x, 0, () => undefined, -1, ref(0), el1n, indx, w, iw, ref(0)),
    () => x.fill(0),
  );
  const program = `
from scipy.optimize import linprog
E = e.reshape(m, n).T
def run(): return [-linprog(-f, A_eq=E, b_eq=np.zeros(n), bounds=(-1, 1), method="highs").fun]`;
  const line = { job: `e02gbf, ${m} x ${n}`, peer: "HiGHS on the dual program", ours, limit: 1 };
  return compared(line, [el1n.value], scipy(program, { m, n, e, f }));
}

function minimaxFit(m: number, n: number): Comparison {
  const random = generator(3);
  const [lda, sda] = [n + 3, m + 1];
  const [a, b] = [random.uniform(lda * sda), random.uniform(m)];
  const [tableau, residuals, x, resmax] = [a.slice(), b.slice(), new Float64Array(n), ref(0)];
  const ours = bestTime(
    () => e02gcf(m, n, sda, lda, tableau, residuals, 0, ref(0), x, resmax, ref(0), ref(0), ref(0)),
    () => {
      tableau.set(a);
      residuals.set(b);
    },
  );
  const program = `
from scipy.optimize import linprog
A, ones = a.reshape(m + 1, n + 3)[:m, :n], np.ones((m, 1))
G, h, cost = np.block([[A, -ones], [-A, -ones]]), np.concatenate([b, -b]), np.eye(n + 1)[n]
def run(): return [linprog(cost, A_ub=G, b_ub=h, bounds=(None, None), method="highs").fun]`;
  const line = { job: `e02gcf, ${m} x ${n}`, peer: "HiGHS", ours, limit: 0.33 };
  return compared(line, [resmax.value], scipy(program, { m, n, a, b }));
}

export default function* linearFits(): Iterable<Comparison> {
  yield boundedFit(1000, 300, 0.02);
  yield l1Fit(2000, 20);
  yield minimaxFit(2000, 20);
}
