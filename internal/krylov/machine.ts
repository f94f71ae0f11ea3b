/**
 * A computation that is suspended at each request for a matrix operation. All that it remembers
 * lies in its registers, its next step and the vectors that it allocated, so it can be rebuilt.
 */
import type { Scalar } from "./scalar.js";
import type { Settings } from "./settings.js";
import type { Vector, VectorOperations } from "./vector-operations.js";
import type { VectorSpace } from "./vector-space.js";

/**
 * The first three ask for v = A operand, v = Aᴴ operand and v = M⁻¹ operand. If the operand is u or
 * v, the driver must leave it in u; if not, it may overwrite u. With the last two, u holds the
 * iterate and v its residual.
 */
export const REQUESTS = ["multiply", "adjoint", "precondition", "monitor", "done"] as const;
export type Request = (typeof REQUESTS)[number];

/** A method of the machine, which runs as far as the next request. */
export type Step = () => Request;

/** Named values that outlive a request. */
export type Registers = Record<string, Scalar | boolean | string>;

/** What a machine works on. */
export interface Workplace {
  readonly space: VectorSpace;
  readonly u: Vector;
  readonly v: Vector;
  /** Gives `length` doubles, which may hold anything. */
  readonly allocate: (length: number) => Float64Array;
}

export abstract class Machine {
  u: Vector;
  v: Vector;
  operand: Vector;
  /** Where to go on from. */
  next: Step = this.start;
  protected readonly space: VectorSpace;
  protected readonly operations: VectorOperations;

  constructor(
    readonly settings: Settings,
    private readonly workplace: Workplace,
  ) {
    this.u = this.operand = workplace.u;
    this.v = workplace.v;
    this.space = workplace.space;
    this.operations = workplace.space.operations;
  }

  /** Every step that can follow a request. Their order is part of the saved layout. */
  abstract steps(): Step[];

  abstract registers(): Registers[];

  /** Runs to the next request. */
  resume(): Request {
    return this.next();
  }

  protected abstract start(): Request;

  protected vector(): Vector {
    return this.allocate(this.settings.localLength);
  }

  protected allocate(elements: number): Float64Array {
    return this.workplace.allocate(this.operations.width * elements);
  }

  protected copy(to: Vector, from: Vector): void {
    this.operations.scale(to, 1, from);
  }

  protected ask(request: Request, operand: Vector, next: Step): Request {
    this.operand = operand;
    this.next = next;
    return request;
  }

  protected multiply(operand: Vector, next: Step): Request {
    return this.ask("multiply", operand, next);
  }

  /** Asks for M⁻¹ operand, which `next` finds in `solved(operand)`. */
  protected precondition(operand: Vector, next: Step): Request {
    return this.settings.preconditioned ? this.ask("precondition", operand, next) : next.call(this);
  }

  protected solved(operand: Vector): Vector {
    return this.settings.preconditioned ? this.v : operand;
  }
}
