import { validate } from "ethdebug-handbook/format";
import { Data } from "ethdebug-handbook/pointers";
import { Replay } from "ethdebug-handbook/programs";
import { Chain } from "ethdebug-handbook/solidity";
import { decode } from "ethdebug-handbook/values";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";

// The example states its results as assertions, so running it checks them.
test("pause-at-a-line.ts runs", async () => {
  await import("./pause-at-a-line.ts");
});

test("the compiler author's first program is true of its source and bytecode", async () => {
  const page = readFileSync(
    new URL("../../../docs/start/compilers.mdx", import.meta.url),
    "utf8",
  );
  const [, contents, code] = /^source +(.*)\nbytecode +(.*)$/m.exec(page);
  const [program, last] = [...page.matchAll(/```yaml schema.*\n([^`]*)/g)].map(
    ([, text]) => parse(text),
  );
  const { ethdebug, ...bare } = program;
  const info = {
    ethdebug: { ...ethdebug, schema: "ethdebug/format/info" },
    compilation: {
      id: 0,
      compiler: { name: "example", version: "1.0.0" },
      sources: [{ id: 0, path: "answer", language: "Example", contents }],
    },
    types: {},
    pointers: {},
    programs: [{ ...bare, instructions: bare.instructions.with(-1, last) }],
  };
  expect(validate("ethdebug/format/info", info).problems).toEqual([]);

  const chain = await Chain.create();
  const data = Data.fromHex(`0x${code.replaceAll(" ", "")}`);
  const { trace } = await chain.send({ data, trace: true });
  const replay = new Replay(trace, info);
  const shown = [1, 2, 3].map((step) => {
    const [{ start, end }] = replay.at(step).locations;
    return contents.slice(start.index, end.index);
  });
  expect(shown).toEqual(["42", "answer", "answer = 42"]);
  const [variable] = replay.at(3).facts.variables;
  const node = await decode(variable, { state: trace.stateAt(3) });
  expect([node.label, node.value]).toEqual(["answer", "42"]);
});
