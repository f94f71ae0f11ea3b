/**
 * -Δu + c (∂u/∂x + ∂u/∂y) = 1 on the unit square, with u = 0 on its edges, by central differences.
 * With c = 0 it is Poisson's equation, solved by conjugate gradients and reverse communication.
 * With c = 20 the matrix is unsymmetric, and goes to the black box.
 *
 *     node convection-diffusion.js [MP NP [MB [SIDE]]]
 *
 * runs on an MP by NP grid, by default all the ranks in one column, with MB rows to a block, by
 * default one block to a rank, and SIDE by SIDE unknowns.
 */
import { ref } from "nag-compat";
import {
  f01xffp,
  f11dafp,
  f11dbfp,
  f11dcfp,
  f11gafp,
  f11gbfp,
  f11gcfp,
  f11xafp,
  f11xbfp,
  f11zafp,
  rankCount,
  z01aafp,
  z01abfp,
  z01zafp,
} from "nag-compat/parallel";
import { write } from "nag-compat/port";

const TOL = 1e-12;
const MAXITN = 10000;

const given = process.argv.slice(2).map(Number);
const [mp = rankCount(), np = 1] = given;
const side = given[3] ?? 40;
const n = side * side;
const mb = given[2] ?? Math.ceil(n / (mp * np));

const context = ref(0);
const ifail = ref(0);
const [myrow, mycol] = [ref(0), ref(0)];
z01aafp(context, mp, np, ifail);
const icntxt = context.value;
z01zafp(icntxt, ref(0), ref(0), myrow, mycol);
const rank = myrow.value * np + mycol.value;

/** This rank's rows of the matrix, times h². No rank sees any others. */
class System {
  readonly nnz = ref(0);
  readonly a: Float64Array;
  readonly irow: Int32Array;
  readonly icol: Int32Array;
  readonly iainfo: Int32Array;
  /** The number of this rank's rows. */
  readonly ml: number;

  constructor(convection: number) {
    const most = mb * Math.ceil(n / (mb * mp * np));
    this.a = new Float64Array(5 * most);
    this.irow = new Int32Array(5 * most);
    this.icol = new Int32Array(5 * most);
    for (let first = rank * mb + 1; first <= n; first += mb * mp * np) {
      for (let i = first; i < first + mb && i <= n; i++)
        this.addRow(i, convection / (2 * side + 2));
    }

    // A row has at most four neighbours on other ranks, and goes to at most four.
    const lia = 20 + 3 * mp * np + 10 * most;
    const { nnz, a, irow, icol } = this;
    this.iainfo = new Int32Array(lia);
    f11zafp(icntxt, n, mb, nnz, a, irow, icol, "F", "K", this.iainfo, lia, ifail);
    f11xafp(icntxt, n, nnz.value, irow, icol, "S", "C", this.iainfo, lia, ifail);
    this.ml = this.iainfo[2];
  }

  private addRow(i: number, drift: number): void {
    const add = (j: number, value: number): void => {
      const k = this.nnz.value++;
      this.a[k] = value;
      this.irow[k] = i;
      this.icol[k] = j;
    };
    add(i, 4);
    if (i > side) add(i - side, -1 - drift);
    if ((i - 1) % side > 0) add(i - 1, -1 - drift);
    if (i % side > 0) add(i + 1, -1 + drift);
    if (i <= n - side) add(i + side, -1 + drift);
  }
}

/** ILU(0) of each of this rank's diagonal blocks. */
class Preconditioner {
  readonly nnzc = ref(0);
  readonly c: Float64Array;
  readonly irowc: Int32Array;
  readonly icolc: Int32Array;
  readonly ipivp: Int32Array;
  readonly ipivq: Int32Array;

  constructor({ nnz, a, irow, icol, iainfo, ml }: System) {
    const [lc, nlb] = [nnz.value, iainfo[7]];
    const c = (this.c = new Float64Array(lc));
    const irowc = (this.irowc = new Int32Array(lc));
    const icolc = (this.icolc = new Int32Array(lc));
    const ipivp = (this.ipivp = new Int32Array(ml));
    const ipivq = (this.ipivq = new Int32Array(ml));
    const [lfill, dtol, npivm] = [new Int32Array(nlb), new Float64Array(nlb), new Int32Array(nlb)];
    const [pstrat, milu] = ["N".repeat(nlb), "N".repeat(nlb)];
    // prettier-ignore
    f11dafp(
      icntxt, n, nnz.value, a, irow, icol, lfill, dtol, pstrat, milu, ipivp, ipivq,
      this.nnzc, c, lc, irowc, icolc, npivm, iainfo, iainfo.length, ifail,
    );
  }
}

/** Each solver improves x, may overwrite b, and returns its count of iterations. */
type Solver = (system: System, m: Preconditioner, b: Float64Array, x: Float64Array) => number;

const conjugateGradients: Solver = (system, m, b, x) => {
  const { nnz, a, irow, icol, iainfo, ml } = system;
  const { nnzc, c, irowc, icolc, ipivp, ipivq } = m;
  const [lwreq, irevcm, itn] = [ref(0), ref(0), ref(0)];
  f11gafp(
    icntxt,
    "CG",
    "P",
    "N",
    "I",
    "A",
    "N",
    1,
    n,
    ml,
    TOL,
    MAXITN,
    0,
    0,
    0,
    0,
    0,
    lwreq,
    ifail,
  );
  const work = new Float64Array(lwreq.value);
  const spare = new Float64Array(Math.max(iainfo[5], iainfo[6]));
  do {
    f11gbfp(icntxt, irevcm, x, b, work, lwreq.value, ifail);
    if (irevcm.value === 1) {
      f11xbfp(icntxt, "N", n, nnz.value, a, irow, icol, "N", x, b, iainfo, spare, ifail);
    } else if (irevcm.value === 2) {
      // prettier-ignore
      f11dbfp(icntxt, "N", n, nnzc.value, c, irowc, icolc, ipivp, ipivq, "N", x, b, iainfo, spare, ifail);
    }
  } while (irevcm.value !== 4);
  f11gcfp(icntxt, itn, ref(0), ref(0), ref(0), ref(0), ref(0), ref(0), ifail);
  return itn.value;
};

const blackBox: Solver = (system, m, b, x) => {
  const { nnz, a, irow, icol, iainfo } = system;
  const { nnzc, c, irowc, icolc, ipivp, ipivq } = m;
  const itn = ref(0);
  // prettier-ignore
  f11dcfp(
    icntxt, "RGMRES", n, nnz.value, a, irow, icol, nnzc.value, c, irowc, icolc, ipivp, ipivq,
    b, Math.min(n, 30), TOL, MAXITN, x, ref(0), itn, iainfo, new Float64Array(0), 0, ifail,
  );
  return itn.value;
};

/** Solves one problem, and gathers its solution on rank 0, which prints a line about it. */
function solve(name: string, convection: number, solver: Solver): Float64Array | null {
  const system = new System(convection);
  const { iainfo, ml } = system;
  const b = new Float64Array(ml).fill(1 / (side + 1) ** 2);
  const x = new Float64Array(ml);
  const itn = solver(system, new Preconditioner(system), b, x);

  const u = rank === 0 ? new Float64Array(n) : null;
  const [iwork, work] = [new Int32Array(iainfo[4]), new Float64Array(iainfo[4])];
  f01xffp(icntxt, 0, 0, n, x, u, iainfo, iwork, work, ifail);
  if (u) {
    const peak = u.reduce((most, value) => Math.max(most, value));
    write(6, "(1X,A,T23,I10,F14.8)", name, itn, peak);
  }
  return u;
}

/** What `launch` returns for this rank: on rank 0, the two solutions. */
export const result: (Float64Array | null)[] = [];

if (rank === 0) {
  write(
    6,
    "(1X,I0,A,I0,A,I0,A,I0/)",
    n,
    " unknowns on a ",
    mp,
    " by ",
    np,
    " grid, in blocks of ",
    mb,
  );
  write(6, "(1X,A,T23,A10,A14)", "Problem", "Iterations", "Largest u");
}
if (myrow.value >= 0) {
  result.push(solve("Poisson", 0, conjugateGradients));
  result.push(solve("Convection-diffusion", 20, blackBox));
}
z01abfp(icntxt, "N", ifail);
