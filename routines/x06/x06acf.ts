import { threadCount } from "../../internal/kernels/pool.js";

/**
 * The number of threads that large jobs use: what x06aaf set, or else the cores available.
 *
 * @remarks Inferred: we hold no page for it.
 */
export function x06acf(): number {
  return threadCount();
}
