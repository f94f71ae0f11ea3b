/** The error codes that the reverse-communication suites share. */
import type { ErrorEntry } from "../../internal/calling/errors.js";

/** The entry for an illegal argument, which must be `constraint`. */
function illegal(name: string, constraint: string): ErrorEntry {
  return { meaning: `Argument ${name} is illegal.`, remedy: `It must be ${constraint}.` };
}

export const SET_UP_TWICE: ErrorEntry = {
  meaning: "The routine was called out of sequence: an earlier solve is set up or under way.",
  remedy:
    "Finish each solve first. The earlier one has now been dropped, so the call can be repeated.",
};

function setupCodes(methods: string): Record<number, ErrorEntry> {
  return {
    [-1]: illegal("method", methods),
    [-2]: illegal("precon", "'N' or 'P'"),
    [-8]: illegal("tol", "less than 1"),
    [-9]: illegal("maxitn", "positive"),
    [-10]: illegal("anorm", "finite, and positive if iterm = 1 and norm = '2'"),
    1: SET_UP_TWICE,
  };
}

export function generalSetupCodes(header: number): Record<number, ErrorEntry> {
  return {
    ...setupCodes("'RGMRES', 'CGS', 'BICGSTAB' or 'TFQMR'"),
    [-3]: illegal("norm", "'1', 'I' or '2', and '2' if iterm = 2"),
    [-4]: illegal("weight", "'W' or 'N', and 'N' if iterm = 2"),
    [-5]: illegal("iterm", "1 or 2, and 1 for TFQMR"),
    [-6]: illegal("n", "positive"),
    [-7]: illegal("m", "from 1 to min(n, 50) for RGMRES, or to min(n, 10) for BICGSTAB"),
    [-11]: illegal("sigmax", "finite, and positive if iterm = 2 for CGS or BICGSTAB"),
    [-12]: illegal("monit", "at most maxitn"),
    [-15]: illegal("lwork", `at least ${header}`),
  };
}

/** `withWork` tells f11gdf, which adds WORK and MINRES, from f11gaf. */
export function symmetricSetupCodes(withWork: boolean): Record<number, ErrorEntry> {
  const codes = {
    ...setupCodes(withWork ? "'CG', 'SYMMLQ' or 'MINRES'" : "'CG' or 'SYMMLQ'"),
    [-3]: illegal("sigcmp", "'S' or 'N', unless sigmax is positive"),
    [-4]: illegal("norm", "'1', 'I' or '2', and '2' if iterm = 2"),
    [-5]: illegal("weight", "'W' or 'N', and 'N' if iterm = 2"),
    [-6]: illegal("iterm", `1 for CG, 1 or 2 for SYMMLQ${withWork ? ", and 3 for MINRES" : ""}`),
    [-7]: illegal("n", "positive"),
    [-11]: illegal("sigmax", "finite"),
    [-12]: illegal("sigtol", "less than 1 when bisection is used"),
    [-13]: illegal("maxits", "from 1 to maxitn when bisection is used"),
    [-14]: illegal("monit", "at most maxitn"),
  };
  return withWork ? { ...codes, [-17]: illegal("lwork", "at least 120") } : codes;
}

export const STALLED: ErrorEntry = {
  meaning: "Rounding errors keep the residual above the tolerance.",
  remedy: "Look at the residual: the solution is probably as good as the arithmetic allows.",
};

export const ITERATION_LIMIT: ErrorEntry = {
  meaning: "The solution has not converged in maxitn iterations.",
  remedy: "Go on from the solution returned, or use a better preconditioner.",
};

export const BREAKDOWN: ErrorEntry = {
  meaning: "The method broke down, or stuck far from a solution. The x returned may be worthless.",
  remedy: "Check that the matrix is nonsingular, or try another method or preconditioner.",
};

export const INDEFINITE_PRECONDITIONER: ErrorEntry = {
  meaning: "The preconditioner appears not to be positive definite.",
  remedy: "Use one that is symmetric and positive definite.",
};

export const INDEFINITE_MATRIX: ErrorEntry = {
  meaning: "The matrix appears not to be positive definite (CG), or the iteration broke down.",
  remedy: "Check that it is symmetric and nonsingular; if it is indefinite, use SYMMLQ.",
};

/** The codes of a solver whose LWORK is the argument in position `lwork`. */
function solverCodes(lwork: number): Record<number, ErrorEntry> {
  return {
    [-1]: illegal("irevcm", "0 at first, and afterwards as returned, or 5 or 6"),
    [-2]: illegal("u", "finite on first entry"),
    [-3]: illegal("v", "finite on first entry"),
    [-4]: { meaning: "A weight is not finite.", remedy: "Correct the weights." },
    [-lwork]: illegal("lwork", "at least the lwreq that the set-up routine returned"),
    1: { meaning: "The solve has already finished.", remedy: "Call the set-up routine again." },
    2: STALLED,
    3: {
      meaning: "The set-up routine was not called or failed, or work has been altered.",
      remedy: "Call the set-up routine, and leave work alone until the solve is over.",
    },
    4: { meaning: "A tidy stop was requested before convergence.", remedy: "None is needed." },
    5: ITERATION_LIMIT,
    8: { meaning: "An immediate stop was requested.", remedy: "None is needed." },
    10: { meaning: "Every weight is zero.", remedy: "Give weights, or set weight = 'N'." },
  };
}

export function generalSolverCodes(): Record<number, ErrorEntry> {
  return { ...solverCodes(6), 6: BREAKDOWN };
}

export function symmetricSolverCodes(withWork: boolean): Record<number, ErrorEntry> {
  const singular = {
    meaning: "The matrix appears to be singular (MINRES).",
    remedy: "Check that the system has a solution.",
  };
  const codes = {
    ...solverCodes(withWork ? 6 : 5),
    6: INDEFINITE_PRECONDITIONER,
    7: INDEFINITE_MATRIX,
  };
  return withWork ? { ...codes, 9: singular } : codes;
}

/** The codes of a diagnostic routine; `lwork` gives the position and least value of its LWORK. */
export function diagnosticCodes(lwork?: [number, number]): Record<number, ErrorEntry> {
  return {
    ...(lwork && { [-lwork[0]]: illegal("lwork", `at least ${lwork[1]}`) }),
    1: {
      meaning: "The routine was called out of sequence.",
      remedy: "Call it at a monitoring step, or once the solver has finished.",
    },
  };
}
