import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const examples = readdirSync(import.meta.dirname).filter((name) =>
  /^\w.*(?<!\.test)\.ts$/.test(name),
);

// Each example states its results as assertions, so running it checks them.
test.each(examples)("%s runs", async (name) => {
  await expect(import(join(import.meta.dirname, name))).resolves.toBeDefined();
});
