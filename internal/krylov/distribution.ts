/** How vectors are spread over processes. Every process must get the same bits from a reduction. */
export interface Distribution {
  /** Replaces each of `values` by its sum over the processes. */
  sum(values: Float64Array): void;
  /** The largest of the processes' values, none of which is NaN. */
  max(value: number): number;
  /** The index in the whole vector of local element `index`, both counted from 0. */
  globalIndex(index: number): number;
}

/** One process holds everything. */
export const UNDIVIDED: Distribution = {
  sum: () => undefined,
  max: (value) => value,
  globalIndex: (index) => index,
};

/** The sum of the processes' values. */
export function total(distribution: Distribution, value: number): number {
  if (distribution === UNDIVIDED) return value;
  const values = Float64Array.of(value);
  distribution.sum(values);
  return values[0];
}
