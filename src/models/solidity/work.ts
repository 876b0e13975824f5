import { figure } from "../../reference/format/wording.ts";
import {
  DEFAULT_EVM_VERSION,
  EVM_VERSIONS,
  type EvmVersion,
} from "../../reference/solidity/evm/world.ts";
import { Refusal, refuseUnknown } from "../sharing/stored.ts";

export interface SourceFile {
  name: string;
  /** With `\n` line ends, as the editor counts them. */
  text: string;
}

export interface Settings {
  optimize: boolean;
  runs: number;
  evmVersion: EvmVersion;
}

/** All that decides the outcome of a run. */
export interface Project {
  files: SourceFile[];
  /** The file that is run as a test file. The others are there to be imported. */
  main: string;
  settings: Settings;
}

/** What links and drafts hold. */
export interface SolidityWork extends Project {
  /** The transaction in the viewer: 0 is the deployment, and 1 the first call. By default, the last. */
  picked?: number;
  step?: number;
}

export const SOLIDITY_PLAYGROUND = "/playground/solidity";

export const DEFAULT_SETTINGS: Settings = {
  optimize: false,
  runs: 200,
  evmVersion: DEFAULT_EVM_VERSION,
};

/** Enough for a project with its libraries. */
export const MAX_FILES = 200;
/** In characters, with its folders. */
export const MAX_NAME_LENGTH = 200;
/** Of all files together. solc would take minutes over more. */
export const MAX_CHARACTERS = 1_000_000;
/** A call may run for longer, but its trace ends here. */
export const MAX_RECORDED_STEPS = 500_000;
/** The most that solc accepts. */
export const MAX_RUNS = 2 ** 32 - 1;

export function sourceFile(name: string, text: string): SourceFile {
  return { name, text: text.replace(/\r\n?/g, "\n") };
}

/** Remappings are kept as a file, so the reader can edit them, and links and drafts hold them. */
export const REMAPPINGS = "remappings.txt";

/** Stored work may have Solidity under that name. */
export function isRemappings({ name, text }: SourceFile): boolean {
  return name === REMAPPINGS && !/^[^#/\n]*[;{]/m.test(text);
}

export function mainText({ files, main }: Project): string {
  return files.find(({ name }) => name === main)!.text;
}

/** Why a file cannot have this name beside the others, if it cannot. */
export function nameFault(
  name: string,
  others: readonly SourceFile[],
): string | undefined {
  if (name.trim() === "") return "A file needs a name.";
  if (name.length > MAX_NAME_LENGTH)
    return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  if (others.some((file) => file.name === name))
    return `There is already a file named ${name}.`;
}

/** Checks what a link or a draft held. Gives nothing, or throws, if it is damaged. */
export function readWork(data: unknown): SolidityWork | undefined {
  const { files, main, settings, picked, step } = data as SolidityWork;
  const { optimize, runs, evmVersion } = settings;
  const isCount = (value = 0): boolean =>
    Number.isSafeInteger(value) && value >= 0;
  if (!Array.isArray(files)) return undefined;
  holdTo(MAX_FILES, files.length, "files");
  for (const { name } of files)
    holdTo(MAX_NAME_LENGTH, name.length, "characters in a file’s name");
  holdTo(MAX_RUNS, runs, "optimizer runs");
  if (!EVM_VERSIONS.includes(evmVersion))
    return refuseUnknown("EVM version", evmVersion);
  const sound =
    files.every(({ name }, index) => !nameFault(name, files.slice(0, index))) &&
    files.some(({ name }) => name === main) &&
    typeof optimize === "boolean" &&
    runs !== undefined &&
    [runs, picked, step].every(isCount);
  if (!sound) return undefined;
  return {
    files: files.map(({ name, text }) => sourceFile(name, text)),
    main,
    settings: { optimize, runs, evmVersion },
    picked,
    step,
  };
}

function holdTo(limit: number, count: number, things: string): void {
  if (count > limit)
    throw new Refusal(
      `it has ${figure(count)} ${things}, and the limit is ${figure(limit)}`,
    );
}
