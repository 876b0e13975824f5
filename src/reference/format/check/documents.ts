// Applies the rules to a value of any schema: first the schema, then its meaning.
import { fromJsonPointer } from "../json-pointer.ts";
import { intendedName } from "../nearest.ts";
import { isObject, type JsonObject } from "../objects.ts";
import { nearestSchema, schemaNamed } from "../schemas.ts";
import { schemaProblems } from "../validate/index.ts";
import { checkContext, checkDeclared } from "./contexts.ts";
import { checkIgnored, checkMisspelt, fieldsOf } from "./ignored.ts";
import { MAX_SCHEMA_PROBLEMS } from "./limits.ts";
import { checkExact } from "./numbers.ts";
import type { Part } from "./part.ts";
import {
  checkFragment,
  checkPointer,
  checkTemplate,
} from "./pointers/index.ts";
import {
  checkCompilationId,
  checkEnvironment,
  checkInstruction,
  checkProgram,
  type OutputPlace,
} from "./programs.ts";
import type { Coverage } from "./report.ts";
import type { Setting } from "./setting.ts";
import { checkSourceRange } from "./source-ranges.ts";
import { checkCompilation, checkEncoding, checkSource } from "./sources.ts";
import { checkStamp } from "./stamps.ts";
import { checkDefinition, checkType } from "./types.ts";

export const PREFIX = "ethdebug/format/";

/** What a file turned out to hold. */
export interface Contents {
  /** Such as "a program". */
  what: string;
  documents: Document[];
  /** Whether it is a whole compilation, which takes no tables from other files. */
  complete?: boolean;
  /** The release of solc that wrote it, where only its wrapping says so. */
  release?: string;
  /** The compiler's input and output, where the file has them. */
  input?: Part;
  output?: Part;
  /** Pairs the two files of a Hardhat 3 build-info. */
  buildId?: unknown;
  /** The contents of a `.bin` or `.bin-runtime` file. */
  bytecode?: string;
}

/** A value of one schema: a whole file, or a part of a compiler's output. */
export interface Document {
  /** The schema's name without its prefix, such as `pointer/region`. */
  schema: string;
  root: Part;
  /** For a program, the code that it describes. */
  bytecode?: string;
  /** For a program, what its place in the compiler's output says that it is. */
  place?: OutputPlace;
}

/** Throws if there is no such schema, or no such version. */
export const shortName = (name: string, version?: string): string =>
  String(schemaNamed(name, version).$id).slice(`schema:${PREFIX}`.length);

/** Gives the number of problems. It stops looking at about `most`. */
export function checkSchema(
  { schema, root }: Document,
  { version, broken }: Setting,
  most = MAX_SCHEMA_PROBLEMS,
): number {
  const keywords = nearestSchema(PREFIX + schema, version);
  const problems = schemaProblems(keywords, root.value, most);
  for (const problem of problems) {
    root.adopt(problem);
    noteBroken(root.value, fromJsonPointer(problem.path), broken);
  }
  return problems.length;
}

/** Notes the value at fault and the object that holds it, so that no other rule tells of the same mistake. */
function noteBroken(root: unknown, keys: string[], broken: Set<unknown>): void {
  let [holder, value]: unknown[] = [undefined, root];
  for (const key of keys) {
    if (isObject(value)) holder = value;
    value = (value as JsonObject | undefined)?.[key];
  }
  for (const part of [holder, value]) if (isObject(part)) broken.add(part);
}

export function checkMeaning(
  { schema, root, bytecode, place }: Document,
  setting: Setting,
  coverage: Coverage,
): void {
  switch (schema) {
    case "info":
      checkResources(root, setting);
      return checkPrograms(root, setting, coverage);
    case "info/resources":
      checkIgnored(root, fieldsOf(schema), "the resources", setting);
      return checkResources(root, setting);
    case "program":
      if (root.has("contract") && !intendedName("ethdebug", root.names()))
        root.report(
          "missing-stamp",
          "this program has no stamp, so a reader cannot tell its version",
        );
      if (place) checkEnvironment(root, place);
      return checkProgram(root, setting, coverage, bytecode);
    case "program/instruction":
      return void checkInstruction(root, setting);
    case "program/context/function":
      checkMisspelt(root, schema, setting);
      return checkDeclared(root, setting);
    case "pointer":
      return checkPointer(root, setting);
    case "pointer/template":
      return checkTemplate(root, setting);
    case "pointer/identifier":
      return;
    case "type/wrapper":
      checkMisspelt(root, schema, setting);
      return checkType(root.get("type"), setting);
    case "type/definition":
      return checkDefinition(root, setting);
    case "materials/compilation":
      return checkCompilation(root);
    case "materials/source":
      return checkSource(root);
    case "materials/source-range":
      return checkSourceRange(root, setting);
    case "materials/encoding":
      return checkEncoding(root);
    case "data/stamp":
      return checkStamp(root, setting);
  }
  if (/^pointer\/(scheme|region\/base)/.test(schema))
    checkMisspelt(root, schema, setting);
  if (schema.startsWith("program/")) checkContext(root, setting);
  else if (schema.startsWith("pointer/")) checkFragment(root, schema, setting);
  else if (schema.startsWith("type")) checkType(root, setting);
  else checkExact(root.get("id") ?? root);
}

/** The templates wait for `checkSharedTemplates`, which needs to know how they are used. */
function checkResources(resources: Part, setting: Setting): void {
  checkStamp(resources.get("ethdebug"), setting);
  const compilation = resources.get("compilation");
  if (compilation) checkCompilation(compilation);
  checkCompilationId(compilation?.get("id"), setting);
  for (const type of resources.get("types")?.fields() ?? [])
    checkType(type, setting);
}

function checkPrograms(info: Part, setting: Setting, coverage: Coverage): void {
  for (const program of info.items("programs")) {
    program
      .get("ethdebug")
      ?.report("needless-stamp", "a program inside an `info` needs no stamp");
    checkProgram(program, setting, coverage);
  }
}
