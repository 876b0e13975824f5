import { schemas } from "../schemas.ts";
import { shown } from "../wording.ts";
import { PREFIX, type Contents } from "./documents.ts";
import type { Part } from "./part.ts";
import { Refusal } from "./read.ts";
import { recogniseSolc } from "./solc.ts";

/** An object is taken for the first shape for which it has a distinctive field, and few foreign ones. */
const SHAPES: [schema: string, what: string, marks: string, others: string][] =
  [
    ["info", "an info", "programs", "ethdebug compilation types pointers"],
    [
      "program",
      "a program",
      "instructions contract environment",
      "ethdebug compilation context",
    ],
    ["materials/source-range", "a source range", "source", "range compilation"],
    ["info/resources", "resources", "types pointers compilation", "ethdebug"],
    [
      "materials/compilation",
      "a compilation",
      "compiler",
      "id sources settings",
    ],
    [
      "type",
      "a type",
      "kind class",
      "contains definition bits places size count values encoding payable library interface internal external",
    ],
    ["pointer/template", "a pointer template", "expect for", ""],
    [
      "pointer",
      "a pointer",
      "location group list if define template templates",
      "name slot offset length then else in yields",
    ],
    ["program/instruction", "an instruction", "operation context", "offset"],
    [
      "program/context",
      "a context",
      "code variables remark frame gather pick transform invoke return revert",
      "name",
    ],
    ["materials/source", "a source", "contents", "id path language encoding"],
  ];

export function recognise(root: Part, name: string): Contents {
  const ofSolc = recogniseSolc(root, name);
  if (ofSolc) return ofSolc;
  const schema = stampedSchema(root) ?? schemaByShape(root);
  if (schema) return loneDocument(root, schema);
  throw new Refusal("unrecognised-input", whyUnrecognised(root), { path: "" });
}

export function loneDocument(root: Part, schema: string): Contents {
  const what =
    SHAPES.find(([name]) => name === schema)?.[1] ??
    `a value of ${PREFIX}${schema}`;
  return { what, documents: [{ schema, root }], complete: schema === "info" };
}

/** A program with the stamp of another schema is still a program, with a wrong stamp. */
function stampedSchema(root: Part): string | undefined {
  const name = root.get("ethdebug")?.get("schema")?.text;
  if (root.has("instructions") || root.has("programs"))
    return schemaByShape(root) ?? known(name);
  const schema = known(name);
  return schema === "program" ? (schemaByShape(root) ?? schema) : schema;
}

const known = (name = ""): string | undefined =>
  Object.hasOwn(schemas, name) ? name.slice(PREFIX.length) : undefined;

function schemaByShape(root: Part): string | undefined {
  const names = root.names();
  const among = (list: string): number =>
    list.split(" ").filter((name) => name && root.has(name)).length;
  const shape = SHAPES.find(
    ([, , marks, others]) =>
      among(marks) > 0 && 2 * (among(marks) + among(others)) >= names.length,
  );
  if (shape) return shape[0];
  // A type is open, so it may have any number of fields of its own.
  const kind = root.get("kind")?.text;
  if (
    known(`${PREFIX}type/elementary/${kind}`) ??
    known(`${PREFIX}type/complex/${kind}`)
  )
    return "type";
  if (kind !== undefined && root.has("class")) return "type";
  const isOperation =
    names.length === 1 && /^(~|\.(slot|offset|length)$)/.test(names[0]);
  return isOperation ? "pointer/expression" : undefined;
}

function whyUnrecognised(root: Part): string {
  if (root.has("abi"))
    return "this is a contract's artifact, which has no ethdebug data: give the build-info or the compiler's output";
  if (root.has("source_id_to_path"))
    return "this Foundry build-info lacks the compiler's output: build with `--build-info`";
  const names = root.names().slice(0, 4).map(shown);
  const found =
    names.length > 0
      ? `an object with ${names.join(", ")}`
      : root.text === undefined
        ? shown(root.value)
        : "plain text";
  return `this is ${found}, not ethdebug data or a compiler's output`;
}

/** Text that people give by mistake, and that would only get a puzzling syntax error. */
export function strangerIn(text: string): string | undefined {
  const start = text.slice(0, 2000).trimStart();
  if (/^[[{]/.test(start)) return undefined;
  if (/^<(?!<\s*:)/.test(start)) return "this is HTML or XML, not JSON or YAML";
  if (/^(```|~~~)/m.test(start))
    return "this is Markdown: give only the text between the lines that fence the code";
  if (/^"\s*\{(\s|\\[nrt])*\\"/.test(start))
    return "this is JSON inside a JSON string: it was encoded twice";
  if (/^(======= |Debug Data)/m.test(start))
    return "this is what solc prints for people to read: run it with `--standard-json`, or with `-o DIR` for separate files";
  if (
    /^(\/\/ SPDX|pragma solidity|(contract|library|interface) \w+.*\{)/m.test(
      start,
    )
  )
    return "this is Solidity source: give what the compiler makes of it";
  if (/^(Warning|Error|Compiling|npm |> )[^]*\n\{\s*"/.test(start))
    return "a tool's messages come before the JSON: remove them, and keep standard error out of the file";
  return undefined;
}
