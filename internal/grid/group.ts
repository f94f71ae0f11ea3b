/** Collective operations. Every member calls each, and all come away with the same bits. */
import type { Message, Transport } from "./transport.js";

/** Some of a job's ranks, this one among them: `first`, `first + stride`, and so on. */
export class Group {
  /** This rank's place among the members. */
  readonly index: number;

  constructor(
    readonly transport: Transport,
    readonly size: number,
    private readonly first = 0,
    private readonly stride = 1,
  ) {
    this.index = (transport.rank - first) / stride;
  }

  /** The members' `values`, end to end in their order: Bruck's algorithm, in log2(size) rounds. */
  gather(values: Float64Array): Float64Array {
    const { size, index } = this;
    const { length } = values;
    const rotated = new Float64Array(size * length);
    rotated.set(values);
    for (let held = 1; held < size; held *= 2) {
      const count = Math.min(held, size - held) * length;
      const end = held * length;
      this.#shift(held, rotated.subarray(0, count), rotated.subarray(end, end + count));
    }
    const ordered = new Float64Array(size * length);
    ordered.set(rotated.subarray(0, (size - index) * length), index * length);
    ordered.set(rotated.subarray((size - index) * length));
    return ordered;
  }

  /** Replaces each of `values` by its sum over the members, taken in their order. */
  sum(values: Float64Array): void {
    if (this.size === 1) return;
    const all = this.gather(values);
    for (let i = 0; i < values.length; i++) {
      let sum = all[i];
      for (let at = i + values.length; at < all.length; at += values.length) sum += all[at];
      values[i] = sum;
    }
  }

  /** Replaces each of `values` by its maximum, by dissemination: meeting one twice is harmless. */
  maxima(values: Float64Array): void {
    if (this.size === 1) return;
    const theirs = new Float64Array(values.length);
    for (let distance = 1; distance < this.size; distance *= 2) {
      this.#shift(distance, values, theirs);
      for (let i = 0; i < values.length; i++) values[i] = Math.max(values[i], theirs[i]);
    }
  }

  max(value: number): number {
    const values = Float64Array.of(value);
    this.maxima(values);
    return values[0];
  }

  /** The first member for which `holds` is true, or -1. */
  firstWhere(holds: boolean): number {
    const first = this.size - this.max(holds ? this.size - this.index : 0);
    return first === this.size ? -1 : first;
  }

  /** Gives each member its element of `values`, and returns what each gave this one. */
  trade(values: Float64Array): Float64Array {
    const given = values.slice();
    for (let distance = 1; distance < this.size; distance++) {
      const to = (this.index - distance + this.size) % this.size;
      const from = (this.index + distance) % this.size;
      this.#shift(distance, values.subarray(to, to + 1), given.subarray(from, from + 1));
    }
    return given;
  }

  /** Returns once every member has called it. */
  barrier(): void {
    this.max(0);
  }

  /** Copies the `values` of member `root` to the others, down a binomial tree. */
  broadcast(root: number, values: Float64Array): void {
    const { size, transport } = this;
    const place = (this.index - root + size) % size;
    for (let holders = 1; holders < size; holders *= 2) {
      if (place < holders && place + holders < size) {
        transport.exchange([this.#message(holders, values)], []);
      } else if (place >= holders && place < 2 * holders) {
        transport.exchange([], [this.#message(-holders, values)]);
      }
    }
  }

  /** The `text` of member `root`. */
  broadcastText(root: number, text: string): string {
    const length = this.max(this.index === root ? text.length : 0);
    const codes = Float64Array.from({ length }, (_, i) => text.charCodeAt(i));
    this.broadcast(root, codes);
    return Array.from(codes, (code) => String.fromCharCode(code)).join("");
  }

  /** Sends to the member `distance` before this one, and receives from the one as far after. */
  #shift(distance: number, outgoing: Float64Array, incoming: Float64Array): void {
    const sends = [this.#message(-distance, outgoing)];
    this.transport.exchange(sends, [this.#message(distance, incoming)]);
  }

  /** A message to or from the member `offset` places on, cyclically. */
  #message(offset: number, data: Float64Array): Message {
    const member = (this.index + offset + this.size) % this.size;
    return { peer: this.first + member * this.stride, data };
  }
}
