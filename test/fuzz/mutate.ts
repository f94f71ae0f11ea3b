import { generator } from "../support/random.js";

const PIECES = [
  ..."0159()'\",/*.-+%~[]^=eEdDHPX \t\r\n\0\u00a0\ufeff",
  "9999",
  "2147483647",
  "99999999999999999999",
  "1e999",
  "null",
  "/*",
];

/** Case number `index` of a run: one of `seeds`, damaged in a few places. */
export function mutant(seeds: string[], seed: number, index: number): Buffer {
  const random = generator(Math.imul(seed, 1_000_003) + index);
  const pick = <T>(list: T[]) => list[random.integer(0, list.length - 1)];
  let text = pick(seeds);
  for (let edits = random.integer(1, 4); edits > 0; edits--) {
    const at = random.integer(0, text.length);
    const end = at + random.integer(0, 4);
    // Long runs are rare, since they are slow: they look for quadratic time and deep recursion.
    const copies = random.next() < 0.003 ? 100_000 : random.integer(1, 3);
    const insert = pick([
      "",
      pick(PIECES),
      pick(PIECES),
      text.slice(at, end).repeat(copies),
      pick(seeds).slice(at, end + 8),
    ]);
    text = text.slice(0, at) + insert + text.slice(pick([at, end]));
  }
  const bytes = Buffer.from(text, random.next() < 0.05 ? "utf16le" : "utf8");
  if (random.next() < 0.1) bytes[random.integer(0, bytes.length - 1)] = random.integer(0, 255);
  return random.next() < 0.05 ? bytes.subarray(0, random.integer(0, bytes.length)) : bytes;
}
