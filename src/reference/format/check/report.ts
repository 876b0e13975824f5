import type { Problem } from "../problem.ts";
import type { VersionOption } from "../stamped-version.ts";
import type { Version } from "../versions.ts";
import type { RuleName } from "./rules.ts";

export interface InputFile {
  name: string;
  /** Bytes may be UTF-8 or UTF-16. The text may be JSON or YAML. */
  content: string | Uint8Array;
}

export interface CheckLimits {
  /** The size of one file, in bytes (in characters, if it is given as a string). */
  bytes: number;
  /** The size of one YAML file, which takes far longer to read than JSON. */
  yamlBytes: number;
  /** How deep objects and lists may nest. It can be lowered, but not raised. */
  nesting: number;
}

export interface CheckOptions extends VersionOption {
  /** Takes each file for a value of this schema, instead of recognising it. */
  schema?: string;
  limits?: Partial<CheckLimits>;
  onProgress?: (progress: CheckProgress) => void;
}

export interface CheckProgress {
  file: string;
  stage: "reading" | "checking" | "locating";
  /** How much of the whole job is done, from 0 to 1. */
  fraction: number;
}

/** Plain data, which survives `JSON.stringify` and `postMessage`. */
export interface CheckReport {
  /** Whether every file is valid. */
  valid: boolean;
  /** In the order in which they were given. */
  files: FileReport[];
}

export interface FileReport {
  file: string;
  /** An `unreadable` file was not checked at all, and its one problem says why. */
  outcome: "valid" | "invalid" | "unreadable";
  /** Whether the file was checked and has no errors. It may have warnings. */
  valid: boolean;
  /** What the file is, such as "Standard JSON output of solc 0.8.39, with 2 programs". */
  recognised?: string;
  /** The version of the format that its stamps name, if it has any. */
  version?: string;
  /** The version by whose rules it was checked, unless that is `version`. */
  checkedAs?: Version;
  /** Errors first, then in the order of the text. */
  problems: ProblemGroup[];
  /** What the release of solc that wrote the file cannot emit, a sentence each. */
  lacks: string[];
  /** What could not be checked, and what it would take, a sentence each. */
  unchecked: string[];
  /** Present if the file holds programs. */
  coverage?: Coverage;
}

/** One fault, however often it occurs. Its path, line and message are those of the first place. */
export interface ProblemGroup extends Problem, ProblemPlace {
  rule: RuleName;
  remedy: string;
  count: number;
  /** The first few places, the group's own among them. */
  places: ProblemPlace[];
}

export interface ProblemPlace {
  path: string;
  message: string;
  /** Both count from 1, and columns count UTF-16 code units, as editors do. */
  line: number;
  column: number;
}

/** How many instructions there are, and how many of them carry each kind of fact. */
export interface Coverage {
  programs: number;
  instructions: number;
  withSourceRange: number;
  /** Its own, or those of the program's context that stay in view. */
  withVariables: number;
  /** With an `invoke`, a `return` or a `revert`. */
  withCalls: number;
}
