import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { checkExample, exampleNames, findExample } from "../cli/goldens.js";
import { packageFile } from "../cli/package-files.js";

test("every golden folder is a complete example", () => {
  const folder = packageFile("golden");
  expect(existsSync(folder) ? readdirSync(folder).sort() : []).toEqual(exampleNames());
});

test.each(exampleNames())("%s prints its published results", async (name) => {
  expect(await checkExample(findExample(name))).toBeNull();
});
