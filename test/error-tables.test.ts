import { describe, expect, test } from "vitest";
import { errorTables, library, specimens } from "./support/catalogue.js";
import { outcome } from "./support/specimen.js";

describe.each(errorTables.map((table) => [table.routine, table] as const))("%s", (name, table) => {
  const own = specimens.filter((specimen) => specimen.routine === name);

  test("succeeds on its specimens", () => {
    expect(own, "a specimen in test/specimens").not.toEqual([]);
    for (const specimen of own) expect(outcome(specimen, specimen.args(), library).code).toBe(0);
  });

  for (const [key, entry] of Object.entries(table.codes)) {
    if (entry.unreachable) continue;
    test(`gives ${key}`, () => {
      const provoking = own.filter((specimen) => specimen.errors?.[key]);
      expect(provoking, "a specimen that provokes this code").not.toEqual([]);
      for (const specimen of provoking) {
        const args = specimen.args();
        const change = specimen.errors?.[key];
        if (typeof change === "function") change(args);
        else Object.assign(args, change);
        expect(outcome(specimen, args, library).code).toBe(library[key] ?? Number(key));
      }
    });
  }
});
