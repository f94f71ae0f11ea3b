/** Two Gaussian peaks on a decaying baseline: 8 parameters fitted to 20,000 noisy points. */
import { levenbergMarquardt } from "ml-levenberg-marquardt";
import {
  nag_nlin_lsq_cntrl_init,
  nag_nlin_lsq_cntrl_wp,
  nag_nlin_lsq_sol,
  ref,
  type nag_nlin_lsq_fun,
} from "nag-compat";
import { generator } from "../../test/support/random.js";
import { bestTime, relativeDifference, type Comparison } from "../job.js";
import { scipy } from "../peers/scipy.js";

const M = 20000;
const TRUTH = [100, 0.01, 100, 65, 23, 70, 180, 18];
const START = [94, 0.0105, 90, 70, 25, 75, 175, 20];

const SCIPY = `
from scipy.optimize import least_squares
def terms(b):
    u, w = (t - b[3]) / b[4], (t - b[6]) / b[7]
    return np.exp(-b[1] * t), np.exp(-u * u), np.exp(-w * w), u, w
def residuals(b):
    e, g, h, _, _ = terms(b)
    return b[0] * e + b[2] * g + b[5] * h - y
def jacobian(b):
    e, g, h, u, w = terms(b)
    p, q = 2 * b[2] * g * u / b[4], 2 * b[5] * h * w / b[7]
    return np.array([e, -b[0] * t * e, g, p, p * u, h, q, q * w]).T
def run():
    return least_squares(residuals, start, jacobian, method="lm").x`;

function curve(b: number[]): (t: number) => number {
  const peak = (t: number, k: number): number =>
    b[k] * Math.exp(-(((t - b[k + 1]) / b[k + 2]) ** 2));
  return (t) => b[0] * Math.exp(-b[1] * t) + peak(t, 2) + peak(t, 5);
}

function residualsOf(t: Float64Array, y: Float64Array): nag_nlin_lsq_fun {
  return (b, _finish, f_vec, f_jac) => {
    const jacobian = f_jac?.data;
    for (let i = 0; i < M; i++) {
      const decay = Math.exp(-b[1] * t[i]);
      f_vec[i] = b[0] * decay - y[i];
      if (jacobian) jacobian[i] = decay;
      if (jacobian) jacobian[i + M] = -b[0] * t[i] * decay;
      for (let k = 2; k < 8; k += 3) {
        const u = (t[i] - b[k + 1]) / b[k + 2];
        const bell = Math.exp(-u * u);
        f_vec[i] += b[k] * bell;
        if (!jacobian) continue;
        const slope = (2 * b[k] * bell * u) / b[k + 2];
        jacobian[i + k * M] = bell;
        jacobian[i + (k + 1) * M] = slope;
        jacobian[i + (k + 2) * M] = slope * u;
      }
    }
  };
}

export default function* nonlinear(): Iterable<Comparison> {
  const t = Float64Array.from({ length: M }, (_, i) => (250 * i) / M);
  const y = generator(1)
    .uniform(M)
    .map((noise, i) => curve(TRUTH)(t[i]) + 2 * noise);
  const control = new nag_nlin_lsq_cntrl_wp();
  nag_nlin_lsq_cntrl_init(control);
  control.list = false;
  control.print_level = 0;
  const [x, f_vec, lsq_fun] = [new Float64Array(8), new Float64Array(M), residualsOf(t, y)];
  const ours = bestTime(
    () => nag_nlin_lsq_sol(lsq_fun, x, ref(0), f_vec, { control }),
    () => x.set(START),
  );
  const job = "nag_nlin_lsq_sol, 20,000 residuals, 8 parameters";
  const near = (answer: ArrayLike<number>): boolean => relativeDifference(x, answer) < 1e-5;

  const minpack = scipy(SCIPY, { t, y, start: Float64Array.from(START) });
  yield {
    job,
    peer: "SciPy least_squares (lm)",
    ours,
    theirs: minpack?.time,
    limit: 1,
    agrees: near(minpack?.answer ?? []),
  };

  // It has no test for a minimum with nonzero residuals, so it is given just enough iterations to agree.
  const fit = (maxIterations: number): number[] =>
    levenbergMarquardt({ x: t, y }, curve, {
      initialValues: START,
      gradientDifference: 1e-7,
      maxIterations,
    }).parameterValues;
  const enough = [2, 3, 4, 5, 6, 8, 12, 20].find((count) => near(fit(count))) ?? 50;
  yield {
    job,
    peer: "ml-levenberg-marquardt",
    ours,
    theirs: bestTime(() => fit(enough)),
    agrees: near(fit(enough)),
  };
}
