// A selector fixes an error's or an event's name and types, but not the names
// of its parameters, nor which are indexed. Only the code that raised it does.
import type { Abi } from "ox";
import type { Materials } from "../../format/index.ts";
import { series } from "../../format/wording.ts";
import { covers } from "../../programs/ranges.ts";
import type { Log } from "../evm/index.ts";
import type { Origin } from "../evm/origins.ts";
import { childrenOf, declarationsOf, rangeOf } from "../info/ast.ts";
import { codeOf, matches } from "../info/match-code.ts";
import type {
  AstNode,
  BytecodeOutput,
  StandardOutput,
} from "../standard-json.ts";
import { decodeEvent, decodeRevert, eventSignature } from "./decode.ts";
import { entriesOf } from "./parameters.ts";

type Entry = ReturnType<typeof entriesOf<"event" | "error">>[number];

/** Puts the events and errors of one compilation into words. */
export class Raised {
  private readonly all: Abi.Abi;
  private readonly declarations: Map<number, AstNode>;
  private readonly codes = new Map<BytecodeOutput, ReturnType<typeof codeOf>>();
  private hasAssemblyLog?: boolean;

  /** The optimizer merges code that looks alike, so its source ranges decide nothing here. */
  constructor(
    private readonly output: StandardOutput,
    private readonly trustRanges = false,
  ) {
    this.all = wholeAbi(output);
    this.declarations = declarationsOf(output);
  }

  event(log: Log, origin: Origin | undefined): string {
    const own = this.readings("event", origin, (entry) =>
      decodeEvent([entry], log),
    );
    const signature = eventSignature(this.all, log);
    if (own && !signature && !this.trustRanges && this.logsInAssembly())
      return `${own}, unless inline assembly made this log`;
    if (own) return own;
    const { text } = decodeEvent([], log);
    return signature ? `${signature} with ${text}` : text;
  }

  revert(data: Uint8Array, origin: Origin | undefined): string {
    const builtIn = decodeRevert([], data);
    if (builtIn.kind !== "raw") return builtIn.text;
    const own = this.readings("error", origin, (entry) =>
      decodeRevert([entry], data),
    );
    if (own) return own;
    const { name, values, text } = decodeRevert(this.all, data);
    return name
      ? `${name}(${values.map(({ text }) => text).join(", ")})`
      : text;
  }

  /** Assembly can make a log that looks like an anonymous event. */
  private logsInAssembly(): boolean {
    this.hasAssemblyLog ??= /"name":"log[0-4]"/.test(
      JSON.stringify(this.output.sources),
    );
    return this.hasAssemblyLog;
  }

  /** What the entries of the raising code make of it: all of them, if several fit. */
  private readings(
    type: Entry["type"],
    origin: Origin | undefined,
    decode: (entry: Entry) => { name?: string; text: string },
  ): string | undefined {
    const fitting = (origin ? this.entriesAt(origin, type) : [])
      .map(decode)
      .filter(({ name }) => name !== undefined);
    const texts = [...new Set(fitting.map(({ text }) => text))];
    if (texts.length < 2) return texts[0];
    return `${series(texts, "or")} (the data fits each)`;
  }

  /** Two contracts can have the same code, so this may be the entries of both. */
  private entriesAt(origin: Origin, type: Entry["type"]): Entry[] {
    return contractsIn(this.output).flatMap(({ abi, evm }) => {
      const bytecode =
        origin.kind === "create" ? evm.bytecode : evm.deployedBytecode;
      if (!bytecode?.object || !matches(this.codeOf(bytecode), origin))
        return [];
      const statement = this.trustRanges
        ? this.statementAt(bytecode, origin.pc)
        : undefined;
      return entriesOf(abi, type).filter((entry) =>
        this.mayRaise(statement, entry),
      );
    });
  }

  private codeOf(bytecode: BytecodeOutput): ReturnType<typeof codeOf> {
    if (!this.codes.has(bytecode)) this.codes.set(bytecode, codeOf(bytecode));
    return this.codes.get(bytecode)!;
  }

  private statementAt(
    { ethdebug }: BytecodeOutput,
    pc: number,
  ): AstNode | undefined {
    const code = ethdebug?.instructions.find(({ offset }) => offset === pc)
      ?.context?.code;
    const source = Object.values(this.output.sources ?? {}).find(
      ({ id }) => id === code?.source.id,
    );
    return code?.range && source && raisingStatement(source.ast, code);
  }

  private mayRaise(statement: AstNode | undefined, entry: Entry): boolean {
    if (!statement) return true;
    // Assembly can log anything. Without a signature, nothing says that it means an event.
    if (statement.nodeType === "InlineAssembly")
      return !("anonymous" in entry && entry.anonymous);
    const { expression } = (statement.eventCall ?? statement.errorCall) as {
      expression: AstNode;
    };
    const declared = this.declarations.get(
      expression.referencedDeclaration as number,
    );
    return !declared || isDeclarationOf(entry, declared);
  }
}

function contractsIn({ contracts = {} }: StandardOutput) {
  return Object.values(contracts).flatMap((inSource) =>
    Object.values(inSource),
  );
}

export function wholeAbi(output: StandardOutput): Abi.Abi {
  return contractsIn(output).flatMap(({ abi }) => abi);
}

const RAISING = ["EmitStatement", "RevertStatement", "InlineAssembly"];

function raisingStatement(
  node: AstNode,
  range: Materials.SourceRange,
): AstNode | undefined {
  if (!covers(rangeOf(node), range)) return undefined;
  if (RAISING.includes(node.nodeType)) return node;
  return childrenOf(node)
    .map((child) => raisingStatement(child, range))
    .find(Boolean);
}

function isDeclarationOf(entry: Entry, declared: AstNode): boolean {
  const { parameters } = declared.parameters as { parameters: AstNode[] };
  const shape = (
    inputs: readonly { name?: string; indexed?: unknown }[],
  ): string =>
    inputs
      .map(({ name = "", indexed }) => `${name}${indexed ? "#" : ""}`)
      .join();
  return (
    entry.name === declared.name && shape(entry.inputs) === shape(parameters)
  );
}
