import { Common, Mainnet } from "@ethereumjs/common";
import { getOpcodesForHF, paramsEVM } from "@ethereumjs/evm";
import type { Prepared } from "../../../src/models/program/prepared.ts";
import {
  FORMAT_VERSION,
  type Materials,
  type Pointer,
  type Program,
  type Type,
} from "../../../src/reference/format/index.ts";

/** Code for one contract, written without a compiler. */
export interface Assembly {
  name: string;
  source: string;
  /**
   * A row for each instruction: `OPERATION | STACK | CODE | CONTEXTS`.
   * - `name:` is a `JUMPDEST`, and `PUSH1 @name` pushes its offset.
   * - STACK is the stack afterwards, top first: a local's name, or `_`.
   * - CODE is ranges (see `rangeIn`) joined by ` & `. Empty repeats the last.
   * - CONTEXTS names members of `contexts`.
   */
  rows: string;
  /** Listed on every instruction. */
  state: Program.Variable[];
  locals: Record<string, Local>;
  contexts: Record<string, Program.Context>;
}

export interface Local {
  declaration: Materials.SourceRange;
  type: Type;
  /** Given its stack slot. By default the slot holds the value. */
  pointer?(slot: number): Pointer;
}

const OPCODES = new Map(
  [
    ...getOpcodesForHF(
      new Common({ chain: Mainnet, params: paramsEVM }),
    ).opcodes.values(),
  ].map(({ fullName, code }) => [fullName, code]),
);

/** `5: text` is the last `text` on line 5, and `5-9` is those lines without their indent. */
export function rangeIn(source: string, place: string): Materials.SourceRange {
  const [, first, last = first, quoted] =
    /^(\d+)(?:-(\d+)|: (.+))$/.exec(place) ?? [];
  const lines = source.split(/(?<=\n)/);
  const block = lines.slice(Number(first) - 1, Number(last)).join("");
  const text = quoted ?? block.trim();
  if (!text || !block.includes(text))
    throw new Error(`The source has no "${place}"`);
  const before =
    lines.slice(0, Number(first) - 1).join("") +
    block.slice(0, block.lastIndexOf(text));
  const [offset, length] = [before, text].map((it) => Buffer.byteLength(it));
  return { source: { id: 0 }, range: { offset, length } };
}

/** Works out the bytes, offsets, source ranges and stack slots. */
export function assemble(assembly: Assembly): Prepared {
  const { name, source, state } = assembly;
  const rows = assembly.rows
    .trim()
    .split(/\n+/)
    .map((row) => row.split("|").map((cell) => cell.trim()));
  let end = 0;
  const offsets = rows.map(([text]) => (end += sizeOf(text)) - sizeOf(text));
  const labels = new Map(rows.map(([text], index) => [text, offsets[index]]));

  let code = "0x";
  let places = "";
  const instructions = rows.map(([text, stack, ranges, named = ""], index) => {
    const operation = operationOf(text, labels);
    code +=
      hex(OPCODES.get(operation.mnemonic)!, 1) +
      (operation.arguments?.[0].slice(2) ?? "");
    places = ranges || places;
    return {
      offset: offsets[index],
      operation,
      context: contextOf(assembly, stack, places, named),
    };
  });
  const path = `${name}.sol`;
  return {
    bytecodes: [{ code }],
    info: {
      ethdebug: { schema: "ethdebug/format/info", version: FORMAT_VERSION },
      compilation: {
        id: name,
        compiler: { name: "ethdebug-handbook's assembler", version: "1" },
        sources: [{ id: 0, path, language: "Solidity", contents: source }],
      },
      types: {},
      pointers: {},
      programs: [
        {
          contract: { name, definition: { source: { id: 0 } } },
          environment: "call",
          context: { variables: state },
          instructions,
        },
      ],
    },
  };
}

function sizeOf(text: string): number {
  return 1 + Number(/^PUSH(\d+)/.exec(text)?.[1] ?? 0);
}

function hex(value: number, bytes: number): string {
  if (!(value < 256 ** bytes))
    throw new Error(`${value} does not fit in a PUSH${bytes}`);
  return value.toString(16).padStart(bytes * 2, "0");
}

function operationOf(
  text: string,
  labels: Map<string, number>,
): { mnemonic: string; arguments?: string[] } {
  const [mnemonic, argument = ""] = text.endsWith(":")
    ? ["JUMPDEST"]
    : text.split(" ");
  if (!OPCODES.has(mnemonic)) throw new Error(`There is no opcode ${mnemonic}`);
  if (sizeOf(text) === 1) return { mnemonic };
  const value = argument.startsWith("@")
    ? labels.get(`${argument.slice(1)}:`)
    : Number.parseInt(argument);
  if (value === undefined) throw new Error(`There is no label ${argument}`);
  return { mnemonic, arguments: [`0x${hex(value, sizeOf(text) - 1)}`] };
}

function contextOf(
  { source, state, locals, contexts }: Assembly,
  stack: string,
  places: string,
  named: string,
): Program.Context {
  const slots = stack.split(/ +/);
  const unknown = slots.find((word) => word && word !== "_" && !locals[word]);
  if (unknown) throw new Error(`There is no local ${unknown}`);
  const variables = Object.entries(locals).flatMap(
    ([identifier, { pointer, ...rest }]) => {
      const slot = slots.indexOf(identifier);
      if (slot < 0) return [];
      return {
        identifier,
        ...rest,
        pointer: pointer?.(slot) ?? { location: "stack" as const, slot },
      };
    },
  );
  const ranges = places
    .split(" & ")
    .map((place) => ({ code: rangeIn(source, place) }));
  const extras = (named.match(/\S+/g) ?? []).map((name) => {
    if (!contexts[name]) throw new Error(`There is no context ${name}`);
    return contexts[name];
  });
  return Object.assign(
    {},
    ...extras,
    ranges.length > 1 ? { gather: ranges } : ranges[0],
    {
      variables: [...variables, ...state],
    },
  );
}
