/** The singular value decomposition by the preconditioned Jacobi method, with error estimates. */
import { ddisna, dgejsv, Matrix, ref, x02ajf, x04caf } from "nag-compat";
import { byRows, read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "F08KHF Example Program Results");
  write(6, "*");
  read(5);
  const [m, n] = read(5, "integer", "integer");
  const [lda, ldu, ldv] = [m, m, n];
  const lwork = Math.max(2 * n * (n + 3), 2 * m + n, 7);
  const a = new Float64Array(lda * n);
  const s = new Float64Array(n);
  const u = new Float64Array(ldu * n);
  const v = new Float64Array(ldv * n);
  const work = new Float64Array(lwork);
  const iwork = new Int32Array(m + 3 * n);
  read(5, byRows(new Matrix(m, n, a, lda)));

  // Both sets of vectors, and an estimate of the condition number.
  const info = ref(0);
  dgejsv("E", "U", "V", "R", "N", "N", m, n, a, lda, s, u, ldu, v, ldv, work, lwork, iwork, info);
  if (info.value !== 0) {
    write(6, "(1X,A,I4)", "Failure in DGEJSV. INFO =", info);
    return;
  }

  // Values that would overflow or underflow come back with a factor taken out.
  const scaled = work[0] !== work[1];
  write(6, "(1X,A)", scaled ? "Scaled singular values" : "Singular values");
  write(6, "(3X,8F8.4)", s);
  if (scaled) write(6, "(1X,A,1P,E13.5)", "Each is to be multiplied by", work[0] / work[1]);
  write(6, "*");
  x04caf("General", " ", m, n, u, ldu, "Left singular vectors", ref(0));
  write(6, "*");
  x04caf("General", " ", n, n, v, ldv, "Right singular vectors", ref(0));

  // The error in a vector is about that in the values, over the gap to the nearest other value.
  const serrbd = x02ajf() * s[0];
  const rcondu = new Float64Array(n);
  const rcondv = new Float64Array(n);
  ddisna("Left", m, n, s, rcondu, info);
  ddisna("Right", m, n, s, rcondv, info);
  const uerrbd = rcondu.map((gap) => serrbd / gap);
  const verrbd = rcondv.map((gap) => serrbd / gap);

  const report = (title: string, figures: number | Float64Array): void => {
    write(6, "(/1X,A)", title);
    write(6, "(4X,1P,6E11.1)", figures);
  };
  write(6, "*");
  report("Estimate of the condition number of column equilibrated A", work[2]);
  report("Error estimate for the singular values", serrbd);
  report("Error estimates for left singular vectors", uerrbd);
  report("Error estimates for right singular vectors", verrbd);
}
