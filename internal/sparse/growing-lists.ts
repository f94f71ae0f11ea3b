/** Lists of indices, with or without values, that grow in one pool and each stay contiguous. */
import { integers } from "../kernels/memory.js";

/** The pool is on the heap, not in the kernels' memory, so that an outgrown one is reclaimed. */
export class GrowingLists {
  /** List i is the `length[i]` elements from `start[i]`. Appending may move any list. */
  readonly start: Int32Array;
  readonly length: Int32Array;
  indices: Int32Array;
  values: Float64Array;
  private top = 0;

  /** Empty lists. `room`, which they take over, holds the length that each may reach in place. */
  constructor(
    private readonly room: Int32Array,
    private readonly hasValues: boolean,
  ) {
    this.start = integers(room.length);
    this.length = integers(room.length);
    for (let i = 0; i < room.length; i++) {
      this.start[i] = this.top;
      this.top += room[i];
    }
    this.indices = new Int32Array(this.top);
    this.values = new Float64Array(hasValues ? this.top : 0);
  }

  append(list: number, index: number, value: number): void {
    if (this.length[list] === this.room[list]) this.enlarge(list);
    const at = this.start[list] + this.length[list]++;
    this.indices[at] = index;
    if (this.hasValues) this.values[at] = value;
  }

  /** Removes `index`, which must be in a list with values, and returns its value. */
  remove(list: number, index: number): number {
    const { indices, values } = this;
    const last = this.start[list] + --this.length[list];
    let at = last;
    while (indices[at] !== index) at--;
    const value = values[at];
    indices[at] = indices[last];
    values[at] = values[last];
    return value;
  }

  /** Empties a list for good. */
  discard(list: number): void {
    this.length[list] = this.room[list] = 0;
  }

  private enlarge(list: number): void {
    const room = 2 * this.room[list] + 2;
    if (this.top + room > this.indices.length) this.repack(room);
    this.relocate(list, this.indices, this.values, room);
  }

  /** Moves to a pool with enough to spare that the cost of moving is spread over many appends. */
  private repack(needed: number): void {
    const { indices, values, room } = this;
    let used = 0;
    for (let i = 0; i < room.length; i++) used += room[i];
    const size = used + needed + Math.ceil((used + room.length) / 2);
    this.indices = new Int32Array(size);
    this.values = new Float64Array(this.hasValues ? size : 0);
    this.top = 0;
    for (let i = 0; i < room.length; i++) this.relocate(i, indices, values, room[i]);
  }

  private relocate(list: number, indices: Int32Array, values: Float64Array, room: number): void {
    const from = this.start[list];
    for (let k = 0; k < this.length[list]; k++) {
      this.indices[this.top + k] = indices[from + k];
      if (this.hasValues) this.values[this.top + k] = values[from + k];
    }
    this.start[list] = this.top;
    this.room[list] = room;
    this.top += room;
  }
}
