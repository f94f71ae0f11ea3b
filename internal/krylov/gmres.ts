/**
 * Restarted GMRES, preconditioned on the left: Saad and Schultz, SISSC 7 (1986). Each cycle is a
 * run of its own. Modified Gram-Schmidt takes the form of Świrydowicz et al., NLAA 28 (2021), which
 * passes over the basis twice and needs one global sum for all its inner products.
 */
import { hypot, UNIT_ROUNDOFF } from "../kernels/scalar.js";
import { HessenbergProblem, packed } from "./hessenberg.js";
import type { Registers, Request, Step } from "./machine.js";
import { PATIENCE } from "./run-history.js";
import { conjugate, minus, modulus, negated, ScalarArray, times, type Scalar } from "./scalar.js";
import { Solver } from "./solver.js";
import type { Vector } from "./vector-operations.js";

/** The relative size of the rounding errors in one column of the Hessenberg matrix. */
const NOISE = 8 * UNIT_ROUNDOFF;
/** How much sooner than predicted a cycle first tries its iterate against the test. */
const OPTIMISM = 4;

export class Gmres extends Solver {
  private readonly state = {
    /** Arnoldi steps in this cycle, and how many of them x can safely use. */
    columns: 0,
    usable: 0,
    /** ‖r̄‖₂ at the start of the cycle. */
    beta: 0,
    /** The largest 1-norm of a triangular factor so far, which stands in for ‖M⁻¹A‖₂. */
    operatorNorm: 0,
    /** Predictors: the left side of the test per unit of ‖r̄‖₂, and ‖Vy‖ per unit of ‖y‖₂. */
    ratio: 0,
    shape: 0,
    /** The ‖r̄‖₂ that the last cycle promised, the least true one, and promises broken since. */
    promised: 0,
    least: Infinity,
    broken: 0,
  };
  /** The last Arnoldi vector of a cycle is never stored. */
  private readonly basis = Array.from({ length: this.settings.depth }, (_, j) =>
    j === 0 ? this.r : this.vector(),
  );
  private readonly problem = new HessenbergProblem(this.settings.depth, (n) => this.scalars(n));
  /** The basis vectors' inner products with the earlier ones, which are rounding errors. */
  private readonly overlaps = this.scalars(packed(this.settings.depth - 1));

  override steps(): Step[] {
    return [...super.steps(), this.solve, this.extend, this.checkTrial];
  }

  override registers(): Registers[] {
    return [...super.registers(), this.state];
  }

  protected begin(): Request {
    const { state, space, r } = this;
    const z = this.solved(r);
    const beta = space.length(z);
    if (!(beta > 0 && beta < Infinity)) return this.finish(beta === 0 ? "breakdown" : "notFinite");
    // Only rounding errors can make a cycle fall short of the residual that it computed.
    const { unit } = this.progress;
    if (unit * beta < 0.99 * state.least) {
      state.least = unit * beta;
      state.broken = 0;
    } else if (unit * beta > 1.1 * state.promised && ++state.broken >= PATIENCE) {
      return this.stall();
    }

    const lhs = this.test.state.lhs / unit;
    const exact = this.test.isPreconditioned;
    state.beta = beta;
    state.columns = state.usable = 0;
    state.ratio = exact ? 1 : lhs / beta / OPTIMISM;
    state.shape = exact ? 1 : lhs / space.length(r);
    this.problem.reset(beta);
    this.operations.scale(this.basis[0], 1 / beta, z);
    return this.search();
  }

  private scalars(length: number): ScalarArray {
    return new ScalarArray(this.allocate(length), this.operations.width);
  }

  private search(): Request {
    return this.multiply(this.basis[this.state.columns], this.solve);
  }

  private solve(): Request {
    return this.precondition(this.v, this.extend);
  }

  /** One Arnoldi step, with v = M⁻¹A times the latest basis vector. */
  private extend(): Request {
    const { state, settings, test, v } = this;
    const column = this.coordinates(v);
    const rest = this.space.length(v, this.operations.expand(v, column.map(negated), this.basis));
    if (!Number.isFinite(rest)) return this.verify("notFinite");
    const norm = this.problem.append(column, rest);
    state.operatorNorm = Math.max(state.operatorNorm, norm);
    if (test.isPreconditioned && settings.singularValue === 0) {
      test.state.singularValue = state.operatorNorm;
    }
    this.progress.iterations++;
    const columns = ++state.columns;

    // Near a singularity, y can be so large that its rounding errors outweigh what it gains.
    const residual = this.problem.residual(columns);
    const step = this.problem.solve(columns).reduce<number>((s, y) => hypot(s, modulus(y)), 0);
    if (NOISE * state.operatorNorm * step <= state.beta - residual) {
      state.usable = columns;
      state.promised = this.progress.unit * residual;
    }
    const exhausted = rest <= NOISE * norm || residual <= UNIT_ROUNDOFF * state.beta;
    if (exhausted || columns === settings.depth || this.mustStop) return this.close(exhausted);
    this.operations.scale(this.basis[columns], 1 / rest, v);
    if (state.usable < columns || !this.isPromising(residual, step)) return this.search();
    return test.isPreconditioned ? this.close(false) : this.tryIterate();
  }

  /** The coefficients that modified Gram-Schmidt would take from w, one basis vector at a time. */
  private coordinates(w: Vector): Scalar[] {
    const { overlaps, basis } = this;
    const j = this.state.columns;
    const products = this.space.project(basis.slice(0, j + 1), w, basis[j]);
    for (let k = 0; k < j; k++) overlaps.set(packed(j - 1) + k, conjugate(products[2 * k + 1]));
    const column: Scalar[] = [];
    for (let i = 0; i <= j; i++) {
      const row = packed(i - 1);
      let entry = products[2 * i];
      for (let k = 0; k < i; k++) entry = minus(entry, times(overlaps.get(row + k), column[k]));
      column.push(entry);
    }
    return column;
  }

  /** Whether the test may hold for the iterate with this ‖r̄‖₂ and ‖y‖₂, which is not yet formed. */
  private isPromising(residual: number, step: number): boolean {
    const { test, state } = this;
    const { unit } = this.progress;
    const moved = unit * state.shape * step;
    // A cycle is cut short only on a lower bound for the size; a trial costs less.
    const size = test.state.size + (test.isPreconditioned ? -moved : moved);
    return unit * state.ratio * residual <= test.rhsFor(Math.abs(size));
  }

  /** Forms the iterate and its true residual on the side, so that the cycle can go on. */
  private tryIterate(): Request {
    this.operations.combine(this.u, this.x, this.progress.unit, this.formStep());
    return this.multiply(this.u, this.checkTrial);
  }

  private checkTrial(): Request {
    const { state, test, u, v } = this;
    this.operations.combine(v, this.b, -1, v);
    test.state.lhs = this.sizeOf(v);
    test.state.size = this.sizeOf(u);
    if (test.holds || this.mustStop) return this.close(false);
    state.ratio = test.state.lhs / state.promised;
    state.shape = 0;
    return this.search();
  }

  /** Vy, in u. */
  private formStep(): Vector {
    this.u.fill(0);
    this.operations.expand(this.u, this.problem.solve(this.state.usable), this.basis);
    return this.u;
  }

  private close(exhausted: boolean): Request {
    const { state } = this;
    this.endCycle();
    if (state.usable > 0) return this.verify("routine");
    state.promised = Infinity;
    return this.verify(exhausted ? "singular" : "routine");
  }

  protected override commit(): void {
    if (this.state.usable === 0) return;
    this.advance(1, this.formStep());
    this.state.usable = 0;
  }
}
