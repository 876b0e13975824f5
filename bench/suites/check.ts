// `check` on solc's own output, with the contract repeated up to each size.
import solc from "solc";
import type * as Format from "../../src/reference/format/index.ts";
import {
  compile,
  type StandardOutput,
} from "../../src/reference/solidity/index.ts";
import { built } from "../built.ts";
import { median, milliseconds, type Figure } from "../measure.ts";

const SOURCE = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;
contract Log {
  struct Entry { uint64 time; string text; }
  mapping(address => Entry[]) entries;
  function add(string calldata text) external {
    entries[msg.sender].push(Entry(uint64(block.timestamp), text));
  }
}`;

function grown(output: StandardOutput, megabytes: number): string {
  const contract = output.contracts!["Log.sol"].Log;
  const length = (megabytes * 1e6) / JSON.stringify(contract).length;
  const copies = Array.from({ length }, (_, index) => [
    `Log${index}`,
    contract,
  ]);
  return JSON.stringify({
    ...output,
    contracts: { "Log.sol": Object.fromEntries(copies) },
  });
}

const VARIANTS: Record<string, (text: string) => string> = {
  valid: (text) => text,
  "every range breaks its schema": (text) =>
    text.replace(/"length":(\d)/g, '"length":-$1'),
  "every range has an unknown source": (text) =>
    text.replaceAll('"source":{"id":0', '"source":{"id":7'),
};

async function time(job: () => unknown): Promise<number> {
  const times: number[] = [];
  while (times.length < 3) {
    gc!();
    times.push(await milliseconds(job));
  }
  return median(times);
}

export async function* measure(): AsyncGenerator<Figure> {
  const { check } = await built<typeof Format>("reference/format/index.js");
  const output = await compile(
    async (input) => JSON.parse(solc.compile(JSON.stringify(input))),
    { "Log.sol": SOURCE },
    {
      outputs: [
        "ethdebug.resources",
        "ethdebug.compilation",
        "evm.deployedBytecode.ethdebug",
        "evm.deployedBytecode.object",
      ],
    },
  );

  for (const [variant, spoil] of Object.entries(VARIANTS)) {
    const [small, large] = [5, 50].map((size) => spoil(grown(output, size)));
    const timeOf = (text: string): Promise<number> => {
      const content = new TextEncoder().encode(text);
      return time(() => {
        if (
          check([{ name: "output.json", content }]).valid !==
          (variant === "valid")
        )
          throw new Error(`the wrong verdict for "${variant}"`);
      });
    };
    const [short, long] = [await timeOf(small), await timeOf(large)];
    yield { what: `${variant}: 50 MB`, value: long / 1000, unit: "s" };
    yield {
      what: `${variant}: 50 MB over 5 MB`,
      value: long / short,
      unit: "×",
      target: 13,
    };
    yield {
      what: `${variant}: over JSON.parse`,
      value: long / (await time(() => JSON.parse(large))),
      unit: "×",
    };
  }
}
