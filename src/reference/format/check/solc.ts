// Where solc and the build tools around it put ethdebug data.
import { counted, printable } from "../wording.ts";
import type { Contents, Document } from "./documents.ts";
import { bytecodeOf } from "./operations.ts";
import type { Part } from "./part.ts";
import type { OutputPlace } from "./programs.ts";

export function recogniseSolc(root: Part, name: string): Contents | undefined {
  const output = root.object("output");
  const input = root.object("input");
  const buildId = root.get("id")?.value;
  const release = (root.get("solcLongVersion") ?? root.get("solcVersion"))
    ?.text;
  const tool = toolOf(root);
  if (output && isOutput(output))
    return { ...fromOutput(output, tool), input, buildId, release };
  if (input && isInput(input))
    return {
      what: `the input half of ${tool}`,
      documents: [],
      input,
      buildId,
      release,
    };
  if (isInput(root))
    return { what: "Standard JSON input", documents: [], input: root };
  if (isOutput(root)) return fromOutput(root, "Standard JSON output");
  if (root.object("resources"))
    return {
      what: "the `ethdebug` part of Standard JSON output",
      documents: sharedIn(root),
    };
  if (root.value === null && PROGRAM_FILE.test(name))
    return {
      what: "no program, as for an interface or an abstract contract",
      documents: [],
    };
  return undefined;
}

function toolOf(root: Part): string {
  const format = root.get("_format")?.text ?? "";
  if (format.startsWith("hh3-")) return "a Hardhat 3 build-info";
  if (format.startsWith("hh-")) return "a Hardhat 2 build-info";
  const isFoundry =
    format.startsWith("ethers-rs") || root.has("source_id_to_path");
  return isFoundry ? "a Foundry build-info" : "a build-info";
}

const isInput = (part: Part): boolean =>
  part.has("language") && part.object("sources") !== undefined;

function isOutput(part: Part): boolean {
  const [error] = part.items("errors");
  const ethdebug = part.get("ethdebug");
  return Boolean(
    part.object("contracts") ||
    error?.has("severity") ||
    ethdebug?.has("resources") ||
    ethdebug?.has("compilation") ||
    (part.object("sources")?.fields()[0]?.has("id") && !part.has("compiler")),
  );
}

function fromOutput(output: Part, what: string): Contents {
  const programs = (output.get("contracts")?.fields() ?? [])
    .flatMap((file) => file.fields())
    .flatMap(programsOf);
  const documents = [...sharedIn(output.get("ethdebug")), ...programs];
  const count =
    programs.length > 0 ? ` with ${counted(programs.length, "program")}` : "";
  return { what: what + count, documents, output, complete: true };
}

/** Until 0.8.34 there is only `compilation`. */
function sharedIn(ethdebug: Part | undefined): Document[] {
  const [compilation, resources] = [
    ethdebug?.get("compilation"),
    ethdebug?.get("resources"),
  ];
  return [
    ...(compilation
      ? [{ schema: "materials/compilation", root: compilation }]
      : []),
    ...(resources ? [{ schema: "info/resources", root: resources }] : []),
  ];
}

const PLACES: OutputPlace[] = [
  { name: "bytecode", environment: "create" },
  { name: "deployedBytecode", environment: "call" },
];

/** The program is `null` where there is no code. */
function programsOf(contract: Part): Document[] {
  return PLACES.flatMap((place) => {
    const code = contract.get("evm")?.get(place.name);
    const root = code?.get("ethdebug");
    if (!root || root.value === null) return [];
    return {
      schema: "program",
      root,
      place,
      bytecode: bytecodeOf(code!.get("object")?.text),
    };
  });
}

/** Reports the faults of an output as a whole. */
export function checkOutput(output: Part, documents: Document[]): void {
  const errors = [...output.items("errors")].filter(
    (error) => error.get("severity")?.value === "error",
  );
  for (const error of errors) {
    const message = printable(error.get("message")?.text ?? "an error", 300);
    error.report("compile-failed", `the compiler reports: ${message}`);
  }
  if (errors.length === 0 && documents.length === 0)
    output.report("no-debug-data", "this output has no ethdebug data");
}

const PROGRAM_FILE = /_ethdebug(-runtime)?\.json$/;

/** solc names each program's file for the code that it describes. */
export function placeOfFile(file: string): OutputPlace | undefined {
  const [name, runtime] = PROGRAM_FILE.exec(file) ?? [];
  if (name === undefined) return undefined;
  return { name: `*${name}`, environment: runtime ? "call" : "create" };
}

export const isBytecodeFile = (name: string): boolean =>
  /\.bin(-runtime)?$/.test(name);

/** `C_ethdebug-runtime.json` describes `C.bin-runtime`. */
export const bytecodeFileOf = (name: string): string =>
  name.replace(PROGRAM_FILE, ".bin$1");

/** A `.bin` file has the code on its first line, and may list libraries after it. */
export function recogniseBytecode(text: string): Contents | undefined {
  const [line] = text.split("\n", 1);
  const bytecode = bytecodeOf(line);
  return bytecode || text.trim() === ""
    ? { what: "bytecode", documents: [], bytecode }
    : undefined;
}
