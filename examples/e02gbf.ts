/** Fits a cubic in the l1 norm, with a slope that is not negative at any data point. */
import { e02gbf, ref } from "nag-compat";
import { read, write } from "nag-compat/port";

function monit(_n: number, x: Float64Array, niter: number, _k: number, el1n: number): void {
  write(6, "*");
  write(6, "(1X,A,I5)", "Results at iteration ", niter);
  write(6, "*", "X-values");
  write(6, "(1X,4F15.4)", x);
  write(6, "(1X,A,E12.5)", "Norm of residuals =", el1n);
}

export function main(): void {
  write(6, "*", "E02GBF Example Program Results");
  read(5);
  const [m] = read(5, "integer");
  const n = 4;
  const lde = n;
  const mpl = 2 * m;
  const iw = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
  const e = new Float64Array(lde * mpl);
  const f = new Float64Array(mpl);
  const x = new Float64Array(n);
  const indx = new Int32Array(mpl);
  const w = new Float64Array(iw);

  // Each point gives an equation for the value, and a constraint on the derivative.
  for (let i = 0; i < m; i++) {
    const [t, y] = read(5, "real", "real");
    e.set([1, t, t * t, t * t * t], i * lde);
    e.set([0, 1, 2 * t, 3 * t * t], (m + i) * lde);
    f[i] = y;
  }

  // An iprint of 1 would show every step.
  const [mxs, iprint] = [50, 0];
  const [k, el1n, ifail] = [ref(0), ref(0), ref(-1)];
  e02gbf(m, n, mpl, e, lde, f, x, mxs, monit, iprint, k, el1n, indx, w, iw, ifail);
}
