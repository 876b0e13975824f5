// The guides for compiler authors show what their compiler emits, and what a debugger makes of it.
import { readFileSync } from "node:fs";
import { Document, visit } from "yaml";
import { compile, type Compiled } from "../../../../examples/pebble/compile.ts";
import { run } from "../../../../examples/pebble/testing/debug.ts";
import { effectsOf } from "../../../../examples/pebble/testing/effects.ts";
import type { Info, Program } from "../../../reference/format/index.ts";
import {
  Listing,
  Sources,
  type Row,
} from "../../../reference/programs/index.ts";
import { templatesFor } from "../../../reference/values/index.ts";
import type { GeneratedFiles } from "../../generated-files.ts";

/** The arguments of the call that the guides speak of. */
const WORDS = [120n, 2n];

export async function pebbleExcerpts(): Promise<GeneratedFiles> {
  const source = readFileSync("examples/pebble/Till.pebble", "utf8");
  const compiled = compile("Till.pebble", source);
  return {
    ...excerptsOf(compiled.info),
    "source.json": JSON.stringify(source),
    "mistakes.json": await effectsOf(compiled, WORDS),
    "scenarios/limit.yaml": await scenarioOf(compiled, "limit"),
    "scenarios/sales.yaml": await scenarioOf(compiled, "sales"),
  };
}

/** A storage variable's pointer, with the storage that the call left. */
async function scenarioOf(
  { creation, info }: Compiled,
  name: string,
): Promise<string> {
  const { chain, call } = await run(creation, WORDS);
  const { pointer } = info.programs[1].context!.variables!.find(
    ({ identifier }) => identifier === name,
  )!;
  const templates = templatesFor(pointer!, info.pointers);
  return toCompactYaml({
    pointer,
    templates,
    state: { storage: chain.slotsOf(call.address) },
  });
}

function excerptsOf(info: Info): Record<string, string> {
  const { ethdebug, compilation, types, programs } = info;
  const { rows } = new Listing(programs[1], new Sources(compilation));
  const contexts = rows.map(({ instruction }) => instruction.context!);
  const saving = line(rows, "let saving");
  const subtraction = line(rows, "return price - saving");
  const discounted = (key: "invoke" | "return") =>
    rows.find((_, index) => contexts[index][key]?.identifier === "discounted")!;
  const storage = programs[1].context!.variables!;
  return {
    "compilation.yaml": toCompactYaml({
      ethdebug,
      compilation: {
        ...compilation,
        sources: compilation.sources.map((source) => ({
          ...source,
          contents: `${source.contents.split("\n", 2).join("\n")}\n…\n`,
        })),
      },
    }),
    "program.yaml": toCompactYaml({
      ...programs[1],
      context: undefined,
      instructions: rows.slice(0, 3).map((row) => only(row)),
    }),
    "ranges.yaml": saving
      .map((row) => `# ${textOf(row)}\n${toCompactYaml([only(row, "code")])}`)
      .join(""),
    "types.yaml": toCompactYaml(
      Object.fromEntries(
        Object.entries(types).filter(([, { kind }]) => kind !== "function"),
      ),
    ),
    "function-type.yaml": toCompactYaml({
      "fn discounted": types["fn discounted"],
    }),
    "pointers.yaml": toCompactYaml(
      Object.fromEntries(
        storage.map(({ identifier, pointer }) => [identifier, pointer]),
      ),
    ),
    "variables.yaml": toCompactYaml(only(saving.at(-1)!, "variables")),
    "slots.txt": slotsTable(
      [...saving, ...subtraction],
      ["price", "quantity", "saving"],
    ),
    "calls.yaml": toCompactYaml([
      only(discounted("invoke"), "invoke"),
      only(discounted("return"), "return"),
      only(line(rows, "revert 7").at(-1)!, "revert"),
    ]),
  };
}

/** The instructions of the line that holds some text. */
function line(rows: Row[], text: string): Row[] {
  const found = rows.filter(({ locations: [at] }) =>
    at?.source.contents.split("\n")[at.start.line - 1].includes(text),
  );
  if (found.length === 0)
    throw new Error(`Till.pebble has no code for "${text}"`);
  return found;
}

const textOf = ({ locations: [{ source, start, end }] }: Row): string =>
  source.contents.slice(start.index, end.index);

/** An instruction with one key of its context, or none. */
function only(
  { instruction }: Row,
  key?: keyof Program.Context,
): Program.Instruction {
  return {
    ...instruction,
    context: key && { [key]: instruction.context![key] },
  };
}

function slotsTable(rows: Row[], names: string[]): string {
  const cells = rows.map(({ instruction: { operation }, facts }) => [
    [operation!.mnemonic, ...(operation!.arguments ?? [])].join(" "),
    ...names.map((name) => {
      const pointer = facts.variables.find(
        ({ identifier }) => identifier === name,
      )?.pointer;
      return pointer && "slot" in pointer ? `${pointer.slot}` : "-";
    }),
  ]);
  return [["after", ...names], ...cells]
    .map(
      ([first, ...rest]) =>
        first.padEnd(16) + rest.map((cell) => cell.padStart(9)).join("") + "\n",
    )
    .join("");
}

/** Short collections go on one line. */
function toCompactYaml(value: unknown): string {
  const yaml = new Document(value, { aliasDuplicateObjects: false });
  visit(yaml, {
    Collection(_key, node, path) {
      node.flow = path.length > 1 && JSON.stringify(node).length <= 56;
    },
  });
  return yaml
    .toString({ lineWidth: 0 })
    .replaceAll("[ ", "[")
    .replaceAll(" ]", "]");
}
