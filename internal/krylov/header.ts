/**
 * Named values stored in a header of doubles. The first double says which suite and which layout
 * it is, and the second is a checksum of the rest: so junk, or a header that the caller has
 * altered, is never taken for a solve.
 */
import { REQUESTS, type Registers } from "./machine.js";
import { ESTIMATE_STAGES } from "./norm-estimate.js";
import { PAUSES } from "./run-history.js";
import { imaginaryPart, realPart, scalar } from "./scalar.js";
import { CRITERIA, GENERAL_METHODS, NORMS, OUTCOMES, SYMMETRIC_METHODS } from "./settings.js";

/** Change it with any change to the registers, steps, words or vectors of a method. */
const LAYOUT_VERSION = 1;
const SIGNATURE = 0x4b52594c;
/** Elements, real or complex, that a header takes. */
export const HEADER_LENGTH = 100;

let vocabulary: readonly string[] | undefined;

/** Every word that a register can hold. */
function words(): readonly string[] {
  vocabulary ??= [
    GENERAL_METHODS,
    SYMMETRIC_METHODS,
    NORMS,
    CRITERIA,
    OUTCOMES,
    PAUSES,
    REQUESTS,
    ESTIMATE_STAGES,
  ].flat();
  return vocabulary;
}

export class Header {
  private readonly values: Float64Array;
  private readonly stamp: number;
  private position = 2;

  /** `suite` is a number below 1000 that tells this suite's headers from all others. */
  constructor(
    store: Float64Array,
    private readonly width: number,
    suite: number,
  ) {
    this.values = store.subarray(0, width * HEADER_LENGTH);
    this.stamp = (SIGNATURE * 1000 + suite) * 1000 + LAYOUT_VERSION;
  }

  get isValid(): boolean {
    return this.values[0] === this.stamp && this.values[1] === this.checksum();
  }

  /** Whether the caller has been told that the solve is over, though it could still go on. */
  get isReleased(): boolean {
    return this.values[this.values.length - 1] === 1;
  }

  /** Marks a valid header so, in its last double, until it is next written. */
  release(): void {
    this.values[this.values.length - 1] = 1;
    this.values[1] = this.checksum();
  }

  clear(): void {
    this.values.fill(0);
  }

  /** Goes back to reading from the first value. */
  rewind(): void {
    this.position = 2;
  }

  write(records: readonly Registers[]): void {
    const { values, width } = this;
    this.clear();
    let at = 2;
    for (const record of records) {
      for (const value of Object.values(record)) {
        if (typeof value === "string") values[at] = words().indexOf(value);
        else if (typeof value === "boolean") values[at] = Number(value);
        else {
          values[at] = realPart(value);
          if (width === 2) values[at + 1] = imaginaryPart(value);
        }
        at += width;
      }
    }
    values[0] = this.stamp;
    values[1] = this.checksum();
  }

  /** Fills `record` with the next values, in the order written. Each keeps the type that it has. */
  read(record: Registers): void {
    const { values, width } = this;
    for (const name in record) {
      const value = values[this.position];
      const held = record[name];
      if (typeof held === "string") record[name] = words()[value];
      else if (typeof held === "boolean") record[name] = value !== 0;
      else record[name] = width === 1 ? value : scalar(value, values[this.position + 1]);
      this.position += width;
    }
  }

  /** After FNV-1a, on 32-bit words. Copying may change a NaN's bits, so they go unread. */
  private checksum(): number {
    const { values } = this;
    const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
    let hash = 0x811c9dc5;
    for (let i = 2; i < values.length; i++) {
      const isNumber = !Number.isNaN(values[i]);
      hash = Math.imul(hash ^ (isNumber ? halves[2 * i] : -1), 0x01000193);
      hash = Math.imul(hash ^ (hash >>> 15) ^ (isNumber ? halves[2 * i + 1] : -1), 0x01000193);
    }
    return hash >>> 0;
  }
}
