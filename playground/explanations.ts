/** What each request of a reverse-communication solver means, and how a program serves it. */
import type { Dialogue } from "./dialogue.js";

export interface Explanation {
  readonly title: string;
  readonly text: string;
  readonly code: string;
}

const ENDINGS: Partial<Record<number, string>> = {
  0: "the stopping test holds for the true residual",
  2: "rounding error keeps the true residual above the tolerance",
  4: "you asked it to stop before it had converged",
  5: "it reached its iteration limit",
};

export function explain({ irevcm, ifail, symmetric, progress }: Dialogue): Explanation {
  const [solver, diagnostic] = symmetric
    ? ["f11gef", "f11gff(itn, stplhs, stprhs, anorm, sigmax, its, sigerr,\n  work, lwork, ifail1);"]
    : ["f11bef", "f11bff(itn, stplhs, stprhs, anorm, sigmax,\n  work, lwork, ifail1);"];
  const product = (trans: string): string =>
    `f11xaf("${trans}", n, nnz, a, irow, icol,\n  "N", u, v, ifail1);`;
  const { itn, stplhs, stprhs } = progress;
  const state = `After iteration ${itn.value} the residual norm is ${stplhs.value.toExponential(2)}, against a threshold of ${stprhs.value.toExponential(2)}.`;
  switch (irevcm.value) {
    case 0:
      return {
        title: "IREVCM = 0: start",
        text: "The set-up routine has stored the method and the stopping test in WORK. U holds the first guess and V the right-hand side.",
        code: `${solver}(irevcm, u, v, wgt,\n  work, lwork, ifail);`,
      };
    case -1:
      return {
        title: "IREVCM = -1: multiply by the transpose",
        text: "Set V = AᵀU. The solver asks this only at the start, while it estimates the norm of A for its stopping test.",
        code: product("T"),
      };
    case 1:
      return {
        title: "IREVCM = 1: multiply",
        text: "Set V = AU, and leave U alone. Products are all that the solver learns of A, so A may be stored in any way, or not at all.",
        code: product("N"),
      };
    case 2:
      return {
        title: "IREVCM = 2: precondition",
        text: "Solve MV = U, where M is a cheap approximation to A. Here it is one symmetric sweep of over-relaxation.",
        code: `f11ddf("N", n, nnz, a, irow, icol, rdiag, omega,\n  "N", u, v, iwork, ifail1);`,
      };
    case 3:
      return {
        title: "IREVCM = 3: monitor",
        text: `U holds the present solution and V its residual: look, but change neither. ${state}`,
        code: diagnostic,
      };
    default:
      return {
        title: `IREVCM = 4: finished, with IFAIL = ${ifail.value}`,
        text: `The solver has stopped because ${ENDINGS[ifail.value] ?? "the method broke down"}. ${state} Choose another method to compare.`,
        code: diagnostic,
      };
  }
}
