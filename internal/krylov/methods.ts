/** The methods by name, and the storage that the manuals promise is enough for each. */
import { BiCgStab } from "./bicgstab.js";
import { ConjugateGradients } from "./cg.js";
import { Cgs } from "./cgs.js";
import { Gmres } from "./gmres.js";
import type { Workplace } from "./machine.js";
import { Minres } from "./minres.js";
import type { Method, Settings } from "./settings.js";
import type { Solver } from "./solver.js";
import { Symmlq } from "./symmlq.js";
import { Tfqmr } from "./tfqmr.js";

const SOLVERS: Record<Method, new (settings: Settings, workplace: Workplace) => Solver> = {
  RGMRES: Gmres,
  CGS: Cgs,
  BICGSTAB: BiCgStab,
  TFQMR: Tfqmr,
  CG: ConjugateGradients,
  SYMMLQ: Symmlq,
  MINRES: Minres,
};

export function createSolver(settings: Settings, workplace: Workplace): Solver {
  return new SOLVERS[settings.method](settings, workplace);
}

/** A bound on the real or complex elements that a solver allocates. */
export function storageLength(settings: Settings): number {
  const { localLength: n, depth: m, preconditioned, criterion, bisections } = settings;
  const tridiagonal = bisections > 0 ? 2 * (bisections + 1) : 0;
  switch (settings.method) {
    case "RGMRES":
      return n * (m + 3) + m * (m + 5) + 1;
    case "CGS":
      return 7 * n;
    case "BICGSTAB": {
      const extra = criterion === "correction" ? (m > 1 ? 2 : 1) : m > 1 && preconditioned ? 1 : 0;
      return (2 * n + m) * (m + 2) + extra * n;
    }
    case "TFQMR":
      return 10 * n;
    case "CG":
      return 5 * n + tridiagonal;
    case "SYMMLQ":
      return 6 * n + tridiagonal;
    case "MINRES":
      return 9 * n;
  }
}
