import { expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { DEFAULT_SETTINGS } from "../work.ts";
import { Workbench } from "./workbench.ts";

test("a contract with the same runtime code as its base can be stepped through", async () => {
  const text = `contract Base { uint n; function f() public { n++; } }
contract Derived is Base { constructor() { n = 1; } }
// ----
// f() ->
`;
  const bench = new Workbench(nodeSolc);
  const files = [{ name: "A.sol", text }];
  await bench.run({ files, main: "A.sol", settings: DEFAULT_SETTINGS });
  const { calls } = await (await bench.debug(1)).at(0);
  expect(calls.at(-1).name).toBe("Derived");
});
