import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { filesIn } from "../files-in.ts";

const SUFFIX = ".schema.yaml";

export interface SchemaFile {
  /** The name without `ethdebug/format/`, such as `pointer/region/storage`. */
  name: string;
  file: string;
  text: string;
  schema: Record<string, unknown>;
}

/** Every schema under a folder, sorted by name. */
export function readSchemas(folder = "spec"): SchemaFile[] {
  return filesIn(folder, SUFFIX)
    .map((path) => path.slice(0, -SUFFIX.length))
    .sort()
    .map((name) => readSchema(name, join(folder, name + SUFFIX)));
}

function readSchema(name: string, file: string): SchemaFile {
  const text = readFileSync(file, "utf8");
  try {
    const schema = parse(text);
    const id = `schema:ethdebug/format/${name}`;
    if (schema?.$id !== id) throw new Error(`its $id must be "${id}"`);
    return { name, file, text, schema };
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}
