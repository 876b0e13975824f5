import { InvalidArgumentError, Option } from "commander";
import { schemaNamed } from "../reference/format/schemas.ts";

/** `--schema NAME`, whose value is a full name even if a short one was typed. */
export function schemaOption(): Option {
  return new Option(
    "--schema <name>",
    "take each file for a value of this schema, such as pointer/expression",
  ).argParser((typed) => {
    const name = `ethdebug/format/${typed.replace(/^(schema:)?ethdebug\/format\//, "")}`;
    try {
      schemaNamed(name);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
    return name;
  });
}
