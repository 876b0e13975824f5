import { test } from "vitest";

// The example states its results as assertions, so running it checks them.
test("decode-a-variable.ts runs", async () => {
  await import("./decode-a-variable.ts");
});
