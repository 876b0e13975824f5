import { expect, test } from "vitest";
import { fence, widgetsIn } from "./testing.ts";

test("a page that has lost the example of a former anchor fails the build", async () => {
  const text = fence('yaml schema=data/unsigned title="Another"', "1");
  await expect(widgetsIn(text, ".generated/spec/pointer.mdx")).rejects.toThrow(
    "spec/former-anchors.yaml: pointer has no example",
  );
});
