/** Messages between ranks on worker threads. One longer than its ring streams through it. */
import { availableParallelism } from "node:os";
import { awaitBell, hasEnded, Ring, ringBell, timesRung, type SharedMail } from "./mailboxes.js";
import { POLLING_MS, Transport, type Message } from "./transport.js";

/** What `launch` hands to each worker. */
export interface ThreadSeat {
  readonly rank: number;
  readonly mail: SharedMail;
}

interface Transfer {
  readonly message: Message;
  readonly outgoing: boolean;
  /** The elements moved so far, or -1 while the stamp has yet to be. */
  moved: number;
}

export class ThreadTransport extends Transport {
  readonly #mail: SharedMail;
  readonly #outboxes: Ring[];
  readonly #inboxes: Ring[];
  /** With more ranks than cores, polling only keeps the awaited rank from running. */
  readonly #pollingMs: number;
  readonly #stamp = new Float64Array(1);
  #pending: Transfer[] = [];

  constructor({ rank, mail }: ThreadSeat) {
    super(rank, mail.size);
    this.#mail = mail;
    this.#outboxes = Array.from({ length: mail.size }, (_, peer) => new Ring(mail, rank, peer));
    this.#inboxes = Array.from({ length: mail.size }, (_, peer) => new Ring(mail, peer, rank));
    this.#pollingMs = mail.size <= availableParallelism() ? POLLING_MS : 0;
  }

  protected start(sends: readonly Message[], receives: readonly Message[]): void {
    this.#pending = [];
    for (const message of sends) this.#pending.push({ message, outgoing: true, moved: -1 });
    for (const message of receives) this.#pending.push({ message, outgoing: false, moved: -1 });
    this.#advanceAll();
  }

  /** Every change that could let a transfer go on, a peer's end included, rings this rank's bell. */
  protected finish(): void {
    while (this.#pending.length > 0) {
      const heard = timesRung(this.#mail, this.rank);
      this.#advanceAll();
      if (this.#pending.length > 0) this.#awaitChange(heard);
    }
  }

  #awaitChange(heard: number): void {
    const deadline = performance.now() + this.#pollingMs;
    while (timesRung(this.#mail, this.rank) === heard) {
      if (performance.now() >= deadline) awaitBell(this.#mail, this.rank, heard);
    }
  }

  #advanceAll(): void {
    this.#pending = this.#pending.filter((transfer) => {
      const { peer, data } = transfer.message;
      // Read first: all that the peer wrote before it ended is then sure to be seen.
      const ended = hasEnded(this.#mail, peer);
      const before = transfer.moved;
      if (transfer.outgoing) this.#send(transfer);
      else this.#receive(transfer);
      if (transfer.moved > before) ringBell(this.#mail, peer);
      if (transfer.moved < data.length && ended) throw this.deserted(peer, this.rank);
      return transfer.moved < data.length;
    });
  }

  #send(transfer: Transfer): void {
    const { message } = transfer;
    const ring = this.#outboxes[message.peer];
    this.#stamp[0] = this.stampOf(message);
    if (transfer.moved < 0) transfer.moved += ring.write(this.#stamp, 0);
    if (transfer.moved >= 0) transfer.moved += ring.write(message.data, transfer.moved);
  }

  #receive(transfer: Transfer): void {
    const { message } = transfer;
    const ring = this.#inboxes[message.peer];
    if (transfer.moved < 0) {
      if (ring.read(this.#stamp, 0) === 0) return;
      if (this.#stamp[0] !== this.stampOf(message)) throw this.outOfStep(message.peer);
      transfer.moved = 0;
    }
    transfer.moved += ring.read(message.data, transfer.moved);
  }
}
