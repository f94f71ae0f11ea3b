/**
 * Estimates of the largest singular value of a symmetric operator, from the tridiagonal matrices T
 * of the Lanczos process: their 1-norm, or their own largest singular value by bisection.
 */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";

export class SpectrumEstimate {
  readonly state = {
    /** The largest ‖T‖₁, and the sum of magnitudes in T's last column. */
    bound: 0,
    lastColumn: 0,
    /** The rows of T that bisection has used, and its last two results. */
    rows: 0,
    latest: 0,
    previous: 0,
    /** The relative change over the last three results. */
    change: 0,
  };

  /** `entries` has two places for each row that bisection may use. */
  constructor(
    private readonly entries: Float64Array,
    private readonly tolerance: number,
  ) {}

  get value(): number {
    return this.entries.length > 0 ? this.state.latest : this.state.bound;
  }

  /** Adds a row to T. After a restart `offDiagonal` is 0, which begins a new block. */
  append(offDiagonal: number, diagonal: number): void {
    const { state, entries } = this;
    const column = offDiagonal + Math.abs(diagonal);
    state.bound = Math.max(state.bound, state.lastColumn + offDiagonal, column);
    state.lastColumn = column;

    const settled = state.rows >= 3 && state.change <= this.tolerance;
    if (settled || 2 * state.rows === entries.length) return;
    entries[2 * state.rows] = offDiagonal;
    entries[2 * state.rows++ + 1] = diagonal;
    const value = this.bisect();
    // The results never decrease, so the oldest of the three is the furthest.
    state.change = value > 0 ? (value - state.previous) / value : 0;
    state.previous = state.latest;
    state.latest = value;
  }

  /** The last result is a lower bound, by interlacing, and ‖T‖₁ is an upper one. */
  private bisect(): number {
    const { bound, latest } = this.state;
    let low = bound > 0 ? latest / bound : 1;
    let high = 1;
    while (high - low > 2 * UNIT_ROUNDOFF) {
      const middle = (low + high) / 2;
      if (this.exceeds(middle, 1) && this.exceeds(middle, -1)) high = middle;
      else low = middle;
    }
    return high * bound;
  }

  /** Whether `level` exceeds every eigenvalue of sign T / ‖T‖₁: the difference is then definite. */
  private exceeds(level: number, sign: number): boolean {
    const { entries } = this;
    const { rows, bound } = this.state;
    let pivot = 1;
    for (let k = 0; k < rows && pivot > 0; k++) {
      const coupling = entries[2 * k] / bound;
      pivot = level - (sign * entries[2 * k + 1]) / bound - (coupling * coupling) / pivot;
    }
    return pivot > 0;
  }
}
