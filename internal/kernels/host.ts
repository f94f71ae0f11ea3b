/** Node's facilities, reached without an import so that bundlers have nothing to polyfill. */

interface Builtins {
  fs: typeof import("node:fs");
  os: typeof import("node:os");
  worker_threads: typeof import("node:worker_threads");
}

/** Node's `process`, or `undefined` in a browser. */
export function nodeProcess(): NodeJS.Process | undefined {
  const host = (globalThis as { process?: NodeJS.Process }).process;
  return host?.versions?.node === undefined ? undefined : host;
}

/** One of Node's own modules, or `undefined` in a browser. */
export function nodeBuiltin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return nodeProcess()?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
}

/** Node queues writes to a full pipe, and drops the queue on process.exit, unless told to block. */
export function makeBlocking(stream: NodeJS.WriteStream): void {
  const { _handle: handle } = stream as { _handle?: { setBlocking?: (on: boolean) => void } };
  handle?.setBlocking?.(true);
}
