/** The memory that ranks on worker threads share: a ring for each ordered pair, and a bell each. */

/** Integers to a cache line. Counters that different threads write to are a line apart. */
const LINE = 16;
const BELL = { rings: 0, asleep: 1, ended: 2 } as const;
/** The bounds on a ring's length, and the doubles that all rings together aim to stay within. */
const SHORTEST_RING = 256;
const LONGEST_RING = 32768;
const TOTAL_LENGTH = 1 << 23;

/** What a worker needs in order to open the same mailboxes. */
export interface SharedMail {
  readonly size: number;
  readonly bells: Int32Array;
  readonly counters: Int32Array;
  readonly rings: Float64Array;
}

export function newSharedMail(size: number): SharedMail {
  const pairs = size * size;
  let length = LONGEST_RING;
  while (length > SHORTEST_RING && length * pairs > TOTAL_LENGTH) length /= 2;
  return {
    size,
    bells: new Int32Array(new SharedArrayBuffer(4 * LINE * size)),
    counters: new Int32Array(new SharedArrayBuffer(4 * 2 * LINE * pairs)),
    rings: new Float64Array(new SharedArrayBuffer(8 * length * pairs)),
  };
}

/** A queue with one writer and one reader. Its length is a power of two, so its counts may wrap. */
export class Ring {
  readonly #slots: Float64Array;
  /** The doubles written so far, and a line later the doubles read. */
  readonly #counts: Int32Array;

  constructor({ size, counters, rings }: SharedMail, from: number, to: number) {
    const pair = from * size + to;
    const length = rings.length / (size * size);
    this.#slots = rings.subarray(pair * length, (pair + 1) * length);
    this.#counts = counters.subarray(2 * LINE * pair, 2 * LINE * (pair + 1));
  }

  /** Appends as much of `data`, from element `at` on, as there is room for. Returns how much. */
  write(data: Float64Array, at: number): number {
    const slots = this.#slots;
    const written = this.#counts[0];
    const room = slots.length - ((written - Atomics.load(this.#counts, LINE)) | 0);
    const count = Math.min(room, data.length - at);
    const mask = slots.length - 1;
    for (let i = 0; i < count; i++) slots[(written + i) & mask] = data[at + i];
    Atomics.store(this.#counts, 0, written + count);
    return count;
  }

  /** Fills as much of `data`, from element `at` on, as has arrived. Returns how much. */
  read(data: Float64Array, at: number): number {
    const slots = this.#slots;
    const taken = this.#counts[LINE];
    const count = Math.min((Atomics.load(this.#counts, 0) - taken) | 0, data.length - at);
    const mask = slots.length - 1;
    for (let i = 0; i < count; i++) data[at + i] = slots[(taken + i) & mask];
    Atomics.store(this.#counts, LINE, taken + count);
    return count;
  }
}

/** Tells `rank` that something has changed. */
export function ringBell({ bells }: SharedMail, rank: number): void {
  Atomics.add(bells, LINE * rank + BELL.rings, 1);
  if (Atomics.load(bells, LINE * rank + BELL.asleep))
    Atomics.notify(bells, LINE * rank + BELL.rings);
}

export function timesRung({ bells }: SharedMail, rank: number): number {
  return Atomics.load(bells, LINE * rank + BELL.rings);
}

/** Sleeps until the bell of `rank` has been rung more than `heard` times. */
export function awaitBell({ bells }: SharedMail, rank: number, heard: number): void {
  Atomics.store(bells, LINE * rank + BELL.asleep, 1);
  Atomics.wait(bells, LINE * rank + BELL.rings, heard);
  Atomics.store(bells, LINE * rank + BELL.asleep, 0);
}

/** Tells every rank that `rank` will neither write nor read again. */
export function announceEnd(mail: SharedMail, rank: number): void {
  Atomics.store(mail.bells, LINE * rank + BELL.ended, 1);
  for (let other = 0; other < mail.size; other++) ringBell(mail, other);
}

export function hasEnded({ bells }: SharedMail, rank: number): boolean {
  return Atomics.load(bells, LINE * rank + BELL.ended) !== 0;
}
