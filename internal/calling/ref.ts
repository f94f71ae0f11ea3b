/** A scalar passed by reference: an output or in/out argument, or C's `double *`. */
export interface Ref<T> {
  value: T;
}

/**
 * Makes a scalar that a routine can write to.
 *
 * @param value - What it holds at first.
 */
export function ref(value: number): Ref<number>;
export function ref(value: boolean): Ref<boolean>;
export function ref(value: string): Ref<string>;
export function ref<T>(value: T): Ref<T>;
export function ref<T>(value: T): Ref<T> {
  return { value };
}
