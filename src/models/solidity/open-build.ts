// Makes the playground's work out of a build-info, or of Standard JSON input.
import { counted, figure } from "../../reference/format/wording.ts";
import { EVM_VERSIONS } from "../../reference/solidity/evm/world.ts";
import { mainFile, reachOf } from "./main-file.ts";
import {
  DEFAULT_SETTINGS,
  MAX_CHARACTERS,
  MAX_FILES,
  MAX_RUNS,
  nameFault,
  REMAPPINGS,
  sourceFile,
  type Settings,
  type SolidityWork,
  type SourceFile,
} from "./work.ts";

export interface OpenedBuild {
  work: SolidityWork;
  /** What was opened, and how it differs from the build. */
  notes: string[];
}

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields =>
  typeof value === "object" && value !== null ? (value as Fields) : {};

/** Takes parsed JSON files, of which one must hold solc's input. Throws an error that is meant for the reader. */
export function openBuild(
  documents: { name: string; value: unknown }[],
): OpenedBuild {
  const builds = documents.flatMap(({ name, value }) => {
    const root = fieldsOf(value);
    const input = fieldsOf(root.input ?? root);
    return input.language && input.sources ? [{ name, root, input }] : [];
  });
  if (builds.length > 1)
    throw new Error(
      `These are ${builds.length} separate compilations. Open one of them, such as ${builds[0].name}.`,
    );
  const { name, value } = documents[0];
  if (builds.length === 0)
    throw new Error(`${name}: ${whyNoInput(fieldsOf(value))}`);
  try {
    return fromInput(builds[0].input, builds[0].root);
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(`${builds[0].name}: ${message}`, { cause });
  }
}

function whyNoInput(root: Fields): string {
  if (root.output)
    return "this is only the output of a build. Hardhat 3 writes the sources beside it, in the file without .output in its name.";
  if (root.source_id_to_path)
    return "this Foundry build-info has no sources. Run forge build --build-info.";
  if (root.abi)
    return "this is one contract’s artifact, which has no sources. Open the file in the build-info folder.";
  if (root.contracts)
    return "this is solc’s output. Open the input that it was compiled from.";
  return "this is neither a build-info nor Standard JSON input, which has language and sources.";
}

function fromInput(input: Fields, root: Fields): OpenedBuild {
  if (input.language !== "Solidity")
    throw new Error("its language is not Solidity.");
  const asked = fieldsOf(input.settings);
  const sources = sourcesOf(input);
  const remappings = remappingsOf(asked);
  const extra = remappings.length
    ? [sourceFile(REMAPPINGS, `${remappings.join("\n")}\n`)]
    : [];
  const reach = reachOf(sources, remappings);
  const main = mainFile(reach);
  const all = [...new Set([main, ...sources]), ...extra];
  const files = fits(all) ? all : [...reach.get(main)!, ...extra];
  if (!fits(files))
    throw new Error(`${main.name} and its imports do not fit ${LIMITS}.`);
  for (const [index, { name }] of files.entries()) {
    const fault = nameFault(name, files.slice(0, index));
    if (fault) throw new Error(`a source cannot keep its name. ${fault}`);
  }
  const settings = settingsOf(asked);
  const left = all.length - files.length;
  const notes = [
    `Opened ${counted(sources.length - left, "source")}, with ${main.name} as the main file.`,
    left > 0 &&
      `The whole build does not fit ${LIMITS}, so this leaves out ${counted(left, "source")} that the main file does not import.`,
    asked.evmVersion !== undefined &&
      asked.evmVersion !== settings.evmVersion &&
      `The build’s EVM version is not one that runs here, so ${settings.evmVersion} is used.`,
    `This page compiles them again, via IR and with its own solc${builtWith(root)}, and takes only the remappings, the optimizer’s switch and runs, and the EVM version. The bytecode may differ from the build’s.`,
  ];
  return {
    work: { files, main: main.name, settings },
    notes: notes.filter((note) => note !== false),
  };
}

function builtWith({ solcVersion }: Fields): string {
  const [release] = /^\d+\.\d+\.\d+/.exec(`${solcVersion}`) ?? [];
  return release ? ` (the build used ${release})` : "";
}

const LIMITS = `the playground’s limits of ${MAX_FILES} files and ${figure(MAX_CHARACTERS)} characters`;

function fits(files: SourceFile[]): boolean {
  const size = files.reduce((sum, { text }) => sum + text.length, 0);
  return files.length <= MAX_FILES && size <= MAX_CHARACTERS;
}

function sourcesOf(input: Fields): SourceFile[] {
  const entries = Object.entries(fieldsOf(input.sources));
  if (entries.length === 0) throw new Error("it has no sources.");
  return entries.map(([name, source]) => {
    const { content } = fieldsOf(source);
    if (typeof content !== "string")
      throw new Error(
        `the source ${name} has no content, and nothing is fetched from elsewhere.`,
      );
    return sourceFile(name, content.replace(/^\uFEFF/, ""));
  });
}

function remappingsOf({ remappings }: Fields): string[] {
  const lines = remappings ?? [];
  if (Array.isArray(lines) && lines.every((line) => typeof line === "string"))
    return lines;
  throw new Error("settings.remappings must be a list of strings.");
}

function settingsOf({ optimizer, evmVersion }: Fields): Settings {
  const { enabled, runs } = fieldsOf(optimizer);
  const [optimize, count] = [enabled ?? false, runs ?? DEFAULT_SETTINGS.runs];
  if (typeof optimize !== "boolean")
    throw new Error("settings.optimizer.enabled must be true or false.");
  if (typeof count !== "number" || count !== count >>> 0)
    throw new Error(
      `settings.optimizer.runs must be a whole number from 0 to ${figure(MAX_RUNS)}.`,
    );
  return {
    optimize,
    runs: count,
    evmVersion:
      EVM_VERSIONS.find((each) => each === evmVersion) ??
      DEFAULT_SETTINGS.evmVersion,
  };
}
