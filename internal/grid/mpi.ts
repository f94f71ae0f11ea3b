/** Messages between ranks over MPI. */
import type { Mpi } from "./mpi-library.js";
import { POLLING_MS, Transport, type Message } from "./transport.js";

/** The stamp of a rank's last message to each other rank. */
const FAREWELL = -1;
/** A rank that has waited for a time t naps for this fraction of it, up to the longest nap. */
const NAP_FRACTION = 1 / 32;
const LONGEST_NAP_MS = 2;

interface Transfer {
  readonly message: Message;
  readonly outgoing: boolean;
  readonly request: Float64Array;
  /** The stamp, then the data. */
  readonly packet: Float64Array;
}

export class MpiTransport extends Transport {
  readonly #mpi: Mpi;
  readonly #pillow = new Int32Array(new SharedArrayBuffer(4));
  /** Holds the requests and packets, outside the part of the heap that the collector moves. */
  #staging = new ArrayBuffer(4096);
  #pending: Transfer[] = [];
  #leaving = false;

  constructor(mpi: Mpi) {
    super(mpi.rank, mpi.size);
    this.#mpi = mpi;
  }

  /**
   * Ends this rank's part in the job. MPI_Finalize alone would leave a rank that still expects a
   * message waiting for ever; a farewell arrives in that message's place.
   */
  leave(): void {
    this.#leaving = true;
    const others = Array.from({ length: this.size }, (_, peer) => peer)
      .filter((peer) => peer !== this.rank)
      .map((peer) => ({ peer, data: new Float64Array(0) }));
    this.exchange(others, others);
    this.#mpi.finalize();
  }

  protected override stampOf(message: Message): number {
    return this.#leaving ? FAREWELL : super.stampOf(message);
  }

  protected start(sends: readonly Message[], receives: readonly Message[]): void {
    const messages = [...receives, ...sends];
    const bytes = messages.reduce((sum, { data }) => sum + data.byteLength + 16, 0);
    if (bytes > this.#staging.byteLength) this.#staging = new ArrayBuffer(bytes);
    let offset = 0;
    this.#pending = messages.map((message, k) => {
      const request = new Float64Array(this.#staging, offset, 1);
      const packet = new Float64Array(this.#staging, offset + 8, message.data.length + 1);
      offset += request.byteLength + packet.byteLength;
      const transfer = { message, outgoing: k >= receives.length, request, packet };
      this.#post(transfer);
      return transfer;
    });
  }

  /** MPI's own waits spin, which starves the awaited rank when there are more ranks than cores. */
  protected finish(): void {
    const began = performance.now();
    while ((this.#pending = this.#pending.filter((each) => !this.#completes(each))).length > 0) {
      const waited = performance.now() - began;
      if (waited < POLLING_MS) continue;
      Atomics.wait(this.#pillow, 0, 0, Math.min(NAP_FRACTION * waited, LONGEST_NAP_MS));
    }
  }

  #post({ message, outgoing, request, packet }: Transfer): void {
    if (outgoing) {
      packet[0] = this.stampOf(message);
      packet.set(message.data, 1);
    }
    if (!this.#mpi[outgoing ? "send" : "receive"](packet, message.peer, request)) {
      throw this.fail(`MPI cannot connect rank ${this.rank} to rank ${message.peer}`);
    }
  }

  #completes({ message, outgoing, request, packet }: Transfer): boolean {
    const state = this.#mpi.test(request);
    if (state === "pending") return false;
    const { peer, data } = message;
    // A transfer fails if the message is longer than the one expected.
    if (state === "done" && packet[0] === this.stampOf(message)) {
      if (!outgoing) data.set(packet.subarray(1));
      return true;
    }
    if (this.#leaving) throw this.deserted(this.rank, peer);
    throw state === "done" && packet[0] === FAREWELL
      ? this.deserted(peer, this.rank)
      : this.outOfStep(peer);
  }
}
