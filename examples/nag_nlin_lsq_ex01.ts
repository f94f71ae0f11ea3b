/** A nonlinear fit with derivatives. */
import { Matrix, nag_nlin_lsq_sol, ref, type nag_nlin_lsq_fun } from "nag-compat";
import { at, impliedDo, read, write } from "nag-compat/port";

/** The residuals of the model y = x1 + t1 / (x2 t2 + x3 t3), with their derivatives when asked. */
function residuals(y: Float64Array, t: Matrix): nag_nlin_lsq_fun {
  return (x, _finish, f_vec, f_jac) => {
    for (let i = 1; i <= f_vec.length; i++) {
      const divisor = x[1] * t.get(i, 2) + x[2] * t.get(i, 3);
      f_vec[i - 1] = x[0] + t.get(i, 1) / divisor - y[i - 1];
      if (!f_jac) continue;
      const slope = -t.get(i, 1) / (divisor * divisor);
      f_jac.set(i, 1, 1);
      f_jac.set(i, 2, slope * t.get(i, 2));
      f_jac.set(i, 3, slope * t.get(i, 3));
    }
  };
}

export function main(): void {
  write(6, "*", "Example Program Results for nag_nlin_lsq_ex01");
  read(5);
  const [m, n, r] = read(5, "integer", "integer", "integer");
  const y = new Float64Array(m);
  const t = new Matrix(m, r);
  const x = new Float64Array(n);
  read(
    5,
    impliedDo(1, m, (i) => [at(y, i - 1), t.section(i, i, 1, r)]),
  );
  read(5, x);

  const f_vec = new Float64Array(m);
  const f_sum_sq = ref(0);
  nag_nlin_lsq_sol(residuals(y, t), x, f_sum_sq, f_vec);
}
