/** What e04ncc reports at each print level, in print or to the caller's print function. */
import type { UnitWriter } from "../../internal/calling/units.js";
import type { Problem } from "../../internal/qp/problem.js";
import type { Progress } from "../../internal/qp/progress.js";
import type { Solution } from "../../internal/qp/solution.js";
import type { Choices } from "./e04ncc-options.js";
import {
  factorDetails,
  finalReport,
  iterationHeading,
  longLine,
  pointDetails,
  shortLine,
} from "./e04ncc-printout.js";
import type { Given, Shape } from "./e04ncc-problem.js";
import { finalState, iterationState } from "./e04ncc-state.js";
import {
  Nag_Iter,
  Nag_Iter_Long,
  Nag_NoPrint,
  Nag_Soln,
  Nag_Soln_Iter,
  Nag_Soln_Iter_Const,
  Nag_Soln_Iter_Full,
  type Nag_PrintType,
} from "./enumerations.js";
import type { Nag_Comm } from "./structures.js";

interface Reporter {
  /** Absent at the levels that show no iterations. */
  readonly iteration?: (progress: Progress) => void;
  finish(solution: Solution): void;
}

const showsIterations = (level: Nag_PrintType): boolean =>
  level !== Nag_NoPrint && level !== Nag_Soln;
const showsSolution = (level: Nag_PrintType): boolean =>
  level !== Nag_NoPrint && level !== Nag_Iter && level !== Nag_Iter_Long;

export function callingReporter(given: Given, choices: Choices, comm: Nag_Comm): Reporter {
  const { print_fun, print_level } = choices;
  const iteration = (progress: Progress): void => {
    Object.assign(comm, { it_prt: true, sol_prt: false, new_lm: Boolean(progress.multipliers) });
    print_fun?.(iterationState(given.n, progress), comm);
  };
  return {
    iteration: showsIterations(print_level) ? iteration : undefined,
    finish(solution) {
      if (!showsSolution(print_level)) return;
      Object.assign(comm, { it_prt: false, sol_prt: true, new_lm: false });
      print_fun?.(finalState(given, solution), comm);
    },
  };
}

export function printingReporter(
  problem: Problem,
  { family, form }: Shape,
  { print_level: level, ftol }: Choices,
  write: UnitWriter,
): Reporter {
  const long = level !== Nag_Iter && level !== Nag_Soln_Iter;
  const detailed = level === Nag_Soln_Iter_Const || level === Nag_Soln_Iter_Full;
  const iteration = (progress: Progress): void => {
    const first = progress.iteration === 0;
    const { rank } = progress;
    if (first && form) write(`\nRank of the objective function data matrix = ${rank}\n\n`);
    if (first || detailed) write(iterationHeading(long));
    if (!long) return write(shortLine(progress));
    const state = iterationState(
      problem.n,
      detailed ? progress : { ...progress, multipliers: undefined },
    );
    write(longLine(state, progress));
    if (detailed) write(pointDetails(state));
    if (level === Nag_Soln_Iter_Full) write(factorDetails(state));
  };
  return {
    iteration: showsIterations(level) ? iteration : undefined,
    finish(solution) {
      const count = solution.iterations;
      if (showsIterations(level))
        write(`\nExit from ${family} problem after ${count} iterations.\n`);
      if (showsSolution(level)) write(finalReport(problem, solution, family, ftol));
    },
  };
}
