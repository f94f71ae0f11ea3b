/** Fits y = K exp(t) + L exp(-t) + M so that the largest error is least. */
import { e02gcf, ref } from "nag-compat";
import { read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "E02GCF Example Program Results");
  read(5);
  const [m] = read(5, "integer");
  const n = 3;
  const [lda, sda] = [n + 3, m + 1];
  const a = new Float64Array(lda * sda);
  const b = new Float64Array(m);
  const x = new Float64Array(n);

  // Each equation is a column of a.
  for (let i = 0; i < m; i++) {
    const [t, y] = read(5, "real", "real");
    a.set([Math.exp(t), Math.exp(-t), 1], i * lda);
    b[i] = y;
  }

  const tol = 0;
  const [relerr, resmax, irank, iter, ifail] = [ref(0), ref(0), ref(0), ref(0), ref(-1)];
  e02gcf(m, n, sda, lda, a, b, tol, relerr, x, resmax, irank, iter, ifail);
  if (ifail.value !== 0 && ifail.value !== 1) return;

  const counts = ["  Rank = ", irank, "  Iterations = ", iter, "  IFAIL =", ifail];
  write(6, "*");
  write(6, "(1X,A,E10.2,3(A,I5))", "RESMAX = ", resmax, ...counts);
  write(6, "*");
  write(6, "*", "Solution");
  write(6, "(1X,6F10.4)", x);
}
