/** Messages between the ranks of a job, whatever carries them. */

/** Numbers on their way to or from rank `peer`. Both ends know how many. */
export interface Message {
  readonly peer: number;
  readonly data: Float64Array;
}

/** Above the length of any message, so that a topic and a length share one double. */
const TOPIC_UNIT = 0x1_0000_0000;
/** Topics are below this. */
export const TOPICS = 0x10_0000;

/** How long a rank polls for a message before it gives up its core, in milliseconds. */
export const POLLING_MS = 0.1;

/** Messages from one rank to another arrive in the order in which they were sent. */
export abstract class Transport {
  /** What the ranks are doing. Every message carries it, which exposes a rank that is out of step. */
  topic = 0;
  /** The traffic from this rank so far. */
  readonly sent = { messages: 0, bytes: 0 };
  #failure: Error | undefined;

  constructor(
    readonly rank: number,
    readonly size: number,
  ) {}

  /**
   * Starts all the transfers, runs `meanwhile`, then waits for them to finish. At most one message
   * goes each way between two ranks, and none from a rank to itself.
   */
  exchange(sends: readonly Message[], receives: readonly Message[], meanwhile?: () => void): void {
    if (this.#failure) throw this.#failure;
    this.sent.messages += sends.length;
    for (const { data } of sends) this.sent.bytes += data.byteLength;
    this.start(sends, receives);
    meanwhile?.();
    this.finish();
  }

  protected abstract start(sends: readonly Message[], receives: readonly Message[]): void;

  protected abstract finish(): void;

  /** The number that goes ahead of a message's data. It is never negative. */
  protected stampOf({ data }: Message): number {
    return this.topic * TOPIC_UNIT + data.length;
  }

  protected deserted(absent: number, waiting: number): Error {
    return this.fail(`rank ${absent} ended while rank ${waiting} was waiting for it`);
  }

  protected outOfStep(peer: number): Error {
    return this.fail(
      `ranks ${peer} and ${this.rank} are out of step: every rank of the grid must call the same ` +
        "routines, in the same order, on the same matrix",
    );
  }

  /** The error to throw. Nothing can be exchanged after it, so the job fails even if it is caught. */
  protected fail(reason: string): Error {
    process.exitCode = 1;
    return (this.#failure = new Error(reason));
  }
}

/** A job of one rank, which has nobody to talk to. */
export class Solitary extends Transport {
  constructor() {
    super(0, 1);
  }

  protected start(): void {}

  protected finish(): void {}
}
