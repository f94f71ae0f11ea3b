/** Products with a distributed matrix, which exchange only the values on the ranks' interfaces. */
import { doubles, uninitialised } from "../kernels/memory.js";
import type { Coordinates } from "../sparse/coordinates.js";
import type { Group } from "./group.js";
import type { RowBlocks } from "./row-blocks.js";
import type { Message, Transport } from "./transport.js";

/** How many of its values another rank has to give this one, and how many it has to be given. */
export interface Neighbour {
  readonly peer: number;
  readonly gives: number;
  readonly takes: number;
}

/** Cuts `values` into one message for each neighbour with a share of them. */
function shares(neighbours: Neighbour[], side: "gives" | "takes", values: Float64Array): Message[] {
  let at = 0;
  return neighbours
    .filter((neighbour) => neighbour[side] > 0)
    .map((each) => ({ peer: each.peer, data: values.subarray(at, (at += each[side])) }));
}

const totalOf = (neighbours: Neighbour[], side: "gives" | "takes"): number =>
  neighbours.reduce((sum, neighbour) => sum + neighbour[side], 0);

/** Whether `externals` are other ranks' unknowns, in order of their owners. */
export function areExternal(externals: Int32Array, blocks: RowBlocks, rank: number): boolean {
  return externals.every((index, k) => {
    const owner = blocks.ownerOf(index);
    const follows = k === 0 || owner >= blocks.ownerOf(externals[k - 1]);
    return index >= 0 && index < blocks.order && owner !== rank && follows;
  });
}

/** Tells each rank how many of its unknowns are among this one's `externals`. */
export function findNeighbours(
  group: Group,
  blocks: RowBlocks,
  externals: Int32Array,
): Neighbour[] {
  const gives = new Float64Array(group.size);
  for (const index of externals) gives[blocks.ownerOf(index)]++;
  const takes = group.trade(gives);
  return Array.from(gives, (count, peer) => ({ peer, gives: count, takes: takes[peer] })).filter(
    (neighbour) => neighbour.gives + neighbour.takes > 0,
  );
}

/** A plan is the number of neighbours, three integers for each, then the unknowns that they take. */
export function planLength(neighbours: Neighbour[]): number {
  return 1 + 3 * neighbours.length + totalOf(neighbours, "takes");
}

/** Tells each neighbour which of its unknowns are wanted, and writes what they want to `plan`. */
export function makePlan(
  transport: Transport,
  blocks: RowBlocks,
  externals: Int32Array,
  neighbours: Neighbour[],
  plan: Int32Array,
): void {
  const wanted = Float64Array.from(externals, (index) => blocks.localIndex(index));
  const taken = new Float64Array(totalOf(neighbours, "takes"));
  transport.exchange(shares(neighbours, "gives", wanted), shares(neighbours, "takes", taken));
  plan[0] = neighbours.length;
  neighbours.forEach(({ peer, gives, takes }, k) => plan.set([peer, gives, takes], 1 + 3 * k));
  plan.set(taken, 1 + 3 * neighbours.length);
}

/** The buffers and messages of a product. Its indices are followed only outside the kernels. */
export class Halo {
  /** The values of the external unknowns, and of the own ones in `taken`. */
  readonly #external: Float64Array;
  readonly #boundary: Float64Array;
  readonly #externalShares: Message[];
  readonly #boundaryShares: Message[];

  private constructor(
    private readonly transport: Transport,
    private readonly coupling: Coordinates,
    neighbours: Neighbour[],
    private readonly taken: Int32Array,
  ) {
    this.#external = doubles(totalOf(neighbours, "gives"));
    this.#boundary = uninitialised(taken.length);
    this.#externalShares = shares(neighbours, "gives", this.#external);
    this.#boundaryShares = shares(neighbours, "takes", this.#boundary);
  }

  /** The halo that `plan` begins with, unless that makes no sense for `externals` unknowns. */
  static open(
    group: Group,
    coupling: Coordinates,
    externals: number,
    plan: Int32Array,
  ): Halo | undefined {
    if (!(plan[0] >= 0 && plan[0] < group.size)) return undefined;
    const neighbours = Array.from({ length: plan[0] }, (_, k) => {
      const [peer, gives, takes] = plan.subarray(1 + 3 * k, 4 + 3 * k);
      return { peer, gives, takes };
    });
    const possible = neighbours.every(({ peer, gives, takes }, k) => {
      const known = peer > (neighbours[k - 1]?.peer ?? -1) && peer < group.size;
      return known && peer !== group.index && gives >= 0 && takes >= 0;
    });
    const end = planLength(neighbours);
    if (!possible || totalOf(neighbours, "gives") !== externals || end > plan.length) {
      return undefined;
    }
    const taken = plan.subarray(1 + 3 * neighbours.length, end);
    return new Halo(group.transport, coupling, neighbours, taken);
  }

  /** y = A x. While the values travel, `internal` sets y to the internal part's product. */
  multiply(x: Float64Array, y: Float64Array, internal: () => void): void {
    const { taken } = this;
    const { n, count, values, rows, cols } = this.coupling;
    const [boundary, external] = [this.#boundary, this.#external];
    for (let k = 0; k < taken.length; k++) boundary[k] = x[taken[k]];
    this.transport.exchange(this.#boundaryShares, this.#externalShares, internal);
    for (let k = 0; k < count; k++) y[rows[k] - 1] += values[k] * external[cols[k] - n - 1];
  }

  /** y = A^T x, likewise. The neighbours' contributions are added in the order of their ranks. */
  multiplyTransposed(x: Float64Array, y: Float64Array, internal: () => void): void {
    const { taken } = this;
    const { n, count, values, rows, cols } = this.coupling;
    const [boundary, external] = [this.#boundary, this.#external.fill(0)];
    for (let k = 0; k < count; k++) external[cols[k] - n - 1] += values[k] * x[rows[k] - 1];
    this.transport.exchange(this.#externalShares, this.#boundaryShares, internal);
    for (let k = 0; k < taken.length; k++) y[taken[k]] += boundary[k];
  }
}
