/**
 * The current point: its phase, the function being minimised there, and that function's gradient.
 */
import { addressOf, doubles } from "../kernels/memory.js";
import { kernels } from "../kernels/module.js";
import { ROUNDING, type Constraints } from "./constraints.js";
import type { Objective } from "./objective.js";
import { INACTIVE, TEMPORARY } from "./problem.js";
import type { WorkingSet } from "./working-set.js";

/** Each correction gains up to 16 digits, so this many can return from any distance. */
const MOST_CORRECTIONS = 25;
/** Rotations leave up to about this much, relative to R, on a diagonal that should be zero. */
const ROTATION_NOISE = 1e-12;

export class Iterate {
  /** Whether the objective is being minimised, rather than the sum of infeasibilities. */
  feasible = false;
  /** Whether constraints may be given up in order to reduce that sum. */
  elastic = false;
  value = 0;
  /** g, and Q'g. */
  readonly gradient: Float64Array;
  readonly transformed: Float64Array;
  /** The size of the terms of each element of g, and the largest over the free variables. */
  readonly magnitudes: Float64Array;
  magnitude = 0;
  private readonly saved: Float64Array;
  private readonly errors: Float64Array;

  constructor(
    readonly constraints: Constraints,
    readonly objective: Objective,
    readonly set: WorkingSet,
    private readonly rankTolerance: number,
  ) {
    const { n } = constraints;
    this.gradient = doubles(n);
    this.transformed = doubles(n);
    this.magnitudes = doubles(n);
    this.saved = doubles(n);
    this.errors = doubles(n);
  }

  /** Evaluates the function of the current phase and its gradient. */
  evaluate(): void {
    const { constraints, objective, gradient, magnitudes } = this;
    if (this.feasible) {
      this.value = objective.evaluate(constraints.values, gradient);
      objective.magnitudes(constraints.values, magnitudes);
    } else {
      this.value = constraints.infeasibility().sum;
      constraints.violationGradient(gradient);
      for (let j = 0; j < constraints.n; j++) magnitudes[j] = Math.abs(gradient[j]);
    }
    this.project();
  }

  /** Brings Q'g up to date with the working set. */
  project(): void {
    const { set, magnitudes } = this;
    const { count, states } = this.constraints;
    set.transform(this.gradient, 0, this.transformed);
    let largest = 0;
    for (let k = 0; k < set.free; k++) largest = Math.max(largest, magnitudes[set.order[k]]);
    for (let j = 0; j < count && !this.feasible; j++) {
      if (states[j] < INACTIVE) largest = Math.max(largest, set.freeSizes[j]);
    }
    this.magnitude = largest;
  }

  /** Whether x, Ax and the gradient have all stayed within range. */
  isFinite(): boolean {
    const { maxAbs } = kernels();
    const { n, count, values } = this.constraints;
    const gradient = maxAbs(n, addressOf(this.gradient));
    return Number.isFinite(maxAbs(count, addressOf(values)) + gradient + this.magnitude);
  }

  /** The largest element of Z1'g. */
  reducedGradient(): number {
    return kernels().maxAbs(this.set.searched, addressOf(this.transformed));
  }

  /**
   * Clears the error that has gathered in x and Ax, and decides the phase afresh. A `trusted` x is
   * not moved for the sake of errors that are only those of computing Ax.
   */
  settle(trusted = false): void {
    const { constraints, saved } = this;
    const { n, values } = constraints;
    const { copy } = kernels();
    constraints.evaluate();
    const acceptable = constraints.infeasibility().count === 0 && this.distanceFromSet() <= 1;
    copy(n, addressOf(values), addressOf(saved));
    this.moveOntoSet(trusted);
    // At a degenerate vertex, meeting the working set exactly can violate a constraint outside it.
    if (acceptable && constraints.infeasibility().count > 0) {
      copy(n, addressOf(saved), addressOf(values));
      constraints.evaluate();
    }
    const feasible = !constraints.markViolated(this.elastic);
    if (feasible !== this.feasible) {
      this.feasible = feasible;
      this.elastic = false;
      this.set.searched = 0;
      if (feasible) this.widenSearch();
    }
    this.evaluate();
  }

  /** Extends Z1 for as long as R1 stays nonsingular. */
  widenSearch(): void {
    const { set } = this;
    const { factor } = this.objective;
    const tolerance = factor.rank === factor.n ? 0 : Math.max(this.rankTolerance, ROTATION_NOISE);
    const negligible = tolerance * factor.norm;
    while (set.searched < set.nullity && factor.diagonal(set.searched) > negligible) set.searched++;
  }

  /** The greatest distance of x from a member of the working set, in units of its tolerance. */
  private distanceFromSet(): number {
    const { constraints } = this;
    const { count, states, values, tolerances } = constraints;
    let distance = 0;
    for (let j = 0; j < count; j++) {
      if (states[j] <= INACTIVE || states[j] === TEMPORARY) continue;
      distance = Math.max(distance, Math.abs(values[j] - constraints.boundOf(j)) / tolerances[j]);
    }
    return distance;
  }

  /** Puts the fixed variables on their bounds, and the free ones the least way onto the rows. */
  private moveOntoSet(trusted: boolean): void {
    const { constraints, set, errors } = this;
    const { n, states, values } = constraints;
    for (let j = 0; j < n; j++) {
      if (states[j] > INACTIVE && states[j] !== TEMPORARY) values[j] = constraints.boundOf(j);
    }
    constraints.evaluate();
    const noise = ROUNDING * kernels().sumAbs(n, addressOf(values));
    const isMet = (j: number): boolean =>
      Math.abs(values[j] - constraints.boundOf(j)) <=
      Math.min(noise * constraints.sizes[j], constraints.tolerances[j]);
    if (trusted && set.rows.every(isMet)) return;
    for (let pass = 0; pass < MOST_CORRECTIONS && set.rows.length > 0; pass++) {
      set.rows.forEach((j, i) => (errors[i] = constraints.boundOf(j) - values[j]));
      set.solveT("N", errors);
      set.addColumns(set.nullity, set.rows.length, errors, values);
      constraints.evaluate();
      if (!(this.distanceFromSet() > 0.25)) break;
    }
  }
}
