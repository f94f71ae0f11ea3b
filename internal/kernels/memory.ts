/**
 * The kernels' memory: one WebAssembly memory, used as a stack. Every public routine releases what
 * it allocated as it returns, so a callback can call the library again.
 *
 * A view stays valid until it is released. Growing a shared memory leaves old views attached; where
 * an engine refuses shared memory, a plain one of fixed size stands in, and never grows.
 */

/** A byte offset into the kernels' memory. */
export type Address = number;

const PAGE = 65536;
const MAXIMUM_PAGES = 65535;
const FIXED_PAGES = 4096;
const ALIGNMENT = 64;

/** Thrown when the kernels' memory cannot hold a request. */
export class OutOfMemory extends Error {
  constructor(bytes: number) {
    super(`${bytes} bytes of working memory were needed, and are not available`);
  }
}

let memory: WebAssembly.Memory | undefined;
let buffer: ArrayBufferLike | undefined;
let capacity = 0;
/** The first page is left to the module's own constants. */
let top: Address = PAGE;

/** The memory itself, created on first need. */
export function kernelMemory(): WebAssembly.Memory {
  try {
    memory ??= new WebAssembly.Memory({ initial: 1, maximum: MAXIMUM_PAGES, shared: true });
  } catch {
    memory = new WebAssembly.Memory({ initial: FIXED_PAGES, maximum: FIXED_PAGES });
  }
  return memory;
}

/** Whether other threads can work on the memory. */
export function isShared(): boolean {
  return !(kernelMemory().buffer instanceof ArrayBuffer);
}

function growTo(bytes: number): void {
  const owner = kernelMemory();
  const pages = owner.buffer.byteLength / PAGE;
  const needed = Math.ceil(bytes / PAGE);
  if (needed > MAXIMUM_PAGES) throw new OutOfMemory(bytes);
  try {
    // Growing by at least a half keeps the number of steps small; untouched pages cost nothing.
    const target = Math.min(MAXIMUM_PAGES, Math.max(needed, Math.ceil(1.5 * pages), 16));
    if (needed > pages) owner.grow(target - pages);
  } catch {
    throw new OutOfMemory(bytes);
  }
  buffer = owner.buffer;
  capacity = buffer.byteLength;
}

/** Reserves `bytes` of uninitialised memory on a cache-line boundary. */
export function reserve(bytes: number): Address {
  const start = top;
  const end = start + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
  if (end > capacity) growTo(end);
  top = end;
  return start;
}

/** Reserves `length` doubles, uninitialised. */
export function uninitialised(length: number): Float64Array {
  const start = reserve(8 * length);
  return new Float64Array(buffer as ArrayBufferLike, start, length);
}

/** Reserves `length` doubles, set to zero. */
export function doubles(length: number): Float64Array {
  return uninitialised(length).fill(0);
}

/** Reserves `length` integers, set to zero. */
export function integers(length: number): Int32Array {
  const start = reserve(4 * length);
  return new Int32Array(buffer as ArrayBufferLike, start, length).fill(0);
}

/** A copy, in the kernels' memory, of the first `length` elements of `source`. */
export function resident(source: Float64Array, length: number = source.length): Float64Array {
  const copy = uninitialised(length);
  copy.set(length === source.length ? source : source.subarray(0, length));
  return copy;
}

/** The address of element `index` of a view that lies in the kernels' memory. */
export function addressOf(view: Float64Array | Int32Array, index = 0): Address {
  return view.byteOffset + index * view.BYTES_PER_ELEMENT;
}

/** The top of the stack, to be handed to `release`. */
export function mark(): Address {
  return top;
}

/** Releases everything reserved since `mark` returned `position`. */
export function release(position: Address): void {
  top = position;
}

/** Runs `body`, then releases what it reserved. */
export function withScratch<T>(body: () => T): T {
  const position = top;
  try {
    return body();
  } finally {
    top = position;
  }
}
