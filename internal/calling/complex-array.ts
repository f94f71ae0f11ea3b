/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** An array of complex numbers, stored as Fortran and C store them: re, im, re, im, ... */
export class ComplexArray {
  /** The real and imaginary parts, interleaved. */
  readonly data: Float64Array;
  /** The number of complex elements. */
  readonly length: number;

  /**
   * @param source - A length; interleaved parts to copy; or a `Float64Array` of interleaved parts
   * to use in place.
   */
  constructor(source: number | readonly number[] | Float64Array) {
    if (typeof source === "number") {
      if (!Number.isInteger(source)) {
        throw new TypeError(`ComplexArray: the length is ${source}, but an integer is needed`);
      }
      this.data = new Float64Array(2 * source);
    } else if (source instanceof Float64Array) {
      this.data = source;
    } else if (Array.isArray(source) && source.every((part) => typeof part === "number")) {
      this.data = Float64Array.from(source);
    } else {
      throw new TypeError("ComplexArray: a length, a number[] or a Float64Array is needed");
    }
    if (this.data.length % 2 !== 0) {
      throw new RangeError(
        `ComplexArray: ${this.data.length} parts were given, but an even number is needed`,
      );
    }
    this.length = this.data.length / 2;
  }

  /** The element at `index`, counted from 0 as in a `Float64Array`. */
  get(index: number): Complex {
    const at = this.position(index);
    return { re: this.data[at], im: this.data[at + 1] };
  }

  /** Stores `value` at `index`, counted from 0. */
  set(index: number, value: Complex): void {
    const at = this.position(index);
    if (typeof value?.re !== "number" || typeof value.im !== "number") {
      throw new TypeError("ComplexArray: an element must be of the form { re, im }");
    }
    this.data[at] = value.re;
    this.data[at + 1] = value.im;
  }

  /** A view of elements `begin` up to, but not including, `end`. */
  subarray(begin = 0, end: number = this.length): ComplexArray {
    return new ComplexArray(this.data.subarray(2 * begin, 2 * end));
  }

  private position(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.length) return 2 * index;
    throw new RangeError(`ComplexArray: index ${index} is outside 0 to ${this.length - 1}`);
  }
}
