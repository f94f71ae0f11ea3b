import type { Constraints } from "./constraints.js";

const PASSES = 8;

/**
 * Replaces `units` by the units in which the constraints would be measured if the rows and
 * columns of A were scaled, in turn, to make their extreme elements reciprocal.
 */
export function equilibrate({ n, count, units, normals }: Constraints): void {
  const smallest = new Float64Array(count);
  const largest = new Float64Array(count);
  for (let pass = 0; pass < PASSES; pass++) {
    const columns = pass % 2 === 0;
    smallest.fill(Infinity);
    largest.fill(0);
    for (let i = n; i < count; i++) {
      for (let j = 0; j < n; j++) {
        const element = normals.get(j, i - n);
        if (element === 0) continue;
        const scaled = (Math.abs(element) * units[j]) / units[i];
        const k = columns ? j : i;
        smallest[k] = Math.min(smallest[k], scaled);
        largest[k] = Math.max(largest[k], scaled);
      }
    }
    for (let k = 0; k < count; k++) {
      const mean = Math.sqrt(smallest[k]) * Math.sqrt(largest[k]);
      if (mean > 0 && mean < Infinity) units[k] *= columns ? 1 / mean : mean;
    }
  }
}
