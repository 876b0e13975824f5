// The home page's example is not typed: solc emits its pointer, and the EVM writes its bytes.
import { readFileSync } from "node:fs";
import { stringify } from "yaml";
import { nodeSolc } from "../../src/cli/solc.ts";
import type { Line, Shown } from "../../src/components/Home/shown.ts";
import type { Pointer } from "../../src/reference/format/index.ts";
import { Data, snapshotState } from "../../src/reference/pointers/index.ts";
import { report } from "../../src/reference/pointers/report/report.ts";
import { Chain, compile } from "../../src/reference/solidity/index.ts";
import { stateVariables } from "../../src/reference/solidity/variables.ts";
import { decode, templatesFor } from "../../src/reference/values/index.ts";
import { generateOnce } from "../cached.ts";
import { inReadingOrder } from "./2-pointer-presets.ts";

const SOURCE = "scripts/presets/Showcase.sol";

export function generate(): Promise<void> {
  return generateOnce(
    "src/components/Home/shown.generated.json",
    [SOURCE, "scripts/generators", "src/reference"],
    async () => JSON.stringify(await show()),
  );
}

async function show(): Promise<Shown> {
  const source = readFileSync(SOURCE, "utf8");
  const output = await compile(nodeSolc, { "Showcase.sol": source });
  const resources = output.ethdebug!.resources!;
  const [variable] = stateVariables(output, "Showcase.sol", "Showcase").storage;
  const { object } = output.contracts!["Showcase.sol"].Showcase.evm.bytecode;
  const chain = await Chain.create();
  const { address } = await chain.send({ data: Data.fromHex(`0x${object}`) });

  const state = { storage: chain.slotsOf(address) };
  const pointer = variable.pointer!;
  const templates = templatesFor(pointer, resources.pointers);
  const { children } = await decode(variable, {
    state: snapshotState(state),
    resources,
  });
  const members = children!.map(({ label, value }) => ({
    name: label,
    value: String(value),
  }));
  const names = members.map(({ name }) => name);
  return {
    declaration: linesOf(declarationIn(source), names),
    pointer: linesOf(spelt(Object.values(templates)[0]), names),
    report: await report({ pointer, templates, state }, { maxSteps: 0 }),
    members,
  };
}

function declarationIn(source: string): string {
  const [, name, members] = /struct (\w+) { (.*) }/.exec(source)!;
  const lines = members.split(/(?<=;) /).map((member) => `  ${member}`);
  const variable = new RegExp(`${name} \\w+;`).exec(source)![0];
  return [`struct ${name} {`, ...lines, "}", variable].join("\n");
}

/** One line for each region, so that each stands beside its member. */
function spelt(template: Pointer.Template): string {
  const flow = (value: unknown): string =>
    stringify(inReadingOrder(value), {
      collectionStyle: "flow",
      flowCollectionPadding: false,
      lineWidth: 0,
    }).trimEnd();
  const { group } = template.for as { group: Pointer[] };
  return [
    `expect: ${flow(template.expect)}`,
    "for:",
    "  group:",
    ...group.map((region) => `    - ${flow(region)}`),
  ].join("\n");
}

function linesOf(text: string, names: string[]): Line[] {
  return text.split("\n").map((text) => {
    const member = names.findIndex((name) => text.split(/\W+/).includes(name));
    return member < 0 ? { text } : { text, member };
  });
}
