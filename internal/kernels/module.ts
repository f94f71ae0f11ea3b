/** The embedded WebAssembly module, compiled synchronously on first need. */
import { BINARY, SHARED_FLAG_OFFSET, type Kernels } from "./generated.js";
import { isShared, kernelMemory } from "./memory.js";

export type { Kernels };

/** The limits flag of a memory that has a maximum and is not shared. */
const UNSHARED = 1;

let compiled: WebAssembly.Module | undefined;
let instance: Kernels | undefined;

/** The compiled module, which worker threads instantiate over the same memory. */
export function kernelModule(): WebAssembly.Module {
  if (!compiled) {
    const text = atob(BINARY);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    if (!isShared()) bytes[SHARED_FLAG_OFFSET] = UNSHARED;
    compiled = new WebAssembly.Module(bytes);
  }
  return compiled;
}

/** The functions exported by the files of ./assembly. */
export function kernels(): Kernels {
  instance ??= new WebAssembly.Instance(kernelModule(), { env: { memory: kernelMemory() } })
    .exports as unknown as Kernels;
  return instance;
}
