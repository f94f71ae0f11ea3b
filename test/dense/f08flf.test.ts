import { ddisna, ref, x02ajf, x02alf } from "nag-compat";
import { expect, test } from "vitest";

test.each([
  ["E", 4, -1, [-3, -1, 0.5, 4], [2, 1.5, 1.5, 3.5]],
  ["L", 3, 3, [9, 5, 1], [4, 4, 4]],
  ["L", 4, 3, [9, 5, 1], [4, 4, 1]],
  ["R", 4, 3, [9, 5, 1], [4, 4, 4]],
  ["R", 3, 4, [1, 5, 9], [1, 4, 4]],
  ["E", 3, 3, [2, 2, 8], [8 * x02ajf(), 8 * x02ajf(), 6]],
  ["L", 2, 2, [0, 0], [x02ajf(), x02ajf()]],
  ["R", 5, 1, [3], [x02alf()]],
  ["L", 5, 1, [3], [3]],
  ["E", 2, 2, [-1e308, 1e308], [x02alf(), x02alf()]],
  ["L", 0, 3, [], []],
])("job %s, %i by %i, values %j", (job, m, n, d, expected) => {
  const sep = new Float64Array(d.length);
  ddisna(job, m, n, d, sep, ref(0));
  expect([...sep]).toEqual(expected);
});
