/** The off-diagonal part of a symmetric matrix during elimination, as a graph with weighted edges. */
import { integers, uninitialised } from "../kernels/memory.js";
import type { Coordinates } from "./coordinates.js";
import { GrowingLists } from "./growing-lists.js";

/** A node is dense if its degree is this many times the average. */
const DENSE_RATIO = 10;
/** Lists up to this length are sorted by insertion. */
const SHORT_LIST = 32;

function sortLeading(keys: Int32Array, count: number): void {
  if (count > SHORT_LIST) return void keys.subarray(0, count).sort();
  for (let k = 1; k < count; k++) {
    const key = keys[k];
    let at = k;
    for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
}

/**
 * An edge belongs to whichever of its ends ranks first. Nodes rank by index, except that dense ones
 * come last: so no step scans a dense row but the one that eliminates it.
 */
export class EliminationGraph {
  readonly degrees: Int32Array;
  /** The edges that remain, and all that there have ever been. */
  edges = 0;
  edgesMade = 0;
  /** For each node, the far ends and weights of the edges that belong to it. */
  readonly owned: GrowingLists;
  /** The `size` neighbours that the last node eliminated had, by rank, and the edges' weights. */
  readonly neighbours: Int32Array;
  readonly weights: Float64Array;
  size = 0;
  /** For each node, its position among those neighbours, or -1. */
  readonly place: Int32Array;
  /** For each node, the owners of its other edges; some may have been eliminated. */
  private readonly owners: GrowingLists;
  /** Its index, plus n if it is dense; -1 once it has been eliminated. */
  private readonly ranks: Int32Array;
  private readonly weightTo: Float64Array;

  /** The graph of distinct entries in one triangle; every edge weighs `weight` if that is given. */
  constructor({ n, count, rows, cols, values }: Coordinates, weight?: number) {
    const ranks = (this.ranks = integers(n));
    for (let k = 0; k < count; k++) {
      ranks[rows[k] - 1]++;
      ranks[cols[k] - 1]++;
    }
    const dense = (DENSE_RATIO * 2 * count) / n;
    for (let i = 0; i < n; i++) ranks[i] = ranks[i] > dense ? n + i : i;

    const owning = integers(n);
    const others = integers(n);
    for (let k = 0; k < count; k++) {
      const i = rows[k] - 1;
      const j = cols[k] - 1;
      if (i === j) continue;
      owning[ranks[i] < ranks[j] ? i : j]++;
      others[ranks[i] < ranks[j] ? j : i]++;
    }
    this.owned = new GrowingLists(owning, true);
    this.owners = new GrowingLists(others, false);
    this.degrees = integers(n);
    this.neighbours = integers(n);
    this.place = integers(n).fill(-1);
    this.weights = uninitialised(n);
    this.weightTo = uninitialised(n);
    for (let k = 0; k < count; k++) {
      if (rows[k] !== cols[k]) this.connect(rows[k] - 1, cols[k] - 1, weight ?? values[k]);
    }
  }

  /** Adds an edge where there is none. */
  connect(i: number, j: number, weight: number): void {
    const owner = this.ranks[i] < this.ranks[j] ? i : j;
    const other = i + j - owner;
    this.owned.append(owner, other, weight);
    this.owners.append(other, owner, 0);
    this.degrees[i]++;
    this.degrees[j]++;
    this.edges++;
    this.edgesMade++;
  }

  /** Removes a node and its edges, and lists its neighbours. */
  eliminate(node: number): void {
    const { owned, owners, ranks, neighbours, place, weightTo } = this;
    for (let p = 0; p < this.size; p++) place[neighbours[p]] = -1;
    let size = 0;
    for (let e = owners.start[node], end = e + owners.length[node]; e < end; e++) {
      const owner = owners.indices[e];
      if (ranks[owner] < 0) continue;
      neighbours[size++] = ranks[owner];
      weightTo[owner] = owned.remove(owner, node);
    }
    for (let e = owned.start[node], end = e + owned.length[node]; e < end; e++) {
      neighbours[size++] = ranks[owned.indices[e]];
      weightTo[owned.indices[e]] = owned.values[e];
    }
    sortLeading(neighbours, size);
    for (let p = 0, n = ranks.length; p < size; p++) {
      const i = (neighbours[p] -= neighbours[p] < n ? 0 : n);
      this.weights[p] = weightTo[i];
      this.degrees[i]--;
      place[i] = p;
    }
    owned.discard(node);
    owners.discard(node);
    ranks[node] = -1;
    this.size = size;
    this.edges -= size;
  }

  /** Joins every two remaining nodes, by an edge of weight zero where there is none. */
  complete(): void {
    const { ranks, owned } = this;
    const remaining = Array.from(ranks.keys()).filter((i) => ranks[i] >= 0);
    const joinedTo = integers(ranks.length).fill(-1);
    for (const i of remaining) {
      for (let k = 0; k < owned.length[i]; k++) joinedTo[owned.indices[owned.start[i] + k]] = i;
      for (const j of remaining)
        if (ranks[j] > ranks[i] && joinedTo[j] !== i) this.connect(i, j, 0);
    }
  }
}
