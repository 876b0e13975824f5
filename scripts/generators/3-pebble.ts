// The guides for compiler authors show what their compiler emits, and what a debugger makes of it.
import { readFileSync } from "node:fs";
import { Document, visit } from "yaml";
import {
  compile,
  type Compiled,
} from "../../docs/implementation-guides/compilers/_emitter/compile.ts";
import { run } from "../../docs/implementation-guides/compilers/_emitter/testing/debug.ts";
import { effectsOf } from "../../docs/implementation-guides/compilers/_emitter/testing/effects.ts";
import { writeIfChanged } from "../../src/plugins/shared/write-if-changed.ts";
import type { Info, Program } from "../../src/reference/format/index.ts";
import {
  Listing,
  Sources,
  type Row,
} from "../../src/reference/programs/index.ts";
import { templatesFor } from "../../src/reference/values/index.ts";
import { generateOnce } from "../cached.ts";

const EMITTER = "docs/implementation-guides/compilers/_emitter";
const OUTPUT = ".generated/pebble";

/** The arguments of the call that the guides speak of. */
const WORDS = [120n, 2n];

export async function generate(): Promise<void> {
  const source = readFileSync(`${EMITTER}/Till.pebble`, "utf8");
  const compiled = compile("Till.pebble", source);
  writeIfChanged(`${OUTPUT}/source.json`, JSON.stringify(source));
  for (const [name, text] of Object.entries(excerptsOf(compiled.info)))
    writeIfChanged(`${OUTPUT}/${name}`, text);
  const inputs = [EMITTER, "src/reference", "scripts/generators/3-pebble.ts"];
  await generateOnce(`${OUTPUT}/mistakes.json`, inputs, async () =>
    JSON.stringify(await effectsOf(compiled, WORDS)),
  );
  for (const name of ["limit", "sales"])
    await generateOnce(`${OUTPUT}/scenarios/${name}.yaml`, inputs, () =>
      scenarioOf(compiled, name),
    );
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
  return toYaml({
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
    "compilation.yaml": toYaml({
      ethdebug,
      compilation: {
        ...compilation,
        sources: compilation.sources.map((source) => ({
          ...source,
          contents: `${source.contents.split("\n", 2).join("\n")}\n…\n`,
        })),
      },
    }),
    "program.yaml": toYaml({
      ...programs[1],
      context: undefined,
      instructions: rows.slice(0, 3).map((row) => only(row)),
    }),
    "ranges.yaml": saving
      .map((row) => `# ${textOf(row)}\n${toYaml([only(row, "code")])}`)
      .join(""),
    "types.yaml": toYaml(
      Object.fromEntries(
        Object.entries(types).filter(([, { kind }]) => kind !== "function"),
      ),
    ),
    "function-type.yaml": toYaml({ "fn discounted": types["fn discounted"] }),
    "pointers.yaml": toYaml(
      Object.fromEntries(
        storage.map(({ identifier, pointer }) => [identifier, pointer]),
      ),
    ),
    "variables.yaml": toYaml(only(saving.at(-1)!, "variables")),
    "slots.txt": slotsTable(
      [...saving, ...subtraction],
      ["price", "quantity", "saving"],
    ),
    "calls.yaml": toYaml([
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
function toYaml(value: unknown): string {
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
