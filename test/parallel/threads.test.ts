import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launch } from "nag-compat/parallel";
import { describe, expect, test } from "vitest";
import { runJob } from "../support/ranks.js";
import { testJobs, usePrograms } from "./jobs.js";

const programs = usePrograms();

describe("on worker threads", () => testJobs("threads", programs));

describe("launch", () => {
  const program = (name: string, text: string) => {
    writeFileSync(programs().path(name), text);
    return programs().path(name);
  };

  test("passes arguments, and returns each rank's result", async () => {
    const path = program("echo", "export const result = process.argv.slice(1);");
    const argv = [path, "a", "--b"];
    expect(await launch(2, pathToFileURL(path), ["a", "--b"])).toEqual([argv, argv]);
  });

  test("stops ranks that are still computing, and gives the cause", async () => {
    const path = program(
      "busy",
      `import { workerData } from "node:worker_threads";
       while (workerData.nagCompatSeat.rank === 0);
       throw new RangeError("the program's own");`,
    );
    await expect(launch(2, path)).rejects.toMatchObject({
      message: "rank 1 of 2 failed: the program's own",
      cause: { name: "RangeError" },
    });
  });

  test("refuses bad arguments", async () => {
    await expect(launch(0, "a.mjs")).rejects.toThrow(RangeError);
    await expect(launch(1.5, "a.mjs")).rejects.toThrow(TypeError);
    await expect(launch(1, 7 as never)).rejects.toThrow(TypeError);
    await expect(launch(1, "a.mjs", [1] as never)).rejects.toThrow(TypeError);
    await expect(launch(1, programs().path("absent"))).rejects.toThrow(/Cannot find module/);
  });
});

test("the run command refuses a bad count, and a missing program", () => {
  const refusal = (message: RegExp) => ({ status: 2, stderr: expect.stringMatching(message) });
  expect(runJob(programs(), "threads", 0, ["checks"])).toMatchObject(refusal(/number of ranks/));
  expect(runJob(programs(), "threads", 1, ["absent"])).toMatchObject(refusal(/no program/));
});
