/** Fortran's subscripts over a flat array. */
import { Arguments } from "../../internal/calling/arguments.js";
import { ComplexArray, type Complex } from "../../internal/calling/complex-array.js";
import type { ElementOf } from "../../internal/calling/matrix.js";
import type { Ref } from "../../internal/calling/ref.js";
import { at } from "./lists.js";

type Storage = Float64Array | Int32Array | ComplexArray;

/** One dimension as it is declared: `n` for `1:n`, `[lower, upper]`, or last of all `"*"`. */
export type Dimension = number | readonly [lower: number, upper: number] | "*";

type Subscripts<Shape extends Dimension[]> = { [K in keyof Shape]: number };

interface Bounds {
  readonly lower: number;
  readonly extent: number;
}

function sizeOf(bounds: readonly Bounds[]): number {
  return bounds.reduce((size, { extent }) => size * extent, 1);
}

function boundsOf(shape: readonly Dimension[], length: number): Bounds[] {
  const check = new Arguments("FortranArray");
  if (shape.length === 0) throw check.wrongType("shape", undefined, "a dimension");
  const bounds: Bounds[] = [];
  for (const dimension of shape) {
    if (dimension === "*" && bounds.length === shape.length - 1) {
      // The last column may lack its padding.
      bounds.push({ lower: 1, extent: Math.ceil(length / (sizeOf(bounds) || 1)) });
    } else {
      const [lower, upper] = Array.isArray(dimension) ? dimension : [1, dimension];
      check.integers({ "a lower bound": lower, "an upper bound": upper });
      bounds.push({ lower, extent: Math.max(0, upper - lower + 1) });
    }
  }
  return bounds;
}

/**
 * A column-major view of a flat array, with Fortran's subscripts, all checked against their bounds.
 * `A(LDA,*)` is `new FortranArray(a, lda, "*")`, and `W(0:N)` is `new FortranArray(w, [0, n])`.
 */
export class FortranArray<Data extends Storage = Storage, Shape extends Dimension[] = Dimension[]> {
  /** The elements that the view covers, in place: what to pass to a routine. */
  readonly data: Data;
  private readonly bounds: readonly Bounds[];

  /**
   * @param data - Storage, used in place.
   * @param shape - The dimensions, one or more.
   */
  constructor(data: Data, ...shape: Shape) {
    if (![Float64Array, Int32Array, ComplexArray].some((type) => data instanceof type)) {
      const needed = "a Float64Array, an Int32Array or a ComplexArray";
      throw new Arguments("FortranArray").wrongType("data", data, needed);
    }
    this.bounds = boundsOf(shape, data.length);
    const size = sizeOf(this.bounds);
    if (size > data.length && shape.at(-1) !== "*") {
      throw new RangeError(
        `FortranArray: data has length ${data.length}, but at least ${size} is needed`,
      );
    }
    this.data = data.subarray(0, size) as Data;
  }

  /** `A(i, j)`. */
  get(...subscripts: Subscripts<Shape>): ElementOf<Data> {
    const data: Storage = this.data;
    const offset = this.offset(subscripts);
    return (data instanceof ComplexArray ? data.get(offset) : data[offset]) as ElementOf<Data>;
  }

  /** `A(i, j) = value`. */
  set(...subscriptsThenValue: [...Subscripts<Shape>, ElementOf<Data>]): void {
    const value: unknown = subscriptsThenValue.pop();
    const data: Storage = this.data;
    const offset = this.offset(subscriptsThenValue as number[]);
    if (data instanceof ComplexArray) data.set(offset, value as Complex);
    else if (typeof value === "number") data[offset] = value;
    else throw new Arguments("FortranArray").wrongType("the value", value, "a number");
  }

  /** `A(i, j)` as a scalar argument that is written to, or as an item of an input list. */
  ref(...subscripts: Subscripts<Shape>): Ref<ElementOf<Data>> {
    return at(this.data as Float64Array, this.offset(subscripts)) as Ref<ElementOf<Data>>;
  }

  /** `A(i, j)` as an array argument: a view of the storage from that element on. */
  from(...subscripts: Subscripts<Shape>): Data {
    return this.data.subarray(this.offset(subscripts)) as Data;
  }

  private offset(subscripts: readonly number[]): number {
    const { bounds } = this;
    let offset = 0;
    let inside = subscripts.length === bounds.length;
    for (let k = bounds.length - 1; inside && k >= 0; k--) {
      const index = subscripts[k] - bounds[k].lower;
      inside = Number.isInteger(subscripts[k]) && index >= 0 && index < bounds[k].extent;
      offset = offset * bounds[k].extent + index;
    }
    if (inside && offset < this.data.length) return offset;
    const declared = bounds.map(({ lower, extent }) => `${lower}:${lower + extent - 1}`).join(", ");
    const limit = inside ? `the ${this.data.length} elements of data` : `(${declared})`;
    throw new RangeError(`FortranArray: (${subscripts.join(", ")}) is outside ${limit}`);
  }
}
