import { stringify } from "yaml";
import { colorsOf } from "../../models/colors/prism.ts";
import { report } from "../../models/pointer/report.ts";
import type { ShowcaseData, ShowcaseLine } from "../../models/showcase.ts";
import type { Pointer } from "../../reference/format/index.ts";
import { stampedVersion } from "../../reference/format/stamped-version.ts";
import { snapshotState } from "../../reference/pointers/index.ts";
import { decode, templatesFor } from "../../reference/values/index.ts";
import { inReadingOrder, solcExample } from "../solc-example.ts";

/** The home page's example. */
export async function showcase(): Promise<ShowcaseData> {
  const { source, resources, deploy } = await solcExample("Showcase.sol");
  const { variables, storage } = await deploy("Showcase");
  const [variable] = variables;
  const state = { storage };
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
    declaration: linesOf(declarationIn(source), "solidity", names),
    pointer: linesOf(spelt(Object.values(templates)[0]), "yaml", names),
    report: await report(
      { version: stampedVersion(resources), pointer, templates, state },
      { maxSteps: 0 },
    ),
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

function linesOf(
  text: string,
  language: string,
  names: string[],
): ShowcaseLine[] {
  return text.split("\n").map((text) => {
    const member = names.findIndex((name) => text.split(/\W+/).includes(name));
    const line = { text, colors: colorsOf(text, language) };
    return member < 0 ? line : { ...line, member };
  });
}
