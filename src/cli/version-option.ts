import { InvalidArgumentError, Option, type Command } from "commander";
import { schemaNamed } from "../reference/format/schemas.ts";
import {
  draftName,
  isVersion,
  VERSIONS,
} from "../reference/format/versions.ts";

/** An option whose value is a version in full, even if only `draft.3` was typed. */
export function versionOption(flag: string, description: string): Option {
  return new Option(`${flag} <version>`, description).argParser((typed) => {
    const version = VERSIONS.find((each) => draftName(each) === typed) ?? typed;
    if (isVersion(version)) return version;
    throw new InvalidArgumentError(`The versions are ${VERSIONS.join(", ")}.`);
  });
}

/** Ends with a wrong call if the version does not have the schema. */
export function requireSchemaIn(
  version: string | undefined,
  schema: string | undefined,
  command: Command,
): void {
  try {
    if (schema !== undefined) schemaNamed(schema, version);
  } catch (error) {
    command.error(`error: ${(error as Error).message}`);
  }
}
